package edrsr.graph.study.shock;

import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.chart.Figure;
import java.util.List;

/** The figures of {@link Shock}. */
final class ShockFigures {
    private ShockFigures() {}

    static List<Figure> of(Shock.Found found) {
        String year = Integer.toString(found.year());
        return List.of(
                new Figure(
                        "decisions-by-year",
                        "Decisions a year, around " + year + ".",
                        "years",
                        () -> CommonCharts.yearly(
                                        "decisions",
                                        found.years(),
                                        Shock.OfYear::year,
                                        Shock.OfYear::coverage,
                                        Shock.OfYear::decisions)
                                .mark(found.year(), year)
                                .draw()),
                new Figure(
                        "entropy-by-year",
                        "The higher the entropy, the more evenly a year's citations spread over articles.",
                        "years",
                        () -> CommonCharts.yearly(
                                        "entropy, bits",
                                        found.years(),
                                        Shock.OfYear::year,
                                        Shock.OfYear::coverage,
                                        Shock.OfYear::entropy)
                                .mark(found.year(), year)
                                .draw()));
    }
}
