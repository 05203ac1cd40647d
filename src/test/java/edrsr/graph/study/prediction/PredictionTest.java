package edrsr.graph.study.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.format.input.Years;
import edrsr.graph.study.History;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredictionTest {
    @Test
    void featuresComeFromTheActiveYears() {
        assertThat(Prediction.features(new long[] {1, 1, 3, 3}))
                .containsExactly(new double[] {Math.log(8), 4, 7.0 / 5, 0.5}, within(1e-12));
    }

    /**
     * The expected values are from scikit-learn 1.2.1 on the same histories: {@code StandardScaler}, {@code
     * LogisticRegression(C=1, class_weight="balanced")} and {@code roc_auc_score}, with features and labels made in NumPy.
     * The out-of-time model was fitted on 2007–2013 against the top of 2014–2019.
     */
    @Test
    void scoresEqualThoseOfAnIndependentFit() {
        List<History> histories =
                IntStream.range(0, 150).mapToObj(PredictionTest::history).toList();

        Prediction.Found found = Prediction.of(histories, new Years(2007, 2025), 2020, 30, 3);

        assertThat(List.of(found.articles(), found.earlierSplit())).containsExactly(142, 2014);
        assertThat(found.scores())
                .extracting(row -> row.evaluation() + " " + row.ranking())
                .containsExactly(
                        "in-sample model", "in-sample frequency", "out-of-time model", "out-of-time frequency");
        assertThat(found.scores().stream().mapToDouble(Prediction.Measured::auc).toArray())
                .containsExactly(new double[] {0.986012, 0.980357, 0.961012, 0.980357}, within(1e-6));
        assertThat(found.scores())
                .extracting(row -> Math.round(30 * row.precisionAtTop()))
                .containsExactly(26L, 26L, 23L, 26L);
        assertThat(found.coefficients().stream()
                        .flatMapToDouble(row -> DoubleStream.of(row.inSample(), row.outOfTime()))
                        .toArray())
                .containsExactly(
                        new double[] {2.85899, 2.95340, 1.79923, -0.81918, 0.78852, 1.29576, -1.46677, -1.20702},
                        within(1e-4));
    }

    /** Articles that begin late, skip years, rise and fade. */
    private static History history(int article) {
        IntUnaryOperator citations = age -> (article * 7 + age * 3) % 11 == 0 || age < article * 5 % 9
                ? 0
                : article * 37 % 53 + (article * 13 % 9 - 4) * age + article * age * 17 % 23;
        List<Integer> years = IntStream.rangeClosed(2007, 2025)
                .filter(year -> citations.applyAsInt(year - 2007) > 0)
                .boxed()
                .toList();
        return new History(
                "key" + article,
                "article " + article,
                years,
                years.stream()
                        .map(year -> (long) citations.applyAsInt(year - 2007))
                        .toList());
    }
}
