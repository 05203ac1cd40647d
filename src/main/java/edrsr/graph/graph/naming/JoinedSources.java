package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.extract.SourceName;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.schema.SourceType;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The by-laws, provisions and decisions of other courts that the shards cite, each with its spellings. */
public final class JoinedSources {
    /** One source. */
    public static final class Joined {
        public final String key;

        /** With the rows that use each. */
        public final Map<SourceName, Long> spellings = new HashMap<>(2);

        /** For a by-law's point. */
        public @Nullable Joined bylaw;

        Joined(String key) {
            this.key = key;
        }
    }

    public final SourceKeys keys;
    public final NavigableMap<String, Joined> byKey = new TreeMap<>();

    public JoinedSources(CitedNames names, CitedLegislation legislation, Catalog catalog) {
        this.keys = new SourceKeys(new BylawCards(catalog));
        Map<SourceName, Long> weights = names.sourceRows;
        Map<SourceName, Long> wholes = new HashMap<>(weights);
        wholes.keySet().removeIf(name -> name.point() != null);
        SourceJoining joining = new SourceJoining(wholes, keys);
        Map<SourceName, Joined> ofWhole = new HashMap<>();
        wholes.forEach((name, weight) -> ofWhole.put(name, put(joining.keyOf(name), name, weight)));
        Map<String, Map<String, Long>> sections = new HashMap<>();
        weights.forEach((name, weight) -> {
            if (name.act() != null && name.other() != null) {
                sections.computeIfAbsent(transitional(name, null, legislation), key -> new HashMap<>())
                        .merge(name.other(), weight, Long::sum);
            }
        });
        weights.forEach((name, weight) -> {
            if (name.type() == SourceType.BYLAW_POINT) {
                Joined bylaw = requireNonNull(ofWhole.get(name.whole()));
                put(SourceKeys.ofProvision(bylaw.key, null, requireNonNull(name.point())), name, weight).bylaw = bylaw;
            } else if (name.act() != null) {
                String section = name.other() != null
                        ? name.other()
                        : SourceJoining.winner(sections.get(transitional(name, null, legislation)));
                put(transitional(name, section, legislation), name, weight);
            }
        });
    }

    private static String transitional(SourceName name, @Nullable String section, CitedLegislation legislation) {
        return SourceKeys.ofProvision(
                legislation.keyOf(requireNonNull(name.act())), section, requireNonNull(name.point()));
    }

    private Joined put(String key, SourceName name, long weight) {
        Joined source = byKey.computeIfAbsent(key, Joined::new);
        source.spellings.put(name, weight);
        return source;
    }
}
