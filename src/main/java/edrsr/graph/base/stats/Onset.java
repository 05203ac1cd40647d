package edrsr.graph.base.stats;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Where a series of counts really begins, when a few of them are misdated. Each count is judged against the volume of its
 * period: the first ones are strays if they are few, and if a long silence parts them from the rest.
 */
public final class Onset {
    /** The share of all records that may be misdated. A sample of the register has some 0.1% that provably are. */
    private static final double MISDATED = 0.01;

    /** A stretch is long if this many were to be expected in it. Chance leaves it empty once in 10⁸ times. */
    private static final double LONG_STRETCH = 20;

    /** A stretch is silent if it has less than this share of what was to be expected. */
    private static final double SILENT = 0.02;

    /** The rate that is expected is taken from at least this many counts, and at least this many periods. */
    private static final int COUNTS_FOR_RATE = 20;

    private static final int PERIODS_FOR_RATE = 12;

    private Onset() {}

    /**
     * The index of the first period that is no stray.
     *
     * @param counts of the thing in each period, of which at least one is above 0
     * @param volumes of all records in each period
     */
    public static int of(int[] counts, long[] volumes) {
        int first = 0;
        while (counts[first] == 0) {
            first++;
        }
        long total = Arrays.stream(counts).asLongStream().sum();
        if (!mayHaveStrays(total)) {
            return first;
        }
        double mostStrays = mostStrays(total);
        int start = first;
        for (long passed = counts[start]; passed <= mostStrays; ) {
            passed += counts[++start];
        }
        double rate = rateFrom(start, counts, volumes);
        for (int earlier = joined(start, rate, counts, volumes);
                earlier < start;
                earlier = joined(start, rate, counts, volumes)) {
            start = earlier;
        }
        return start;
    }

    /** The index of the last period that is no stray. */
    public static int end(int[] counts, long[] volumes) {
        int[] reversed = counts.clone();
        long[] theirVolumes = volumes.clone();
        ArrayUtils.reverse(reversed);
        ArrayUtils.reverse(theirVolumes);
        return counts.length - 1 - of(reversed, theirVolumes);
    }

    /** With fewer in all, there is no rate to judge the first ones by. */
    public static boolean mayHaveStrays(long total) {
        return total >= COUNTS_FOR_RATE + mostStrays(total);
    }

    private static double mostStrays(long total) {
        double expected = MISDATED * total;
        return Math.ceil(expected + 2 * Math.sqrt(expected)) + 1;
    }

    private static double rateFrom(int start, int[] counts, long[] volumes) {
        long count = 0;
        long volume = 0;
        for (int i = start; i < counts.length && (count < COUNTS_FOR_RATE || i < start + PERIODS_FOR_RATE); i++) {
            count += counts[i];
            volume += volumes[i];
        }
        return (double) count / volume;
    }

    /** The earliest period with a count in the long stretch before {@code start}; {@code start} if that is silent. */
    private static int joined(int start, double rate, int[] counts, long[] volumes) {
        double expected = 0;
        long seen = 0;
        int earliest = start;
        for (int i = start - 1; i >= 0 && expected < LONG_STRETCH; i--) {
            expected += rate * volumes[i];
            seen += counts[i];
            earliest = counts[i] > 0 ? i : earliest;
        }
        return seen < SILENT * expected ? start : earliest;
    }
}
