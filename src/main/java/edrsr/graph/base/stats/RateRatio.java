package edrsr.graph.base.stats;

import org.hipparchus.special.Beta;
import org.jspecify.annotations.Nullable;

/** How much more often one group has some trait than all others have, compared within strata, by the method of Mantel and Haenszel. */
public final class RateRatio {
    private long observed;
    private long withTrait;
    private double expected;
    private double own;
    private double others;
    private double spread;

    /** Adds a stratum: of its {@code all} members {@code having} have the trait, and of the group's {@code size} so many as {@code count}. */
    public void add(long count, long size, long having, long all) {
        if (size == 0 || size == all) {
            return;
        }
        long outside = having - count;
        observed += count;
        withTrait += having;
        expected += (double) having * size / all;
        own += (double) count * (all - size) / all;
        others += (double) outside * size / all;
        spread += ((double) size * (all - size) * having - (double) count * outside * all) / all / all;
    }

    public long observed() {
        return observed;
    }

    /** At the rate of each whole stratum. */
    public double expected() {
        return expected;
    }

    /** None if no other member has the trait. */
    public @Nullable Double ratio() {
        return others == 0 ? null : own / others;
    }

    /** The 95% interval of Greenland and Robins. There is none if either side has no member with the trait. */
    public Agreement.@Nullable Interval interval() {
        if (own == 0 || others == 0) {
            return null;
        }
        double factor = Math.exp(Agreement.Z_95 * Math.sqrt(Math.max(0, spread) / (own * others)));
        return new Agreement.Interval(own / others / factor, own / others * factor);
    }

    /**
     * Twice the nearer tail of the binomial with the expected mean. The true tail is never heavier (Hoeffding, 1956), while that of the usual
     * normal approximation is far too light for a rare trait.
     */
    public double p() {
        if (Math.abs(observed - expected) < 1) {
            return 1;
        }
        double share = expected / withTrait;
        return Math.min(
                1,
                2
                        * (observed > expected
                                ? Beta.regularizedBeta(share, (double) observed, withTrait - observed + 1.0)
                                : Beta.regularizedBeta(1 - share, (double) (withTrait - observed), observed + 1.0)));
    }

    /** Benjamini and Hochberg's q for each of some rising p, which are the least of so many tests. */
    public static double[] adjusted(double[] rising, long tests) {
        double[] q = new double[rising.length];
        for (int i = q.length - 1; i >= 0; i--) {
            q[i] = Math.min(i + 1 == q.length ? 1 : q[i + 1], rising[i] * tests / (i + 1));
        }
        return q;
    }
}
