package edrsr.graph.study.powerlaw;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.List;

/** The figures of {@link PowerLawFit}. */
final class PowerLawFigures {
    private PowerLawFigures() {}

    static List<Figure> of(PowerLawFit.Found found) {
        return List.of(degrees(found));
    }

    private static Figure degrees(PowerLawFit.Found found) {
        return new Figure(
                "degree-distribution",
                "On logarithmic axes a power law is a straight line; the fit begins at "
                        + Numbers.count(found.xmin(), "decision") + ".",
                "comparisons",
                () -> new Chart.Plane(
                                Chart.logarithmic("degree: citing decisions"),
                                Chart.logarithmic("share of articles with at least so many"))
                        .points(
                                "articles",
                                found.distribution(),
                                PowerLawFit.Point::degree,
                                PowerLawFit.Point::shareAtLeast)
                        .line(
                                "power law, α = " + Numbers.decimal(found.alpha(), 2),
                                found.distribution().stream()
                                        .filter(point -> point.fitted() != null)
                                        .toList(),
                                PowerLawFit.Point::degree,
                                PowerLawFit.Point::fitted,
                                false)
                        .draw());
    }
}
