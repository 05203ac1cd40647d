package edrsr.graph.store.change;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.store.Graph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServedUpdateCheck {
    @Test
    void aSmallChangeReachesAnOpenConnectionAndLeavesTheStudiesStale(@TempDir Path folder) throws Exception {
        Path source = folder.resolve("source.jsonl");
        Path workspace = folder.resolve("workspace");
        List<String> lines = Files.readAllLines(Shared.decisionsFile());
        Cli.ok("run", Files.write(source, lines.subList(0, 80)), "-w", workspace, "--stop-after", "import");
        try (Served served = Served.of(workspace);
                Graph reader = served.graph()) {
            served.run("analyze", "similarity").succeeded();
            List<ProcessHandle> server = served.program().children();
            assertThat(served.run("update", Files.write(source, lines.subList(2, 85)), "--stop-after", "import")
                            .succeeded()
                            .out())
                    .contains("in place", "5 new, 0 changed and 2 withdrawn");
            assertThat(reader.corpus().decisions()).isEqualTo(83);
            assertThat(served.program().children()).isEqualTo(server);
            assertThat(served.run("status").out())
                    .contains("Store: current")
                    .containsPattern("Results: stale.*similarity");
            assertThat(served.run("update", source, "--stop-after", "import").out())
                    .contains("Nothing has changed");
        }
    }
}
