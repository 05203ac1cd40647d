package edrsr.graph.bench;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.bulk.CoCitation;
import edrsr.graph.console.Numbers;
import edrsr.graph.neo4j.Cypher;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.parallel.Workers;
import edrsr.graph.schema.Schema;
import edrsr.graph.storage.Disk;
import edrsr.graph.workbench.Library;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The whole of {@code run} on one and on ten million synthetic decisions, and the query library on each. */
final class Scale {
    private static final long SMALL = 1_000_000;
    private static final int CALLS = 101;

    /** Each stage, with the line of output that ends it and the folder that it fills. */
    private static final List<List<String>> STAGES = List.of(
            List.of("extract", "Extracted in", "csv"),
            List.of("import", "Imported ", "neo4j"),
            List.of("analyze", "The report is", "results"));

    private Scale() {}

    static void run(Path folder) throws Exception {
        Path small = folder.resolve("small");
        Path large = folder.resolve("large");
        Map<String, Double> smallTimes = stages(SMALL, small);
        stages(10 * SMALL, large)
                .forEach((stage, time) -> Benchmarks.ratio(stage + ", 10M / 1M", time, smallTimes.get(stage), "s"));
        try (Served one = Served.of(small)) {
            try (Served ten = Served.of(large)) {
                queries(one, ten);
            }
            coCitation(one, folder);
        }
    }

    private static void queries(Served one, Served ten) throws Exception {
        System.out.println("The largest hub: " + ten.query("top-articles", "limit=1"));
        try (Graph small = one.graph();
                Graph large = ten.graph()) {
            Map<String, Callable<?>[]> calls = new LinkedHashMap<>();
            for (Cypher query : Library.queries()) {
                calls.put(
                        query.shortName(), new Callable<?>[] {onLargestHub(query, large), onLargestHub(query, small)});
            }
            // This compiles the servers' code and fills their caches.
            for (Callable<?>[] pair : calls.values()) {
                Benchmarks.inTurns(CALLS, pair);
            }
            for (Map.Entry<String, Callable<?>[]> pair : calls.entrySet()) {
                double[] times = Benchmarks.inTurns(CALLS, pair.getValue());
                Benchmarks.ratio("query " + pair.getKey() + ", 10M / 1M", 1000 * times[0], 1000 * times[1], "ms");
            }
        }
    }

    private static Callable<?> onLargestHub(Cypher query, Graph graph) {
        Map<?, ?> samples = graph.one("workbench/samples", Map.of(), Map.class);
        Map<String, Object> parameters = query.defaults();
        parameters.replaceAll((name, value) -> samples.containsKey(name) ? samples.get(name) : value);
        return () -> graph.list(query.name(), parameters, Object.class);
    }

    private static Map<String, Double> stages(long decisions, Path workspace) throws Exception {
        Path source = workspace.resolveSibling("synthetic.jsonl");
        Cli.ok("generate", "--decisions", decisions, "--short", "--to", source);
        Map<String, Double> times = new LinkedHashMap<>();
        Program run = Program.start(Map.of("JAVA_OPTS", "-Xmx2g"), "run", source, "-w", workspace);
        for (List<String> stage : STAGES) {
            long began = System.nanoTime();
            long peak = 0;
            while (run.isAlive() && !run.output().contains(stage.get(1))) {
                peak = Math.max(peak, run.residentBytes());
                Thread.sleep(250);
            }
            times.put(stage.get(0), (System.nanoTime() - began) / 1e9);
            System.out.printf(
                    "%s: %s, peak memory %s, %s/ has %s%n",
                    stage.get(0),
                    Numbers.timeSince(began),
                    Numbers.bytes(peak),
                    stage.get(2),
                    Numbers.bytes(Disk.size(workspace.resolve(stage.get(2)))));
        }
        run.end()
                .succeeded()
                .out()
                .lines()
                .filter(line -> !line.matches("(Extracting|Counting|Importing): .*"))
                .forEach(System.out::println);
        System.out.println("shards/ has " + Numbers.bytes(Disk.size(workspace.resolve("shards"))));
        Files.delete(source);
        return times;
    }

    /** Both sides start from citations in memory, and end with the number of pairs and the sum of their weights. */
    private static void coCitation(Served served, Path folder) throws Exception {
        Map<String, IntArrayList> cited = new LinkedHashMap<>();
        try (Stream<String> lines = Files.lines(served.workspace().resolve("csv/cites.csv"))) {
            lines.map(line -> line.split(",", -1))
                    .forEach(cells -> cited.computeIfAbsent(cells[0], id -> new IntArrayList())
                            .add(Integer.parseInt(cells[1])));
        }
        Map<String, Integer> yearOf = Records.rows(served.workspace(), Schema.DECISION).stream()
                .collect(toMap(row -> row.get("docId:ID(Decision)"), row -> Integer.valueOf(row.get("year:int"))));
        int[][] articles = cited.values().stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
        int[] years = cited.keySet().stream().mapToInt(yearOf::get).toArray();
        int count = Records.manifest(served.workspace()).counts().get("Article").intValue();
        Set<List<Long>> answers = new HashSet<>();

        double streamed = Benchmarks.inTurns(3, () -> {
            CoCitation pairs = new CoCitation(
                    count, folder, new Workers(Runtime.getRuntime().availableProcessors()));
            for (int i = 0; i < articles.length; i++) {
                pairs.add(years[i], articles[i]);
            }
            List<Totals> blocks = new ArrayList<>();
            pairs.finish(Totals::new, blocks::add);
            return answers.add(List.of(
                    blocks.stream().mapToLong(block -> block.pairs).sum(),
                    blocks.stream().mapToLong(block -> block.weight).sum()));
        })[0];
        double cypher = Benchmarks.seconds(() -> {
            JsonNode row = served.cypher(
                            "MATCH (a:Article)<-[:CITES]-(:Decision)-[:CITES]->(b:Article) WHERE id(a) < id(b) WITH a, b, count(*) AS weight RETURN count(*) AS pairs, sum(weight) AS weight")
                    .get(0);
            return answers.add(
                    List.of(row.get("pairs").asLong(), row.get("weight").asLong()));
        });
        assertThat(answers).hasSize(1);
        Benchmarks.ratio("co-citation on 1M, Cypher self-join / streamed", cypher, streamed, "s");
    }

    private static final class Totals implements CoCitation.Pairs {
        long pairs;
        long weight;

        @Override
        public void accept(int first, int second, LongList years, LongList weights) {
            pairs++;
            weight += weights.longStream().sum();
        }
    }
}
