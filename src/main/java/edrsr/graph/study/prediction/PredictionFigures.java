package edrsr.graph.study.prediction;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.List;
import java.util.Optional;

/** The figures of {@link Prediction}. */
final class PredictionFigures {
    private PredictionFigures() {}

    static List<Figure> of(Prediction.Found found) {
        return List.of(prediction(found));
    }

    private static Figure prediction(Prediction.Found found) {
        return new Figure(
                "prediction",
                "The model beside a ranking by past frequency. Precision at top is the share of the first "
                        + Numbers.count(found.positives()) + " that reach the top.",
                "scores",
                () -> {
                    Chart.Bars bars = new Chart.Bars("score");
                    for (Prediction.Measured row : found.scores()) {
                        String series = row.ranking().equals("model") ? "model, " + row.evaluation() : "frequency";
                        bars.add(series, "AUC", row.auc()).add(series, "precision at top", row.precisionAtTop());
                        Optional.ofNullable(row.precisionAt100())
                                .ifPresent(precision -> bars.add(series, "precision at 100", precision));
                    }
                    return bars.rows(false);
                });
    }
}
