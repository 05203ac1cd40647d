package edrsr.graph.study.overview;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The figures of {@link Overview}. */
final class OverviewFigures {
    private OverviewFigures() {}

    static List<Figure> of(Overview.Found found) {
        return found.citations() == 0
                ? List.of()
                : Stream.of(types(found), years(found), articles(found))
                        .flatMap(List::stream)
                        .toList();
    }

    private static List<Figure> types(Overview.Found found) {
        Overview.OfType most = Collections.max(found.types(), Comparator.comparingLong(Overview.OfType::citations));
        return List.of(
                new Figure(
                        "citations-by-type",
                        "The commonest type is " + words(most.type()) + ", with " + Numbers.percent(most.share())
                                + " of the citations.",
                        "types",
                        () -> CommonCharts.bars(
                                "citations", found.types(), type -> words(type.type()), Overview.OfType::citations)),
                new Figure(
                        "ablation",
                        found.largestComponent() == null
                                ? "The edges that each type adds to the graph."
                                : "The largest component has " + Numbers.count(found.largestComponent(), "node")
                                        + "; the bars show what is left of it without each type.",
                        "ablation",
                        () -> found.largestComponent() == null
                                ? CommonCharts.bars(
                                        "edges", found.ablation(), row -> words(row.type()), Overview.Ablation::edges)
                                : CommonCharts.bars(
                                        "nodes in the largest component",
                                        found.ablation(),
                                        row -> "without " + words(row.type()),
                                        row -> requireNonNull(row.largestComponentWithout()))));
    }

    private static List<Figure> years(Overview.Found found) {
        if (found.years().isEmpty()) {
            return List.of();
        }
        Overview.OfYear peak = Collections.max(found.years(), Comparator.comparingLong(Overview.OfYear::citations));
        return List.of(
                new Figure(
                        "citations-by-year",
                        "Citations peak in " + peak.year() + ". A year with empty months stands apart from the line.",
                        "years",
                        () -> CommonCharts.withEvents(CommonCharts.yearly(
                                        "citations",
                                        found.years(),
                                        Overview.OfYear::year,
                                        Overview.OfYear::coverage,
                                        Overview.OfYear::citations))
                                .draw()),
                new Figure("types-by-year", "How the types make up each year's citations.", "types-by-year", () -> {
                    Chart.Bars bars = new Chart.Bars("citations");
                    found.typesByYear()
                            .forEach(row -> bars.add(words(row.type()), Integer.toString(row.year()), row.citations()));
                    return bars.stackedColumns();
                }),
                new Figure(
                        "citations-against-decisions",
                        "Each point is a year. The line has the corpus's mean of "
                                + Numbers.decimal(found.perDecision().mean(), 1) + " citations a decision.",
                        "",
                        () -> new Chart.Plane(Chart.linear("decisions"), Chart.linear("citations"))
                                .points("years", found.years(), Overview.OfYear::decisions, Overview.OfYear::citations)
                                .line(
                                        "mean",
                                        List.of(
                                                0L,
                                                found.years().stream()
                                                        .mapToLong(Overview.OfYear::decisions)
                                                        .max()
                                                        .orElse(0)),
                                        x -> x,
                                        x -> x * found.perDecision().mean(),
                                        false)
                                .draw()));
    }

    private static List<Figure> articles(Overview.Found found) {
        return found.topArticles().stream()
                .limit(1)
                .map(top -> new Figure(
                        "top-articles",
                        "The most cited article is " + top.article() + ", with "
                                + Numbers.count(top.citations(), "citation") + " in "
                                + Numbers.count(top.decisions(), "decision") + ".",
                        "top-articles",
                        () -> CommonCharts.bars(
                                "citations",
                                found.topArticles(),
                                Overview.TopArticle::article,
                                Overview.TopArticle::citations)))
                .toList();
    }

    private static String words(String type) {
        return type.replace('_', ' ');
    }
}
