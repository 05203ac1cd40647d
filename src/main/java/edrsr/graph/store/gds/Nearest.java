package edrsr.graph.store.gds;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Each node's nearest by the weighted Jaccard index of their neighbours, from GDS's node similarity.
 *
 * <p>GDS compares every node with every other. So a large graph is cut into blocks of one community and a like
 * strength. Each block is compared with itself, and then only with the outside nodes that could still be among the
 * nearest: two nodes cannot share more weight in a community than the lesser of them has there. The result is exact.
 */
public final class Nearest {
    /** In nodes. With fewer, the blocks cost more than they save. */
    private static final int FEW = 1500;

    private static final int GROUPS = 12;

    /** The strongest node of a block has about this many times the strength of its weakest. */
    private static final double BAND = 2.5;

    private static final double ROUNDING = 1e-9;

    /** A node, one of its nearest, and their index. */
    public record Pair(int first, int second, double score) {}

    private static final Comparator<Pair> ORDER = Comparator.comparingInt(Pair::first)
            .thenComparingDouble(pair -> -pair.score())
            .thenComparingInt(Pair::second);

    private final WeightedGraph<?> graph;
    private final int top;
    private final int[] groups;

    /** By node, its weight towards each group. */
    private final double[][] towards;

    private final double[] strengths;

    private Nearest(WeightedGraph<?> graph, int top) {
        this.graph = graph;
        this.top = top;
        List<Long> communities = graph.louvain().communities();
        List<Long> largest =
                communities.stream().collect(groupingBy(id -> id, TreeMap::new, counting())).entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .limit(GROUPS - 1)
                        .map(Map.Entry::getKey)
                        .toList();
        groups = communities.stream().mapToInt(id -> largest.indexOf(id) + 1).toArray();
        towards = new double[groups.length][GROUPS];
        graph.pairs().forEach((first, second, weight) -> {
            towards[first][groups[second]] += weight;
            towards[second][groups[first]] += weight;
        });
        strengths = Arrays.stream(towards).mapToDouble(StatUtils::sum).toArray();
    }

    /** By node, and then the nearest first. */
    public static List<Pair> in(WeightedGraph<?> graph, int top) {
        return graph.connected().length < FEW ? in(graph.projection(), "weight", top) : byBlocks(graph, top);
    }

    /** By comparing all with all. Without a {@code weight} each neighbour counts once. */
    public static List<Pair> in(Projection projection, @Nullable String weight, int top) {
        Map<String, @Nullable Object> parameters = new HashMap<>(Map.of("top", top, "threads", Gds.THREADS));
        parameters.put("weight", weight);
        return projection.list("gds/similar", parameters, Pair.class);
    }

    public static List<Pair> byBlocks(WeightedGraph<?> graph, int top) {
        Nearest nearest = new Nearest(graph, top);
        return Gds.sideBySide(nearest.blocks(), nearest::of).stream()
                .flatMap(List::stream)
                .sorted(ORDER)
                .toList();
    }

    /** A block with few nodes would not tell how near their nearest are, and would be compared with all. */
    private List<List<Integer>> blocks() {
        List<List<Integer>> blocks = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        for (int node : Arrays.stream(graph.connected())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(id -> groups[id]).thenComparingDouble(id -> -strengths[id]))
                .toList()) {
            if (open.isEmpty()
                    || groups[node] != groups[open.get(0)]
                    || (open.size() > 2 * top && BAND * strengths[node] < strengths[open.get(0)])) {
                open = new ArrayList<>();
                blocks.add(open);
            }
            open.add(node);
        }
        return blocks;
    }

    private List<Pair> of(List<Integer> block) {
        List<Pair> within = among(block, block);
        double[] least = new double[groups.length];
        byNode(within.stream())
                .forEach(pairs -> least[pairs.get(0).first()] =
                        pairs.size() < top ? 0 : pairs.get(top - 1).score());
        Set<Integer> own = Set.copyOf(block);
        int[] nodes = block.stream().mapToInt(id -> id).toArray();
        List<Integer> outside = Arrays.stream(graph.connected())
                .filter(other -> !own.contains(other) && mayBeNear(other, nodes, least))
                .boxed()
                .toList();
        return byNode(Stream.concat(within.stream(), among(block, outside).stream())).stream()
                .flatMap(pairs -> pairs.stream().limit(top))
                .toList();
    }

    private boolean mayBeNear(int other, int[] nodes, double[] least) {
        for (int node : nodes) {
            double shared = 0;
            for (int group = 0; group < GROUPS; group++) {
                double own = towards[node][group];
                shared += own < towards[other][group] ? own : towards[other][group];
            }
            if (shared > 0 && shared / (strengths[node] + strengths[other] - shared) >= least[node] - ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private List<Pair> among(List<Integer> sources, List<Integer> targets) {
        return targets.isEmpty()
                ? List.of()
                : graph.projection()
                        .list(
                                "gds/similar-among",
                                Map.of("top", top, "sources", sources, "targets", targets),
                                Pair.class);
    }

    private static Collection<List<Pair>> byNode(Stream<Pair> pairs) {
        return pairs.sorted(ORDER)
                .collect(groupingBy(Pair::first, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
