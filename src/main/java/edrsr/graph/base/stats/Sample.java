package edrsr.graph.base.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Positive whole numbers, as their distinct values in rising order with how often each occurs. */
final class Sample {
    final double[] values;

    /** How many observations are at least {@code values[i]}; one longer than those, and ending in 0. */
    final int[] atLeast;

    /** The sum of the logarithms of those observations. */
    final double[] logSum;

    Sample(double[] observations) {
        double[] sorted = observations.clone();
        Arrays.sort(sorted);
        int[] firsts = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .toArray();
        values = Arrays.stream(firsts).mapToDouble(i -> sorted[i]).toArray();
        atLeast = new int[values.length + 1];
        logSum = new double[values.length + 1];
        for (int i = values.length - 1; i >= 0; i--) {
            atLeast[i] = sorted.length - firsts[i];
            logSum[i] = logSum[i + 1] + count(i) * Math.log(values[i]);
        }
    }

    int count(int index) {
        return atLeast[index] - atLeast[index + 1];
    }

    /** The sum of a function of the observations from {@code values[from]} on. */
    double sum(int from, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = from; i < values.length; i++) {
            sum += count(i) * function.applyAsDouble(values[i]);
        }
        return sum;
    }
}
