package edrsr.graph.format.output;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.base.console.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
    record Law(String title, long citations) {}

    @Test
    void textStaysTextInASpreadsheet(@TempDir Path folder) throws IOException {
        Table.of(Law.class, List.of(new Law("=HYPERLINK(\"x\")", -1), new Law("Про мед, віск", 2)))
                .save(folder.resolve("t.csv"));

        assertThat(folder.resolve("t.csv"))
                .hasContent("\ufefftitle,citations\n\"'=HYPERLINK(\"\"x\"\")\",-1\n\"Про мед, віск\",2\n");
    }

    @Test
    void alignsColumnsAndDisarmsControlCharacters() throws IOException {
        StringWriter out = new StringWriter();
        Table.of(Law.class, List.of(new Law("Про\u001b\nмед", 12))).print(RowWriter.Format.TABLE, out);

        assertThat(out.toString()).isEqualTo("title     citations\n--------  ---------\nПро  мед         12\n");
    }

    @Test
    void aTableFitsItsTerminalAndLosesNoWord() throws IOException {
        String note = "void since 2019-02-26, and a reason that goes on for much longer than any line of the terminal";
        StringWriter out = new StringWriter();
        new Table(
                        List.of("citation", "inForce", "note", "by"),
                        List.of(
                                Arrays.asList("КК 368-2", false, note, null),
                                Arrays.asList(
                                        "Про загальнообов'язкове державне пенсійне страхування 26", true, null, null)))
                .print(
                        RowWriter.Format.TABLE,
                        new Console(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), false, 60));
        assertThat(out).hasToString("""
        citation                        inForce
        ------------------------------  -------
        КК 368-2                        false
            note: void since 2019-02-26, and a reason that goes on
            for much longer than any line of the terminal
        Про загальнообов'язкове         true
        державне пенсійне страхування
        26
        """);
    }
}
