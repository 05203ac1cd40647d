package edrsr.graph.bench;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.bulk.CoCitation;
import edrsr.graph.bulk.CsvFile;
import edrsr.graph.io.Disk;
import edrsr.graph.io.Figures;
import edrsr.graph.io.Workers;
import edrsr.graph.neo4j.Cypher;
import edrsr.graph.neo4j.Graph;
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
import java.util.stream.Stream;

/** The whole of {@code run} on one and on ten million synthetic decisions, and the query library on each. */
final class Scale {
    private static final long SMALL = 1_000_000;

    /** Each stage, with the line of output that ends it and the folder that it fills. */
    private static final List<List<String>> STAGES = List.of(
            List.of("extract", "Extracted in", "csv"),
            List.of("import", "Imported ", "neo4j"),
            List.of("analyze", "The report is", "results"));

    private Scale() {}

    static void run(Path folder) throws Exception {
        Map<String, Double> small = measure(folder.resolve("small"), SMALL);
        Map<String, Double> large = measure(folder.resolve("large"), 10 * SMALL);
        small.forEach((what, time) ->
                Benchmarks.ratio(what + ", 10M / 1M", large.get(what), time, what.startsWith("query") ? "ms" : "s"));
    }

    private static Map<String, Double> measure(Path folder, long decisions) throws Exception {
        Path source = folder.resolve("synthetic.jsonl");
        Path workspace = folder.resolve("workspace");
        Cli.ok("generate", "--decisions", decisions, "--short", "--to", source);
        Map<String, Double> times = stages(source, workspace);
        try (Served served = Served.of(workspace);
                Graph graph = served.graph()) {
            System.out.println("The largest hub: " + served.query("top-articles", "limit=1"));
            Map<?, ?> samples = graph.one("workbench/samples", Map.of(), Map.class);
            // The first round compiles the server's code and fills its cache.
            for (int round = 0; round < 2; round++) {
                for (Cypher query : Library.queries()) {
                    Map<String, Object> parameters = query.defaults();
                    parameters.replaceAll((name, value) -> samples.containsKey(name) ? samples.get(name) : value);
                    times.put(
                            "query " + query.shortName(),
                            1000 * Benchmarks.best(15, () -> graph.list(query.name(), parameters, Object.class)));
                }
            }
            if (decisions == SMALL) {
                coCitation(served, folder);
            }
        }
        Disk.delete(folder);
        return times;
    }

    private static Map<String, Double> stages(Path source, Path workspace) throws Exception {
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
                    Figures.timeSince(began),
                    Figures.bytes(peak),
                    stage.get(2),
                    Figures.bytes(Disk.size(workspace.resolve(stage.get(2)))));
        }
        run.end()
                .succeeded()
                .out()
                .lines()
                .filter(line -> !line.matches("(Extracting|Counting|Importing): .*"))
                .forEach(System.out::println);
        System.out.println("shards/ has " + Figures.bytes(Disk.size(workspace.resolve("shards"))));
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
        Map<String, Integer> yearOf = Records.rows(served.workspace(), CsvFile.DECISIONS).stream()
                .collect(toMap(row -> row.get("docId:ID(Decision)"), row -> Integer.valueOf(row.get("year:int"))));
        int[][] articles = cited.values().stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
        int[] years = cited.keySet().stream().mapToInt(yearOf::get).toArray();
        int count = Records.manifest(served.workspace()).counts().get("Article").intValue();
        Set<List<Long>> answers = new HashSet<>();

        double streamed = Benchmarks.best(3, () -> {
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
        });
        double cypher = Benchmarks.best(1, () -> {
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
