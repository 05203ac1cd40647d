package edrsr.graph.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.graph.csv.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way in which a source is cut. */
class WithdrawalsTest {
    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void extractFiveFiles() throws IOException {
        source = folder.resolve("source");
        for (int file = 0; file < 4; file++) {
            Records.write(source.resolve(file + ".jsonl"), lines(1000 * file, 500));
        }
        Records.write(source.resolve("small.jsonl"), lines(9000, 20));
        Cli.ok("extract", source, "-w", workspace());
    }

    enum Cut {
        EMPTIED,
        DELETED,
        AT_A_LINE,
        INSIDE_A_LINE,
        TAIL_OF_NULS,
        TEXTS_ARE_NULL,
        TEXTS_ARE_THE_OVERLOAD_PAGE
    }

    @ParameterizedTest
    @EnumSource
    void refusesTheLossOfOneSmallFileAndChangesNothing(Cut cut) throws IOException {
        Path file = source.resolve("small.jsonl");
        String kept = lines(9000, 5);
        String rest = lines(9005, 15);
        Files.writeString(
                file,
                switch (cut) {
                    case EMPTIED, DELETED -> "";
                    case AT_A_LINE -> kept;
                    case INSIDE_A_LINE -> kept + rest.substring(0, 20);
                    case TAIL_OF_NULS -> kept + "\0".repeat(rest.length());
                    case TEXTS_ARE_NULL -> kept + rest.replace("\"ст. 625 ЦК\"", "null");
                    case TEXTS_ARE_THE_OVERLOAD_PAGE ->
                        kept + rest.replace("ст. 625 ЦК", "Сервер перевантажений запитами");
                });
        if (cut == Cut.DELETED) {
            Files.delete(file);
        }
        // With so many NULs, a small file is not taken for a text at all.
        int lost = cut == Cut.EMPTIED || cut == Cut.DELETED || cut == Cut.TAIL_OF_NULS ? 20 : 15;
        Manifest before = Records.manifest(workspace());

        update().failed(
                        2,
                        "withdraw " + lost + " of the 2,020 decisions",
                        file + " has lost " + lost + " of 20",
                        "--allow-withdrawals");

        assertThat(Records.manifest(workspace())).isEqualTo(before);
        before.verify(workspace().resolve("csv"));
        assertThat(update("--allow-withdrawals").succeeded().err()).contains("Warning: Withdrawing " + lost);
        assertThat(Files.readAllLines(workspace().resolve("lists/withdrawn.csv")))
                .hasSize(1 + lost)
                .contains("9019," + file);
    }

    @Test
    void refusesATailOfNulsInALongFile() throws IOException {
        Records.write(source.resolve("long.jsonl"), lines(10_000, 2500));
        update().succeeded();
        Records.write(
                source.resolve("long.jsonl"),
                lines(10_000, 2440),
                "\0".repeat(lines(0, 60).length()));
        update().failed(2, "long.jsonl has lost 60 of 2,500");
    }

    @Test
    void refusesSmallLossesThatAreManyTogether() throws IOException {
        for (int file = 0; file < 4; file++) {
            Records.write(source.resolve(file + ".jsonl"), lines(1000 * file, 485));
        }
        update().failed(2, "withdraw 60 of", "3.jsonl has lost 15 of 500");
    }

    @Test
    void takesAHandfulAndAFileThatMoved() throws IOException {
        Files.delete(source.resolve("small.jsonl"));
        Records.write(source.resolve("moved.jsonl"), lines(9000, 10));

        assertThat(update().succeeded().err()).contains("Withdrawing 10 of").doesNotContain("Warning");
    }

    @Test
    void onlyWarnsInARun() throws IOException {
        Files.delete(source.resolve("0.jsonl"));
        assertThat(Cli.ok("extract", source, "-w", workspace()).err()).contains("Warning: Withdrawing 500");
    }

    @Test
    void aWorkspaceFromABackupStillGuardsItsSource() throws IOException {
        for (String left : List.of("shards", "counts", "lists", "last-extraction.json")) {
            Disk.delete(workspace().resolve(left));
        }
        Path other = Records.write(folder.resolve("other.jsonl"), lines(0, 5000));
        Cli.run("update", other, "-w", workspace(), "--stop-after", "extract").failed(2, "The workspace holds");

        Files.delete(source.resolve("0.jsonl"));
        update().failed(2, "withdraw 500 of");
    }

    private Cli update(Object... options) {
        return Cli.run("update", source, "-w", workspace(), "--stop-after", "extract", List.of(options));
    }

    private static String lines(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(id -> Records.line(id, "2024-03-01", "ст. 625 ЦК"))
                .collect(joining());
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
