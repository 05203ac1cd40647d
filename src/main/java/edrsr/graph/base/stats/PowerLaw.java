package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * A discrete power law for the tail of a sample, fitted as Clauset, Shalizi and Newman (2009) do: the exact maximum
 * likelihood for each {@code xmin}, and the {@code xmin} with the least Kolmogorov–Smirnov distance.
 *
 * @param tail how many observations are at least {@code xmin}
 */
public record PowerLaw(double alpha, long xmin, int tail, double ks) {
    /** The authors find estimates from fewer observations unreliable. */
    public static final int LEAST_TAIL = 50;

    private static final double STEEPEST = 20;

    /** Nothing if no tail has {@link #LEAST_TAIL} observations of at least three values. */
    public static Optional<PowerLaw> fit(double[] observations) {
        Sample sample = new Sample(observations);
        PowerLaw best = null;
        for (int from = 0; from < sample.values.length - 2 && sample.atLeast[from] >= LEAST_TAIL; from++) {
            double alpha = likeliestAlpha(sample, from);
            double bound = best == null ? 1 : best.ks;
            double ks = distance(sample, from, alpha, bound);
            if (ks < bound) {
                best = new PowerLaw(alpha, (long) sample.values[from], sample.atLeast[from], ks);
            }
        }
        return Optional.ofNullable(best);
    }

    /** From the Fisher information, which is the second derivative of ln ζ. */
    public double standardError() {
        double h = 1e-4;
        double curvature = (logZeta(alpha + h) - 2 * logZeta(alpha) + logZeta(alpha - h)) / (h * h);
        return 1 / Math.sqrt(tail * curvature);
    }

    /** The probability of at least {@code x}, within the tail. */
    public double survival(double x) {
        return Zeta.hurwitz(alpha, x) / Zeta.hurwitz(alpha, (double) xmin);
    }

    /**
     * The share of synthetic samples that fit their own power law no better than the observations fit this one. Each has
     * this law for a tail and the observations' own body. Below 0.1 the law is ruled out.
     */
    public double bootstrapP(double[] observations, int replicates, long seed) {
        double[] body =
                Arrays.stream(observations).filter(x -> x < xmin).sorted().toArray();
        return Arrays.stream(new SplittableRandom(seed).longs(replicates).toArray())
                .parallel()
                .mapToObj(own -> fit(synthetic(body, new SplittableRandom(own))))
                .flatMap(Optional::stream)
                .mapToInt(fit -> fit.ks >= ks ? 1 : 0)
                .average()
                .orElse(0);
    }

    double logProbability(double x) {
        return -alpha * Math.log(x) - logZeta(alpha);
    }

    private double[] synthetic(double[] body, SplittableRandom random) {
        double whole = Zeta.hurwitz(alpha, (double) xmin);
        double[] sample = new double[body.length + tail];
        for (int i = 0; i < sample.length; i++) {
            int pick = random.nextInt(sample.length);
            sample[i] = pick < body.length ? body[pick] : draw(whole * (1 - random.nextDouble()));
        }
        return sample;
    }

    /** The greatest x whose ζ is at least {@code zeta}: guessed from the integral, then stepped to while steps matter. */
    private double draw(double zeta) {
        double x = Math.max(
                (double) xmin, Math.min(1e15, Math.floor(Math.pow(zeta * (alpha - 1), 1 / (1 - alpha)) + 0.5)));
        while (x < 1e4 && Zeta.hurwitz(alpha, x + 1) >= zeta) {
            x++;
        }
        while (x < 1e4 && x > xmin && Zeta.hurwitz(alpha, x) < zeta) {
            x--;
        }
        return x;
    }

    private double logZeta(double exponent) {
        return Math.log(Zeta.hurwitz(exponent, (double) xmin));
    }

    private static double likeliestAlpha(Sample sample, int from) {
        double meanLog = sample.logSum[from] / sample.atLeast[from];
        double guess = 1 + 1 / (meanLog - Math.log(sample.values[from] - 0.5));
        return new BrentOptimizer(1e-8, 1e-10)
                .optimize(
                        new MaxEval(500),
                        GoalType.MINIMIZE,
                        new SearchInterval(1.0001, STEEPEST, Math.max(1.001, Math.min(STEEPEST, guess))),
                        new UnivariateObjectiveFunction(
                                alpha -> alpha * meanLog + Math.log(Zeta.hurwitz(alpha, sample.values[from]))))
                .getPoint();
    }

    /** The greatest gap between the two distributions, on both sides of each step. Stops once it passes {@code bound}. */
    private static double distance(Sample sample, int from, double alpha, double bound) {
        double whole = Zeta.hurwitz(alpha, sample.values[from]);
        double tail = sample.atLeast[from];
        double gap = 0;
        for (int i = from; i < sample.values.length && gap < bound; i++) {
            double atLeast = Zeta.hurwitz(alpha, sample.values[i]);
            double above = atLeast - Math.pow(sample.values[i], -alpha);
            gap = Math.max(
                    gap,
                    Math.max(
                            Math.abs(atLeast / whole - sample.atLeast[i] / tail),
                            Math.abs(above / whole - sample.atLeast[i + 1] / tail)));
        }
        return gap;
    }
}
