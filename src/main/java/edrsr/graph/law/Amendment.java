package edrsr.graph.law;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A law that changed an article. It was in effect by {@code inEffect}. */
public record Amendment(LocalDate adopted, LocalDate inEffect) {
    private static final Map<String, List<Amendment>> BUILT_IN = FactTable.rows("amendments.tsv")
            .flatMap(row -> FactTable.articles(row, 3)
                    .map(key ->
                            Map.entry(key, new Amendment(LocalDate.parse(row.get(1)), LocalDate.parse(row.get(2))))))
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

    public static List<Amendment> builtIn(String articleKey) {
        return BUILT_IN.getOrDefault(articleKey, List.of());
    }
}
