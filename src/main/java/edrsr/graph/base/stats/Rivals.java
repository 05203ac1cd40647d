package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/** Likelihood-ratio tests of a power law against other discrete distributions, each fitted to the same tail. */
public final class Rivals {
    /** As σ grows a lognormal becomes a power law and the likelihood has no maximum, so σ is bounded. */
    private static final double WIDEST_LOGNORMAL = 30;

    private static final int SUMMED_TERMS = 1000;
    private static final int MOST_STEPS = 2000;

    /**
     * One test. A ratio above 0 favours the power law, and {@code p} says whether its sign can be trusted.
     *
     * @param normalisedRatio Vuong's statistic; none for the truncated power law, which nests the plain one
     */
    public record Comparison(
            String rival, double ratio, @Nullable Double normalisedRatio, double p) {}

    private final PowerLaw law;
    private final Sample tail;

    public Rivals(PowerLaw law, double[] observations) {
        this.law = law;
        this.tail = new Sample(
                Arrays.stream(observations).filter(x -> x >= law.xmin()).toArray());
    }

    public Comparison exponential() {
        double excess = tail.sum(0, x -> x - law.xmin()) / law.tail();
        double rate = Math.log1p(1 / excess);
        return vuong("exponential", x -> -Math.log1p(excess) - rate * (x - law.xmin()));
    }

    /** Each whole number has the mass of the half on either side of it. */
    public Comparison lognormal() {
        double[] best = maximise(point -> tail.sum(0, lognormal(point)), law.alpha() - 1, 0.5);
        return vuong("lognormal", lognormal(best));
    }

    public Comparison truncatedPowerLaw() {
        double largest = tail.values[tail.values.length - 1];
        double total = tail.sum(0, x -> x);
        MultivariateFunction likelihood = point -> {
            double rate = point[1] * point[1] / largest;
            return -point[0] * tail.logSum[0]
                    - rate * (total - (double) law.xmin() * law.tail())
                    - law.tail() * logTruncatedZeta(point[0], rate);
        };
        double ratio = Math.min(
                0, tail.sum(0, law::logProbability) - likelihood.value(maximise(likelihood, law.alpha(), 0.5)));
        return new Comparison("truncated power law", ratio, null, Erf.erfc(Math.sqrt(-ratio)));
    }

    private Comparison vuong(String rival, DoubleUnaryOperator logProbability) {
        DoubleUnaryOperator gain = x -> law.logProbability(x) - logProbability.applyAsDouble(x);
        double ratio = tail.sum(0, gain);
        double spread = Math.sqrt(tail.sum(0, x -> Math.pow(gain.applyAsDouble(x) - ratio / law.tail(), 2)));
        double normalised = spread == 0 ? 0 : ratio / spread;
        return new Comparison(rival, ratio, normalised, Erf.erfc(Math.abs(normalised) / Math.sqrt(2)));
    }

    /** A point is the slope of the log-density at the tail's start, and 1/σ: in those the likelihood is no long ridge. */
    private DoubleUnaryOperator lognormal(double[] point) {
        double precision = Math.hypot(point[1], 1 / WIDEST_LOGNORMAL);
        double start = Math.log(law.xmin() - 0.5);
        DoubleUnaryOperator z = x -> point[0] / precision + (Math.log(x) - start) * precision;
        double whole = logUpperTail(z.applyAsDouble(law.xmin() - 0.5));
        return x -> {
            double low = z.applyAsDouble(x - 0.5);
            double high = z.applyAsDouble(x + 0.5);
            if (high - low < 1e-4) {
                return Math.log(high - low) - Math.pow((low + high) / 2, 2) / 2 - Math.log(2 * Math.PI) / 2 - whole;
            }
            // By symmetry the mass is taken from the nearer tail, where it does not cancel.
            double outer = logUpperTail(low > 0 ? low : -high);
            return outer + Math.log(-Math.expm1(logUpperTail(low > 0 ? high : -low) - outer)) - whole;
        };
    }

    private static double logUpperTail(double z) {
        if (z < 25) {
            return Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
        }
        double inverse = 1 / (z * z);
        return -z * z / 2
                - Math.log(z * Math.sqrt(2 * Math.PI))
                + Math.log1p(inverse * (-1 + inverse * (3 - 15 * inverse)));
    }

    /** ln of the sum of x⁻ᵅ e^(−rate (x − xmin)) from xmin on: the first terms one by one, the rest as an integral over ln x. */
    private double logTruncatedZeta(double alpha, double rate) {
        DoubleUnaryOperator term = x -> Math.exp(-alpha * Math.log(x / law.xmin()) - rate * (x - law.xmin()));
        double sum = IntStream.range(0, SUMMED_TERMS)
                .mapToDouble(k -> term.applyAsDouble((double) law.xmin() + k))
                .sum();
        double step = 0.01;
        int steps = 6000;
        for (int k = 0; k <= steps; k++) {
            double x = (law.xmin() + SUMMED_TERMS - 0.5) * Math.exp(k * step);
            double simpson = k == 0 || k == steps ? 1 : 2 + 2 * (k % 2);
            sum += simpson * step / 3 * x * term.applyAsDouble(x);
        }
        return Math.log(sum) - alpha * Math.log((double) law.xmin());
    }

    private static double[] maximise(MultivariateFunction likelihood, double... guess) {
        ObjectiveFunction guarded = new ObjectiveFunction(point -> {
            double value = likelihood.value(point);
            return Double.isFinite(value) ? value : -Double.MAX_VALUE;
        });
        return new SimplexOptimizer(new SimpleValueChecker(1e-13, 1e-11, MOST_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        guarded,
                        GoalType.MAXIMIZE,
                        new InitialGuess(guess),
                        new NelderMeadSimplex(new double[] {0.2, 0.2}))
                .getPoint();
    }
}
