package edrsr.graph.base.stats;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Entropy, and what two partitions know of each other. */
public final class Information {
    private Information() {}

    /** Shannon's, in bits, of the shares of these counts. */
    public static double entropy(Collection<Long> counts) {
        double total = counts.stream().mapToLong(Long::longValue).sum();
        // Summed in a fixed order, so that the last digit does not depend on that of the counts.
        return counts.stream()
                        .filter(count -> count > 0)
                        .sorted()
                        .mapToDouble(count -> count / total * Math.log(total / count))
                        .sum()
                / Math.log(2);
    }

    /** Mutual information over the arithmetic mean of the entropies. Two partitions that both have one part agree fully. */
    public static double nmi(List<?> first, List<?> second) {
        double apart = entropyOf(first.stream()) + entropyOf(second.stream());
        double joint = entropyOf(IntStream.range(0, first.size()).mapToObj(i -> List.of(first.get(i), second.get(i))));
        return apart == 0 ? 1 : Math.max(0, Math.min(1, 2 * (apart - joint) / apart));
    }

    private static double entropyOf(Stream<?> labels) {
        return entropy(labels.collect(groupingBy(label -> label, counting())).values());
    }
}
