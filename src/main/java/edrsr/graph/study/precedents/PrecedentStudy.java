package edrsr.graph.study.precedents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.Cohort;
import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.JusticeKind;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Which rulings lead, how old they are when cited, how many are departed from, and how often decisions are reversed. */
public final class PrecedentStudy implements Study<PrecedentStudy.Found> {
    private static final Threshold CITING = new Threshold(
            Threshold.option(
                    "ruling-decisions", "Decisions that put a ruling in the ranks (at 100 million decisions: 10)."),
            10,
            1,
            Threshold.proportional(10));

    /** How many rulings the result lists by each score. The graph gets the scores of all. */
    private static final int LISTED = 100;

    /** With fewer reviewed decisions a court's interval spans most of the scale. */
    private static final int FEWEST_REVIEWED = 10;

    /** {@code pagerank} sums to 1 over the ranked rulings. {@code ageRank} is null for an undated ruling. */
    public record Ranked(
            String key,
            String caseNumber,
            @Nullable String date,
            @Nullable String forum,
            long citedBy,
            String status,
            double pagerank,
            double authority,
            @Nullable Double ageRank) {}

    /** The citations of rulings that were so many whole years old. */
    public record Age(@Nullable Integer years, long citations) {}

    /** {@code reported} counts the rulings of whose departure only a report is in the corpus, by the year of the first. */
    public record Departures(@Nullable Integer year, long departed, long reported, long reliedAfter) {}

    /** {@code low} and {@code high} bound the 95% Wilson interval of the share that was reversed in whole. */
    public record Reversals(
            int code,
            String name,
            long reviewed,
            long affirmed,
            long modified,
            long reversed,
            double rate,
            double low,
            double high) {}

    private record Outcomes(
            @Nullable Integer code, @Nullable String name, long affirmed, long modified, long reversed) {
        long reviewed() {
            return affirmed + modified + reversed;
        }

        Reversals rated(String otherwise) {
            Agreement.Interval share = Agreement.wilson(reversed, reviewed());
            return new Reversals(
                    requireNonNull(code),
                    requireNonNullElse(name, otherwise),
                    reviewed(),
                    affirmed,
                    modified,
                    reversed,
                    (double) reversed / reviewed(),
                    share.low(),
                    share.high());
        }
    }

    /** {@code medianAge} is in whole years. */
    public record Found(
            long citations,
            long ranked,
            WeightedGraph.@Nullable Run hits,
            @Nullable Integer medianAge,
            List<Ranked> rulings,
            List<Age> ages,
            List<Departures> departures,
            List<Reversals> kinds,
            List<Reversals> courts,
            @Nullable String caution)
            implements Result {
        @Override
        public Map<String, List<?>> shown() {
            return Map.of(
                    "rulings",
                    Stream.concat(rulings.stream().limit(1), byAge().stream().limit(CommonCharts.ROWS))
                            .distinct()
                            .toList(),
                    "courts",
                    surelyHigh().stream().limit(CommonCharts.ROWS).toList());
        }

        @Override
        public List<String> findings() {
            List<String> findings = new ArrayList<>();
            if (!rulings.isEmpty()) {
                findings.add("Rulings are cited " + Numbers.count(citations, "time") + ". The first by PageRank is "
                        + nameOf(rulings.get(0))
                        + byAge().stream()
                                .limit(1)
                                .map(first -> ". Against rulings of about the same age, " + nameOf(first)
                                        + " stands out most")
                                .collect(joining())
                        + ".");
            }
            if (hits != null && !hits.converged()) {
                findings.add("HITS had not settled after " + hits.iterations()
                        + " iterations, so its authorities are approximate.");
            }
            if (medianAge != null) {
                findings.add("Half of the citations are of rulings less than " + Numbers.count(medianAge + 1L, "year")
                        + " old.");
            }
            long departed = departures.stream().mapToLong(Departures::departed).sum();
            long reported = departures.stream().mapToLong(Departures::reported).sum();
            if (departed > 0) {
                findings.add("Courts in this corpus departed from " + Numbers.count(departed, "ruling") + ".");
            }
            if (reported > 0) {
                findings.add("For " + Numbers.count(reported, "ruling")
                        + ", a decision reports a departure that is itself outside the corpus.");
            }
            findings.add(
                    departed + reported == 0
                            ? "No departure from a ruling was found."
                            : "After a departure, decisions still relied on such a ruling "
                                    + Numbers.count(
                                            departures.stream()
                                                    .mapToLong(Departures::reliedAfter)
                                                    .sum(),
                                            "time")
                                    + ".");
            long appeals = kinds.stream().mapToLong(Reversals::reviewed).sum();
            if (appeals > 0) {
                long reversed = kinds.stream().mapToLong(Reversals::reversed).sum();
                Agreement.Interval all = Agreement.wilson(reversed, appeals);
                findings.add("Of " + Numbers.count(appeals, "decided appeal") + ", "
                        + Numbers.percent((double) reversed / appeals) + " reverse in whole (95% interval "
                        + Numbers.percent(all.low()) + " to " + Numbers.percent(all.high())
                        + "). Only appealed decisions count, so a rate is no measure of a court's quality.");
            }
            if (caution != null) {
                findings.add(caution);
            }
            return findings;
        }

        @Override
        public Map<String, Double> ranking() {
            return rulings.stream().collect(toMap(Ranked::key, Ranked::pagerank));
        }

        /** The courts whose whole interval lies above the rate of all listed courts. */
        List<Reversals> surelyHigh() {
            double overall = overallRate();
            return courts.stream().filter(court -> court.low() > overall).toList();
        }

        double overallRate() {
            return (double) courts.stream().mapToLong(Reversals::reversed).sum()
                    / courts.stream().mapToLong(Reversals::reviewed).sum();
        }

        List<Ranked> byAge() {
            return top(rulings, Ranked::ageRank).toList();
        }
    }

    static String nameOf(Ranked ruling) {
        return ruling.caseNumber() + (ruling.date() == null ? "" : " of " + ruling.date());
    }

    @Override
    public String name() {
        return "precedents";
    }

    @Override
    public String title() {
        return "Precedents and reversals";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Threshold> thresholds() {
        return List.of(CITING);
    }

    @Override
    public List<Figure> figures(Found found) {
        return PrecedentFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        if (!context.graph().reach().hasPrecedents()) {
            throw new NotEnoughData(
                    "Release 1.0.0 made this graph, so it has no precedents. «update» scans every text again, and adds them.");
        }
        context.clear("write/clear-ruling-ranks");
        List<Age> all = context.query("study/precedent-ages", Map.of(), Age.class);
        List<Age> ages = known(
                all,
                Age::years,
                Age::citations,
                context,
                "citation",
                "with no day, or of a later ruling, from the ages");
        long citations = all.stream().mapToLong(Age::citations).sum();
        List<Reversals> kinds = known(
                        byKind(context.cohorts()),
                        Outcomes::code,
                        Outcomes::reviewed,
                        context,
                        "appeal",
                        "without a justice kind, from the rates")
                .stream()
                .filter(kind -> kind.reviewed() > 0)
                .map(kind -> kind.rated(JusticeKind.english(requireNonNull(kind.code()))))
                .toList();
        if (citations == 0 && kinds.isEmpty()) {
            throw new NotEnoughData("No decision cites a ruling or decides an appeal.");
        }
        RulingRanks ranks = citations == 0 ? null : RulingRanks.of(context, citations, context.threshold(CITING));
        List<Ranked> ranked = ranks == null ? List.of() : ranks.rulings();
        context.write("write/ruling-ranks", ranked);
        context.leaveOut(
                context.graph().counts().getOrDefault(Schema.RULING.label(), 0L) - ranked.size(),
                "ruling",
                "below ruling-decisions or outside the selection, from the ranks");
        return new Found(
                citations,
                ranked.size(),
                ranks == null ? null : ranks.hits(),
                median(ages),
                listed(ranked),
                ages,
                known(
                        context.query("study/departures", Map.of(), Departures.class),
                        Departures::year,
                        year -> year.departed() + year.reported(),
                        context,
                        "departure",
                        "by an undated decision"),
                kinds,
                courts(context),
                context.get(StudyParameters.ROLES).isEmpty()
                        ? null
                        : "Only an article has a role, so --roles does not change this study.");
    }

    private static List<Outcomes> byKind(List<Cohort> cohorts) {
        Map<Integer, long[]> sums = new TreeMap<>();
        for (Cohort cohort : cohorts) {
            long[] own = sums.computeIfAbsent(
                    requireNonNullElse(cohort.justiceKind(), -1),
                    kind -> new long[cohort.outcomes().size()]);
            Arrays.setAll(own, outcome -> own[outcome] + cohort.outcomes().get(outcome));
        }
        return sums.entrySet().stream()
                .map(kind -> new Outcomes(
                        kind.getKey() < 0 ? null : kind.getKey(),
                        null,
                        kind.getValue()[0],
                        kind.getValue()[1],
                        kind.getValue()[2]))
                .toList();
    }

    private static List<Reversals> courts(StudyContext context) {
        List<Outcomes> courts = known(
                context.query("study/outcomes-by-court", Map.of(), Outcomes.class),
                Outcomes::code,
                Outcomes::reviewed,
                context,
                "reviewed decision",
                "without a court, from the rates by court");
        context.leaveOut(
                courts.stream()
                        .filter(court -> court.reviewed() < FEWEST_REVIEWED)
                        .count(),
                "court",
                "with fewer than " + FEWEST_REVIEWED + " reviewed decisions");
        return courts.stream()
                .filter(court -> court.reviewed() >= FEWEST_REVIEWED)
                .map(court -> court.rated("court " + court.code()))
                .sorted(Comparator.comparingDouble(Reversals::low).reversed())
                .toList();
    }

    /** The rows that have their key. The others are counted as left out. */
    private static <R> List<R> known(
            List<R> rows,
            Function<R, @Nullable Integer> key,
            ToLongFunction<R> size,
            StudyContext context,
            String unit,
            String why) {
        context.leaveOut(
                rows.stream()
                        .filter(row -> key.apply(row) == null)
                        .mapToLong(size)
                        .sum(),
                unit,
                why);
        return rows.stream().filter(row -> key.apply(row) != null).toList();
    }

    private static List<Ranked> listed(List<Ranked> ranked) {
        return Stream.of(top(ranked, Ranked::pagerank), top(ranked, Ranked::authority), top(ranked, Ranked::ageRank))
                .flatMap(top -> top.limit(LISTED))
                .distinct()
                .sorted(Comparator.comparingDouble(Ranked::pagerank).reversed().thenComparing(Ranked::key))
                .toList();
    }

    private static Stream<Ranked> top(List<Ranked> ranked, Function<Ranked, @Nullable Double> score) {
        return ranked.stream()
                .filter(ruling -> score.apply(ruling) != null)
                .sorted(Comparator.<Ranked>comparingDouble(ruling -> -requireNonNull(score.apply(ruling)))
                        .thenComparing(Ranked::key));
    }

    private static @Nullable Integer median(List<Age> ages) {
        long left = (ages.stream().mapToLong(Age::citations).sum() + 1) / 2;
        for (Age age : ages) {
            left -= age.citations();
            if (left <= 0) {
                return age.years();
            }
        }
        return null;
    }
}
