package edrsr.graph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Scratch;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.study.analysis.Studies;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, starved of disk or run against each other. */
class FaultsCheck {
    private static final String OWN_SETTING = "db.transaction.timeout=77m\n";

    private static Path source;
    private static Map<String, String> undisturbed;

    @TempDir
    Path folder;

    @BeforeAll
    static void extractOnce() throws IOException {
        source = Scratch.folder().resolve("synthetic.jsonl");
        Cli.ok("generate", "--decisions", 10_000, "--to", source);
        Cli.ok("extract", source, "-w", source.resolveSibling("workspace"));
        undisturbed = Records.csvDigests(source.resolveSibling("workspace"));
    }

    @Test
    void goesOnAfterAKillWhileScanningAndWhileCounting() throws Exception {
        Program scanning = Program.start(Map.of(), "extract", source, "-w", workspace(), "--threads", 1);
        scanning.awaitWhileAlive("two shards", () -> Records.shards(workspace()).size() >= 2);
        Cli.run("extract", source, "-w", workspace()).failed(1, "Another command is at work");
        scanning.kill();
        assertThat(workspace().resolve("csv")).doesNotExist();

        Program counting = Program.start(Map.of(), "extract", source, "-w", workspace());
        counting.awaitWhileAlive("the CSVs", () -> Files.exists(workspace().resolve("csv.partial/cites.csv")));
        counting.kill();
        Cli.ok("extract", source, "-w", workspace());

        assertThat(Records.manifest(workspace()).scanned()).isZero();
        assertThat(Records.csvDigests(workspace())).isEqualTo(undisturbed);
    }

    @Test
    void namesAFullDiskAndKeepsTheLastCsvs() throws Exception {
        Shared.require(
                new Program(Map.of(), "sh", "-c", "unshare -Urm true").end().status() == 0,
                "a small disk needs unshare");
        String script = """
                mount -t tmpfs -o size=32m small "$0" && "$@" && dd if=/dev/zero of="$0/filler" bs=64k 2>/dev/null
                truncate -s -256k "$0/filler"; "$@" --fresh; echo "status $?"; cp -r "$0/workspace" "$0.kept"
                rm "$0/filler"; "$@" """;
        Path disk = Files.createDirectory(folder.resolve("disk"));
        Cli run = Program.wrapped(
                        List.of("unshare", "-Urm", "sh", "-c", script, disk),
                        Map.of(),
                        "extract",
                        source,
                        "-w",
                        disk.resolve("workspace"))
                .end()
                .succeeded();

        assertThat(run.out())
                .containsSubsequence(
                        "That may not fit", "The disk is full", "csv.partial", "status 1", "scanning 0 records");
        assertThat(Records.csvDigests(folder.resolve("disk.kept"))).isEqualTo(undisturbed);
    }

    @Test
    void namesADiskThatFillsDuringACommitAndServesAgainWhenThereIsRoom() throws Exception {
        Shared.require(
                new Program(Map.of(), "sh", "-c", "unshare -Urm true").end().status() == 0,
                "a small disk needs unshare");
        List<String> lines = Files.readAllLines(source);
        Files.write(folder.resolve("source"), lines.subList(0, 500));
        Files.write(folder.resolve("night"), lines.subList(500, 600));
        String script = """
     cd "$0"; http=$1; bolt=$2; shift 2; mkdir disk; mount -t tmpfs -o size=300m small disk
     "$@" run source -w disk/w --stop-after import
     # The importer reserves room in the log, in which the first small commits would fit.
     fallocate --punch-hole --offset 64k --length 256m disk/w/neo4j/store-*/data/transactions/neo4j/neostore.transaction.db.0
     "$@" serve -w disk/w --http-port $http --bolt-port $bolt & serving=$!
     trap 'kill $serving; wait' EXIT
     until [ -f disk/w/neo4j/serving.json ]; do kill -0 $serving || exit 1; sleep 0.2; done
     cat night >> source
     "$@" update source -w disk/w --stop-after import 2>&1 | while read -r line; do
       echo "$line"; case $line in Writing*) dd if=/dev/zero of=disk/filler bs=64k 2>/dev/null ;; esac
     done
     for second in $(seq 20); do [ ! -f disk/w/neo4j/serving.json ] || sleep 1; done
     "$@" query top-articles -w disk/w; echo "status $?"
     rm disk/filler
     "$@" update source -w disk/w --stop-after import
     """;

        Cli run = Program.wrapped(
                        List.of("unshare", "-Urm", "sh", "-c", script, folder, Served.freePort(), Served.freePort()),
                        Map.of())
                .end()
                .succeeded();

        assertThat(run.out())
                .containsSubsequence(
                        "Writing 100 new",
                        "Error: The disk is full",
                        "disk/w/neo4j",
                        "Error: The disk is full",
                        "status 1",
                        "Serving again",
                        "Updated the graph in place");
    }

    @Test
    void refusesAnEndlessLineUnderASmallHeapAndReadsOn() throws Exception {
        Path file = folder.resolve("d.jsonl.gz");
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
            out.write(Records.line(1, "2024-01-01", "ст. 1 ЦК") + "{\"doc_id\": 2, \"full_text\": \"");
            for (int i = 0; i < 300; i++) {
                // A plain run would unpack to more than the limit allows.
                out.write("abcdefgh".repeat(1 << 17));
            }
            out.write("\"}\n" + Records.line(3, "2024-01-01", "ст. 3 ЦК"));
        }

        assertThat(Program.start(Map.of("JAVA_OPTS", "-Xmx160m"), "extract", file, "-w", workspace())
                        .end()
                        .succeeded()
                        .out())
                .contains("line 2 is rejected", "2 loaded + 0 duplicate + 1 rejected");
    }

    /** One story, since each server takes a while to start. */
    @Test
    void theLastGoodGraphAnswersThroughFailedKilledAndRunningImports() throws Exception {
        Path small = Records.write(folder.resolve("small.jsonl"));
        Path conf = Records.write(folder.resolve("own.conf"), OWN_SETTING);
        Cli empty = Cli.ok("run", small, "-w", workspace(), "--neo4j-conf", conf);
        Files.delete(conf);
        Path experiment = Records.write(workspace().resolve("results/wartime/report.html"), "an experiment");
        assertThat(empty.out()
                        .lines()
                        .filter(line -> line.endsWith("(insufficient data): There are no decisions to study.")))
                .hasSameSizeAs(Studies.ALL);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli.run("serve", "-w", workspace(), "--http-port", taken.getLocalPort(), "--bolt-port", Served.freePort())
                    .failed(1, "Port " + taken.getLocalPort() + " is taken", "--http-port");
        }

        Program server;
        List<ProcessHandle> servers;
        try (Served served = Served.of(workspace())) {
            Records.write(small, Records.line(1, "2024-01-01", "ст. 625 ЦК"));
            Cli.run(
                            "update",
                            small,
                            "-w",
                            workspace(),
                            "--neo4j-home",
                            installation("echo 'Error: out of luck'; exit 3"))
                    .failed(1, "status 3", "the graph is as it was", "out of luck");
            assertThat(served.run("status").out()).contains("Store: stale", "Server: running", "settings.conf");
            aFailedStudyLeavesTheResultsOfTheLastGraph(small);

            Program killed = Program.start(Map.of(), "update", small, "-w", workspace());
            killed.awaitWhileAlive(
                    "the importer", () -> Files.exists(workspace().resolve("neo4j/store-2/child.lock")));
            List<ProcessHandle> orphans = killed.children();
            killed.kill();
            Program.await("the end of the importer", () -> orphans.stream().noneMatch(FaultsCheck::runs));
            assertThat(orphans).isNotEmpty();

            Program update = Program.start(Map.of(), "update", small, "-w", workspace());
            update.awaitWhileAlive("the new store", () -> update.output().contains("Starting Neo4j"));
            assertThat(served.cypher("MATCH (d:Decision) RETURN d.docId")).isEmpty();
            assertThat(update.end().succeeded().out())
                    .contains(
                            "it is large",
                            "Falling back to a full import",
                            "overview (",
                            "1 decision",
                            "power-law (insufficient data)")
                    .doesNotContain("(failed)", "NaN");

            assertThat(served.cypher("MATCH (:Decision)-[:CITES]->(a) RETURN a.name AS name")
                            .findValuesAsText("name"))
                    .containsExactly("ЦК 625");
            assertThat(served.run("update", small).succeeded().out()).contains("Nothing has changed");
            assertThat(Disk.list(workspace().resolve("neo4j")))
                    .filteredOn(path -> path.toString().contains("store-"))
                    .singleElement()
                    .satisfies(store -> assertThat(store.resolve("conf/neo4j.conf"))
                            .content()
                            .contains(OWN_SETTING));
            assertThat(workspace().resolve("results/report.html"))
                    .content()
                    .contains(Records.manifest(workspace()).corpus());
            assertThat(experiment).hasContent("an experiment");
            assertThat(workspace().resolve("results.partial")).doesNotExist();
            server = served.program();
            servers = server.children();
        }
        assertThat(servers).isNotEmpty().noneMatch(FaultsCheck::runs);
        assertThat(server.output()).contains("Serving the new graph").doesNotContain("Error");
    }

    private void aFailedStudyLeavesTheResultsOfTheLastGraph(Path source) throws IOException {
        Path results = workspace().resolve("results");
        List<Path> files = Disk.list(results);
        String report = Files.readString(results.resolve("report.html"));
        String overview = Files.readString(results.resolve("overview.json"));
        Path withoutAlgorithms = Records.write(
                folder.resolve("broken.conf"), "dbms.security.procedures.allowlist=gds.version,gds.graph.*\n");

        Cli failed = Cli.run("update", source, "-w", workspace(), "--neo4j-conf", withoutAlgorithms);

        assertThat(results.resolve("report.html")).hasContent(report);
        assertThat(results.resolve("overview.json")).hasContent(overview);
        assertThat(Disk.list(results)).isEqualTo(files);
        failed.failed(1, "Failed: overview", "stay as they were", "results.partial");
    }

    /** An orphan that nobody reaps stays in the process table, without a command. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private Path installation(String script) throws IOException {
        Files.setPosixFilePermissions(
                Records.write(folder.resolve("installed/bin/neo4j-admin"), "#!/bin/sh\n", script),
                PosixFilePermissions.fromString("rwx------"));
        return folder.resolve("installed");
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
