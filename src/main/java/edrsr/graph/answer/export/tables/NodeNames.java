package edrsr.graph.answer.export.tables;

import static java.util.Objects.requireNonNull;

import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The key and name of each node of one label, by id. Of a label with tens of millions it holds one bucket at a time. */
final class NodeNames implements Closeable {
    /** What tells a node to a person. */
    private static final List<String> NAMING = List.of("key", "name", "number", "case", "date", "year", "justiceKind");

    private final StoredTable nodes;
    private final List<Integer> columns;
    private final int buckets;
    private final @Nullable LongSet only;
    private final Long2ObjectOpenHashMap<List<String>> names = new Long2ObjectOpenHashMap<>();
    private @Nullable CSVParser parser;
    private @Nullable CSVRecord ahead;
    private long loaded = Long.MAX_VALUE;

    /** @param only the ids that will be asked for, if they do not come in the order of the buckets */
    NodeNames(StoredTable nodes, GraphTable.Node label, @Nullable LongSet only) {
        this.only = only;
        this.nodes = nodes;
        this.buckets = label.isNumerous() && only == null ? GraphTable.Node.BUCKETS : 1;
        boolean hasKey = nodes.headers().contains("key");
        // A decision is named by its id.
        this.columns = IntStream.range(
                        0, label.equals(Schema.DECISION) ? 0 : nodes.headers().size())
                .filter(column -> NAMING.subList(0, hasKey && !label.equals(Schema.RULING) ? 2 : NAMING.size())
                        .contains(nodes.property(column)))
                .boxed()
                .toList();
    }

    StoredTable nodes() {
        return nodes;
    }

    /** The columns of the node's table that {@link #of} gives. */
    List<Integer> columns() {
        return columns;
    }

    List<String> of(long id) throws IOException {
        if (columns.isEmpty()) {
            return List.of();
        }
        if (id % buckets != loaded) {
            load(id % buckets);
        }
        return requireNonNull(names.get(id), () -> nodes.table() + " " + id);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(parser);
    }

    /** Relationships stand in the order of the buckets too, so the file is read once. */
    private void load(long bucket) throws IOException {
        if (bucket < loaded) {
            close();
            parser = nodes.rows();
            ahead = next();
        }
        names.clear();
        for (; ahead != null && Long.parseLong(ahead.get(0)) % buckets <= bucket; ahead = next()) {
            long id = Long.parseLong(ahead.get(0));
            if (id % buckets == bucket && (only == null || only.contains(id))) {
                names.put(id, columns.stream().map(ahead::get).toList());
            }
        }
        loaded = bucket;
    }

    private @Nullable CSVRecord next() {
        Iterator<CSVRecord> rows = requireNonNull(parser).iterator();
        return rows.hasNext() ? rows.next() : null;
    }
}
