package edrsr.graph.study.centrality;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.Cli;
import edrsr.graph.FlakyLink;
import edrsr.graph.Harness;
import edrsr.graph.Records;
import edrsr.graph.Scratch;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Nearest;
import edrsr.graph.store.gds.Pairs;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.DomainNames;
import edrsr.graph.study.Results;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.analysis.Studies;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.ontology.Ontology;
import edrsr.graph.study.overview.Overview;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;

/** The product's own path through GDS, on graphs with published answers and on small ones worked out plainly. */
@ResourceLock(Harness.GRAPH)
class GdsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"karate_edges.csv, 0.388, 0.4197897", "lesmis_edges.csv, 0.559, 0.566689"})
    void louvainReachesThePublishedModularity(String file, double least, double best) throws IOException {
        List<Map<String, String>> edges =
                TableInput.read(TextInput.open(Shared.file("statistics/" + file)), "source", "target");
        Harness.clear();
        Harness.execute("""
                CREATE (:Corpus {digest: 'test', decisions: 1, synthetic: 0}), (h:Cohort {decisions: 1, citing: 1})
                WITH h UNWIND $edges AS edge
                MERGE (a:Article {key: edge.source, name: edge.source, act: 'x'}) MERGE (a)-[:CITED_IN {citations: 9, decisions: 9}]->(h)
                MERGE (b:Article {key: edge.target, name: edge.target, act: 'x'}) MERGE (b)-[:CITED_IN {citations: 9, decisions: 9}]->(h)
                CREATE (a)-[:CO_CITED {weight: coalesce(toInteger(edge.weight), 1)}]->(b)""", Map.of("edges", edges));
        Communities.Found found = analyze("communities").result(new Communities());

        Map<String, Integer> domains =
                found.members().stream().collect(toMap(Communities.Member::key, Communities.Member::domain));
        Map<Integer, Double> strengths = new HashMap<>();
        double inside = 0;
        for (Map<String, String> edge : edges) {
            double weight = Double.parseDouble(edge.getOrDefault("weight", "1"));
            Stream.of("source", "target")
                    .forEach(end -> strengths.merge(domains.get(edge.get(end)), weight, Double::sum));
            inside += domains.get(edge.get("source")).equals(domains.get(edge.get("target"))) ? 2 * weight : 0;
        }
        double total = strengths.values().stream().mapToDouble(s -> s).sum();
        assertThat(found.modularity())
                .isBetween(least, best)
                .isCloseTo(
                        inside / total
                                - strengths.values().stream()
                                        .mapToDouble(s -> Math.pow(s / total, 2))
                                        .sum(),
                        within(1e-6));
    }

    @Test
    void hitsMeetsThePublishedScoresOfTheUsSupremeCourt() throws IOException {
        Map<Long, List<String>> cited = Files.readAllLines(Shared.file("statistics/scotus_citations.txt")).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .collect(groupingBy(pair -> Long.valueOf(pair[0]), mapping(pair -> pair[1], Collectors.toList())));
        Harness.clear();
        Harness.execute(
                "CREATE (h:Cohort {decisions: $n}) WITH h UNWIND $keys AS key CREATE (:Article {key: key, name: key, act: 'x'})-[:CITED_IN {citations: 9, decisions: 9}]->(h)",
                Map.of(
                        "n",
                        cited.size(),
                        "keys",
                        cited.values().stream().flatMap(List::stream).distinct().toList()));
        // Plans and statistics that are left from the other tests' small graphs would scan every article for each key.
        Harness.execute("CALL db.prepareForReplanning()", Map.of());
        Harness.execute(
                "UNWIND $rows AS row CREATE (d:Decision {docId: row[0]}) WITH d, row UNWIND row[1] AS key MATCH (a:Article {key: key}) CREATE (d)-[:CITES]->(a)",
                Map.of(
                        "rows",
                        cited.entrySet().stream()
                                .map(row -> List.of(row.getKey(), row.getValue()))
                                .toList()));
        try (Graph graph = Harness.graph();
                StudyContext context = context(graph, Long.MAX_VALUE)) {
            Hits hits = Hits.direct(context);
            List<String> keys =
                    context.articles().stream().map(CitedArticle::key).toList();

            assertThat(Stream.of("19238", "19127", "22638")
                            .mapToDouble(key -> hits.authorities().values()[keys.indexOf(key)])
                            .toArray())
                    .containsExactly(new double[] {0.187, 0.159, 0.153}, within(0.002));
            assertThat(hits.hubs().subList(0, 2))
                    .extracting(Centrality.Hub::docId)
                    .containsExactly(25247L, 26040L);
            assertThat(hits.hubs().stream()
                            .limit(2)
                            .mapToDouble(Centrality.Hub::hub)
                            .toArray())
                    .containsExactly(new double[] {0.127, 0.110}, within(0.004));
        }
    }

    @Test
    void centralitiesEqualPlainPowerIteration() throws IOException {
        double[][] weights = loadSmallGraph();
        int n = weights.length;
        double[] strengths = Arrays.stream(weights)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        try (Graph graph = Harness.graph();
                StudyContext context = context(graph, Long.MAX_VALUE)) {
            double[] eigenvector = iterate(
                    n,
                    x -> i -> IntStream.range(0, n)
                                    .mapToDouble(j -> weights[i][j] * x[j])
                                    .sum()
                            + x[i],
                    true);
            double[] authorities = iterate(
                    n,
                    x -> i -> IntStream.range(0, n)
                                    .mapToDouble(j -> weights[i][j] * x[j])
                                    .sum()
                            + context.articles().get(i).decisions() * x[i],
                    true);
            double[] pageRank = iterate(
                    n,
                    x -> i -> 0.15 / n
                            + 0.85
                                    * IntStream.range(0, n)
                                            .mapToDouble(j -> weights[i][j] * x[j] / strengths[j])
                                            .sum(),
                    false);

            assertThat(context.coCitation().pageRank(0.85).values()).containsExactly(pageRank, within(1e-6));
            assertThat(context.coCitation().eigenvector(id -> 0).values()).containsExactly(eigenvector, within(1e-6));
            assertThat(Hits.direct(context).authorities().values()).containsExactly(authorities, within(1e-6));
            assertThat(Hits.byCoCitation(context).authorities().values()).containsExactly(authorities, within(1e-6));

            // What the detour in WeightedGraph.eigenvector is for: GDS's own weighted result is just the strength.
            Projection plain = context.coCitation().projection();
            plain.one("gds/eigenvector", Map.of("property", "plain", "iterations", 1000), WeightedGraph.Run.class);
            assertThat(MathArrays.cosAngle(plain.values("gds/property", Map.of("property", "plain"), n), strengths))
                    .isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void nearestByBlocksAreThoseOfComparingAllWithAll() throws IOException {
        Random random = new Random(1);
        int nodes = 400;
        Pairs pairs = new Pairs(nodes);
        for (int first = 0; first < nodes; first++) {
            for (int second = first + 1; second < nodes; second++) {
                int weight = (int) (random.nextDouble()
                        * (first % 3 == second % 3 ? 4000.0 : 200)
                        / (first + 1)
                        / Math.sqrt(second));
                if (weight > 0) {
                    pairs.add(first, second, weight);
                }
            }
        }
        try (Graph graph = Harness.graph();
                WeightedGraph<Integer> weighted = new WeightedGraph<>(
                        new Gds(graph, "test", Long.MAX_VALUE),
                        IntStream.range(0, nodes).boxed().toList(),
                        pairs)) {
            Function<List<Nearest.Pair>, List<String>> scores = found -> found.stream()
                    .map(pair -> pair.first() + " " + pair.score())
                    .toList();
            assertThat(scores.apply(Nearest.byBlocks(weighted, 5)))
                    .hasSize(5 * nodes)
                    .isEqualTo(scores.apply(Nearest.in(weighted.projection(), "weight", 5)));
        }
    }

    @Test
    void countsWhatOthersHaveProjected() throws IOException {
        loadSmallGraph();
        try (Graph graph = Harness.graph();
                StudyContext context = context(graph, 20_000_000)) {
            context.coCitation().projection();
            context.coCitation().close();
            Cli.ok("query", "--uri", uri(), "--cypher", "CALL gds.graph.generate('analyst', 250000, 1)");
            assertThatThrownBy(context.coCitation()::projection).hasMessageContaining("other projections hold");
        } finally {
            Cli.ok("query", "--uri", uri(), "--cypher", "CALL gds.graph.drop('analyst', false)");
        }
    }

    @Test
    void aRerunLeavesNothingStale() throws IOException {
        loadSmallGraph();
        Cli.ok("import", "--uri", uri(), "-w", folder.resolve("workspace"));
        analyze();
        long once = written(uri());
        Overview.Found overview = analyze().result(new Overview());
        assertThat(written(uri())).isEqualTo(once).isGreaterThan(24);
        assertThat(overview.ablation())
                .extracting(
                        Overview.Ablation::type, Overview.Ablation::targets, Overview.Ablation::largestComponentWithout)
                .containsExactly(tuple("codex_article", 6L, 3L), tuple("case_reference", 1L, 17L));

        Results results = analyze("--thresholds", "paper");
        assertThat(written(uri())).isZero();
        assertThat(results.outcome(new Centrality()).orElseThrow().findings())
                .singleElement()
                .asString()
                .contains("at least 10 decisions");
        assertThat(results.folder().resolve("centrality-scores.csv")).doesNotExist();
    }

    @Test
    void aFailedStudyLosesNeitherTheOthersNorItsMemory() throws IOException {
        loadSmallGraph();
        Harness.execute("MATCH ()-[c:CO_CITED]->() SET c.years = 'broken'", Map.of());

        Cli.run("analyze", "--uri", uri(), "-w", folder.resolve("remote"))
                .failed(1, "Failed: communities", "other studies are saved");

        Results results = new Results(folder.resolve("remote/results"));
        assertThat(results.outcome(new Ontology()).orElseThrow().status()).isEqualTo(StudyOutcome.Status.DONE);
        assertThat(results.folder().resolve("report.html")).content().contains("No result.");
        assertThat(Cli.ok("query", "--cypher", "CALL gds.graph.list()", "--uri", uri(), "--format", "json")
                        .json())
                .isEmpty();
        try (Graph graph = Harness.graph();
                StudyContext context = context(graph, 1000)) {
            assertThatThrownBy(context.coCitation()::projection)
                    .hasMessageContainingAll("A projection needs up to", "server.memory.heap.max_size");
        }
    }

    @Test
    void triesAgainAfterALostAnswerAndWritesNothingTwice() throws IOException {
        loadSmallGraph();
        List<String> studies = List.of("centrality", "similarity", "ontology");
        Results calm = analyze(studies.toArray(String[]::new));
        long written = written(uri());

        try (FlakyLink link = new FlakyLink(
                uri(), "gds.graph.project($graph", "gds.pageRank.mutate", "SET d = row", "IN_DOMAIN", "row.score")) {
            Cli.ok("analyze", studies, "--uri", link.uri(), "-w", folder.resolve("flaky"));

            assertThat(link.waiting()).isEmpty();
        }
        assertThat(written(uri())).isEqualTo(written).isPositive();
        assertThat(folder.resolve("flaky/results/centrality-scores.csv"))
                .hasSameTextualContentAs(calm.folder().resolve("centrality-scores.csv"));
    }

    @Test
    void clearsMoreThanOneBatch() throws IOException {
        Harness.clear();
        Harness.execute("UNWIND range(0, 10000) AS i CREATE (:Article {embedding: [1.0]})", Map.of());
        try (Graph graph = Harness.graph()) {
            graph.run("write/clear-vectors", Map.of());
        }

        assertThat(written(uri())).isZero();
    }

    @Test
    void callsNoProcedureThatNeedsAnAdministrator() throws IOException {
        List<String> restricted = new ArrayList<>(Cli.ok(
                        "query",
                        "--cypher",
                        "SHOW PROCEDURES YIELD name, admin WHERE admin RETURN name",
                        "--uri",
                        uri(),
                        "--format",
                        "json")
                .json()
                .findValuesAsText("name"));
        assertThat(restricted).contains("db.stats.retrieve");
        restricted.add("gds.debug.");

        for (Path queries : Disk.list(Installation.file("cypher"))) {
            assertThat(Cypher.allIn(queries.getFileName().toString()))
                    .allSatisfy(query -> assertThat(query.text()).doesNotContain(restricted));
        }
    }

    /** Two servers with the same graph stand for a cluster's leader and its secondary. */
    @Test
    void runsGdsOnAServerOfItsOwnAndSaysWhatAServerLacks() throws IOException {
        loadSmallGraph();
        try (Neo4j plain = Neo4jBuilders.newInProcessBuilder(Scratch.folder())
                .withDisabledServer()
                .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .build()) {
            Cli.run("analyze", "--uri", plain.boltURI(), "-w", folder.resolve("remote"))
                    .failed(2, "has no Graph Data Science", "--gds-uri");

            Harness.loadInto(plain, folder.resolve("workspace"), Schema.IMPORTED.toArray(GraphTable[]::new));
            List<Object> onLeader = List.of(
                    "analyze", "--uri", "neo4j://" + plain.boltURI().getAuthority(), "-w", folder.resolve("remote"));
            assertThat(Cli.ok(onLeader, "centrality", "ontology", "--gds-uri", uri())
                            .err())
                    .doesNotContain("heap");
            assertThat(written(plain.boltURI())).isGreaterThan(24);
            assertThat(written(uri())).isZero();

            Cli.run(onLeader, "--gds-uri", uri().replace("bolt", "neo4j")).failed(2, "must name one server");
            Harness.execute("MATCH (c:Corpus) SET c.digest = 'earlier'", Map.of());
            Cli.run(onLeader, "--gds-uri", uri()).failed(2, "holds another extraction");
            Cli.run("analyze", "--gds-uri", uri()).failed(2, "goes with --uri");
        }
        Harness.clear();
        Cli.run("analyze", "--uri", uri(), "-w", folder.resolve("remote")).failed(2, "holds no citation graph");
    }

    /** Eleven decisions over six articles, and one that cites only a case. Returns the co-citation weights. */
    private double[][] loadSmallGraph() throws IOException {
        List<String> cited =
                List.of("1, 2", "1, 2", "1, 2", "1, 2, 3", "2, 3", "3, 4", "4, 5, 6", "5, 6", "1, 6", "3, 4", "1");
        double[][] weights = new double[6][6];
        List<String> lines = new ArrayList<>(List.of(Records.line(99, "2024-01-01", "у справі № 1/2/20")));
        for (String articles : cited) {
            lines.add(Records.line(
                    lines.size(),
                    "2024-01-01",
                    "ст. " + articles + " ЦК" + (lines.size() == 1 ? ", у справі № 1/2/20" : "")));
            int[] ids = Arrays.stream(articles.split(", ", -1))
                    .mapToInt(number -> Integer.parseInt(number) - 1)
                    .toArray();
            Arrays.stream(ids)
                    .forEach(i -> Arrays.stream(ids).filter(j -> j != i).forEach(j -> weights[i][j]++));
        }
        Cli.ok(
                "extract",
                Records.write(folder.resolve("small.jsonl"), lines.toArray(String[]::new)),
                "-w",
                folder.resolve("workspace"));
        Harness.load(folder.resolve("workspace"), Schema.IMPORTED.toArray(GraphTable[]::new));
        return weights;
    }

    /** How many properties, nodes and relationships the studies have left on a server. */
    private static long written(Object server) {
        String query = """
                MATCH (a:Article)
                RETURN count(a.pagerank) + count(a.authority) + count(a.community) + count(a.embedding)
                       + COUNT { (:Domain) } + COUNT { ()-[:SIMILAR|IN_DOMAIN|RELATED]->() } AS n""";
        return Cli.ok("query", "--cypher", query, "--uri", server, "--format", "json")
                .json()
                .get(0)
                .get("n")
                .asLong();
    }

    private static double[] iterate(int n, Function<double[], IntToDoubleFunction> step, boolean unitLength) {
        double[] x = DoubleStream.generate(() -> 1.0 / n).limit(n).toArray();
        for (int round = 0; round < 500; round++) {
            double[] next = IntStream.range(0, n).mapToDouble(step.apply(x)).toArray();
            x = unitLength ? MathArrays.scale(1 / MathArrays.safeNorm(next), next) : next;
        }
        return x;
    }

    private static StudyContext context(Graph graph, long heap) {
        return new StudyContext(
                graph, new Gds(graph, "test", heap), Studies.parameters(Map.of()), DomainNames.NONE, false, told -> {});
    }

    private Results analyze(String... arguments) {
        Cli.ok("analyze", List.of(arguments), "--uri", uri(), "-w", folder.resolve("remote"));
        return new Results(folder.resolve("remote/results"));
    }

    private static String uri() {
        try {
            return Harness.uri();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
