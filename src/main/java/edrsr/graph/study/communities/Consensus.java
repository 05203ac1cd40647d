package edrsr.graph.study.communities;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.store.gds.Pairs;
import edrsr.graph.study.Parameter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the runs of Leiden with several seeds agree on. Each array has a value for each node of the graph. */
final class Consensus {
    static final Parameter<Integer> SEEDS = Parameter.whole("seeds", "N", "Runs of Leiden for the consensus", 5)
            .where(count -> count >= 1 && count <= 1000, "must be from 1 to 1000");

    /** A pair is kept if it shares a community in this share of the runs. */
    private static final double AGREED = 0.95;

    /** Articles that kept pairs join are one group. Groups count from 1, the largest first. */
    final int[] groups;

    /** The share of the runs that put an article with the most of its domain. */
    final double[] stability;

    /** Takes each node's domain, which is 0 for a node with no edge, and its community in each run. */
    Consensus(Pairs pairs, int[] domains, List<long[]> runs) {
        stability = new double[domains.length];
        for (long[] run : runs) {
            Map<Integer, Long> homes = IntStream.range(0, domains.length)
                    .boxed()
                    .collect(groupingBy(
                            node -> domains[node],
                            Collectors.collectingAndThen(
                                    groupingBy(node -> run[node], LinkedHashMap::new, counting()),
                                    sizes -> Collections.max(sizes.entrySet(), Map.Entry.comparingByValue())
                                            .getKey())));
            Arrays.setAll(
                    stability,
                    node -> stability[node] + (requireNonNull(homes.get(domains[node])) == run[node] ? 1 : 0));
        }
        Arrays.setAll(stability, node -> stability[node] / runs.size());

        int[] parents = IntStream.range(0, domains.length).toArray();
        pairs.forEach((first, second, weight) -> {
            int together = 0;
            for (long[] run : runs) {
                together += run[first] == run[second] ? 1 : 0;
            }
            if (together >= AGREED * runs.size()) {
                parents[root(parents, first)] = root(parents, second);
            }
        });
        groups = new int[domains.length];
        List<List<Integer>> members = IntStream.range(0, domains.length)
                .filter(node -> domains[node] > 0)
                .boxed()
                .collect(groupingBy(node -> root(parents, node), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        IntStream.range(0, members.size())
                .forEach(group -> members.get(group).forEach(node -> groups[node] = group + 1));
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
