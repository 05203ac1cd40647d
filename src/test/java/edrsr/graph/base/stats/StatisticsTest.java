package edrsr.graph.base.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of SciPy 1.10 and scikit-learn 1.2 for the same inputs. */
class StatisticsTest {
    private static final double[] X = {1, 2, 2, 3, 5, 8, 8, 8, 13, 21};

    @Test
    void spearmanAveragesTies() {
        Agreement.Correlation found = Agreement.spearman(X, new double[] {2, 1, 4, 4, 3, 9, 7, 7, 20, 11})
                .orElseThrow();

        assertThat(found.rho()).isCloseTo(0.9071598722068406, within(1e-12));
        assertThat(found.p()).isCloseTo(0.0002901995416454949, within(1e-12));
        assertThat(Agreement.spearman(X, new double[10])).isEmpty();
    }

    @Test
    void aucAndPrecisionShareTies() {
        boolean[] labels = {false, false, true, false, true, false, true, true, false, true};

        assertThat(Agreement.auc(X, labels)).isCloseTo(0.66, within(1e-12));
        // 21 is a hit and 13 is not; the third place is shared by three eights, of which two are hits.
        assertThat(Agreement.precisionAt(3, X, labels)).isCloseTo((1 + 2.0 / 3) / 3, within(1e-12));
    }

    @Test
    void entropyAndNmi() {
        assertThat(Information.entropy(List.of(5L, 3L, 1L, 1L, 40L, 0L))).isCloseTo(1.059023154332829, within(1e-12));
        assertThat(Information.nmi(List.of(0, 0, 0, 1, 1, 1, 2, 2, 2, 2), List.of(0, 0, 1, 1, 1, 2, 2, 2, 2, 0)))
                .isCloseTo(0.44270128334605, within(1e-12));
    }

    /** The interval of each sample must cover the NMI of the whole about as often as it claims. */
    @Test
    void theIntervalOfNmiCovers() {
        SplittableRandom random = new SplittableRandom(3);
        // Of two even halves, each member changes sides one time in ten.
        double whole = 1 - Information.entropy(List.of(1L, 9L));
        long covered = IntStream.range(0, 100)
                .filter(seed -> {
                    List<Integer> before = random.ints(300, 0, 2).boxed().toList();
                    Agreement.Interval interval = Information.nmiInterval(
                            before,
                            before.stream()
                                    .map(side -> random.nextInt(10) == 0 ? 1 - side : side)
                                    .toList(),
                            seed);
                    return interval.low() <= whole && whole <= interval.high();
                })
                .count();

        assertThat(covered).isBetween(88L, 99L);
    }

    /** The ratio, its interval and q are those of statsmodels, and p is twice SciPy's binomial tail. */
    @Test
    void rateRatioWithinStrata() {
        RateRatio two = new RateRatio();
        two.add(8, 106, 13, 226);
        two.add(22, 98, 38, 183);
        RateRatio one = new RateRatio();
        one.add(8, 106, 13, 226);

        assertThat(two.ratio()).isCloseTo(1.3255553241551052, within(1e-12));
        assertThat(two.p()).isCloseTo(0.3927217718140402, within(1e-12));
        assertThat(one.interval().low()).isCloseTo(0.6112044, within(1e-6));
        assertThat(one.interval().high()).isCloseTo(5.367898, within(1e-6));
        assertThat(RateRatio.adjusted(new double[] {0.001, 0.02, 0.021}, 10))
                .containsExactly(new double[] {0.01, 0.07, 0.07}, within(1e-12));
    }

    @Test
    void wilsonInterval() {
        assertThat(Agreement.wilson(81, 263).low()).isCloseTo(0.2552885198782742, within(1e-12));
        assertThat(Agreement.wilson(81, 263).high()).isCloseTo(0.36620957698280004, within(1e-12));
    }

    @Test
    void regressionIsStandardisedBalancedAndPenalised() {
        double[][] rows = new double[60][];
        boolean[] labels = new boolean[60];
        for (int i = 0; i < 60; i++) {
            rows[i] = new double[] {i % 7, i * i % 11, Math.log(i + 1)};
            labels[i] = i % 7 + i * i % 11 + i * 5 % 13 > 17;
        }
        LogisticRegression model = new LogisticRegression(rows, labels);

        assertThat(new double[] {model.coefficient(0), model.coefficient(1), model.coefficient(2), model.intercept()})
                .containsExactly(new double[] {0.88941784, 1.30770089, -0.26234488, -0.75911025}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, 1.6449340668482266",
        "1.05, 1, 20.58084430203699",
        "1.9527, 7, 0.1761124608798172",
        "3.5, 1586, 3.9961732875312446e-09",
        "15, 2, 3.058823630702049e-05"
    })
    void hurwitzZeta(double s, double q, double expected) {
        assertThat(Zeta.hurwitz(s, q)).isCloseTo(expected, withinPercentage(1e-9));
    }
}
