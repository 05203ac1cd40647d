package edrsr.graph.study.retrieval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.Cli;
import edrsr.graph.Harness;
import edrsr.graph.Served;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Harness.GRAPH)
class RetrievalIT {
    private record Cites(int year, List<String> keys) {}

    @Test
    void beatsPopularityOnTheDemo() throws Exception {
        Retrieval.Found found = Served.demo().result(new Retrieval());
        assertThat(List.of("co-citation", "adamic-adar", Retrieval.RECENT_SHARE))
                .allSatisfy(
                        ranker -> assertThat(mrr(found, ranker)).isGreaterThan(1.5 * mrr(found, Retrieval.POPULARITY)));
        assertThat(found.best()).isEqualTo(Retrieval.RECENT_SHARE);
        assertThat(found.years()).anyMatch(row -> row.ranker().equals(Retrieval.VECTORS) && row.mrr() > 0);
    }

    @Test
    void agreesWithANaiveTwinAndGainsNothingWithoutDomains(@TempDir Path folder) throws Exception {
        Cli.ok(
                "generate",
                "--decisions",
                3000,
                "--short",
                "--without",
                "domains,editions,shock",
                "--to",
                folder.resolve("control.jsonl"));
        Cli.ok("extract", folder.resolve("control.jsonl"), "-w", folder.resolve("workspace"));
        Harness.load(
                folder.resolve("workspace"),
                Schema.CORPUS,
                Schema.ARTICLE,
                Schema.COHORT,
                Schema.DECISION,
                Schema.CITES,
                Schema.CITED_IN,
                Schema.CO_CITED);
        Cli.ok("analyze", "retrieval", "--uri", Harness.uri(), "-w", folder.resolve("remote"));
        Retrieval.Found found = new Results(folder.resolve("remote/results")).result(new Retrieval());
        assertThat(List.of("co-citation", "adamic-adar", Retrieval.RECENT_SHARE))
                .allSatisfy(
                        ranker -> assertThat(mrr(found, ranker)).isLessThan(1.02 * mrr(found, Retrieval.POPULARITY)));

        List<Cites> all;
        try (Graph graph = Harness.graph()) {
            all = graph.list(
                    new Cypher("all", "MATCH (d:Decision) RETURN d.year AS year, [(d)-[:CITES]->(a) | a.key] AS keys"),
                    Map.of(),
                    Cites.class);
        }
        List<Retrieval.Measured> rows = found.years().stream()
                .filter(row -> row.year() == 2012 && row.articles().equals(Retrieval.ALL))
                .toList();
        assertThat(rows).hasSize(4).allSatisfy(row -> {
            List<double[]> naive = naive(row.ranker(), all, 2012);
            assertThat(naive).hasSize((int) row.cases()).hasSizeGreaterThan(200);
            assertThat(row.mrr())
                    .isCloseTo(
                            naive.stream().mapToDouble(one -> one[0]).average().orElseThrow(), within(1e-9));
            assertThat(row.hitAt10())
                    .isCloseTo(
                            naive.stream().mapToDouble(one -> one[1]).average().orElseThrow(), within(1e-9));
        });
    }

    /** The reciprocal rank and the hit of each hidden article, from the decisions themselves. */
    private static List<double[]> naive(String ranker, List<Cites> all, int year) {
        Map<String, Double> own = new HashMap<>();
        Map<String, Map<String, Double>> both = new HashMap<>();
        all.stream().filter(decision -> decision.year() < year).forEach(decision -> {
            double weight = ranker.equals(Retrieval.RECENT_SHARE)
                    ? (double) Math.round(Math.pow(2, (decision.year() - 1990) / 2.0))
                    : 1;
            for (String a : decision.keys()) {
                own.merge(a, weight, Double::sum);
                decision.keys().stream()
                        .filter(b -> !b.equals(a))
                        .forEach(b ->
                                both.computeIfAbsent(a, key -> new HashMap<>()).merge(b, weight, Double::sum));
            }
        });
        List<double[]> results = new ArrayList<>();
        for (Cites decision : all.stream()
                .filter(one -> one.year() == year && one.keys().size() >= 3)
                .toList()) {
            for (String hidden : decision.keys()) {
                List<String> rest = decision.keys().stream()
                        .filter(key -> !key.equals(hidden))
                        .toList();
                Map<String, Double> scores = new HashMap<>(own);
                if (!ranker.equals(Retrieval.POPULARITY)) {
                    scores.replaceAll((key, count) -> 0.0);
                    rest.forEach(given -> both.getOrDefault(given, Map.of()).entrySet().stream()
                            .sorted(Map.Entry.<String, Double>comparingByValue()
                                    .reversed()
                                    .thenComparing(Map.Entry.comparingByKey()))
                            .limit(ranker.equals(Retrieval.RECENT_SHARE) ? 50 : Long.MAX_VALUE)
                            .forEach(pair -> scores.merge(
                                    pair.getKey(),
                                    pair.getValue()
                                            / switch (ranker) {
                                                case "co-citation" -> 1;
                                                case "adamic-adar" -> Math.log(Math.max(2, own.get(given)));
                                                default -> own.get(given);
                                            },
                                    Double::sum)));
                }
                scores.keySet().removeAll(rest);
                Double score = scores.get(hidden);
                int[] places = score == null
                        ? new int[0]
                        : IntStream.rangeClosed(
                                        1
                                                + (int) scores.values().stream()
                                                        .filter(other -> other > score + 1e-9)
                                                        .count(),
                                        (int) scores.values().stream()
                                                .filter(other -> other >= score - 1e-9)
                                                .count())
                                .toArray();
                results.add(new double[] {
                    Arrays.stream(places)
                            .mapToDouble(place -> 1.0 / place)
                            .average()
                            .orElse(0),
                    Arrays.stream(places)
                            .mapToDouble(place -> place <= 10 ? 1 : 0)
                            .average()
                            .orElse(0)
                });
            }
        }
        return results;
    }

    private static double mrr(Retrieval.Found found, String ranker) {
        return found.totals().stream()
                .filter(row -> row.ranker().equals(ranker) && row.articles().equals(Retrieval.ALL))
                .findFirst()
                .orElseThrow()
                .mrr();
    }
}
