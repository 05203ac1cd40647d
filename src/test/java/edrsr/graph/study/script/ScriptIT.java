package edrsr.graph.study.script;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.study.Results;
import edrsr.graph.study.centrality.Centrality;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts and sweeps on the real decisions. They run as experiments, so that the workspace's own results stay. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class ScriptIT {
    @TempDir
    Path folder;

    @Test
    void theExamplesAgreeWithPlainComputations() throws Exception {
        Path results = analyze(
                "examples",
                "studies = "
                        + Stream.of("betweenness", "k-core", "ruling-rank")
                                .map(name -> Installation.file("cypher/examples/" + name + ".cypher")
                                        .toString())
                                .collect(joining(", "))
                        + "\nparam.limit = 1000\nmin-decisions = 3\n");
        Map<String, Set<String>> neighbours = new HashMap<>();
        Served.real()
                .cypher(
                        "MATCH (a)-[:CO_CITED]-(b) WHERE a.decisions >= 3 AND b.decisions >= 3 RETURN a.name AS a, b.name AS b")
                .forEach(pair -> neighbours
                        .computeIfAbsent(pair.get("a").asText(), a -> new HashSet<>())
                        .add(pair.get("b").asText()));

        assertThat(column(results, "k-core", "core")).isEqualTo(cores(neighbours));
        // A path of n steps passes n - 1 articles, so the scores add up to that over all pairs.
        assertThat(column(results, "betweenness", "score").values().stream()
                        .mapToDouble(score -> score)
                        .sum())
                .isCloseTo(innerSteps(neighbours) / 2.0, within(1e-6));
        assertThat(json(results, "ruling-rank").at("/rows/0/citedBy").asInt()).isPositive();
        assertThat(json(results, "k-core").at("/parameters/limit").asInt()).isEqualTo(1000);
        assertThat(results.resolve("k-core-rows.csv")).content().contains("article,core\n");
        assertThat(results.resolve("report.html")).content().contains("Which articles form the densest core");
        assertThat(
                        Served.real()
                                .cypher(
                                        "CALL gds.graph.list() YIELD graphName WHERE NOT graphName IN ['articles', 'domains'] RETURN graphName"))
                .isEmpty();
    }

    @Test
    void aProjectionHasTheSelection() throws Exception {
        Records.write(folder.resolve("degree.cypher"), """
                // :graph citations
                CALL gds.degree.mutate($graph, {orientation: 'REVERSE', mutateProperty: 'n'}) YIELD nodePropertiesWritten;
                CALL gds.graph.nodeProperty.stream($graph, 'n', ['Article']) YIELD nodeId, propertyValue
                RETURN gds.util.asNode(nodeId).name AS article, propertyValue AS n;
                """);
        Path results = analyze("selected", "studies = degree.cypher\nyears = 2024-2026\nmin-decisions = 1\n");

        assertThat(column(results, "degree", "n"))
                .isNotEmpty()
                .isEqualTo(Served.real()
                        .cypher(
                                "MATCH (d)-[:CITES]->(a) WHERE 2024 <= d.year <= 2026 RETURN a.name AS a, count(*) AS n")
                        .valueStream()
                        .collect(toMap(
                                row -> row.get("a").asText(),
                                row -> row.get("n").asDouble())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RETURN 1;¶¶MATCH (a¶RETURN a                                    | 1 | line 5: Invalid input
            WITH 1 AS one¶CALL gds.degree.stream($graph, {nonsense: 1}) YIELD score RETURN score | 1 | line 3: Failed to invoke
            MATCH (a:Article) SET a.title = 'x'                              | 1 | line 2: this statement would change the graph
            CALL gds.degree.write($graph, {writeProperty: 'degree'})         | 1 | line 2: this statement would change the graph
            // :param {limit¶RETURN 1                                        | 2 | line 2
            """)
    void anErrorNamesTheFileAndTheLine(String body, int status, String error) throws Exception {
        Records.write(folder.resolve("wrong.cypher"), "// :graph co-citation\n" + body.replace('¶', '\n'));

        Served.real()
                .run("analyze", "--experiment", Records.write(folder.resolve("wrong.conf"), "studies = wrong.cypher"))
                .failed(status, "wrong.cypher, " + error);
        assertThat(
                        Served.real()
                                .cypher(
                                        "CALL gds.graph.list() YIELD graphName WHERE NOT graphName IN ['articles', 'domains'] RETURN graphName"))
                .isEmpty();
    }

    @Test
    void aSweepEqualsItsRunsAndComparesThem() throws Exception {
        Path swept = analyze("swept", "studies = centrality\nsweep = damping=0.5,0.7,0.85\n");
        Path alone = analyze("alone", "studies = centrality\ndamping = 0.7\n");
        Path second = swept.resolve(json(swept, "sweep").at("/runs/1/folder").asText());

        assertThat(second.resolve("centrality.json")).hasSameTextualContentAs(alone.resolve("centrality.json"));
        List<double[]> scores = new ArrayList<>();
        for (Path run :
                List.of(swept.resolve(json(swept, "sweep").at("/runs/0/folder").asText()), second)) {
            scores.add(new Results(run)
                    .result(new Centrality()).scores().stream()
                            .sorted(Comparator.comparing(Centrality.Ranked::key))
                            .mapToDouble(Centrality.Ranked::pagerankRank)
                            .toArray());
        }
        assertThat(json(swept, "sweep").at("/comparisons/0/rho").asDouble())
                .isLessThan(1)
                .isCloseTo(new PearsonsCorrelation().correlation(scores.get(0), scores.get(1)), within(1e-9));
        assertThat(json(swept, "sweep").get("comparisons")).hasSize(3);
        assertThat(swept.resolve("figures/sweep-agreement-centrality.svg")).exists();
    }

    @Test
    void aSweepOfAThresholdComparesPartitions() throws Exception {
        Records.write(
                folder.resolve("parts.cypher"),
                "// :graph co-citation\nCALL gds.wcc.stream($graph) YIELD nodeId, componentId RETURN nodeId, componentId");
        JsonNode sweep =
                json(analyze("weights", "studies = communities, parts.cypher\nsweep = min-weight=1,3\n"), "sweep");

        assertThat(sweep.get("comparisons"))
                .hasSize(2)
                .allSatisfy(pair -> assertThat(pair.get("nmi").asDouble()).isLessThan(1));
        assertThat(sweep.at("/comparisons/0/nmi").asDouble()).isPositive();
        assertThat(sweep.at("/runs/0/figure")).isNotEqualTo(sweep.at("/runs/1/figure"));
        Served.real().run("analyze", "centrality", "--sweep", "damping=0.5,1.5").failed(2, "--damping must lie");
        Served.real().run("analyze", "centrality", "--sweep", "limit=1,2").failed(2, "no option «limit»");
    }

    private Path analyze(String name, String experiment) throws Exception {
        Served.real()
                .run("analyze", "--experiment", Records.write(folder.resolve(name + ".conf"), experiment))
                .succeeded();
        return Served.real().workspace().resolve("results").resolve(name);
    }

    private static JsonNode json(Path results, String study) throws IOException {
        return Json.MAPPER.readTree(results.resolve(study + ".json").toFile());
    }

    private static Map<String, Double> column(Path results, String study, String column) throws IOException {
        return json(results, study)
                .get("rows")
                .valueStream()
                .collect(toMap(
                        row -> row.get("article").asText(),
                        row -> row.get(column).asDouble()));
    }

    /** Takes away the article with the fewest neighbours, again and again. */
    private static Map<String, Double> cores(Map<String, Set<String>> neighbours) {
        Map<String, Double> cores = new HashMap<>();
        ToLongFunction<String> left = article -> neighbours.get(article).stream()
                .filter(other -> !cores.containsKey(other))
                .count();
        for (double core = 0; cores.size() < neighbours.size(); ) {
            String weakest = neighbours.keySet().stream()
                    .filter(article -> !cores.containsKey(article))
                    .min(Comparator.comparingLong(left))
                    .orElseThrow();
            core = Math.max(core, (double) left.applyAsLong(weakest));
            cores.put(weakest, core);
        }
        return cores;
    }

    private static long innerSteps(Map<String, Set<String>> neighbours) {
        long steps = 0;
        for (String start : neighbours.keySet()) {
            Set<String> seen = new HashSet<>(Set.of(start));
            List<String> ring = List.of(start);
            for (int inner = 0; !ring.isEmpty(); inner++) {
                ring = ring.stream()
                        .flatMap(article -> neighbours.get(article).stream())
                        .filter(seen::add)
                        .toList();
                steps += (long) inner * ring.size();
            }
        }
        return steps;
    }
}
