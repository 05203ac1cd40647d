package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Docs;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.base.storage.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command that the documentation gives for an installed Neo4j, with the real importer. */
class ManualImportIT {
    private static final String ADMIN = """
            neo4j-admin() {
                "$JAVA" -XX:TieredStopAtLevel=1 --add-opens=java.base/java.nio=ALL-UNNAMED \\
                    --add-opens=java.base/sun.nio.ch=ALL-UNNAMED -cp "$LIB/*" org.neo4j.cli.AdminTool "$@"
            }
            """;

    @Test
    void replacesADatabaseThatExists(@TempDir Path folder) throws Exception {
        Path installed = Release.storedWorkspace("1.0.0", folder).resolve("neo4j/store-1");
        Path workspace = folder.resolve("new");
        Cli.ok(
                "extract",
                Records.write(folder.resolve("d.jsonl"), Records.line(1, "2024-01-01", "ст. 625 ЦК")),
                "-w",
                workspace);
        String documented = Docs.blocks("sh", "docs/operations.md").stream()
                .filter(block -> block.contains("neo4j-admin database import"))
                .findFirst()
                .orElseThrow();
        assertThat(installed.resolve("data/databases/neo4j")).isNotEmptyDirectory();

        Cli run = new Program(
                        Map.of(
                                "JAVA", System.getProperty("java.home") + "/bin/java",
                                "LIB", Installation.libraries().toString(),
                                "NEO4J_HOME", installed.toString(),
                                "NEO4J_CONF", installed.resolve("conf").toString()),
                        "bash",
                        "-ec",
                        ADMIN + documented.replace("/data/edrsr", workspace.toString()))
                .end();

        assertThat(run.succeeded().out()).contains("IMPORT DONE");
        // Neo4j 2026 cannot find the parent of a bare name.
        assertThat(Files.readAllLines(workspace.resolve("csv/import.args")))
                .filteredOn(line -> line.contains(".csv"))
                .isNotEmpty()
                .allMatch(line -> line.matches("--\\w+=\\w+=\\./[^,]+,\\./[^,]+"));
    }
}
