package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Docs;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives each command of the tour to a shell. The lines that the tour shows must be printed, in that order. */
class TourIT {
    @Test
    void printsWhatTheTourShows(@TempDir Path folder) throws Exception {
        Files.createSymbolicLink(folder.resolve("workspace"), Served.demo().workspace());
        Records.write(folder.resolve("edrsr-graph"), "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"\n")
                .toFile()
                .setExecutable(true);
        List<String> blocks = Docs.blocks("console", "docs/tour.md");

        assertThat(blocks).hasSizeGreaterThan(3);
        for (String block : blocks) {
            String command = block.lines().findFirst().orElseThrow().substring("$ ".length());
            // The demo is run once, for all the tests that need it.
            String printed = command.equals("./edrsr-graph demo")
                    ? Served.demoRun().out()
                    : Program.wrapped(
                                    List.of(
                                            "sh",
                                            "-c",
                                            "export LAUNCHER=\"$2\"; cd \"$0\" && eval \"$1\"",
                                            folder,
                                            command),
                                    Map.of("COLUMNS", "120"))
                            .end()
                            .out();

            assertThat(printed.lines().map(String::stripTrailing))
                    .as(command)
                    .containsSubsequence(block.lines()
                            .skip(1)
                            .filter(line -> !line.equals("…"))
                            .toList());
        }
    }
}
