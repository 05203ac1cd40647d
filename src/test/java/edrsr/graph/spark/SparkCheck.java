package edrsr.graph.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.DuckDb;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The job and the function on a real Spark. Its name keeps it out of {@code mvn verify}, and {@code .ci/outside} runs it. */
@Execution(ExecutionMode.CONCURRENT)
class SparkCheck {
    @TempDir
    Path folder;

    @Test
    void parquetInALakeGivesTheLocalCsvsThoughAnExecutorAndThenTheDriverAreKilled() throws Exception {
        Cli.ok(
                "generate",
                "--decisions",
                80_000,
                "--short",
                "--with",
                "dirt,precedents",
                "--to",
                folder.resolve("all.jsonl"));
        Path register = Files.createDirectory(folder.resolve("register"));
        DuckDb.write(register.resolve("real.parquet"), "FROM '" + Shared.decisionsFile() + "'", ", COMPRESSION zstd");
        DuckDb.write(
                register.resolve("synthetic.parquet"),
                "FROM '" + folder.resolve("all.jsonl") + "'",
                ", ROW_GROUP_SIZE 2048");
        Records.write(register.resolve("_SUCCESS"));
        Path catalog = Shared.file("legislation/rada-doc-sample.txt");
        Cli.ok("extract", register, "-w", local(), "--catalog", catalog);
        Map<String, String> mounted = Map.of(
                "spark.hadoop.fs.viewfs.mounttable.lake.link./register",
                register.toUri().toString());
        List<Object> extract = List.of("extract", "viewfs://lake/register", "-w", workspace(), "--catalog", catalog);

        Program first = RealSpark.submit(Map.of(), mounted, extract);
        first.awaitWhileAlive(
                "two busy executors", () -> shards() >= 4 && executors(first).size() == 2);
        executors(first).get(0).destroyForcibly();
        int atKill = shards();
        first.awaitWhileAlive("more shards", () -> first.output().contains("Lost executor") && shards() >= atKill + 6);
        List<ProcessHandle> processes = first.children();
        first.kill();
        processes.forEach(ProcessHandle::destroyForcibly);

        RealSpark.submit(Map.of(), mounted, extract).end().succeeded();
        assertSameAsLocal();
        assertThat(Records.manifest(workspace()).scanned())
                .isPositive()
                .isLessThan(Records.manifest(local()).scanned());
    }

    @Test
    void postgresKeepsToItsConnectionsHidesItsPasswordAndUpdatesLocally() throws Exception {
        Postgres database = Postgres.create("");
        Cli.ok("generate", "--decisions", 3000, "--short", "--to", database.url());
        database.execute("CREATE ROLE spark_reader LOGIN IN ROLE pg_read_all_data");
        String url = database.url().replace("postgres@", "spark_reader@");
        Path events = Files.createDirectory(folder.resolve("events"));
        Map<String, String> logged = Map.of(
                "spark.eventLog.enabled",
                "true",
                "spark.eventLog.dir",
                events.toUri().toString(),
                "spark.eventLog.compress",
                "false",
                "spark.eventLog.rolling.enabled",
                "false");
        Program job = RealSpark.submit(
                Map.of("PGPASSWORD", "тільки-для-тесту"),
                logged,
                "extract",
                url,
                "-w",
                workspace(),
                "--connections",
                1);
        List<Long> connections = new ArrayList<>();
        while (job.isAlive()) {
            connections.add(database.number("SELECT count(*) FROM pg_stat_activity WHERE usename = 'spark_reader'"));
            Thread.sleep(50);
        }
        assertThat(job.end().succeeded().out()
                        + Files.readString(Disk.list(events).get(0)))
                .contains("SparkListenerTaskEnd", "Executor added")
                .doesNotContain("тільки-для-тесту");
        assertThat(Collections.max(connections)).isEqualTo(1);
        Cli.ok("extract", url, "-w", local());
        assertSameAsLocal();
        assertThat(new Program(
                                Map.of(),
                                Release.home().resolve("bin/edrsr-graph"),
                                "update",
                                url,
                                "-w",
                                workspace(),
                                "--stop-after",
                                "extract")
                        .end()
                        .succeeded()
                        .out())
                .contains("scanning 0 records");
        assertThat(RealSpark.submit(Map.of(), Map.of(), "extract", url.replace("@", ":тільки@"), "-w", workspace())
                        .end()
                        .failed(2, "Put it in PGPASSWORD")
                        .out())
                .doesNotContain("тільки");
    }

    @Test
    void theFunctionsRowsAreThoseOfCite() throws Exception {
        Path rows = folder.resolve("rows.jsonl");
        RealSpark.sql(
                        Shared.decisionsFile(),
                        "SELECT doc_id, inline(edrsr_cite(full_text, to_date(left(adjudication_date, 10)))) FROM decisions UNION ALL SELECT 0, inline(edrsr_cite(NULL, NULL)) UNION ALL SELECT 1, inline(edrsr_cite('ст. 175 ЦПК', NULL))",
                        rows)
                .end()
                .succeeded();
        List<JsonNode> expected = new ArrayList<>(Cli.withInput(
                        Records.line(1, null, "ст. 175 ЦПК")
                                + Shared.decisions().stream()
                                        .map(one -> Records.line(
                                                one.get("doc_id").asLong(),
                                                one.get("adjudication_date")
                                                        .asText()
                                                        .substring(0, 10),
                                                one.get("full_text").asText()))
                                        .collect(joining()),
                        "cite")
                .succeeded()
                .jsonLines());
        assertThat(new Cli(0, Files.readString(rows), "").jsonLines())
                .hasSizeGreaterThan(1500)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private void assertSameAsLocal() throws IOException {
        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(local()));
        assertThat(Records.manifest(workspace()))
                .usingRecursiveComparison()
                .comparingOnlyFields("read", "loaded", "duplicate", "rejectedAs", "damage", "corpus")
                .isEqualTo(Records.manifest(local()));
    }

    private int shards() throws IOException {
        return Records.shards(workspace()).size();
    }

    /** Linux cuts a long command line short in what the JDK tells, so it is read whole. */
    private static List<ProcessHandle> executors(Program job) {
        return job.children().stream()
                .filter(child -> {
                    try {
                        return Files.readString(Path.of("/proc/" + child.pid() + "/cmdline"), ISO_8859_1)
                                .contains("CoarseGrainedExecutorBackend");
                    } catch (IOException e) {
                        return false;
                    }
                })
                .toList();
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }

    private Path local() {
        return folder.resolve("local");
    }
}
