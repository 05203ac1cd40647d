package edrsr.graph.graph.stored;

import edrsr.graph.base.storage.Bytes;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The counts of the nodes of one label. They add, so a decision that is gone is taken away by adding it with a minus. A count has a
 * kind {@code K} and a key, such as a day. It takes some 4 bytes, apart from a few million that were lately added to.
 */
public final class Tally<K extends Enum<K>> {
    /** A cell is the kind of a count, above so many bits of its key. */
    private static final int KEY_BITS = 56;

    private static final int MOST_PENDING = 1 << 22;
    private static final byte[] NOTHING = {};

    /** Takes the counts of one kind, by rising key. */
    public interface Each {
        void accept(long key, long count);
    }

    /** The counts of one node, to be added to. */
    public final class Node {
        /** Each cell as its distance from the one before, and its count. */
        private byte[] cells = NOTHING;

        private byte[] storedLatest = NOTHING;
        private @Nullable Long2LongOpenHashMap pending;
        private @Nullable LatestDecisions latest;

        public Node add(K kind, long key, long amount) {
            pending = pending != null ? pending : new Long2LongOpenHashMap(4);
            pendingCells += pending.addTo(cell(kind, key), amount) == 0 ? 1 : 0;
            return this;
        }

        public Node add(K kind, long amount) {
            return add(kind, 0, amount);
        }

        /** Puts a decision on the list of the latest, or with a minus takes it off. */
        public void list(int sign, int day, long docId) {
            latest = latest != null ? latest : LatestDecisions.read(new Bytes.Cursor(storedLatest));
            if (sign > 0) {
                latest.add(day, docId);
            } else {
                latest.remove(docId);
            }
        }

        private void settle(Bytes scratch) {
            if (pending == null) {
                return;
            }
            long[] added = pending.keySet().toLongArray();
            Arrays.sort(added);
            Counts<K> old = new Counts<>(cells, NOTHING);
            scratch.clear();
            long last = 0;
            for (int i = 0, k = 0; i < old.size || k < added.length; ) {
                long cell = k == added.length || (i < old.size && old.cells[i] < added[k]) ? old.cells[i] : added[k];
                long count = (i < old.size && old.cells[i] == cell ? old.counts[i++] : 0)
                        + (k < added.length && added[k] == cell ? pending.get(added[k++]) : 0);
                if (count < 0) {
                    throw new IllegalStateException("more was taken from " + name + " than they had");
                }
                if (count > 0) {
                    scratch.varint(cell - last).varint(count);
                    last = cell;
                }
            }
            cells = Arrays.copyOf(scratch.array(), scratch.length());
            pending = null;
        }
    }

    /** The counts of one node, to be read. */
    public static final class Counts<K extends Enum<K>> {
        private final long[] cells;
        private final long[] counts;
        private final byte[] latest;
        private int size;

        private Counts(byte[] stored, byte[] latest) {
            this.latest = latest;
            cells = new long[stored.length / 2];
            counts = new long[cells.length];
            long cell = 0;
            for (Bytes.Cursor in = new Bytes.Cursor(stored); in.hasMore(); size++) {
                cell += in.varint();
                cells[size] = cell;
                counts[size] = in.varint();
            }
        }

        public long get(K kind, long key) {
            int place = Arrays.binarySearch(cells, 0, size, cell(kind, key));
            return place < 0 ? 0 : counts[place];
        }

        public long sum(K kind) {
            long sum = 0;
            for (int i = first(kind); i < size && cells[i] >>> KEY_BITS == kind.ordinal(); i++) {
                sum += counts[i];
            }
            return sum;
        }

        public void forEach(K kind, Each each) {
            forEach(kind, 0, 1L << KEY_BITS, each);
        }

        /** Those among so many keys in a row. */
        public void forEach(K kind, long firstKey, long keys, Each each) {
            long first = cell(kind, firstKey);
            for (int i = from(first); i < size && cells[i] < first + keys; i++) {
                each.accept(cells[i] - cell(kind, 0), counts[i]);
            }
        }

        /** The counts of so many keys in a row. */
        public LongList range(K kind, long firstKey, int keys) {
            long[] all = new long[keys];
            long first = cell(kind, firstKey);
            for (int i = from(first); i < size && cells[i] < first + keys; i++) {
                all[(int) (cells[i] - first)] = counts[i];
            }
            return LongArrayList.wrap(all);
        }

        /** The latest of the decisions that were listed, which are so many in all. */
        public LongList latest(long all) {
            return LatestDecisions.read(new Bytes.Cursor(latest)).docIds(all);
        }

        private int first(K kind) {
            return from(cell(kind, 0));
        }

        private int from(long cell) {
            int place = Arrays.binarySearch(cells, 0, size, cell);
            return place < 0 ? -place - 1 : place;
        }
    }

    private final String name;
    private final CountsFolder folder;
    private final Long2ObjectOpenHashMap<Node> nodes = new Long2ObjectOpenHashMap<>();
    private int pendingCells;

    /** Goes on from the file of this name. */
    public Tally(String name, CountsFolder folder) throws IOException {
        this.name = name;
        this.folder = folder;
        folder.forEachRecord(name, in -> {
            Node node = of(in.varint());
            node.cells = in.section().rest();
            node.storedLatest = in.section().rest();
        });
    }

    public Node of(long id) {
        if (pendingCells > MOST_PENDING) {
            settle();
        }
        Node node = nodes.get(id);
        if (node == null) {
            node = new Node();
            nodes.put(id, node);
        }
        return node;
    }

    /** Ends the adding. From now on any thread may read. A node whose counts are all 0 is forgotten. */
    public void store() throws IOException {
        settle();
        nodes.values().removeIf(node -> node.cells.length == 0);
        Bytes scratch = new Bytes();
        try (BlockFile.Writer out = folder.writer(name)) {
            for (long id : ids()) {
                Node node = nodes.get(id);
                if (node.latest != null) {
                    node.latest.write(scratch.clear());
                    node.storedLatest = Arrays.copyOf(scratch.array(), scratch.length());
                    node.latest = null;
                }
                out.record().varint(id).section(node.cells).section(node.storedLatest);
            }
        }
    }

    /** Rising. */
    public long[] ids() {
        long[] ids = nodes.keySet().toLongArray();
        Arrays.sort(ids);
        return ids;
    }

    public Counts<K> counts(long id) {
        Node node = nodes.get(id);
        return node == null ? new Counts<>(NOTHING, NOTHING) : new Counts<>(node.cells, node.storedLatest);
    }

    private void settle() {
        Bytes scratch = new Bytes();
        nodes.values().forEach(node -> node.settle(scratch));
        pendingCells = 0;
    }

    private static long cell(Enum<?> kind, long key) {
        return (long) kind.ordinal() << KEY_BITS | key;
    }
}
