package edrsr.graph.base.stats;

import java.util.stream.IntStream;

/**
 * How much a decision of some year counts in a suggestion. It halves every two years, since what courts cite together drifts.
 * Only ratios of such weights are used, so they need no present day.
 */
public final class Recency {
    /** How many companions an article keeps. */
    public static final int COMPANIONS = 50;

    private static final int FIRST_YEAR = 1990;

    /** Later years count alike, so that a sum over the whole register fits a long. */
    private static final int LAST_YEAR = 2060;

    private static final double HALF_LIFE = 2;
    private static final long[] WEIGHTS = IntStream.rangeClosed(0, LAST_YEAR - FIRST_YEAR)
            .mapToLong(age -> Math.round(Math.pow(2, age / HALF_LIFE)))
            .toArray();

    private Recency() {}

    /** A decision with no year, or 0, counts least. */
    public static long of(int year) {
        return WEIGHTS[Math.max(0, Math.min(year, LAST_YEAR) - FIRST_YEAR)];
    }
}
