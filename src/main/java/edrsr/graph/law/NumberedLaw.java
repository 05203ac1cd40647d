package edrsr.graph.law;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The law that has a number. Its title may be cut short with «…», or empty. */
public record NumberedLaw(LocalDate adopted, String title) {
    private static final Map<String, NumberedLaw> ALL = FactTable.rows("law-numbers.tsv")
            .collect(Collectors.toMap(
                    row -> row.get(0),
                    row -> new NumberedLaw(LocalDate.parse(row.get(1)), row.get(2)),
                    (first, again) -> first));

    public static Optional<NumberedLaw> of(String number) {
        return Optional.ofNullable(ALL.get(number));
    }
}
