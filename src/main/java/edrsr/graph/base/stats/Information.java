package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Entropy, and what two partitions know of each other. */
public final class Information {
    private static final int REPLICATES = 200;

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
        Crossing crossing = new Crossing(first, second);
        return crossing.nmi(IntStream.range(0, first.size()));
    }

    /** The 95% interval, from the standard error over bootstrap samples of the members. Its centre is the NMI itself, since that of a sample is too high. */
    public static Agreement.Interval nmiInterval(List<?> first, List<?> second, long seed) {
        Crossing crossing = new Crossing(first, second);
        SplittableRandom random = new SplittableRandom(seed);
        double[] replicates = new double[REPLICATES];
        Arrays.setAll(replicates, i -> crossing.nmi(random.ints(first.size(), 0, first.size())));
        double half = Agreement.Z_95 * Math.sqrt(StatUtils.variance(replicates));
        double nmi = nmi(first, second);
        return new Agreement.Interval(Math.max(0, nmi - half), Math.min(1, nmi + half));
    }

    /** Each member's part in the first partition, in the second, and in both, as numbers from 0. */
    private static final class Crossing {
        private final List<int[]> parts;

        Crossing(List<?> first, List<?> second) {
            parts = Stream.of(
                            first,
                            second,
                            IntStream.range(0, first.size())
                                    .mapToObj(i -> List.of(first.get(i), second.get(i)))
                                    .toList())
                    .map(Crossing::numbered)
                    .toList();
        }

        double nmi(IntStream members) {
            int[] taken = members.toArray();
            double apart = entropyOf(parts.get(0), taken) + entropyOf(parts.get(1), taken);
            return apart == 0 ? 1 : Math.max(0, Math.min(1, 2 * (apart - entropyOf(parts.get(2), taken)) / apart));
        }

        private static int[] numbered(List<?> labels) {
            Map<Object, Integer> numbers = new HashMap<>();
            return labels.stream()
                    .mapToInt(label -> numbers.computeIfAbsent(label, absent -> numbers.size()))
                    .toArray();
        }

        private static double entropyOf(int[] parts, int[] members) {
            long[] sizes = new long[parts.length];
            for (int member : members) {
                sizes[parts[member]]++;
            }
            return entropy(Arrays.stream(sizes).filter(size -> size > 0).boxed().toList());
        }
    }
}
