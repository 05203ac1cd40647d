package edrsr.graph.store.change;

import static java.util.Objects.requireNonNull;

import edrsr.graph.schema.GraphTable;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Matches the nodes of one label in two extractions, which number them differently. Of a label with tens of millions it
 * holds one bucket. A node whose id is its key needs no matching, and has an instance that was never filled.
 */
final class NodeIds {
    private record Old(long id, String values) {}

    private final GraphTable.Node table;
    private final int buckets;

    /** By the rank of an old id in its bucket: the new id, or its own complement if the node is gone. */
    private final LongArrayList renumbered = new LongArrayList();

    private final List<@Nullable String> keys = new ArrayList<>();
    private final Long2ObjectOpenHashMap<String> goneKeys = new Long2ObjectOpenHashMap<>();

    NodeIds(GraphTable.Node table) {
        this.table = table;
        this.buckets = table.isNumerous() ? GraphTable.Node.BUCKETS : 1;
    }

    boolean areKeys() {
        return !table.id.property().isEmpty();
    }

    /** Reads one bucket of both files, and forgets the one before. */
    void match(Lines before, Lines after, int bucket, List<Row> changes) throws IOException {
        renumbered.clear();
        keys.clear();
        goneKeys.clear();
        int fields = table.key().size();
        Map<String, Old> old = new LinkedHashMap<>();
        for (; before.hasLine() && before.first % buckets == bucket; before.next()) {
            String values = before.values();
            old.put(values.substring(0, PropertyValues.endOfFields(values, 0, fields)), new Old(before.first, values));
            // Setting the size would grow the list by just one, and copy all of it each time.
            while (renumbered.size() <= rank(before.first)) {
                renumbered.add(0);
            }
        }
        for (; after.hasLine() && after.first % buckets == bucket; after.next()) {
            String values = after.values();
            String key = values.substring(0, PropertyValues.endOfFields(values, 0, fields));
            while (keys.size() <= rank(after.first)) {
                keys.add(null);
            }
            keys.set(rank(after.first), key);
            Old same = old.remove(key);
            if (same != null) {
                renumbered.set(rank(same.id()), after.first);
            }
            if (same == null || !same.values().equals(values)) {
                changes.add(new Row(key, "", same == null ? null : same.values(), values));
            }
        }
        old.forEach((key, gone) -> {
            renumbered.set(rank(gone.id()), ~gone.id());
            goneKeys.put(~gone.id(), key);
            changes.add(new Row(key, "", gone.values(), null));
        });
    }

    LongUnaryOperator renumbering() {
        return areKeys() ? id -> id : id -> renumbered.getLong(rank(id));
    }

    /** Of an id as {@link #renumbering} gives it. */
    String keyOf(long id) {
        return areKeys() ? Long.toString(id) : requireNonNull(id < 0 ? goneKeys.get(id) : keys.get(rank(id)));
    }

    private int rank(long id) {
        return (int) (buckets == 1 ? id : id / GraphTable.Node.BUCKETS);
    }
}
