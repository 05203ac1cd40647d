package edrsr.graph.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.io.Figures;
import edrsr.graph.study.Bridges;
import edrsr.graph.study.Centrality;
import edrsr.graph.study.Communities;
import edrsr.graph.study.DegreeLaw;
import edrsr.graph.study.JusticeKind;
import edrsr.graph.study.Overview;
import edrsr.graph.study.Prediction;
import edrsr.graph.study.Regimes;
import edrsr.graph.study.Shock;
import edrsr.graph.study.Study;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of each study. A study that has none is shown by its findings and tables. */
final class Gallery {
    private static final int ROWS = 15;
    private static final int MOST_POINTS = 1000;
    private static final Map<Double, String> EVENTS =
            new TreeMap<>(Map.of(2012.9, "new КПК", 2017.95, "new ЦПК, ГПК, КАС", 2022.15, "invasion"));

    private Gallery() {}

    static List<Figure> of(Study.Result result) {
        if (result instanceof Overview.Found found) {
            return found.citations() == 0
                    ? List.of()
                    : Stream.of(types(found), years(found), articles(found))
                            .flatMap(List::stream)
                            .toList();
        } else if (result instanceof DegreeLaw.Found found) {
            return List.of(degrees(found));
        } else if (result instanceof Centrality.Found found) {
            return List.of(ranks(found));
        } else if (result instanceof Regimes.Found found) {
            return List.of(regimes(found));
        } else if (result instanceof Bridges.Found found) {
            return found.bridges().isEmpty() ? List.of() : List.of(bridges(found));
        } else if (result instanceof Communities.Found found) {
            return domains(found);
        } else if (result instanceof Prediction.Found found) {
            return List.of(prediction(found));
        } else if (result instanceof Shock.Found found) {
            return shock(found);
        }
        return List.of();
    }

    private static List<Figure> types(Overview.Found found) {
        Overview.OfType most = Collections.max(found.types(), Comparator.comparingLong(Overview.OfType::citations));
        return List.of(
                new Figure(
                        "citations-by-type",
                        "The commonest type is " + words(most.type()) + ", with " + Figures.percent(most.share())
                                + " of the citations.",
                        "types",
                        () -> bars("citations", found.types(), type -> words(type.type()), Overview.OfType::citations)),
                new Figure(
                        "ablation",
                        found.largestComponent() == null
                                ? "The edges that each type adds to the graph."
                                : "The largest component has " + Figures.count(found.largestComponent(), "node")
                                        + "; the bars show what is left of it without each type.",
                        "ablation",
                        () -> found.largestComponent() == null
                                ? bars("edges", found.ablation(), row -> words(row.type()), Overview.Ablation::edges)
                                : bars(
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
                        () -> withEvents(yearly(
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
                                + Figures.decimal(found.perDecision().mean(), 1) + " citations a decision.",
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
                        "The most cited article is " + top.article() + ", in "
                                + Figures.count(top.decisions(), "decision") + ".",
                        "top-articles",
                        () -> bars(
                                "citations",
                                found.topArticles(),
                                Overview.TopArticle::article,
                                Overview.TopArticle::citations)))
                .toList();
    }

    private static Figure degrees(DegreeLaw.Found found) {
        return new Figure(
                "degree-distribution",
                "On logarithmic axes a power law is a straight line; the fit begins at "
                        + Figures.count(found.xmin(), "decision") + ".",
                "comparisons",
                () -> new Chart.Plane(
                                Chart.logarithmic("citing decisions"),
                                Chart.logarithmic("share of articles with at least so many"))
                        .points(
                                "articles",
                                found.distribution(),
                                DegreeLaw.Point::degree,
                                DegreeLaw.Point::shareAtLeast)
                        .line(
                                "power law, α = " + Figures.decimal(found.alpha(), 2),
                                found.distribution().stream()
                                        .filter(point -> point.fitted() != null)
                                        .toList(),
                                DegreeLaw.Point::degree,
                                DegreeLaw.Point::fitted,
                                false)
                        .draw());
    }

    private static Figure ranks(Centrality.Found found) {
        List<Centrality.Ranked> top = found.scores().stream().limit(MOST_POINTS).toList();
        return new Figure(
                "rank-comparison",
                "The first " + Figures.count(top.size(), "article")
                        + " by PageRank. One below the line is more central than its count would make it.",
                "divergent",
                () -> new Chart.Plane(
                                Chart.logarithmic("rank by citing decisions"), Chart.logarithmic("rank by PageRank"))
                        .points("articles", top, Centrality.Ranked::degreeRank, Centrality.Ranked::pagerankRank)
                        .line("equal ranks", List.of(1, top.size()), x -> x, x -> x, false)
                        .draw());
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
                    return withEvents(plane).draw();
                });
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
                            .subList(0, Math.min(ROWS, found.bridges().size()))) {
                        List<Long> counts =
                                List.of(b.civil(), b.criminal(), b.commercial(), b.administrative(), b.offences());
                        IntStream.range(0, counts.size())
                                .forEach(i -> bars.add(JusticeKind.english(i + 1), b.article(), counts.get(i)));
                    }
                    return bars.rows(true);
                });
    }

    private static List<Figure> domains(Communities.Found found) {
        String shown = found.domains().size() > DomainPictures.SHOWN
                ? "The " + DomainPictures.SHOWN + " most cited domains"
                : "The domains";
        Figure map = new Figure(
                "domain-map",
                shown + ", sized by their articles and joined by the weight of co-citation between them.",
                "domains",
                () -> DomainPictures.map(found.domains(), found.relations()));
        Figure flow = new Figure(
                "domain-flow",
                "Each period's leading domains, found on its own edges. Ribbons are the articles that the next period has too.",
                "stability",
                () -> DomainPictures.flow(found.periodDomains(), found.flows()));
        return found.flows().isEmpty() ? List.of(map) : List.of(map, flow);
    }

    private static Figure prediction(Prediction.Found found) {
        return new Figure(
                "prediction",
                "The model beside the baseline, which ranks articles by their past citations alone.",
                "scores",
                () -> {
                    Chart.Bars bars = new Chart.Bars("score");
                    for (Prediction.Measured row : found.scores()) {
                        String series = row.ranking().equals("model") ? "model, " + row.evaluation() : "baseline";
                        bars.add(series, "AUC", row.auc())
                                .add(series, "precision at " + Figures.count(found.positives()), row.precisionAtTop());
                        Optional.ofNullable(row.precisionAt100())
                                .ifPresent(precision -> bars.add(series, "precision at 100", precision));
                    }
                    return bars.rows(false);
                });
    }

    private static List<Figure> shock(Shock.Found found) {
        String year = Integer.toString(found.year());
        return List.of(
                new Figure(
                        "decisions-by-year",
                        "Decisions a year, around " + year + ".",
                        "new-articles",
                        () -> yearly(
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
                        () -> yearly(
                                        "entropy, bits",
                                        found.years(),
                                        Shock.OfYear::year,
                                        Shock.OfYear::coverage,
                                        Shock.OfYear::entropy)
                                .mark(found.year(), year)
                                .draw()));
    }

    private static <T> Drawing bars(
            String measure, List<T> rows, Function<T, String> category, Function<T, Number> value) {
        Chart.Bars bars = new Chart.Bars(measure);
        rows.stream().limit(ROWS).forEach(row -> bars.add(measure, category.apply(row), value.apply(row)));
        return bars.rows(false);
    }

    /** A line through the whole years, and a point for each partial one. */
    private static <T> Chart.Plane yearly(
            String measure,
            List<T> rows,
            Function<T, Number> year,
            Function<T, String> coverage,
            Function<T, @Nullable Number> value) {
        Chart.Plane plane = new Chart.Plane(Chart.years(), Chart.linear(measure))
                .line(
                        "whole years",
                        rows,
                        year,
                        row -> coverage.apply(row).equals("whole") ? value.apply(row) : null,
                        true);
        List<T> partial = rows.stream()
                .filter(row -> coverage.apply(row).equals("partial"))
                .toList();
        return partial.isEmpty() ? plane : plane.points("partial years", partial, year, value);
    }

    private static Chart.Plane withEvents(Chart.Plane plane) {
        // A year's point stands for its middle.
        EVENTS.forEach((time, label) -> plane.mark(time - 0.5, label));
        return plane;
    }

    private static String words(String type) {
        return type.replace('_', ' ');
    }
}
