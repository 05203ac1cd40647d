package edrsr.graph.study;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.format.input.Years;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each article's citations by year, without what a few bad records add.
 *
 * @param ofRareLaws the articles that were left out, since their law is outside the catalog and hardly cited
 * @param strayCitations those in a year before their article's first citation or after its last
 */
record Histories(List<History> kept, long ofRareLaws, long strayCitations) {
    /**
     * An article with its citations in each year that has any.
     *
     * @param firstYear with {@code lastYear}, the span outside which its citations are strays; null if it has none
     * @param unknownLawDecisions how many decisions cite its law, if the catalog lacks that
     */
    record Row(
            String key,
            String name,
            List<Integer> years,
            List<Long> citations,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            @Nullable Long unknownLawDecisions) {}

    static Histories of(List<Row> rows, long leastDecisions) {
        List<History> kept = new ArrayList<>();
        long rare = 0;
        long strays = 0;
        for (Row row : rows) {
            if (requireNonNullElse(row.unknownLawDecisions(), leastDecisions) < leastDecisions) {
                rare++;
                continue;
            }
            History all = new History(row.key(), row.name(), row.years(), row.citations());
            History within =
                    row.firstYear() == null || row.lastYear() == null ? all : all.only(row.firstYear(), row.lastYear());
            strays +=
                    all.total(Years.ALL.first(), Years.ALL.last()) - within.total(Years.ALL.first(), Years.ALL.last());
            if (!within.years().isEmpty()) {
                kept.add(within);
            }
        }
        return new Histories(kept, rare, strays);
    }
}
