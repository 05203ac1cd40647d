package edrsr.graph.extract;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/** The ids of the records that have a text, in a compressed bitmap: some 17 MB for the whole register. */
public final class SeenIds {
    private final Roaring64NavigableMap seen = new Roaring64NavigableMap(false, false);
    private final LongSet repeated = new LongOpenHashSet();

    void add(long[] docIds) {
        for (long docId : docIds) {
            if (seen.contains(docId)) {
                repeated.add(docId);
            } else {
                seen.addLong(docId);
            }
        }
    }

    public boolean has(long docId) {
        return seen.contains(docId);
    }

    public long count() {
        return seen.getLongCardinality();
    }

    /** Those that several records have. */
    public LongSet repeated() {
        return repeated;
    }
}
