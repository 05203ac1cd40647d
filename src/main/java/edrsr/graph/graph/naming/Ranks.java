package edrsr.graph.graph.naming;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The ids of the articles in the order of their keys. That order breaks ties, and gives a pair its direction. */
public final class Ranks {
    private final long[] ids;
    private final Long2IntOpenHashMap ranks;

    public Ranks(CitedLegislation legislation, Naming naming) {
        ids = new long[legislation.articles().size()];
        Arrays.setAll(ids, rank -> naming.id(legislation.keyOf(rank)));
        ranks = new Long2IntOpenHashMap(ids, IntStream.range(0, ids.length).toArray());
        ranks.defaultReturnValue(-1);
    }

    public int size() {
        return ids.length;
    }

    public long id(int rank) {
        return ids[rank];
    }

    /** It is -1 for an article that no shard cites any more. */
    public int of(long id) {
        return ranks.get(id);
    }
}
