package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.format.input.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the catalog alone, which needs no server. */
class CheckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ст. 111-1 КК | 2022-03-14 | false | not yet in force: inserted on 2022-03-15, 2108-IX
            ст. 111-1 КК | 2022-03-15 | true  |
            ст. 365-1 КК | 2014-02-27 | true  |
            ст. 365-1 КК | 2014-02-28 | false | excluded since 2014-02-28, 746-VII
            ст. 368-2 КК | 2019-02-25 | true  |
            ст. 368-2 КК | 2019-02-26 | false | void since 2019-02-26, 1-р/2019
            ст. 368-2 КК | 2026-01-01 | false | void since 2019-02-26, 1-р/2019
            ст. 366-1 КК | 2020-10-27 | false | void since 2020-10-27, 13-р/2020
            ст. 375 КК | 2020-12-10 | true  |
            ст. 375 КК | 2020-12-11 | false | void since 2020-12-11, 7-р/2020
            ст. 37 Закону № 3723-XII | 2020-01-01 | null | its act is out of force since 2016-05-01, but the repeal spared some of this article
            ст. 36 Закону № 3723-XII | 2020-01-01 | false | out of force since 2016-05-01
            ст. 4 Закону «Про судовий збір» | 2011-03-01 | null | the catalog's law of this title was adopted only on 2011-07-08
            ст. 615-1 КПК | 2011-03-01 | null | no edition up to that day has such an article
            ст. 121 Конституції | 2016-09-30 | false | excluded since 2016-09-30, 1401-VIII
            ст. 212-21 КУпАП | 2013-01-01 | false | excluded since 2011-01-05, 2808-VI
            ст. 212-21 КУпАП | 2016-01-01 | true  |
            ст. 380 ЦПК  | 2020-01-14 | true  |
            ст. 380 ЦПК  | 2020-01-20 | null  | excluded on or after 2020-01-15, 460-IX, and the exact day is not on record
            ст. 380 ЦПК  | 2024-01-01 | false | excluded on or after 2020-01-15, 460-IX
            ст. 380 ЦПК  | 2016-01-01 | true  |
            ст. 175 ЦПК 2004 року | 2024-01-01 | false | out of force since 2017-12-15
            ст. 53-1 Закону «Про виконавче провадження» | 2018-01-01 | null | the day of its insertion is not on record
            """)
    void answersForTheArticleOnTheDay(String draft, String day, String inForce, String note) {
        JsonNode row = check(draft, day).json().get(0);

        assertThat(row.get("inForce").asText()).isEqualTo(inForce);
        assertThat(row.get("note").textValue()).isEqualTo(note);
    }

    @Test
    void saysWhenItsRecordEndsTooEarly() {
        assertThat(check("ст. 185 КК", "2022-06-30").json().get(0).get("caveat").isNull())
                .isTrue();
        Cli later = check("ст. 185 КК", "2022-07-01");
        assertThat(later.json().get(0).get("caveat").asText()).isEqualTo("the record ends on 2022-06-30");
        assertThat(later.err()).containsOnlyOnce("The record of the law reaches to 2026-02-28");
    }

    @Test
    void failsForWhatIsOutOfForceOnlyWhenStrict() {
        check("ст. 368-2 КК", "2024-01-01").succeeded();
        check("ст. 368-2 КК", "2024-01-01", "--strict").failed(1, "Not in force: КК (2001) 368-2");
        check("ст. 368-2 КК", "2018-01-01", "--strict").succeeded();
        check("ст. 77 Закону «Про судовий збір»", "2024-01-01").failed(1, "No such article: Про судовий збір 77");
    }

    @Test
    void takesAnOperatorsHistory() throws IOException {
        Path history = Records.write(
                folder.resolve("history.csv"),
                "rada_id;article;inserted_on;excluded_on;excluded_by\n3674-17;5;;01.02.2030;9991-20\n1618-15;380;;2020-02-08;460-20\n1-1;1;2020-01-01;;\n");

        assertThat(check("ст. 5 Закону «Про судовий збір»", "2030-02-01", "--catalog", history)
                        .out())
                .contains("excluded since 2030-02-01, 9991-IX");
        Cli refined = check("ст. 380 ЦПК", "2020-01-20", "--catalog", history);
        assertThat(refined.json().get(0).get("inForce").asText()).isEqualTo("true");
        assertThat(refined.err()).contains("1 row of acts that the catalog lacks");
        check(
                        "ст. 1 ЦК",
                        "2020-01-20",
                        "--catalog",
                        Records.write(history, "rada_id,article,voided_on\n435-15,1,soon\n"))
                .failed(2, "article «1» of 435-15", "«soon»");
    }

    @Test
    void theSharedHistoryChangesNoAnswerOfTheCodes() {
        String draft = "ст.ст. 111-1, 365-1, 366-1, 368-2 КК, ст.ст. 14-1, 163 КУпАП, ст. 380 ЦПК";

        assertThat(check(draft, "2021-01-01", "--catalog", Shared.file("legislation/article-history.tsv"))
                        .out())
                .isEqualTo(check(draft, "2021-01-01").out());
    }

    /** That table has the day of the decision on КК 375, and the catalog the day six months later when it took effect. */
    @Test
    void anEarlierVoidingInAnOperatorsHistoryCounts() {
        assertThat(check("ст. 375 КК", "2020-09-01", "--catalog", Shared.file("legislation/article-history.tsv"))
                        .out())
                .contains("void since 2020-06-11, 7-р/2020");
    }

    @Test
    void takesTheRadasCardsAsASpreadsheetSavesThem() throws IOException {
        for (String card : List.of(
                "1;9991-20;Про мед, віск і вулики;5;1;1:20200114:9991-IX;;18;20200114",
                "1,9991-20,\"Про мед, віск і вулики\",5,1,1:20200114:9991-IX,,18,20200114",
                "\"1\"\t\"9991-20\"\t\"Про мед, віск і вулики\"\t\"5\"\t\"1\"\t\"1:20200114:9991-IX\"")) {
            Path cards = Records.write(folder.resolve("doc.csv"), card);

            assertThat(Cli.withInput("ст. 1 Закону № 9991-IX", "cite", "-", "--catalog", cards)
                            .succeeded()
                            .out())
                    .contains("\"act\":\"Про мед, віск і вулики\"");
        }
    }

    @Test
    void takesTheRadasCardsAndDays() throws IOException {
        Path cards = folder.resolve("doc.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(cards))) {
            zip.putNextEntry(new ZipEntry("doc.txt"));
            zip.write("""
                    1\t9991-20\tПро "зелений" мед\t5\t1\t1:20200114:9991-IX\t\t18\t20200114
                    2\t9992-20\tПро віск\t1\t1\t1:20200115:9992-IX\t\t18\t20230101
                    3\t9993-20\tПро вулики\t1\t1\t1:20200116:9993-IX\t\t18\t20230101
                    4\t9994-20\tПро день пасічника\t5\t2|168\t1:20240117:9994-IX\t\t2\t20240117
                    5\t3674-17\tПро інший збір\t5\t1\t1:20110708:3674-VI\t\t18\t20240101
                    6\t2262-20\tПро внесення змін до деяких законів\t5\t1\t1:20220101:2262-IX\t\t18\t20220101
                    7\t9995-20\tПро внесення змін до деяких законів\t5\t1\t1:20230101:9995-IX\t\t18\t20230101
                    8\t997-14\tПро концесії\t1\t1\t1:19990716:997-XIV\t\t18\t20191020
                    9\t155-20\tПро концесію\t5\t1\t1:20191003:155-IX\t\t18\t20191003
                    """.getBytes(Encodings.WINDOWS_1251));
        }
        Path days = Records.write(
                folder.resolve("doc-dates.txt"), "20200301\t9991-20\t1\t\n20230101\t9992-20\t3\t9991-20\n");
        List<Object> files = List.of("--catalog", cards, "--catalog", days);
        String draft =
                "ст. 1 Закону «Про «зелений» мед», ст. 1 Закону «Про віск», ст. 1 Закону «Про вулики», Закон № 9994-IX";

        assertThat(check(draft, "2020-02-01", files).json().findValuesAsText("inForce"))
                .containsExactly("false", "true", "null", "null");
        assertThat(check(draft, "2024-02-01", files).json().findValuesAsText("inForce"))
                .containsExactly("true", "false", "false", "null");
        assertThat(Cli.withInput(
                                "ст. 4 Закону «Про судовий збір», ст. 43 Закону № 2262, ст. 1 Закону «Про внесення змін до деяких законів»,"
                                        + " ст. 2 Закону «Про внесення змін до деяких законів» від 01.01.2022, ст. 3 Закону «Про концесії», ст. 3 Закону «Про концесію»",
                                "cite",
                                "--date",
                                "2024-01-01",
                                files)
                        .jsonLines())
                .extracting(line -> line.get("key").asText())
                .containsExactly(
                        "3674-VI:4",
                        "2262-XII:43",
                        "2262-XII",
                        "про внесення змін до деяких законів:1",
                        "2262-IX:2",
                        "997-XIV:3",
                        "155-IX:3");
    }

    @Test
    void readsTheRealCards() {
        assertThat(Cli.withInput(
                                "Закон № 5018-IX, Закон № 5019-IX",
                                "cite",
                                "--catalog",
                                Shared.file("legislation/rada-doc-sample.txt"))
                        .succeeded()
                        .jsonLines())
                .extracting(line -> line.get("act").asText())
                .containsExactly(
                        "Про стимулювання економічного розвитку галузі рибного господарства", "Закон № 5019-IX");
    }

    private static Cli check(String draft, String day, Object... more) {
        return Cli.withInput(draft, "check", "-", "--no-corpus", "--date", day, "--format", "json", List.of(more));
    }
}
