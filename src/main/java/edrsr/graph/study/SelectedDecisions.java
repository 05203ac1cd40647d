package edrsr.graph.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.authority.Disposition;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.format.input.ScratchFiles;
import edrsr.graph.format.input.Years;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The selected decisions of all years with what they cite, or a share of them. They are read from the graph once, into a scratch file
 * of some 3 bytes an edge. Their order is not the same in each run. Thread-safe.
 */
public final class SelectedDecisions implements Closeable {
    /** A decision's hash is below this. A share of the decisions are those with the lowest. */
    private static final int HASHES = 1_000_003;

    private static final int COUNT_BITS = 24;
    private static final int TYPE_BITS = 4;
    private static final int BLOCK = 1 << 18;
    private static final List<TargetType> OTHER_TYPES = Schema.TARGET_TYPES.stream()
            .filter(type -> type.family() != TargetType.Family.ARTICLE)
            .toList();
    private static final int ARTICLE = OTHER_TYPES.size();
    private static final int COURT = ARTICLE + 1;

    /**
     * One decision.
     *
     * @param year 0 for none, and so is {@code month}
     * @param kind -1 for none, and so are {@code outcome} and {@code court}, which is the store's number of it
     * @param articles rising places among all articles, each with its {@code mentions}
     * @param byType the mentions of each of {@link Schema#TARGET_TYPES}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Decision(
            int year, int month, int kind, int outcome, long court, int[] articles, int[] mentions, int[] byType) {}

    private record Block(long start, int length) {}

    final double share;
    private final StoredArticles articles;
    private final int[] types;
    private final FileChannel file = ScratchFiles.create();
    private final List<Block> blocks = new ArrayList<>();

    SelectedDecisions(Graph graph, StoredArticles articles, Selection selection, double share) throws IOException {
        this.articles = articles;
        this.share = share;
        List<String> labels =
                Schema.TARGET_TYPES.stream().map(TargetType::label).toList();
        this.types = articles.all.stream()
                .mapToInt(article -> labels.indexOf(article.type()))
                .toArray();
        Map<String, Integer> edges =
                new HashMap<>(Map.of(Schema.CITES.label(), ARTICLE, Schema.DECIDED_BY.label(), COURT));
        OTHER_TYPES.forEach(type -> edges.put(type.edge().label(), OTHER_TYPES.indexOf(type)));
        Cypher query = Cypher.named("study/decisions")
                .replacing(
                        "CITES_ACT]",
                        OTHER_TYPES.stream().map(type -> type.edge().label()).collect(joining("|")) + "]");
        new Workers(Gds.THREADS)
                .map(
                        IntStream.range(0, Gds.THREADS).boxed().toList(),
                        part -> {
                            Map<String, @Nullable Object> parameters = selection.parameters(Years.ALL);
                            parameters.putAll(Map.of(
                                    "part", part, "parts", Gds.THREADS, "below", share * HASHES, "edges", edges));
                            graph.stream(query.text(), parameters, false, (columns, rows) -> keep(rows));
                            return part;
                        },
                        part -> {});
    }

    /** Gives a share of all selected decisions, which is at most the one that was read. */
    void forEach(double taken, Workers.Sink<Decision> taker) throws IOException {
        for (Block block : blocks) {
            ByteBuffer bytes = ByteBuffer.allocate(block.length);
            while (bytes.hasRemaining()) {
                file.read(bytes, block.start + bytes.position());
            }
            for (Bytes.Cursor cursor = new Bytes.Cursor(bytes.array()); cursor.hasMore(); ) {
                long hash = cursor.varint();
                Bytes.Cursor decision = cursor.section();
                if (hash < taken * HASHES) {
                    taker.accept(read(decision));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void keep(Iterator<List<@Nullable Object>> rows) throws IOException {
        Bytes block = new Bytes();
        Bytes decision = new Bytes();
        while (rows.hasNext()) {
            List<@Nullable Object> row = rows.next();
            write(row, decision.clear());
            block.varint((Long) requireNonNull(row.get(0))).section(decision);
            if (block.length() >= BLOCK || !rows.hasNext()) {
                append(block);
            }
        }
    }

    private synchronized void append(Bytes block) throws IOException {
        blocks.add(new Block(file.position(), block.length()));
        block.drainTo(Channels.newOutputStream(file));
    }

    private void write(List<@Nullable Object> row, Bytes out) {
        long court = -1;
        long[] others = new long[OTHER_TYPES.size()];
        LongArrayList cited = new LongArrayList();
        for (Object item : (List<?>) requireNonNull(row.get(5))) {
            long edge = (Long) item;
            long count = edge & ((1 << COUNT_BITS) - 1);
            int type = (int) (edge >>> COUNT_BITS) & ((1 << TYPE_BITS) - 1);
            long end = edge >>> (COUNT_BITS + TYPE_BITS);
            if (type == ARTICLE) {
                cited.add((long) articles.placeOf(end) << COUNT_BITS | count);
            } else if (type == COURT) {
                court = end;
            } else {
                others[type] += count;
            }
        }
        Long year = (Long) row.get(1);
        String outcome = (String) row.get(4);
        out.varint(requireNonNullElse(year, 0L))
                .varint(year == null ? 0 : requireNonNullElse((Long) row.get(2), 0L))
                .optional((Long) row.get(3))
                .optional(
                        outcome == null
                                ? null
                                : Disposition.Result.valueOf(outcome.toUpperCase(Locale.ROOT))
                                        .ordinal())
                .varint(court + 1)
                .varint(cited.size());
        Arrays.sort(cited.elements(), 0, cited.size());
        cited.forEach(edge -> out.varint(edge >>> COUNT_BITS).varint(edge & ((1 << COUNT_BITS) - 1)));
        for (long count : others) {
            out.varint(count);
        }
    }

    private Decision read(Bytes.Cursor in) {
        int year = in.count();
        int month = in.count();
        int kind = in.count() - 1;
        int outcome = in.count() - 1;
        long court = in.varint() - 1;
        int[] cited = new int[in.count()];
        int[] mentions = new int[cited.length];
        int[] byType = new int[Schema.TARGET_TYPES.size()];
        for (int i = 0; i < cited.length; i++) {
            cited[i] = in.count();
            mentions[i] = in.count();
            byType[types[cited[i]]] += mentions[i];
        }
        for (TargetType type : OTHER_TYPES) {
            byType[type.index()] = in.count();
        }
        return new Decision(year, month, kind, outcome, court, cited, mentions, byType);
    }
}
