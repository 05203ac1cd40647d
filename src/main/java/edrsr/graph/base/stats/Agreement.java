package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/** How far two rankings, or a ranking and a set, agree. */
public final class Agreement {

    /** Spearman's ρ, with its two-sided p by the t approximation. */
    public record Correlation(double rho, double p) {}

    /** An interval of a proportion. */
    public record Interval(double low, double high) {}

    static final double Z_95 = 1.959963984540054;

    private Agreement() {}

    /** Ranks from 1 for the least, with ties averaged. */
    public static double[] ranks(double[] values) {
        return values.length == 0 ? values : new NaturalRanking(TiesStrategy.AVERAGE).rank(values);
    }

    /** Nothing for fewer than three pairs, or if either side has one value only. */
    public static Optional<Correlation> spearman(double[] x, double[] y) {
        int n = x.length;
        double rho = n < 3 ? Double.NaN : new SpearmansCorrelation().correlation(x, y);
        if (Double.isNaN(rho)) {
            return Optional.empty();
        }
        double t = Math.abs(rho) * Math.sqrt((n - 2) / (1 - rho * rho));
        return Optional.of(
                new Correlation(rho, Math.abs(rho) >= 1 ? 0 : 2 * new TDistribution(n - 2).cumulativeProbability(-t)));
    }

    /** The area under the ROC curve, with ties counting half. Both classes must occur. */
    public static double auc(double[] scores, boolean[] labels) {
        double[] ranks = ranks(scores);
        double positives =
                IntStream.range(0, labels.length).filter(i -> labels[i]).count();
        double rankSum = IntStream.range(0, labels.length)
                .filter(i -> labels[i])
                .mapToDouble(i -> ranks[i])
                .sum();
        return (rankSum - positives * (positives + 1) / 2) / (positives * (labels.length - positives));
    }

    /** The share of positives among the {@code k} highest scores. Scores that tie at the cut share the places left. */
    public static double precisionAt(int k, double[] scores, boolean[] labels) {
        double cut = Arrays.stream(scores).sorted().toArray()[scores.length - k];
        int[] above =
                IntStream.range(0, scores.length).filter(i -> scores[i] > cut).toArray();
        double tied = IntStream.range(0, scores.length)
                .filter(i -> scores[i] == cut)
                .map(i -> labels[i] ? 1 : 0)
                .average()
                .orElseThrow();
        return (Arrays.stream(above).filter(i -> labels[i]).count() + tied * (k - above.length)) / k;
    }

    /** Wilson's 95% interval for at least one trial. */
    public static Interval wilson(long successes, long trials) {
        double share = (double) successes / trials;
        double z2 = Z_95 * Z_95 / trials;
        double half = Z_95 * Math.sqrt(share * (1 - share) / trials + z2 / (4.0 * trials));
        return new Interval(
                Math.max(0, (share + z2 / 2 - half) / (1 + z2)), Math.min(1, (share + z2 / 2 + half) / (1 + z2)));
    }

    /** The two-sided p that one Poisson count has {@code ratio} times the mean of another, by the normal approximation. */
    public static double ratesDiffer(long count, long other, double ratio) {
        double share = ratio / (1 + ratio);
        double total = (double) (count + other);
        return 2
                * new NormalDistribution()
                        .cumulativeProbability(
                                -Math.abs(count - total * share) / Math.sqrt(total * share * (1 - share)));
    }
}
