package edrsr.graph.study.regimes;

import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The figures of {@link Regimes}. */
final class RegimesFigures {
    private RegimesFigures() {}

    static List<Figure> of(Regimes.Found found) {
        return List.of(regimes(found));
    }

    private static Figure regimes(Regimes.Found found) {
        return new Figure(
                "acts-by-year",
                "Citations of each act per decision, which a change in the number of decisions does not move.",
                "flagged",
                () -> {
                    Chart.Plane plane = new Chart.Plane(Chart.years(), Chart.linear("citations per decision"));
                    found.years().stream()
                            .collect(groupingBy(Regimes.ActYear::act, LinkedHashMap::new, Collectors.toList()))
                            .forEach((act, years) ->
                                    plane.line(act, years, Regimes.ActYear::year, Regimes.ActYear::perDecision, true));
                    return CommonCharts.withEvents(plane).draw();
                });
    }
}
