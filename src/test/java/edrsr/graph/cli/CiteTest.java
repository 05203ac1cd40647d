package edrsr.graph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.base.console.Console;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.apache.commons.io.output.BrokenWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiteTest {

    @Test
    void printsALineForEachMentionAndArticle() {
        Cli run = Cli.withInput("😀 п. 4 ч. 2 ст.\\~4 Закону № 3674-VI, ст. 999 КК", "cite", "--date", "01.03.2024")
                .succeeded();

        assertThat(run.out()).isEqualTo("""
                {"type":"law_article","act":"Про судовий збір","act_number":"3674-VI","rada_id":"3674-17","article":"4","part":"2","point":"4","key":"3674-VI:4","start":2,"end":35}
                {"type":"law_by_number","act":"Про судовий збір","act_number":"3674-VI","rada_id":"3674-17","key":"3674-VI","start":19,"end":35}
                """);
        assertThat(run.err()).contains("КК 999 is not an article");
    }

    @Test
    void saysThatAnEditionIsAssumedWithoutADate() {
        assertThat(Cli.withInput("ст. 175 ЦПК", "cite", "-").out())
                .contains("\"edition\":2017,\"edition_assumed\":true");
    }

    @Test
    void readsOnPastABrokenRecordAndSaysSo() {
        Cli run = Cli.withInput(
                        Records.line(1, "2016-01-01", "ст. 175 ЦПК") + "{\n"
                                + Records.line(3, "2024-01-01", "у справі № 1/2/24"),
                        "cite")
                .failed(2, "standard input, line 2", "1 record could not be read");

        assertThat(run.jsonLines())
                .extracting(
                        line -> line.get("doc_id").asInt(),
                        line -> line.get("type").asText())
                .containsExactly(tuple(1, "codex_article"), tuple(3, "case_reference"));
    }

    @Test
    void failsWhenItsOutputCannotBeWritten() {
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(BrokenWriter.INSTANCE), new PrintWriter(err), false);

        assertThat(Main.run(console, new ByteArrayInputStream("ст. 1 ЦК".getBytes(UTF_8)), "cite"))
                .isOne();
        assertThat(err.toString()).contains("not whole");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cite --date tomorrow                       | not a date
            cite nowhere.txt                           | There is no file nowhere.txt
            analyze gravity                            | There is no study «gravity»
            analyze --damping 1,5                        | --damping must lie between
            extract x --years 2020-2010                | rising span
            query nothing                              | There is no query «nothing»
            query cited-with --param artcle=1          | no parameter «artcle»
            query cited-with --param limit=many        | whole number
            query top-cases --uri http://localhost     | not an address like bolt
            query top-cases --uri bolt://a:secret@b    | NEO4J_PASSWORD
            status postgresql://a:secret@localhost/b   | Unmatched argument
            extract postgresql://a:secret/x@localhost  | not of the form
            """)
    void namesTheCauseOfAWrongCall(String command, String cause) {
        assertThat(Cli.run(List.of(command.split(" ", -1))).failed(2, cause).err())
                .doesNotContain("secret");
    }
}
