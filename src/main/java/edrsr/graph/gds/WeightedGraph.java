package edrsr.graph.gds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An undirected weighted graph in GDS, with the algorithms that run on it. A node's id is its place in {@link #nodes}. */
public final class WeightedGraph<N> implements AutoCloseable {

    /** Of an article's vector. The index in {@code cypher/schema} has as many. */
    public static final int DIMENSIONS = 128;

    private static final int MOST_ITERATIONS = 3000;

    /** How an iteration ended. */
    public record Run(int iterations, boolean converged) {}

    /** A score for each node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Scores(double[] values, Run run) {}

    /** A community for each node. */
    public record Partition(List<Long> communities, double modularity) {}

    private final Gds gds;
    private final Projection projection;
    private final List<N> nodes;
    private final double[] strengths;

    /** Takes over a projection, which is dropped when this is closed. */
    public WeightedGraph(Gds gds, Projection projection, List<N> nodes) {
        this.gds = gds;
        this.projection = projection;
        this.nodes = nodes;
        this.strengths = projection.values("gds/strength", Map.of(), nodes.size());
    }

    public List<N> nodes() {
        return nodes;
    }

    public Projection projection() {
        return projection;
    }

    public long edges() {
        return projection.relationships() / 2;
    }

    /** The ids of the nodes that have an edge. The others are in no result. */
    public int[] connected() {
        return IntStream.range(0, nodes.size()).filter(id -> strengths[id] > 0).toArray();
    }

    /** It sums to 1 over the connected nodes, which GDS's own does not. */
    public Scores pageRank(double damping) {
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
    public Scores eigenvector(IntToDoubleFunction diagonal) {
        int sink = nodes.size();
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

    public Partition louvain() {
        return partition("gds/louvain", 0);
    }

    public Partition leiden(long seed) {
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
        Run run = on.mutate(query, parameters, Run.class);
        return new Scores(on.values("gds/property", parameters, nodes.size()), run);
    }

    private Partition partition(String query, long seed) {
        Map<String, ?> parameters = Map.of("property", projection.newProperty(), "seed", seed);
        double modularity = projection.mutate(query, parameters, Double.class);
        return new Partition(
                Arrays.stream(projection.values("gds/property", parameters, nodes.size()))
                        .mapToObj(Math::round)
                        .toList(),
                modularity);
    }
}
