package edrsr.graph.study.precedents;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.List;

/** The figures of {@link PrecedentStudy}. Each is left out where it has nothing to show. */
final class PrecedentFigures {
    private PrecedentFigures() {}

    static List<Figure> of(PrecedentStudy.Found found) {
        List<Figure> figures = new ArrayList<>();
        if (!found.byAge().isEmpty()) {
            figures.add(new Figure(
                    "rulings-for-their-age",
                    "The rulings whose PageRank is furthest above that of rulings of about the same age.",
                    "rulings",
                    () -> {
                        Chart.Bars bars = new Chart.Bars("standard deviations");
                        found.byAge().stream()
                                .limit(CommonCharts.ROWS)
                                .forEach(ruling -> bars.add(
                                        "rank", PrecedentStudy.nameOf(ruling), requireNonNull(ruling.ageRank())));
                        return bars.rows(false);
                    }));
        }
        if (!found.ages().isEmpty()) {
            figures.add(new Figure(
                    "age-of-precedents",
                    "How old rulings are when they are cited.",
                    "ages",
                    () -> new Chart.Plane(Chart.linear("age, whole years"), Chart.linear("citations"))
                            .line(
                                    "citations",
                                    found.ages(),
                                    age -> requireNonNull(age.years()),
                                    PrecedentStudy.Age::citations,
                                    true)
                            .draw()));
        }
        if (!found.departures().isEmpty()) {
            figures.add(new Figure(
                    "departures-by-year",
                    "Rulings that were departed from, by the year of the departure or of its first report.",
                    "departures",
                    () -> new Chart.Plane(Chart.years(), Chart.linear("rulings"))
                            .points(
                                    "departed from",
                                    found.departures(),
                                    year -> requireNonNull(year.year()),
                                    PrecedentStudy.Departures::departed)
                            .points(
                                    "only reported",
                                    found.departures(),
                                    year -> requireNonNull(year.year()),
                                    PrecedentStudy.Departures::reported)
                            .draw()));
        }
        if (!found.kinds().isEmpty()) {
            figures.add(rates(
                    "reversals-by-justice-kind",
                    "The share of decided appeals that reverse in whole, with its 95% interval.",
                    "kinds",
                    found.kinds()));
        }
        if (!found.surelyHigh().isEmpty()) {
            figures.add(rates(
                    "reversals-by-court",
                    "The courts whose 95% interval lies above "
                            + Numbers.percent(found.overallRate())
                            + ", the rate of all courts that have enough reviewed decisions. Among many courts, chance alone puts some here.",
                    "courts",
                    found.surelyHigh()));
        }
        return figures;
    }

    private static Figure rates(String name, String sentence, String table, List<PrecedentStudy.Reversals> rows) {
        return new Figure(name, sentence, table, () -> {
            Chart.Bars bars = new Chart.Bars("% reversed");
            rows.stream()
                    .limit(CommonCharts.ROWS)
                    .forEach(row -> bars.add(
                            "rate",
                            row.name() + " (" + Math.round(100 * row.low()) + "–" + Math.round(100 * row.high()) + ")",
                            100 * row.rate()));
            return bars.rows(false);
        });
    }
}
