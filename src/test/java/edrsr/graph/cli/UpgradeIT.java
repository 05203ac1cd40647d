package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Release;
import edrsr.graph.Served;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the workspace that each release stored: its {@code run} of a small synthetic register, without the store's logs and
 * plugins. An archive is never made again.
 */
class UpgradeIT {
    @Test
    void aWorkspaceWithPrecedentsOpensWhole(@TempDir Path folder) throws Exception {
        Path workspace = Release.storedWorkspace("1.1.0", folder);

        assertThat(Cli.ok("status", "-w", workspace).out())
                .contains("117 loaded", "CSVs: whole", "Store: current", "Results: current")
                .doesNotContain("damaged");
        try (Served served = Served.of(workspace)) {
            assertThat(served.cypher("MATCH (d:Decision) RETURN count(d) AS n")
                            .at("/0/n")
                            .asInt())
                    .isEqualTo(117);
            assertThat(served.query("precedent-status", "case=100/1/07")).isNotEmpty();
        }
    }

    @Test
    void aWorkspaceWithoutPrecedentsOpensWhole(@TempDir Path folder) throws Exception {
        Path workspace = Release.storedWorkspace("1.0.0", folder);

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
