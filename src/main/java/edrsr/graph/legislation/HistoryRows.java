package edrsr.graph.legislation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * An operator's history of articles, added to a catalog. The columns are described in {@code docs/catalog.md}. Not part of
 * the library's API.
 *
 * @param unknownActs how many rows are of acts that the catalog lacks, and so were not added
 */
public record HistoryRows(Catalog catalog, int unknownActs) {
    /** Whether a table with these columns is a history. */
    public static boolean areColumnsOf(Collection<String> columns) {
        return columns.containsAll(List.of("rada_id", "article"))
                && !Collections.disjoint(columns, List.of("inserted_on", "excluded_on", "voided_on"));
    }

    /**
     * Adds the rows.
     *
     * @throws IllegalArgumentException naming the article of a faulty row
     */
    public static HistoryRows add(Catalog catalog, List<Map<String, String>> rows) {
        Map<String, List<Act>> byId = catalog.acts().stream()
                .filter(act -> act.radaId() != null)
                .collect(groupingBy(act -> RadaIds.plain(requireNonNull(act.radaId()))));
        List<Map.Entry<String, ArticleChange>> changes = new ArrayList<>();
        int unknown = 0;
        for (CatalogRow row : rows.stream().map(CatalogRow::new).toList()) {
            List<Act> editions = byId.getOrDefault(RadaIds.plain(row.value("rada_id")), List.of());
            try {
                ArticleNumber article = ArticleNumber.parse(row.value("article"))
                        .orElseThrow(() -> new IllegalArgumentException("it is not a number like 111-1"));
                for (ArticleChange change : changesOf(row)) {
                    editionAt(change.earliest(), editions)
                            .ifPresent(act -> changes.add(Map.entry(act.keyOf(article), change)));
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "the row of article «" + row.value("article") + "» of " + row.value("rada_id") + ": "
                                + e.getMessage(),
                        e);
            }
            unknown += editions.isEmpty() ? 1 : 0;
        }
        return new HistoryRows(catalog.withHistory(catalog.history().with(changes)), unknown);
    }

    private static List<ArticleChange> changesOf(CatalogRow row) {
        List<ArticleChange> changes = new ArrayList<>();
        for (ArticleChange.Kind kind : ArticleChange.Kind.values()) {
            String column = kind.name().toLowerCase(Locale.ROOT);
            LocalDate day = row.date(column + "_on");
            LocalDate adopted = row.date(column + "_by_adopted");
            String by = row.value(column + "_by");
            // Several laws are those of one edition, of which any may be the cause.
            String cause = by.contains(",") ? "" : kind == ArticleChange.Kind.VOIDED ? by : RadaIds.numberOf(by);
            if (day != null) {
                changes.add(ArticleChange.on(kind, day, cause));
            } else if (adopted != null) {
                changes.add(ArticleChange.byLawAdoptedOn(kind, adopted, cause));
            } else if (!by.isEmpty()) {
                throw new IllegalArgumentException("it names a cause in " + column + "_by, and no day in " + column
                        + "_on or " + column + "_by_adopted");
            }
        }
        return changes;
    }

    /** A restated code keeps its Rada id, so a change is of the last edition that was adopted before it. */
    private static Optional<Act> editionAt(LocalDate day, List<Act> editions) {
        return editions.stream()
                .reduce((earlier, later) ->
                        later.adopted() != null && later.adopted().isAfter(day) ? earlier : later);
    }
}
