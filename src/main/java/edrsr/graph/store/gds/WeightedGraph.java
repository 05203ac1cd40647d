package edrsr.graph.store.gds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** An undirected weighted graph in GDS, with the algorithms that run on it. A node's id is its place in {@link #nodes}. */
public final class WeightedGraph<N> implements AutoCloseable {

    /** Of an article's vector. The index in {@code cypher/schema} has as many. */
    public static final int DIMENSIONS = 128;

    private static final int MOST_ITERATIONS = 3000;

    /** More rounds save next to no iterations. */
    private static final int BALANCING_ROUNDS = 3;

    /** The result is divided by the scales, and GDS's error with it. */
    private static final double LEAST_SCALE = 1e-3;

    /** How an iteration ended. */
    public record Run(int iterations, boolean converged) {}

    /** A score for each node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Scores(double[] values, Run run) {}

    /** A community for each node. */
    public record Partition(List<Long> communities, double modularity) {}

    private final Gds gds;
    private final Pairs pairs;
    private final List<N> nodes;
    private final double[] strengths;
    private @Nullable Projection projection;

    /** It is projected when an algorithm first needs it, and dropped when this is closed. */
    public WeightedGraph(Gds gds, List<N> nodes, Pairs pairs) {
        this.gds = gds;
        this.pairs = pairs;
        this.nodes = nodes;
        this.strengths = pairs.times(ones());
    }

    public List<N> nodes() {
        return nodes;
    }

    public synchronized Projection projection() {
        if (projection == null) {
            projection = gds.project("gds/project-pairs", pairs.parameters(), nodes.size(), 2 * edges());
        }
        return projection;
    }

    /** Another projection, whose nodes are the store's articles with these keys. The caller closes it. */
    public Projection projectOnto(List<String> keys) {
        Map<String, Object> parameters = pairs.parameters();
        parameters.put("keys", keys);
        return gds.project("gds/project-script-pairs", parameters, nodes.size(), 2 * edges());
    }

    public Pairs pairs() {
        return pairs;
    }

    public long edges() {
        return pairs.size();
    }

    /** The ids of the nodes that have an edge. The others are in no result. */
    public int[] connected() {
        return IntStream.range(0, nodes.size()).filter(id -> strengths[id] > 0).toArray();
    }

    /** It sums to 1 over the connected nodes, which GDS's own does not. */
    public Scores pageRank(double damping) {
        Scores scores = iterate(projection(), "gds/pagerank", Map.of("damping", damping));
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
     * changes no eigenvector. But most of a weak node's rank would then drain away, and GDS would need three times the
     * iterations. So the matrix is first balanced by a diagonal similarity, which is undone in the result.
     */
    public Scores eigenvector(IntToDoubleFunction diagonal) {
        UnaryOperator<double[]> step = vector -> {
            double[] next = pairs.times(vector);
            Arrays.setAll(next, id -> next[id] + diagonal.applyAsDouble(id) * vector[id]);
            return next;
        };
        double[] scales = ones();
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            double[] next = step.apply(scales);
            double top = StatUtils.max(next);
            Arrays.setAll(scales, id -> next[id] > 0 ? Math.max(LEAST_SCALE, next[id] / top) : 1);
        }
        double[] sums = step.apply(scales);
        double bound = 1.01 * StatUtils.max(MathArrays.ebeDivide(sums, scales));
        Map<String, Object> parameters = pairs.parameters();
        parameters.put("scales", scales);
        parameters.put(
                "loops",
                IntStream.range(0, scales.length)
                        .mapToDouble(id -> diagonal.applyAsDouble(id) * scales[id] * scales[id])
                        .toArray());
        parameters.put(
                "rests",
                IntStream.range(0, scales.length)
                        .mapToDouble(id -> scales[id] * (bound * scales[id] - sums[id]))
                        .toArray());
        try (Projection balanced =
                gds.project("gds/project-balanced", parameters, nodes.size() + 1L, 2 * (edges() + nodes.size()))) {
            Scores scores = iterate(balanced, "gds/eigenvector", Map.of());
            double[] values = MathArrays.ebeDivide(scores.values(), scales);
            return new Scores(MathArrays.scale(1 / MathArrays.safeNorm(values), values), scores.run());
        }
    }

    private double[] ones() {
        double[] ones = new double[nodes.size()];
        Arrays.fill(ones, 1);
        return ones;
    }

    public Partition louvain() {
        return partition("gds/louvain", 0, 1);
    }

    public Partition leiden(long seed, double resolution) {
        return partition("gds/leiden", seed, resolution);
    }

    @Override
    public synchronized void close() {
        if (projection != null) {
            projection.close();
            projection = null;
        }
    }

    private Scores iterate(Projection on, String query, Map<String, ?> more) {
        Map<String, Object> parameters = new HashMap<>(more);
        parameters.put("property", on.newProperty());
        parameters.put("iterations", MOST_ITERATIONS);
        Run run = on.mutate(query, parameters, Run.class);
        return new Scores(on.values("gds/property", parameters, nodes.size()), run);
    }

    private Partition partition(String query, long seed, double resolution) {
        Projection on = projection();
        Map<String, ?> parameters = Map.of("property", on.newProperty(), "seed", seed, "resolution", resolution);
        double modularity = on.mutate(query, parameters, Double.class);
        return new Partition(
                Arrays.stream(on.values("gds/property", parameters, nodes.size()))
                        .mapToObj(Math::round)
                        .toList(),
                modularity);
    }
}
