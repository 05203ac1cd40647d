package edrsr.graph.law;

import edrsr.graph.authority.source.EchrNames;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** A judgment of the European Court of Human Rights against Ukraine. {@code key} is that of its name, in either script. */
public record EuropeanCase(LocalDate date, String hudocId, String name, List<String> applications, String key) {
    public static final List<EuropeanCase> ALL = FactTable.rows("european-cases.tsv")
            .map(row -> new EuropeanCase(
                    LocalDate.parse(row.get(0)),
                    row.get(1),
                    row.get(2),
                    List.of(row.get(3).split(" ", -1)),
                    EchrNames.key(row.get(2))))
            .toList();

    public static final LocalDate LAST_DAY =
            ALL.stream().map(EuropeanCase::date).max(Comparator.naturalOrder()).orElseThrow();

    public String link() {
        return "https://hudoc.echr.coe.int/eng?i=" + hudocId;
    }
}
