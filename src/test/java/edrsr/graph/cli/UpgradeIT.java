package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Served;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens a workspace of every format, as the first release of that format stored it. Each archive is the {@code run} of
 * {@code generate --decisions 40 --short}, without its store's logs and plugins, and is never made again.
 */
class UpgradeIT {

    static IntStream formats() {
        return IntStream.rangeClosed(1, Workspace.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aStoredWorkspaceOpensWhole(int format, @TempDir Path folder) throws Exception {
        Path archive = Installation.file("src/test/resources/workspaces/format-" + format + ".tar.gz");
        new Program(Map.of(), "tar", "-xzf", archive, "-C", folder).end().succeeded();
        Path workspace = folder.resolve("workspace");

        assertThat(Cli.ok("status", "-w", workspace).out())
                .contains("40 loaded", "CSVs: whole", "Store: current", "Results: current", "adds precedents")
                .doesNotContain("damaged");
        try (Served served = Served.of(workspace)) {
            assertThat(served.run("query", "top-articles", "--param", "limit=1", "--format", "csv")
                            .succeeded()
                            .out())
                    .contains("СК 144,7");
            // With no appeals read, every decision would pass for one that stands.
            served.run("query", "precedent-status", "-p", "case=100/1/07").failed(2, "«update» scans every text again");
            Cli checked = Cli.withInput(
                            "Див. ст. 144 СК і постанову ВС від 01.02.2007 у справі № 100/1/07.",
                            "check",
                            "-",
                            "-w",
                            workspace)
                    .succeeded();
            assertThat(checked.err()).contains("precedents are not checked");
            assertThat(checked.out()).contains("СК (2002) 144").doesNotContain("no_negative_treatment_found");
        }
    }
}
