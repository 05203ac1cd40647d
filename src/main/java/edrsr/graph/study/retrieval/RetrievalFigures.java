package edrsr.graph.study.retrieval;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The figures of {@link Retrieval}. */
final class RetrievalFigures {
    private RetrievalFigures() {}

    static List<Figure> of(Retrieval.Found found) {
        return List.of(
                new Figure(
                        "retrieval-by-year",
                        "The mean reciprocal rank of a hidden article, with counts only from earlier years.",
                        "years",
                        () -> {
                            Chart.Plane plane = new Chart.Plane(Chart.years(), Chart.linear("MRR"));
                            found.years().stream()
                                    .filter(row -> row.articles().equals(Retrieval.ALL))
                                    .collect(groupingBy(
                                            Retrieval.Measured::ranker, LinkedHashMap::new, Collectors.toList()))
                                    .forEach((ranker, rows) -> plane.line(
                                            ranker,
                                            rows,
                                            row -> requireNonNull(row.year()),
                                            Retrieval.Measured::mrr,
                                            true));
                            return plane.draw();
                        }),
                new Figure(
                        "retrieval-by-popularity",
                        "The same over all years, apart for hubs and rare articles.",
                        "totals",
                        () -> {
                            Chart.Bars bars = new Chart.Bars("MRR");
                            found.totals().forEach(row -> bars.add(row.ranker(), row.articles(), row.mrr()));
                            return bars.rows(false);
                        }));
    }
}
