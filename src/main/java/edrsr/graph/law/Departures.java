package edrsr.graph.law;

import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.format.input.Days;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rulings that the Supreme Court says it has departed from: the built-in list, and an operator's tables. Immutable. */
public final class Departures {
    public static final Departures BUILT_IN = new Departures(List.of());

    private static final LocalDate DIGEST_ENDS = LocalDate.of(2020, 3, 31);
    private static final LocalDate BASE_READ = LocalDate.of(2026, 11, 30);

    /** One ruling that was departed from. {@code byCase} and {@code forum} are empty where the source does not tell them. */
    public record Listed(
            String number,
            LocalDate date,
            String byCase,
            @Nullable LocalDate byDate,
            String forum,
            String source) {
        /** By this day the departure had certainly happened. An operator's row with no day is taken at its word. */
        public LocalDate certainFrom() {
            return byDate != null
                    ? byDate
                    : source.startsWith("digest") ? DIGEST_ENDS : source.startsWith("lpd ") ? BASE_READ : date;
        }

        public @Nullable String link() {
            return source.matches("lpd \\d+")
                    ? "https://lpd.court.gov.ua/legal-position/" + source.substring("lpd ".length())
                    : source.matches("https://\\S+") ? source : null;
        }

        public boolean isFromMemory() {
            return source.equals("memory");
        }
    }

    private static final class Standard {
        static final List<Listed> ALL = FactTable.rows("departures.tsv")
                .flatMap(row -> Arrays.stream(row.get(4).split(";", -1))
                        .map(ruling -> listed(
                                StringUtils.substringBefore(ruling, "@"),
                                StringUtils.substringAfter(ruling, "@"),
                                row.get(2),
                                row.get(3),
                                row.get(1),
                                row.get(0))))
                .toList();
    }

    private final List<Listed> added;
    private @Nullable Map<String, List<Listed>> byCase;

    private Departures(List<Listed> added) {
        this.added = added;
    }

    public static boolean areColumnsOf(Collection<String> columns) {
        return columns.containsAll(List.of("case", "date"))
                && !Collections.disjoint(columns, List.of("by_case", "by_date", "by_forum"));
    }

    /** With the rows of an operator's table, which go before the built-in ones.
     *
     * @throws IllegalArgumentException naming the case of a faulty row */
    public Departures with(List<Map<String, String>> rows) {
        return new Departures(Stream.concat(
                        added.stream(),
                        rows.stream()
                                .map(row -> listed(
                                        row.getOrDefault("case", ""),
                                        row.getOrDefault("date", ""),
                                        row.getOrDefault("by_case", ""),
                                        row.getOrDefault("by_date", ""),
                                        row.getOrDefault("by_forum", ""),
                                        row.getOrDefault("source", ""))))
                .toList());
    }

    /** Each ruling once, with its first departure. */
    public List<Listed> all() {
        return byCase().values().stream().flatMap(List::stream).toList();
    }

    public List<Listed> of(String number) {
        return byCase().getOrDefault(CaseNumber.core(number), List.of());
    }

    private synchronized Map<String, List<Listed>> byCase() {
        if (byCase == null) {
            Set<List<Object>> seen = new HashSet<>();
            byCase = Stream.concat(added.stream(), Standard.ALL.stream())
                    .sorted(Comparator.comparing(Listed::certainFrom))
                    .filter(one -> seen.add(List.of(one.number, one.date)))
                    .collect(Collectors.groupingBy(Listed::number, TreeMap::new, Collectors.toList()));
        }
        return byCase;
    }

    private static Listed listed(
            String number, String date, String byCase, String byDate, String forum, String source) {
        try {
            List<String> spelled = CaseNumber.inMetadata(number);
            if (spelled.isEmpty()) {
                throw new IllegalArgumentException("it has no case");
            }
            return new Listed(
                    CaseNumber.core(spelled.get(0)),
                    Days.parse(date),
                    byCase,
                    byDate.isEmpty() ? null : Days.parse(byDate),
                    forum,
                    source);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the row of «" + number + "»: " + e.getMessage(), e);
        }
    }
}
