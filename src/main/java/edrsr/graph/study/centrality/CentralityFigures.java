package edrsr.graph.study.centrality;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.List;

/** The figures of {@link Centrality}. */
final class CentralityFigures {
    private static final int MOST_POINTS = 1000;

    private CentralityFigures() {}

    static List<Figure> of(Centrality.Found found) {
        return List.of(ranks(found));
    }

    private static Figure ranks(Centrality.Found found) {
        List<Centrality.Ranked> top = found.scores().stream().limit(MOST_POINTS).toList();
        return new Figure(
                "rank-comparison",
                "The first " + Numbers.count(top.size(), "article")
                        + " by PageRank. One below the line is more central than its degree, the number of its citing decisions, would make it.",
                "divergent",
                () -> new Chart.Plane(Chart.logarithmic("rank by degree"), Chart.logarithmic("rank by PageRank"))
                        .points("articles", top, Centrality.Ranked::degreeRank, Centrality.Ranked::pagerankRank)
                        .line("equal ranks", List.of(1, top.size()), x -> x, x -> x, false)
                        .draw());
    }
}
