package edrsr.graph.graph.count;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;

/** The latest decisions that cite something, kept on its node so that no query walks a hub to show a few rows. */
public final class LatestDecisions {
    public static final int KEPT = 100;

    private final LongArrayList days = new LongArrayList();
    private final LongArrayList docIds = new LongArrayList();
    private long leastDay = -1;

    /** Gathers up to twice as many as are kept before it sorts, so that adding takes constant time. */
    public void add(int day, long docId) {
        if (day >= leastDay) {
            days.add(-day);
            docIds.add(-docId);
            if (days.size() == 2 * KEPT) {
                trim();
                leastDay = -days.getLong(KEPT - 1);
            }
        }
    }

    /** Latest first. */
    public LongList docIds() {
        trim();
        return LongArrayList.wrap(docIds.longStream().map(id -> -id).toArray());
    }

    private void trim() {
        LongArrays.quickSort(days.elements(), docIds.elements(), 0, days.size());
        days.size(Math.min(KEPT, days.size()));
        docIds.size(days.size());
    }
}
