package edrsr.graph.study.regimes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.study.StudyContext;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.YearCoverage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How fast courts took up a new act or article.
 *
 * @param plateau the highest mean of citations a month over twelve months
 * @param monthsToHalf from the first citation to the first month with half the plateau; none before a year has passed
 */
public record Adoption(
        String subject,
        String kind,
        String firstMonth,
        long citations,
        @Nullable Double plateau,
        @Nullable Integer monthsToHalf) {
    /** In years. What is first cited sooner after the corpus or its edition begins may well be as old as that. */
    private static final int RUN_IN = 2;

    private static final int YEAR = 12;

    private record Row(String name, LocalDate first, List<String> keys) {}

    /** Most cited first. */
    static List<Adoption> all(StudyContext context) {
        YearCoverage calendar = context.coverage();
        List<Integer> whole = calendar.years().stream()
                .filter(year -> calendar.coverage(year) == YearCoverage.Coverage.WHOLE)
                .toList();
        if (whole.isEmpty()) {
            return List.of();
        }
        YearMonth last = calendar.lastMonth();
        Map<String, ?> parameters = Map.of(
                "since",
                LocalDate.of(whole.get(0) + RUN_IN, 1, 1).toString(),
                "runIn",
                RUN_IN,
                "minCitations",
                context.threshold(Threshold.NEW_CITATIONS));
        List<Adoption> all = new ArrayList<>();
        for (String kind : List.of("act", "article")) {
            List<Row> rows = context.query("study/new-" + kind + "s", parameters, Row.class);
            Map<String, NavigableMap<YearMonth, Long>> byArticle = context.months(
                    rows.stream().flatMap(row -> row.keys().stream()).collect(toSet()));
            for (Row row : rows) {
                NavigableMap<YearMonth, Long> months = new TreeMap<>();
                row.keys()
                        .forEach(key -> requireNonNull(byArticle.get(key))
                                .forEach((month, citations) -> months.merge(month, citations, Long::sum)));
                months.headMap(YearMonth.from(row.first())).clear();
                if (!months.isEmpty() && !months.firstKey().isAfter(last)) {
                    all.add(of(row.name(), kind, months, last));
                }
            }
        }
        all.sort(Comparator.comparingLong(Adoption::citations).reversed());
        return all;
    }

    static Adoption of(String subject, String kind, NavigableMap<YearMonth, Long> months, YearMonth last) {
        YearMonth first = months.firstKey();
        long[] counts = Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .mapToLong(month -> months.getOrDefault(month, 0L))
                .toArray();
        OptionalDouble plateau = IntStream.rangeClosed(YEAR, counts.length)
                .mapToDouble(
                        end -> (double) Arrays.stream(counts, end - YEAR, end).sum() / YEAR)
                .max();
        long total = Arrays.stream(counts).sum();
        if (plateau.isEmpty()) {
            return new Adoption(subject, kind, first.toString(), total, null, null);
        }
        int half = IntStream.range(0, counts.length)
                .filter(month -> counts[month] >= plateau.getAsDouble() / 2)
                .findFirst()
                .orElseThrow();
        return new Adoption(subject, kind, first.toString(), total, plateau.getAsDouble(), half);
    }
}
