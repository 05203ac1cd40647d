package edrsr.graph.extract.evaluation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import edrsr.graph.authority.Authority;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.citation.Citation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Precision and recall over some verdicts, each with its Wilson 95% interval. What is undefined is null. */
public record Score(
        String type,
        long hit,
        long missed,
        @JsonProperty("false") long wrong,
        @Nullable Double precision,
        @Nullable Double precisionLow,
        @Nullable Double precisionHigh,
        @Nullable Double recall,
        @Nullable Double recallLow,
        @Nullable Double recallHigh,
        @Nullable Double f1) {

    /** A score for each type of citation, one for all, and then those of parts and editions where any are labelled. */
    public static List<Score> byType(List<ScoredTarget> verdicts) {
        List<String> details = Stream.of(Comparison.PART, Comparison.EDITION)
                .filter(detail -> verdicts.stream().map(ScoredTarget::type).anyMatch(detail::equals))
                .toList();
        return table(
                Arrays.stream(Citation.Type.values()).map(Citation.Type::label).toList(), "all", details, verdicts);
    }

    /** A score for each role, and last one for all. */
    public static List<Score> byRole(List<ScoredTarget> verdicts) {
        return table(
                Arrays.stream(Authority.Role.values())
                        .map(Authority.Role::label)
                        .toList(),
                "all roles",
                List.of(),
                verdicts);
    }

    /** A score for each of the other sources, one for all of them, and then those of what is said about them. */
    public static List<Score> bySource(List<ScoredTarget> verdicts) {
        return table(SourceComparison.SOURCES, "all sources", SourceComparison.DETAILS, verdicts);
    }

    private static List<Score> table(
            List<String> types, String total, List<String> details, List<ScoredTarget> verdicts) {
        Function<String, Score> one = type -> of(
                type,
                verdicts.stream().filter(verdict -> verdict.type().equals(type)).toList());
        Score all = of(
                total,
                verdicts.stream()
                        .filter(verdict -> types.contains(verdict.type()))
                        .toList());
        return Stream.of(
                        types.stream().map(one),
                        Stream.of(all),
                        details.stream().map(one))
                .flatMap(rows -> rows)
                .toList();
    }

    private static Score of(String type, List<ScoredTarget> verdicts) {
        Map<ScoredTarget.Kind, Long> counts = verdicts.stream().collect(groupingBy(ScoredTarget::kind, counting()));
        long hit = counts.getOrDefault(ScoredTarget.Kind.HIT, 0L);
        long missed = counts.getOrDefault(ScoredTarget.Kind.MISSED, 0L);
        long wrong = counts.getOrDefault(ScoredTarget.Kind.FALSE, 0L);
        Optional<Agreement.Interval> precision = interval(hit, hit + wrong);
        Optional<Agreement.Interval> recall = interval(hit, hit + missed);
        return new Score(
                type,
                hit,
                missed,
                wrong,
                share(hit, hit + wrong),
                precision.map(Agreement.Interval::low).orElse(null),
                precision.map(Agreement.Interval::high).orElse(null),
                share(hit, hit + missed),
                recall.map(Agreement.Interval::low).orElse(null),
                recall.map(Agreement.Interval::high).orElse(null),
                share(2 * hit, 2 * hit + missed + wrong));
    }

    private static Optional<Agreement.Interval> interval(long part, long whole) {
        return whole == 0 ? Optional.empty() : Optional.of(Agreement.wilson(part, whole));
    }

    private static @Nullable Double share(long part, long whole) {
        return whole == 0 ? null : (double) part / whole;
    }
}
