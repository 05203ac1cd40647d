package edrsr.graph.graph.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edrsr.graph.schema.Schema;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CsvLinesTest {
    @Test
    void writesColumnsInTheDeclaredOrderWhateverTheOrderOfSetting() throws IOException {
        CsvLines lines = new CsvLines(Schema.CASE);
        lines.set(Schema.CASE.latest, LongList.of(9, 8))
                .set(Schema.CASE.number, "a,\n\"b")
                .set(Schema.CASE.id, 5)
                .end();
        lines.set(Schema.CASE.citedBy, 2).set(Schema.CASE.id, 6).end();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        lines.bytes().drainTo(out);

        assertThat(lines.clear()).isEqualTo(2);
        assertThat(out.toString(UTF_8)).isEqualTo("5,\"a, \"\"b\",,9;8\n6,,2,\n");
    }

    @Test
    void refusesAColumnOfAnotherTableAndALineWithoutItsId() {
        assertThatThrownBy(() -> new CsvLines(Schema.CASE).set(Schema.COURT.name, "x"))
                .hasMessageContaining("of Court, not of Case");
        assertThatThrownBy(() -> new CsvLines(Schema.IN_CASE)
                        .set(Schema.IN_CASE.start, 1)
                        .end())
                .hasMessageContaining("lacks an id");
    }

    @Test
    void keepsTheWholeKeysThatFitOfThousandsOfSpellings() throws IOException {
        CsvLines lines = new CsvLines(Schema.ACT);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        lines.set(Schema.ACT.id, 1)
                .setKeys(Schema.ACT.otherKeys, "мед|".repeat(9000))
                .end();
        lines.bytes().drainTo(out);
        assertThat(out.toString(UTF_8)).endsWith("," + "мед|".repeat(4285) + "\n");
    }
}
