package edrsr.graph.legislation;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The acts that are known by name and number. Immutable. The columns are described in {@code docs/citations.md}. */
public final class Catalog {
    private static final Catalog STANDARD = new Catalog(Map.of(), Map.of(), ArticleHistory.standard(), RadaCards.NONE)
            .with(CatalogRow.resource("acts.tsv").stream()
                    .map(CatalogRow::values)
                    .toList());

    private final Map<String, Act> byKey;
    private final Map<String, List<String>> otherNames;
    private final Map<String, List<Act>> editions;

    private final ArticleHistory history;
    private final RadaCards cards;

    private Catalog(
            Map<String, Act> byKey, Map<String, List<String>> otherNames, ArticleHistory history, RadaCards cards) {
        this.history = history;
        this.cards = cards;
        this.byKey = byKey;
        this.otherNames = otherNames;
        this.editions = byKey.values().stream()
                .sorted(Comparator.comparing(Act::adopted, Comparator.nullsFirst(Comparator.naturalOrder())))
                .collect(groupingBy(Act::name, Collectors.toUnmodifiableList()));
    }

    /** The catalog that comes with the library. */
    public static Catalog standard() {
        return STANDARD;
    }

    /**
     * This catalog and more acts. A row with the key of a known act replaces it; its names are added to the known ones.
     *
     * @param rows each row's values by column name; only {@code act} is required
     * @throws IllegalArgumentException naming the act of a faulty row
     */
    public Catalog with(List<Map<String, String>> rows) {
        Map<String, Act> acts = new LinkedHashMap<>(byKey);
        Map<String, List<String>> names = new HashMap<>(otherNames);
        for (Map<String, String> values : rows) {
            CatalogRow row = new CatalogRow(values);
            Act act = row.act();
            acts.put(act.key(), act);
            names.merge(
                    act.name(),
                    row.names(),
                    (known, more) ->
                            Stream.concat(known.stream(), more.stream()).toList());
        }
        return new Catalog(acts, names, history, cards);
    }

    /** Every edition of every act, in the order of the rows. */
    public List<Act> acts() {
        return List.copyOf(byKey.values());
    }

    /** The act with this {@link Act#key}. */
    public Optional<Act> act(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** The acts that share this {@link Act#name}, oldest first. */
    public List<Act> editions(String name) {
        return editions.getOrDefault(name, List.of());
    }

    /** Abbreviations, former titles and common misspellings of the acts with this name. */
    public List<String> otherNames(String name) {
        return otherNames.getOrDefault(name, List.of());
    }

    ArticleHistory history() {
        return history;
    }

    RadaCards cards() {
        return cards;
    }

    Catalog withHistory(ArticleHistory more) {
        return new Catalog(byKey, otherNames, more, cards);
    }

    Catalog withCards(List<Act> acts, RadaCards more) {
        Map<String, Act> all = new LinkedHashMap<>(byKey);
        acts.forEach(act -> all.put(act.key(), act));
        return new Catalog(all, otherNames, history, more);
    }
}
