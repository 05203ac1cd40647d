package edrsr.graph.register.file;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that do not fit in the heap, in real processes. */
class LargeInputIT {
    @TempDir
    Path folder;

    @Test
    void extractsAParquetFileThatIsLargerThanTheHeap() throws Exception {
        Path file = folder.resolve("large.parquet");
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required int64 doc_id; optional int96 date; optional binary text (STRING); }");
        // One row group, as data frames write it. The time is Kyiv's midnight of 31 December 2016.
        NanoTime date = new NanoTime(2_457_753, Duration.ofHours(22).toNanos());
        try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withCodecFactory(new CodecFactory(new PlainParquetConfiguration(), 0))
                .withType(schema)
                .withRowGroupSize(1L << 30)
                .build()) {
            for (long id = 0; id < 10_000; id++) {
                out.write(new SimpleGroup(schema)
                        .append("doc_id", id)
                        .append("date", date)
                        .append("text", id + " суд".repeat(3000) + " ст. 175 ЦПК"));
            }
        }
        assertThat(Files.size(file)).isGreaterThan(2 * (96 << 20));

        Program.start(Map.of("JAVA_OPTS", "-Xmx96m"), "extract", file, "-w", folder.resolve("w"), "--threads", 2)
                .end()
                .succeeded();

        assertThat(Records.citations(folder.resolve("w")))
                .hasSize(10_000)
                .allMatch(row -> row.endsWith(" 2016-12-31 ЦПК@2004:175"));
    }

    @Test
    void rejectsOnlyTheRecordsThatTheHeapCannotHold() throws Exception {
        Path file = Records.write(
                folder.resolve("d.jsonl"),
                Records.line(1, "2024-01-01", "ст. 625 ЦК. ".repeat(2_000_000)),
                Records.line(2, "2024-01-01", "ст. 625 ЦК. ".repeat(400_000)),
                Records.line(3, "2024-01-01", "ст. 625 ЦК"));

        Cli run = Program.start(Map.of("JAVA_OPTS", "-Xmx256m"), "extract", file, "-w", folder.resolve("w"))
                .end()
                .succeeded();

        assertThat(run.out()).contains("line 1 is rejected", "line 2 is rejected", "JAVA_OPTS", "1 loaded");
    }

    /** The libraries have loggers of their own. */
    @Test
    void printsNothingButCitationsForDocuments() throws Exception {
        assertThat(Program.start(Map.of(), "cite", Installation.file("src/test/resources/documents"))
                        .end()
                        .succeeded()
                        .out()
                        .lines())
                .filteredOn(line -> !line.startsWith("{"))
                .allMatch(line -> line.startsWith("Warning: "));
    }
}
