package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Logistic regression on standardised features, with the classes weighted to equal totals and a penalty of half the
 * squared coefficients. That is scikit-learn's {@code LogisticRegression(C=1, class_weight="balanced")} after its
 * {@code StandardScaler}.
 */
public final class LogisticRegression {
    private static final int MOST_STEPS = 200;
    private static final double TOLERANCE = 1e-10;

    private final double[] means;
    private final double[] deviations;

    /** The coefficients, and last the intercept. */
    private RealVector weights;

    /** Fits by Newton's method. Both classes must occur. */
    public LogisticRegression(double[][] rows, boolean[] labels) {
        int width = rows[0].length;
        means = IntStream.range(0, width)
                .mapToDouble(j ->
                        Arrays.stream(rows).mapToDouble(row -> row[j]).average().orElseThrow())
                .toArray();
        deviations = IntStream.range(0, width)
                .mapToDouble(j -> Math.sqrt(Arrays.stream(rows)
                        .mapToDouble(row -> Math.pow(row[j] - means[j], 2))
                        .average()
                        .orElseThrow()))
                .map(deviation -> deviation < TOLERANCE ? 1 : deviation)
                .toArray();
        weights = MatrixUtils.createRealVector(width + 1);
        List<RealVector> inputs = Arrays.stream(rows).map(this::standardised).toList();
        for (int i = 0; i < MOST_STEPS; i++) {
            RealVector step = newtonStep(inputs, labels);
            // Far from the optimum a full step can overshoot.
            weights = weights.subtract(step.mapDivide(Math.max(1, step.getLInfNorm() / 2)));
            if (step.getLInfNorm() < TOLERANCE) {
                return;
            }
        }
        throw new ArithmeticException("the regression did not converge in " + MOST_STEPS + " steps");
    }

    /** Per standard deviation of a feature. */
    public double coefficient(int feature) {
        return weights.getEntry(feature);
    }

    public double intercept() {
        return weights.getEntry(means.length);
    }

    /** The log-odds, which rank as the probabilities do and never round to a tie at 1. */
    public double score(double[] row) {
        return weights.dotProduct(standardised(row));
    }

    private RealVector newtonStep(List<RealVector> inputs, boolean[] labels) {
        double positives =
                IntStream.range(0, labels.length).filter(i -> labels[i]).count();
        RealMatrix hessian = MatrixUtils.createRealIdentityMatrix(means.length + 1);
        hessian.setEntry(means.length, means.length, 0);
        RealVector gradient = hessian.operate(weights);
        for (int i = 0; i < labels.length; i++) {
            RealVector x = inputs.get(i);
            double weight = labels.length / (2 * (labels[i] ? positives : labels.length - positives));
            double p = 1 / (1 + Math.exp(-weights.dotProduct(x)));
            gradient = gradient.add(x.mapMultiply(weight * (p - (labels[i] ? 1 : 0))));
            hessian = hessian.add(x.outerProduct(x).scalarMultiply(weight * p * (1 - p)));
        }
        return new CholeskyDecomposition(hessian).getSolver().solve(gradient);
    }

    private RealVector standardised(double[] row) {
        return MatrixUtils.createRealVector(IntStream.rangeClosed(0, row.length)
                .mapToDouble(j -> j == row.length ? 1 : (row[j] - means[j]) / deviations[j])
                .toArray());
    }
}
