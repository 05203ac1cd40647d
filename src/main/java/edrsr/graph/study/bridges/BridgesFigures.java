package edrsr.graph.study.bridges;

import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.JusticeKind;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of {@link Bridges}. */
final class BridgesFigures {
    private BridgesFigures() {}

    static List<Figure> of(Bridges.Found found) {
        return found.bridges().isEmpty() ? List.of() : List.of(bridges(found));
    }

    private static Figure bridges(Bridges.Found found) {
        return new Figure(
                "bridges-by-justice-kind",
                "Where the leading bridges are cited; the first is "
                        + found.bridges().get(0).article() + ".",
                "bridges",
                () -> {
                    Chart.Bars bars = new Chart.Bars("citations");
                    for (Bridges.Bridge b : found.bridges()
                            .subList(
                                    0,
                                    Math.min(CommonCharts.ROWS, found.bridges().size()))) {
                        List<Long> counts =
                                List.of(b.civil(), b.criminal(), b.commercial(), b.administrative(), b.offences());
                        IntStream.range(0, counts.size())
                                .forEach(i -> bars.add(JusticeKind.english(i + 1), b.article(), counts.get(i)));
                    }
                    return bars.rows(true);
                });
    }
}
