package edrsr.graph.law;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the Constitutional Court voided in one article.
 *
 * @param part empty where it is not tied to one, and so is {@code point}
 * @param isWhole false where only some words were voided, or the voiding waits for an event
 */
public record Voiding(String part, String point, boolean isWhole, LocalDate from, String decision) {
    private static final Map<String, List<Voiding>> BUILT_IN = FactTable.rows("voidings.tsv")
            .collect(Collectors.groupingBy(
                    row -> row.get(0) + ":" + row.get(1),
                    Collectors.mapping(
                            row -> new Voiding(
                                    row.get(2),
                                    row.get(3),
                                    row.get(4).equals("whole"),
                                    LocalDate.parse(row.get(5)),
                                    row.get(6)),
                            Collectors.toList())));

    public static List<Voiding> builtIn(String articleKey) {
        return BUILT_IN.getOrDefault(articleKey, List.of());
    }
}
