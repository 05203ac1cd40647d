package edrsr.graph.study.regimes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingLong;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.YearCoverage;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** When the citing of an act changes sharply, and how fast courts take up new law. */
public final class Regimes implements Study<Regimes.Found> {
    /** A comma before a small letter stands inside a title. */
    private static final Parameter<List<String>> ACTS = Parameter.list(
            "acts",
            "ACT",
            "The acts of regimes (default: seven codes).",
            List.of("ЦК", "КК", "ГК", "ГПК", "КПК", "КАС", "ЦПК"),
            act -> act,
            "\\s*[,;]\\s*+(?![а-яіїє])");

    /** The level of significance at which a change is flagged. */
    private static final double LEVEL = 0.01;

    private static final Parameter<Double> CHANGE = Parameter.decimal(
                    "change", "SHARE", "A yearly change beyond this is flagged", 0.3)
            .where(share -> share > 0, "must be above 0");

    /**
     * An act in a year. The changes are on the year before, and are given only between whole years.
     *
     * @param edition the one that is cited most
     */
    public record ActYear(
            String act,
            int year,
            String coverage,
            long citations,
            @Nullable Double perDecision,
            @Nullable String edition,
            @Nullable Double change,
            @Nullable Double changePerDecision,
            boolean flagged,
            boolean flaggedPerDecision) {}

    /** The year in which another edition comes to be cited most. Editions mostly follow from dates, so this dates no adoption. */
    public record EditionChange(String act, int year, String from, String to) {}

    public record Found(
            List<ActYear> flagged,
            List<EditionChange> editionChanges,
            List<Adoption> adoption,
            List<String> neverCited,
            List<ActYear> years)
            implements Result {
        @Override
        public Map<String, List<?>> shown() {
            return Map.of(
                    "flagged",
                    flagged.stream().filter(ActYear::flaggedPerDecision).toList());
        }

        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            String sharp = flagged.stream()
                    .filter(ActYear::flaggedPerDecision)
                    .limit(12)
                    .map(year -> year.act() + " in " + year.year() + " ("
                            + Numbers.change(requireNonNull(year.changePerDecision())) + ")")
                    .collect(joining(", "));
            long count = flagged.stream().filter(ActYear::flaggedPerDecision).count();
            if (years.stream().allMatch(year -> year.change() == null)) {
                sentences.add("No two whole years follow each other, so no change is computed.");
            } else {
                sentences.add(
                        count == 0
                                ? "No act's citations per decision change sharply from one year to the next."
                                : "Citations per decision change sharply " + Numbers.count(count, "time") + ": " + sharp
                                        + (count > 12 ? " and more." : "."));
            }
            sentences.add("A change is flagged only if it is also significant at the " + LEVEL + " level.");
            if (!neverCited.isEmpty()) {
                sentences.add("Never cited in a dated decision: " + String.join(", ", neverCited) + ".");
            }
            return sentences;
        }
    }

    private record Row(String act, String edition, int year, long citations) {}

    @Override
    public String name() {
        return "regimes";
    }

    @Override
    public String title() {
        return "Changes of regime";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ACTS, CHANGE);
    }

    @Override
    public List<Figure> figures(Found found) {
        return RegimesFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        YearCoverage calendar = context.coverage();
        calendar.requireYears();
        List<String> acts = context.get(ACTS);
        Map<String, List<Row>> rows = acts.stream()
                .distinct()
                .flatMap(act -> context.editionsOf(act).entrySet().stream()
                        .flatMap(edition -> edition.getValue().entrySet().stream()
                                .map(year -> new Row(act, edition.getKey(), year.getKey(), year.getValue()))))
                .collect(groupingBy(Row::act));
        if (rows.isEmpty()) {
            throw new NotEnoughData(
                    "No dated decision cites " + String.join(", ", acts) + ". Name other acts with --acts.");
        }
        List<ActYear> years = new ArrayList<>();
        List<EditionChange> changes = new ArrayList<>();
        for (String act : acts.stream().distinct().filter(rows::containsKey).toList()) {
            List<ActYear> own = yearsOf(act, rows.getOrDefault(act, List.of()), calendar, context.get(CHANGE));
            years.addAll(own);
            List<ActYear> cited = own.stream()
                    .filter(year ->
                            year.edition() != null && calendar.coverage(year.year()) != YearCoverage.Coverage.SPARSE)
                    .toList();
            for (int i = 1; i < cited.size(); i++) {
                String before = requireNonNull(cited.get(i - 1).edition());
                String after = requireNonNull(cited.get(i).edition());
                if (!before.equals(after)) {
                    changes.add(new EditionChange(act, cited.get(i).year(), before, after));
                }
            }
        }
        return new Found(
                years.stream()
                        .filter(year -> year.flagged() || year.flaggedPerDecision())
                        .toList(),
                changes,
                Adoption.all(context),
                acts.stream().filter(act -> !rows.containsKey(act)).toList(),
                years);
    }

    private static List<ActYear> yearsOf(String act, List<Row> rows, YearCoverage calendar, double sharp) {
        Map<Integer, Long> citations = rows.stream().collect(groupingBy(Row::year, summingLong(Row::citations)));
        List<ActYear> years = new ArrayList<>();
        for (int year : calendar.years()) {
            long now = citations.getOrDefault(year, 0L);
            long before = citations.getOrDefault(year - 1, 0L);
            boolean comparable = calendar.isComparable(year) && before > 0;
            Double change = comparable ? (double) now / before - 1 : null;
            Double perDecision = comparable
                    ? (double) now / before * calendar.decisions(year - 1) / calendar.decisions(year) - 1
                    : null;
            String edition = rows.stream()
                    .filter(row -> row.year() == year)
                    .max(Comparator.comparingLong(Row::citations))
                    .map(Row::edition)
                    .orElse(null);
            years.add(new ActYear(
                    act,
                    year,
                    calendar.coverage(year).label(),
                    now,
                    calendar.decisions(year) == 0 ? null : (double) now / calendar.decisions(year),
                    edition,
                    change,
                    perDecision,
                    change != null && Math.abs(change) > sharp && isSignificant(change, now, before),
                    perDecision != null && Math.abs(perDecision) > sharp && isSignificant(perDecision, now, before)));
        }
        return years;
    }

    /** Whether two counts of citations differ by more than chance, when a change of 0 is expected. */
    private static boolean isSignificant(double change, long now, long before) {
        double expected = now == 0 ? 1 : now / (1 + change) / before;
        return Agreement.ratesDiffer(now, before, expected) < LEVEL;
    }
}
