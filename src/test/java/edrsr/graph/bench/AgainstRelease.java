package edrsr.graph.bench;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.Stores;
import edrsr.graph.study.Study;
import edrsr.graph.study.analysis.Studies;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/** Whole processes of this build against those of release 1.1.0, which is built from the repository's history. */
final class AgainstRelease {
    private static final String COMMIT = "29c0164";

    private static final int COPIES = 1500;
    private static final List<Study<?>> IN_BOTH =
            Studies.ALL.stream().filter(study -> !study.name().equals("courts")).toList();
    private static final Pattern STUDY = Pattern.compile("(?m)^([a-z-]+) \\((?:(\\d+) min )?([\\d.]+) s\\):");

    private final Path folder;
    private final Path release;

    AgainstRelease(Path folder) throws Exception {
        this.folder = folder;
        this.release = Files.createDirectory(folder.resolve("release"));
        Path archive = folder.resolve("release.tar");
        new Program(Map.of(), "git", "-C", Installation.file("."), "archive", "-o", archive, COMMIT)
                .end()
                .succeeded();
        new Program(Map.of(), "tar", "-xf", archive, "-C", release).end().succeeded();
        run(true, "--version");
        run(false, "--version");
    }

    void extract() throws Exception {
        Path file = TextSpeed.repeated(folder.resolve("repeated.jsonl"), COPIES);
        compare(
                "extract from JSON Lines, one thread",
                Benchmarks.ROUNDS,
                old -> run(old, "extract", file, "-w", workspace(old), "--fresh", "--threads", 1));
        Path parquet = TextSpeed.repeatedInParquet(folder.resolve("repeated.parquet"), COPIES);
        compare(
                "extract from Parquet, one thread",
                Benchmarks.ROUNDS,
                old -> run(old, "extract", parquet, "-w", workspace(old), "--fresh", "--threads", 1));
        Postgres database = TextSpeed.repeatedInPostgres(COPIES);
        compare(
                "extract from PostgreSQL, one thread",
                Benchmarks.ROUNDS,
                old -> run(old, "extract", database.url(), "-w", workspace(old), "--fresh", "--threads", 1));
    }

    /**
     * Both analyze the graph that 1.1.0 made, each on a new server, so their results can be compared. The times are those that
     * the studies print, without the server's start.
     */
    void studies() throws Exception {
        Path file = folder.resolve("synthetic.jsonl");
        Cli.ok("generate", "--decisions", 1_000_000, "--short", "--to", file);
        List<Map<String, Double>> times = new ArrayList<>();
        run(true, "run", file, "-w", workspace(true), "--stop-after", "import");
        FileUtils.copyDirectory(workspace(true).toFile(), workspace(false).toFile());
        for (boolean old : List.of(true, false)) {
            times.add(STUDY.matcher(run(
                                    old,
                                    "analyze",
                                    IN_BOTH.stream().map(Study::name).toList(),
                                    "-w",
                                    workspace(old))
                            .out())
                    .results()
                    .collect(toMap(
                            study -> study.group(1),
                            study -> (study.group(2) == null ? 0 : 60 * Double.parseDouble(study.group(2)))
                                    + Double.parseDouble(study.group(3)),
                            Double::sum,
                            LinkedHashMap::new)));
        }
        times.get(0)
                .forEach((study, time) -> Benchmarks.ratio(
                        study + ", 1.1.0 / now", time, times.get(1).get(study), "s"));
        Benchmarks.ratio("all studies, 1.1.0 / now", sum(times.get(0)), sum(times.get(1)), "s");
        for (Study<?> study : IN_BOTH) {
            System.out.println(study.name() + " differs by "
                    + difference(result(true, study), result(false, study), "", new TreeMap<>()));
        }
        System.out.println(new Program(
                        Map.of(),
                        "python3",
                        Installation.file("src/test/resources/bench/igraph_times.py"),
                        workspace(false).resolve("csv/co_cited.csv"))
                .end()
                .out());
    }

    /** A first run and a night's update, on one and on ten million decisions. Each update is a thousandth of its source, or 10,000 decisions. */
    void nights() throws Exception {
        Map<Long, Double> ofTenThousand = new HashMap<>();
        for (long size : List.of(1_000_000L, 10_000_000L)) {
            Path source = folder.resolve("synthetic.jsonl");
            Path later = folder.resolve("later.jsonl");
            Cli.ok(
                    "generate",
                    "--decisions",
                    size + 50_000,
                    "--short",
                    "--with",
                    "dirt,precedents,tail",
                    "--to",
                    later);
            try (BufferedReader lines = Files.newBufferedReader(later)) {
                Files.deleteIfExists(source);
                append(lines, size, source);
                compare("run --stop-after import on " + size, 1, old -> {
                    Disk.delete(workspace(old));
                    return run(old, "run", source, "-w", workspace(old), "--stop-after", "import");
                });
                Benchmarks.ratio("the store, now / 1.1.0", storeSize(false), storeSize(true), "MB");
                Work update = old -> run(old, "update", source, "-w", workspace(old), "--stop-after", "import");
                for (int night = 0; night < 2; night++) {
                    append(lines, size / 1000, source);
                    compare("update with 0.1% new on " + size, 1, update);
                }
                append(lines, 10_000, source);
                ofTenThousand.put(size, Benchmarks.seconds(() -> update.on(false)));
            }
        }
        Benchmarks.ratio(
                "update with 10,000 new, 10M / 1M", ofTenThousand.get(10_000_000L), ofTenThousand.get(1_000_000L), "s");
    }

    /** Synthetic texts name few parts, so the store is weighed on the real ones too. */
    void store() throws Exception {
        Path file = TextSpeed.repeated(folder.resolve("repeated.jsonl"), COPIES / 3);
        for (boolean old : List.of(true, false)) {
            run(old, "run", file, "-w", workspace(old), "--stop-after", "import");
        }
        Benchmarks.ratio("the store of real decisions, now / 1.1.0", storeSize(false), storeSize(true), "MB");
    }

    private double storeSize(boolean old) throws IOException {
        Workspace opened = Workspace.open(workspace(old));
        return Disk.size(opened.neo4j()
                        .resolve(new Stores(opened).current().orElseThrow().store())
                        .resolve("data/databases/neo4j"))
                / 1e6;
    }

    private static void append(BufferedReader lines, long count, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (long i = 0; i < count; i++) {
                out.append(lines.readLine()).append('\n');
            }
        }
    }

    void waiting() throws Exception {
        Path line = Records.write(folder.resolve("line.txt"), "ч. 2 ст. 625 ЦК України");
        Work run = old -> {
            Disk.delete(workspace(old));
            return run(old, "run", Shared.decisionsFile(), "-w", workspace(old), "--stop-after", "import");
        };
        Work query =
                old -> run(old, "query", "cited-with", "--param", "article=ст. 19 Конституції", "-w", workspace(old));
        Work cite = old -> run(old, "cite", line);
        for (Work first : List.of(run, query, cite)) {
            // This makes the archives of classes.
            first.on(false);
        }
        compare("cite of one line", 21, cite);
        compare("run --stop-after import on the 85 decisions", Benchmarks.ROUNDS, run);
        compare("query with no server running", Benchmarks.ROUNDS, query);
    }

    private static double sum(Map<String, Double> times) {
        return times.values().stream().mapToDouble(time -> time).sum();
    }

    private JsonNode result(boolean old, Study<?> study) throws IOException {
        return ((ObjectNode) Json.MAPPER.readTree(workspace(old)
                        .resolve("results/" + study.name() + ".json")
                        .toFile()))
                .without(List.of("versions", "corpus", "findings"));
    }

    /** By field: for numbers the largest difference, and for anything else how many values differ. */
    private static Map<String, Double> difference(JsonNode old, JsonNode now, String path, Map<String, Double> found) {
        if (old.isObject()) {
            old.forEachEntry((name, value) -> difference(value, now.path(name), path + "." + name, found));
        } else if (old.isArray() && old.size() == now.size()) {
            IntStream.range(0, old.size()).forEach(i -> difference(old.get(i), now.get(i), path, found));
        } else if (!old.equals(now)) {
            found.merge(
                    path,
                    old.isNumber() ? Math.abs(old.asDouble() - now.asDouble()) : 1,
                    old.isNumber() ? Math::max : Double::sum);
        }
        return found;
    }

    /** What is done with the release, or with this build. */
    private interface Work {
        Object on(boolean old) throws Exception;
    }

    private static void compare(String what, int rounds, Work work) throws Exception {
        double[] times = Benchmarks.inTurns(rounds, () -> work.on(true), () -> work.on(false));
        Benchmarks.ratio(what + ", 1.1.0 / now", times[0], times[1], "s");
    }

    private Path workspace(boolean old) {
        return folder.resolve(old ? "old" : "new");
    }

    private Cli run(boolean old, Object... args) throws Exception {
        return start(old, args).end().succeeded();
    }

    /** A test's program has no archives of classes unless it is given a folder for them, and a user's has. */
    private Program start(boolean old, Object... args) throws IOException {
        return old
                ? new Program(Map.of(), release.resolve("edrsr-graph"), List.of(args))
                : new Program(
                        Map.of("EDRSR_CACHE", folder.resolve("cache").toString()),
                        Installation.file("edrsr-graph"),
                        List.of(args));
    }
}
