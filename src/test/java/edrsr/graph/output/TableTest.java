package edrsr.graph.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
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
}
