package edrsr.graph.study;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.io.Figures;
import edrsr.graph.io.Years;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A weighted co-citation graph in GDS, with the algorithms that run on it. A node's id is its place in {@link #articles}. */
final class ArticleGraph implements AutoCloseable {
    private static final int MOST_ITERATIONS = 3000;

    /** How an iteration ended. */
    record Run(int iterations, boolean converged) {}

    /** A score for each article. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Scores(double[] values, Run run) {}

    /** A community for each article. */
    record Partition(List<Long> communities, double modularity) {}

    private final Gds gds;
    private final Projection projection;
    private final List<CitedArticle> articles;
    private final double[] strengths;

    private ArticleGraph(Gds gds, Projection projection, List<CitedArticle> articles) {
        this.gds = gds;
        this.projection = projection;
        this.articles = articles;
        this.strengths = projection.values("gds/strength", Map.of(), articles.size());
    }

    /**
     * Projects the graph with its weights in some years.
     *
     * @throws NotEnoughData if it has no edge
     */
    static ArticleGraph project(Lab lab, List<CitedArticle> articles, Years years, long minWeight) {
        String lacking = "No two of the " + Figures.count(articles.size(), "article")
                + " that pass the thresholds are cited together by at least " + Figures.count(minWeight, "decision")
                + ".";
        if (articles.size() < 2) {
            throw new NotEnoughData(lacking);
        }
        Map<String, @Nullable Object> parameters = lab.selection(years);
        parameters.putAll(numbered(articles));
        parameters.put("minWeight", minWeight);
        long pairs = Math.min(
                lab.graph().counts().getOrDefault("CO_CITED", 0L), (long) articles.size() * (articles.size() - 1) / 2);
        Projection projection = lab.gds()
                .project(
                        lab.parameters().justiceKinds().isEmpty()
                                ? "gds/project-co-citation"
                                : "gds/project-co-citation-of-kinds",
                        parameters,
                        articles.size(),
                        2 * pairs);
        try {
            if (projection.relationships() == 0) {
                throw new NotEnoughData(lacking);
            }
            return new ArticleGraph(lab.gds(), projection, articles);
        } catch (RuntimeException e) {
            projection.close();
            throw e;
        }
    }

    /** The parameters {@code $keys} and {@code $ids}, by which a projection numbers articles. */
    static Map<String, ?> numbered(List<CitedArticle> articles) {
        List<String> keys = articles.stream().map(CitedArticle::key).toList();
        return Map.of(
                "keys", keys, "ids", IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, id -> id)));
    }

    List<CitedArticle> articles() {
        return articles;
    }

    Projection projection() {
        return projection;
    }

    long edges() {
        return projection.relationships() / 2;
    }

    /** The ids of the articles that have an edge. The others are in no result. */
    int[] connected() {
        return IntStream.range(0, articles.size())
                .filter(id -> strengths[id] > 0)
                .toArray();
    }

    /** It sums to 1 over the connected articles, which GDS's own does not. */
    Scores pageRank(double damping) {
        Scores scores = iterate(projection, "gds/pagerank", Map.of("damping", damping));
        double sum = Arrays.stream(connected())
                .mapToDouble(id -> scores.values()[id])
                .sum();
        return new Scores(
                Arrays.stream(scores.values()).map(value -> value / sum).toArray(), scores.run());
    }

    /**
     * The principal eigenvector, of unit length, of the weights with this diagonal.
     *
     * <p>GDS divides each node's weights by their sum, which would make the result proportional to strength. So every node
     * gets an edge to one more node, which sends nothing back, to bring all sums to the same value. Dividing by that
     * changes no eigenvector.
     */
    Scores eigenvector(IntToDoubleFunction diagonal) {
        int sink = articles.size();
        double sum = 1.05
                * IntStream.range(0, sink)
                        .mapToDouble(id -> strengths[id] + diagonal.applyAsDouble(id))
                        .max()
                        .orElseThrow();
        List<List<Number>> extra = new ArrayList<>();
        for (int id = 0; id < sink; id++) {
            extra.add(List.of(id, id, diagonal.applyAsDouble(id)));
            extra.add(List.of(id, sink, sum - strengths[id] - diagonal.applyAsDouble(id)));
        }
        try (Projection directed = gds.project(
                "gds/project-directed",
                Map.of("original", projection.name(), "nodes", sink + 1, "extra", extra),
                sink + 1L,
                projection.relationships() + extra.size())) {
            Scores scores = iterate(directed, "gds/eigenvector", Map.of());
            double length = Math.sqrt(
                    Arrays.stream(scores.values()).map(value -> value * value).sum());
            return new Scores(
                    Arrays.stream(scores.values()).map(value -> value / length).toArray(), scores.run());
        }
    }

    Partition louvain() {
        return partition("gds/louvain", 0);
    }

    Partition leiden(long seed) {
        return partition("gds/leiden", seed);
    }

    @Override
    public void close() {
        projection.close();
    }

    private Scores iterate(Projection on, String query, Map<String, ?> more) {
        Map<String, Object> parameters = new HashMap<>(more);
        parameters.put("property", on.newProperty());
        parameters.put("iterations", MOST_ITERATIONS);
        Run run = on.one(query, parameters, Run.class);
        return new Scores(on.values("gds/property", parameters, articles.size()), run);
    }

    private Partition partition(String query, long seed) {
        Map<String, ?> parameters = Map.of("property", projection.newProperty(), "seed", seed);
        double modularity = projection.one(query, parameters, Double.class);
        return new Partition(
                Arrays.stream(projection.values("gds/property", parameters, articles.size()))
                        .mapToObj(Math::round)
                        .toList(),
                modularity);
    }
}
