package edrsr.graph.graph.count;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Disk;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;

/**
 * Counts, for each pair of articles and each year, the decisions that cite both, less those that are gone: the product AᵀA, row by row as in
 * Gustavson's method. Decisions are gathered into batches of bounded size; each batch gives a sorted run on disk, and the
 * runs are merged. So memory is some 12 bytes an edge of one batch, however many pairs there are.
 */
public final class CoCitation {
    /** In edges. */
    static final int BATCH = 1 << 24;

    /** A cell is a long: the partner, twice the year (0 for none) with 1 more for a minus, and the weight. Cells sort in that order. */
    private static final int YEAR_BITS = 15;

    private static final int WEIGHT_BITS = 26;
    private static final long WEIGHT = (1L << WEIGHT_BITS) - 1;
    private static final int MOST_ARTICLES = 1 << (Long.SIZE - 1 - YEAR_BITS - WEIGHT_BITS);

    /** How many articles' rows are one task. */
    static final int BLOCK = 32;

    private static final int END = -1;

    /** Takes the pairs of a block of articles. */
    public interface Pairs {
        /** One pair, {@code first < second}, with its years (0 for none) and its weight in each, which may be 0 or less. */
        void accept(int first, int second, LongList years, LongList weights);

        /** After the last pair. */
        default void end() {}
    }

    private final int articles;
    private final int batchSize;
    private final Path folder;
    private final Workers workers;
    private final List<Path> runs = new ArrayList<>();

    /** By year, each decision's rising articles and then {@link #END}. */
    private final Int2ObjectSortedMap<IntArrayList> batch = new Int2ObjectAVLTreeMap<>();

    private int batched;

    public CoCitation(int articles, Path folder, Workers workers) {
        this(articles, folder, workers, BATCH);
    }

    public CoCitation(int articles, Path folder, Workers workers, int batchSize) {
        if (articles > MOST_ARTICLES) {
            throw new FailureException(
                    "The source cites more than the limit of " + Numbers.count(MOST_ARTICLES) + " distinct articles.");
        }
        this.articles = articles;
        this.folder = folder;
        this.workers = workers;
        this.batchSize = batchSize;
    }

    /** Adds a decision with its rising articles, or with a minus takes it away. */
    public void add(int sign, int year, int[] cited) throws IOException {
        if (cited.length < 2) {
            return;
        }
        IntArrayList list = batch.computeIfAbsent(2 * year + (sign < 0 ? 1 : 0), y -> new IntArrayList());
        list.addElements(list.size(), cited);
        list.add(END);
        batched += cited.length + 1;
        if (batched >= batchSize) {
            Path run = folder.resolve("pairs-" + runs.size());
            Product product = new Product();
            try (DataOutputStream out = new DataOutputStream(Disk.create(run))) {
                workers.map(blocks(), block -> packed(product.rows(block)), bytes -> {
                    out.writeInt(bytes.length());
                    bytes.drainTo(out);
                });
            }
            runs.add(run);
        }
    }

    /** Gives all pairs in order: each block's to a taker of its own, on a worker, and then that taker to the sink. The takers are asked for in order, by the block's first article. */
    public <P extends Pairs> void finish(Workers.Step<Integer, P> takers, Workers.Sink<P> sink) throws IOException {
        Product last = new Product();
        List<DataInputStream> inputs = new ArrayList<>();
        Iterator<Integer> blocks = blocks().iterator();
        try {
            for (Path run : runs) {
                inputs.add(new DataInputStream(new BufferedInputStream(Files.newInputStream(run))));
            }
            workers.map(
                    () -> blocks.hasNext() ? read(blocks.next(), inputs, takers) : null,
                    block -> merge(block, last),
                    sink);
        } finally {
            IOUtils.close(inputs.toArray(new Closeable[0]));
        }
    }

    /** A block of articles, with its bytes from each run. */
    private record Block<P>(int first, List<byte[]> runs, P taker) {}

    private List<Integer> blocks() {
        return IntStream.iterate(0, first -> first < articles, first -> first + BLOCK)
                .boxed()
                .toList();
    }

    private static <P> Block<P> read(int first, List<DataInputStream> inputs, Workers.Step<Integer, P> takers)
            throws IOException {
        List<byte[]> bytes = new ArrayList<>();
        for (DataInputStream in : inputs) {
            bytes.add(in.readNBytes(in.readInt()));
        }
        return new Block<>(first, bytes, takers.apply(first));
    }

    private static Bytes packed(List<LongArrayList> rows) {
        Bytes bytes = new Bytes();
        for (LongArrayList cells : rows) {
            bytes.varint(cells.size());
            for (int i = 0; i < cells.size(); i++) {
                bytes.varint(cells.getLong(i) >>> WEIGHT_BITS).varint(cells.getLong(i) & WEIGHT);
            }
        }
        return bytes;
    }

    private static <P extends Pairs> P merge(Block<P> block, Product last) {
        List<Bytes.Cursor> runs = block.runs().stream().map(Bytes.Cursor::new).toList();
        int article = block.first();
        for (LongArrayList cells : last.rows(block.first())) {
            for (Bytes.Cursor run : runs) {
                for (int left = run.count(); left > 0; left--) {
                    cells.add(run.varint() << WEIGHT_BITS | run.varint());
                }
            }
            Arrays.sort(cells.elements(), 0, cells.size());
            give(article++, cells, block.taker());
        }
        block.taker().end();
        return block.taker();
    }

    private static void give(int article, LongArrayList cells, Pairs pairs) {
        LongArrayList years = new LongArrayList();
        LongArrayList weights = new LongArrayList();
        for (int i = 0; i < cells.size(); i++) {
            long cell = cells.getLong(i);
            long signedYear = (cell >>> WEIGHT_BITS) & ((1 << YEAR_BITS) - 1);
            long weight = signedYear % 2 == 0 ? cell & WEIGHT : -(cell & WEIGHT);
            if (!years.isEmpty() && years.topLong() == signedYear / 2) {
                weights.elements()[weights.size() - 1] += weight;
            } else {
                years.add(signedYear / 2);
                weights.add(weight);
            }
            if (i + 1 == cells.size() || partner(cells.getLong(i + 1)) != partner(cell)) {
                pairs.accept(article, partner(cell), years, weights);
                years.clear();
                weights.clear();
            }
        }
    }

    private static int partner(long cell) {
        return (int) (cell >>> (YEAR_BITS + WEIGHT_BITS));
    }

    /** Takes over the batch, with an index from each article to its places in it. Thread-safe. */
    private final class Product {
        private final int[] years = batch.keySet().toIntArray();
        private final int[] yearEnds = new int[years.length];
        private final int[] edges = new int[batched];
        private final int[] firstPlace = new int[articles + 1];
        private final int[] places = new int[batched];
        private final Queue<int[]> spareCounts = new ConcurrentLinkedQueue<>();

        Product() {
            int length = 0;
            for (int y = 0; y < years.length; y++) {
                IntArrayList list = batch.remove(years[y]);
                list.getElements(0, edges, length, list.size());
                length += list.size();
                yearEnds[y] = length;
            }
            batched = 0;
            for (int article : edges) {
                firstPlace[article + 1] += article == END ? 0 : 1;
            }
            Arrays.parallelPrefix(firstPlace, Integer::sum);
            int[] next = firstPlace.clone();
            for (int place = 0; place < edges.length; place++) {
                if (edges[place] != END) {
                    places[next[edges[place]]++] = place;
                }
            }
        }

        /** The cells of a block's articles, unsorted. */
        List<LongArrayList> rows(int first) {
            int[] counts = Objects.requireNonNullElseGet(spareCounts.poll(), () -> new int[articles]);
            List<LongArrayList> rows = IntStream.range(first, Math.min(articles, first + BLOCK))
                    .mapToObj(article -> row(article, counts))
                    .toList();
            spareCounts.add(counts);
            return rows;
        }

        /** Places rise, and with them years. What follows a place up to the end of its decision are the partners. */
        private LongArrayList row(int article, int[] counts) {
            LongArrayList cells = new LongArrayList();
            IntArrayList partners = new IntArrayList();
            int p = firstPlace[article];
            for (int y = 0; p < firstPlace[article + 1]; y++) {
                for (; p < firstPlace[article + 1] && places[p] < yearEnds[y]; p++) {
                    for (int e = places[p] + 1; edges[e] != END; e++) {
                        if (counts[edges[e]]++ == 0) {
                            partners.add(edges[e]);
                        }
                    }
                }
                for (int i = 0; i < partners.size(); i++) {
                    int partner = partners.getInt(i);
                    cells.add(((long) partner << YEAR_BITS | years[y]) << WEIGHT_BITS | counts[partner]);
                    counts[partner] = 0;
                }
                partners.clear();
            }
            return cells;
        }
    }
}
