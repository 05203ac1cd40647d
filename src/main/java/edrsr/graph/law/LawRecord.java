package edrsr.graph.law;

import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of the law: the catalog, and what an operator has given beside it.
 *
 * @param titles by {@link #titleKey}, for the current edition of each act
 */
public record LawRecord(Catalog catalog, EditionArchive editions, Map<String, String> titles, Departures departures) {
    private static final Set<String> UNCONFIRMED =
            FactTable.rows("unconfirmed.tsv").map(row -> row.get(0)).collect(Collectors.toSet());

    /** With the built-in facts alone. */
    public static LawRecord of(Catalog catalog) {
        return new LawRecord(catalog, EditionArchive.NONE, Map.of(), Departures.BUILT_IN);
    }

    /** The Code of Administrative Offences is also kept as two documents, under ids of their own. */
    public static String titleKey(String radaId, String article) {
        return radaId.toLowerCase(Locale.ROOT).replaceFirst("^8073[12]-10$", "8073-10") + " " + article.strip();
    }

    /** From the rows of a table with the columns {@code rada_id}, {@code article} and {@code title}. */
    public static Map<String, String> titlesIn(List<Map<String, String>> rows) {
        return rows.stream()
                .filter(row -> !row.getOrDefault("title", "").isEmpty())
                .collect(Collectors.toMap(
                        row -> titleKey(row.getOrDefault("rada_id", ""), row.getOrDefault("article", "")),
                        row -> row.getOrDefault("title", ""),
                        (first, last) -> last));
    }

    /** Whether the end of an act or an article, by its key, rests on memory alone. */
    public static boolean isUnconfirmed(String key) {
        return UNCONFIRMED.contains(key);
    }

    /** On that day, or on the nearest on which its act was in force. A restated code keeps its id, so older files are of another edition. */
    public Optional<Wording> wording(Act act, ArticleNumber article, LocalDate day) {
        LocalDate earliest = act.from() != null && !sameId(act).get(0).equals(act) ? act.from() : LocalDate.MIN;
        return RadaDocuments.of(act, article).stream()
                .flatMap(document ->
                        editions.of(document, article, earliest, RadaDocuments.withinLife(act, day)).stream())
                .findFirst();
    }

    /** The articles of an act that is in force on a day, as the editions have them. */
    public List<Provision> provisions(Act act, LocalDate day) throws IOException {
        List<Provision> all = new ArrayList<>();
        for (String document : RadaDocuments.all(act).toList()) {
            editions.edition(document, day)
                    .ifPresent(edition -> all.addAll(edition.articles().values()));
        }
        return all;
    }

    /** From a table of titles, which are those of today's edition of a restated code. */
    public @Nullable String title(Act act, ArticleNumber article) {
        List<Act> restated = sameId(act);
        return act.radaId() == null || !restated.get(restated.size() - 1).equals(act)
                ? null
                : titles.get(titleKey(act.radaId(), article.toString()));
    }

    private List<Act> sameId(Act act) {
        List<Act> same = catalog.editions(act.name()).stream()
                .filter(other -> Objects.equals(other.radaId(), act.radaId()))
                .toList();
        return same.contains(act) ? same : List.of(act);
    }
}
