package edrsr.graph.graph.stored;

import edrsr.graph.base.storage.Bytes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;

/**
 * The latest decisions that cite something, kept on its node so that no query walks a hub to show a few rows. It holds every
 * decision from some floor up, and more of them than are shown, so that some can be taken away.
 */
public final class LatestDecisions {
    public static final int KEPT = 100;

    private static final int WITH_RESERVE = 160;

    /** Both are negated, so that the latest sorts first. */
    private final LongArrayList days = new LongArrayList();

    private final LongArrayList docIds = new LongArrayList();
    private int floorDay;
    private long floorDocId;
    private boolean isSorted = true;

    /** Gathers up to twice as many as it keeps before it sorts, so that adding takes constant time. */
    public void add(int day, long docId) {
        if (day > floorDay || (day == floorDay && docId >= floorDocId)) {
            days.add(-day);
            docIds.add(-docId);
            isSorted = false;
            if (days.size() == 2 * WITH_RESERVE) {
                trim();
            }
        }
    }

    /** Take away all that are gone before any is added. */
    void remove(long docId) {
        int place = docIds.indexOf(-docId);
        if (place >= 0) {
            days.removeLong(place);
            docIds.removeLong(place);
        }
    }

    /** Latest first, of so many decisions in all. */
    public LongList docIds(long all) {
        trim();
        long[] latest = new long[(int) Math.min(KEPT, all)];
        if (docIds.size() < latest.length) {
            throw new Recount("many of the latest decisions that cite one source are gone");
        }
        Arrays.setAll(latest, i -> -docIds.getLong(i));
        return LongArrayList.wrap(latest);
    }

    void write(Bytes out) {
        trim();
        out.varint(floorDay).varint(floorDocId).varint(days.size());
        for (int i = 0; i < days.size(); i++) {
            out.varint(-days.getLong(i)).varint(-docIds.getLong(i));
        }
    }

    static LatestDecisions read(Bytes.Cursor in) {
        LatestDecisions latest = new LatestDecisions();
        if (in.hasMore()) {
            latest.floorDay = in.count();
            latest.floorDocId = in.varint();
            int size = in.count();
            latest.days.ensureCapacity(size);
            latest.docIds.ensureCapacity(size);
            for (int i = 0; i < size; i++) {
                latest.days.add(-in.varint());
                latest.docIds.add(-in.varint());
            }
        }
        return latest;
    }

    private void trim() {
        if (!isSorted) {
            LongArrays.quickSort(days.elements(), docIds.elements(), 0, days.size());
            isSorted = true;
        }
        if (days.size() > WITH_RESERVE) {
            days.size(WITH_RESERVE);
            docIds.size(WITH_RESERVE);
            floorDay = (int) -days.getLong(WITH_RESERVE - 1);
            floorDocId = -docIds.getLong(WITH_RESERVE - 1);
        }
    }
}
