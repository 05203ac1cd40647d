package edrsr.graph.law;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** How many numbered parts the articles of some acts had on one day. */
public final class PartCounts {
    /** The lists were taken during this month. */
    public static final YearMonth TAKEN = YearMonth.of(2026, 2);

    private static final Map<String, Integer> LAST = FactTable.rows("part-counts.tsv")
            .flatMap(row -> FactTable.articles(row, 2).map(key -> Map.entry(key, Integer.valueOf(row.get(1)))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));

    private PartCounts() {}

    public static Optional<Integer> lastOf(String articleKey) {
        return Optional.ofNullable(LAST.get(articleKey));
    }
}
