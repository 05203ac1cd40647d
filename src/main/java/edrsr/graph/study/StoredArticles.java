package edrsr.graph.study;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.store.Graph;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All articles of the graph. An article's place is its number in the order of the keys. */
final class StoredArticles {
    /**
     * What holds of an article whatever is selected.
     *
     * @param firstYear with {@code lastYear}, the span outside which its citations are strays; null if it has none
     * @param unknownLawDecisions how many decisions cite its law, if the catalog lacks that
     */
    record Facts(
            long id,
            String key,
            String name,
            String act,
            @Nullable String edition,
            @Nullable String title,
            String type,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            @Nullable Long unknownLawDecisions) {}

    final List<Facts> all;
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Long2IntOpenHashMap byId = new Long2IntOpenHashMap();

    StoredArticles(Graph graph) {
        all = graph.list("study/articles", Map.of(), Facts.class).stream()
                .sorted(Comparator.comparing(Facts::key))
                .toList();
        byId.defaultReturnValue(-1);
        for (int place = 0; place < all.size(); place++) {
            byKey.put(all.get(place).key(), place);
            byId.put(all.get(place).id(), place);
        }
    }

    int placeOf(String key) {
        return requireNonNull(byKey.get(key));
    }

    int placeOf(long id) {
        int place = byId.get(id);
        if (place < 0) {
            throw new FailureException("The graph was updated during the analysis. Run it again.");
        }
        return place;
    }
}
