package edrsr.graph.text;

import org.jspecify.annotations.Nullable;

/** A map from well-mixed 64-bit hashes, without boxing. The library depends on nothing, so it has this of its own. */
final class HashTable<V> {
    /** Keys are stored with their lowest bit set, so that a miss, the common case, reads one array only. */
    private static final long FREE = 0;

    private long[] keys = new long[16];
    private @Nullable Object[] values = new Object[16];
    private int size;

    @SuppressWarnings("unchecked") // Only put stores values.
    @Nullable
    V get(long key) {
        int slot = slot(key);
        return keys[slot] == FREE ? null : (V) values[slot];
    }

    void put(long key, V value) {
        if (4 * size >= keys.length) {
            grow();
        }
        store(key, value);
    }

    private void store(long key, @Nullable Object value) {
        int slot = slot(key);
        size += keys[slot] == FREE ? 1 : 0;
        keys[slot] = key | 1;
        values[slot] = value;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) (key >>> 40) & mask;
        while (keys[slot] != FREE && keys[slot] != (key | 1)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        @Nullable Object[] oldValues = values;
        keys = new long[2 * oldKeys.length];
        values = new Object[keys.length];
        size = 0;
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != null) {
                store(oldKeys[i], oldValues[i]);
            }
        }
    }
}
