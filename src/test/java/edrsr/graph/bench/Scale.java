package edrsr.graph.bench;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.answer.query.Guide;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.format.output.Language;
import edrsr.graph.graph.count.CoCitation;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Every stage and a night's update on one and on ten million synthetic decisions of the real shape, and the query library on each. */
final class Scale {
    private static final long SMALL = Long.getLong("edrsr.bench.decisions", 1_000_000);
    private static final int CALLS = 101;

    private static final Map<String, String> HEAP = Map.of("JAVA_OPTS", "-Xmx4g");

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
                hub(ten);
            }
        }
    }

    private static void queries(Served one, Served ten) throws Exception {
        System.out.println("The largest hub: " + ten.query("top-articles", "limit=1"));
        try (Graph small = one.graph();
                Graph large = ten.graph()) {
            Map<String, Callable<?>[]> calls = new LinkedHashMap<>();
            // The smaller graph is not analyzed, so a query of what the studies write has nothing to be compared with.
            for (Cypher query : Library.queries().stream()
                    .filter(each -> !each.body().matches("(?s).*(Domain|SIMILAR|embedding).*"))
                    .toList()) {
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

    /** The pages of the largest hub that are not stored. */
    private static void hub(Served served) throws Exception {
        JsonNode hub = served.query("top-articles", "limit=1").get(0);
        String article = "article=" + hub.get("article").asText();
        String after =
                "after=" + served.query("citing-decisions", article).get(19).get("docId");
        for (String filter : List.of("limit=20", after, "part=1", "from=2020", "court=100")) {
            double[] times = Benchmarks.inTurns(
                    3,
                    () -> served.query("citing-decisions", article, filter),
                    () -> served.cypher(
                            "MATCH (d)-[:CITES]->(:Article {name: " + hub.get("article") + "}) RETURN max(d.date)"));
            Benchmarks.ratio("citing-decisions with " + filter + " / one walk of the hub", times[0], times[1], "s");
        }
    }

    private static Callable<?> onLargestHub(Cypher query, Graph graph) throws IOException {
        Map<String, Object> parameters = new Guide(graph, Language.EN)
                .examples().stream()
                        .filter(example -> example.query().equals(query))
                        .map(Guide.Example::values)
                        .findFirst()
                        .orElse(query.defaults());
        return () -> graph.list(query.name(), parameters, Object.class);
    }

    private static Map<String, Double> stages(long decisions, Path workspace) throws Exception {
        Path source = workspace.resolveSibling(workspace.getFileName() + ".jsonl");
        Cli.ok(
                "generate",
                "--decisions",
                decisions + decisions / 1000,
                "--short",
                "--with",
                "dirt,precedents,tail",
                "--to",
                source);
        byte[] night = cutOff(source);
        Map<String, Double> times = new LinkedHashMap<>();
        times.put("run", timed(workspace, "run", source, "--stop-after", "import"));
        Files.write(source, night, StandardOpenOption.APPEND);
        times.put("update", timed(workspace, "update", source, "--stop-after", "import"));
        Benchmarks.ratio("update with 0.1% new / run, both to the import", times.get("update"), times.get("run"), "s");
        if (decisions > SMALL) {
            timed(workspace, "analyze");
        }
        for (String part : List.of("shards", "csv", "neo4j", "results")) {
            System.out.println(part + "/ has " + Numbers.bytes(Disk.size(workspace.resolve(part))));
        }
        return times;
    }

    /** Takes the last thousandth of a file's lines off it. */
    private static byte[] cutOff(Path source) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(source.toFile(), "rw")) {
            file.seek(file.length() - file.length() / 1001);
            file.readLine();
            byte[] end = new byte[(int) (file.length() - file.getFilePointer())];
            file.readFully(end);
            file.setLength(file.length() - end.length);
            return end;
        }
    }

    /** Prints what a command says as it goes, and its peak of memory. */
    private static double timed(Path workspace, Object... command) throws Exception {
        long began = System.nanoTime();
        long peak = 0;
        int printed = 0;
        Program run = Program.start(HEAP, List.of(command), "-w", workspace);
        for (boolean isAlive = true; isAlive; Thread.sleep(250)) {
            isAlive = run.isAlive();
            peak = Math.max(peak, run.residentBytes());
            String output = run.output();
            int whole = output.lastIndexOf('\n') + 1;
            output.substring(printed, whole)
                    .lines()
                    .filter(line -> !line.matches("(Extracting|Counting|Importing): .*"))
                    .forEach(line -> System.out.println(Numbers.timeSince(began) + "  " + line));
            printed = whole;
        }
        run.end().succeeded();
        System.out.println(command[0] + ": " + Numbers.timeSince(began) + ", peak memory " + Numbers.bytes(peak));
        return (System.nanoTime() - began) / 1e9;
    }

    static void coCitation(Path folder) throws Exception {
        Cli.ok("generate", "--decisions", SMALL, "--short", "--to", folder.resolve("clean.jsonl"));
        timed(folder.resolve("clean"), "run", folder.resolve("clean.jsonl"), "--stop-after", "import");
        try (Served served = Served.of(folder.resolve("clean"))) {
            coCitation(served, folder);
        }
    }

    /** Both sides start from citations in memory, and end with the number of pairs and the sum of their weights. */
    private static void coCitation(Served served, Path folder) throws Exception {
        Map<String, IntArrayList> cited = new LinkedHashMap<>();
        Map<String, Integer> ranks = new HashMap<>();
        Records.rows(served.workspace(), Schema.ARTICLE)
                .forEach(row -> ranks.put(row.get(":ID(Article)"), ranks.size()));
        try (Stream<String> lines = Files.lines(served.workspace().resolve("csv/cites.csv"))) {
            lines.map(line -> line.split(",", -1))
                    .forEach(cells -> cited.computeIfAbsent(cells[0], id -> new IntArrayList())
                            .add(ranks.get(cells[1]).intValue()));
        }
        Map<String, Integer> yearOf = Records.rows(served.workspace(), Schema.DECISION).stream()
                .collect(toMap(row -> row.get("docId:ID(Decision)"), row -> Integer.valueOf(row.get("year:int"))));
        int[][] articles = cited.values().stream()
                .map(own -> own.intStream().sorted().toArray())
                .toArray(int[][]::new);
        int[] years = cited.keySet().stream().mapToInt(yearOf::get).toArray();
        int count = Records.manifest(served.workspace()).counts().get("Article").intValue();
        Set<List<Long>> answers = new HashSet<>();

        double streamed = Benchmarks.inTurns(3, () -> {
            CoCitation pairs = new CoCitation(
                    count, folder, new Workers(Runtime.getRuntime().availableProcessors()));
            for (int i = 0; i < articles.length; i++) {
                pairs.add(1, years[i], articles[i]);
            }
            List<Totals> blocks = new ArrayList<>();
            pairs.finish(first -> new Totals(), blocks::add);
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
