package edrsr.graph.study;

import edrsr.graph.store.Graph;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A court, with the store's number of it. */
public record StoredCourt(
        long id,
        int code,
        @Nullable String region,
        @Nullable Integer instance) {
    public static List<StoredCourt> all(Graph graph) {
        return graph.list("study/courts", Map.of(), StoredCourt.class);
    }
}
