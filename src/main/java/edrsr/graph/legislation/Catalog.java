package edrsr.graph.legislation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The acts that are known by name and number. Immutable. The columns are described in {@code docs/citations.md}. */
public final class Catalog {
    private static final Catalog STANDARD = new Catalog(Map.of(), Map.of()).with(resource());

    private final Map<String, Act> byKey;
    private final Map<String, List<String>> otherNames;
    private final Map<String, List<Act>> editions;

    private Catalog(Map<String, Act> byKey, Map<String, List<String>> otherNames) {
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
        return new Catalog(acts, names);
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

    private static List<Map<String, String>> resource() {
        try (InputStream in = requireNonNull(Catalog.class.getResourceAsStream("acts.tsv"))) {
            List<String[]> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
            String[] header = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(cells ->
                            IntStream.range(0, cells.length).boxed().collect(toMap(i -> header[i], i -> cells[i])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
