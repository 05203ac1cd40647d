package edrsr.graph.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The entries that the {@link Lexicon} gave to spellings, by the hash of each, so that most words cost one look-up. It takes 1 MB. All
 * threads share it, which changes no answer.
 */
final class SeenWords {
    /** In tokens. */
    private static final int BATCH = 512;

    private static final long MULTIPLIER = 0xC2B2AE3D27D4EB4FL;

    /**
     * Each slot has the low bits of a hash, with its entry below them. The high bits chose the slot. The spelling that comes
     * first is likely a common one, and keeps its slot here.
     */
    private static final long[] FIRST = new long[1 << Character.SIZE];

    /** The same for the latest of the spellings whose slot there was taken. */
    private static final long[] LATEST = new long[FIRST.length];

    private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(long[].class);

    private SeenWords() {}

    /** The entry of each token, with space for that of the end after them. */
    static char[] entriesOf(Text text, int[] starts, int[] ends, int count) {
        char[] entries = text.room.entries(count + 1);
        long[] slots = text.room.hashes(Math.min(count, BATCH));
        for (int first = 0; first < count; first += BATCH) {
            int size = Math.min(BATCH, count - first);
            hashAll(text.codes, starts, ends, first, size, slots);
            fetchAll(slots, size);
            for (int i = first; i < first + size; i++) {
                long left = slots[i - first];
                entries[i] = left == (char) left ? (char) left : entryOf(text.codes, starts[i], ends[i]);
            }
        }
        // What another thread wrote of an entry, before it wrote the slot, is seen from here on.
        VarHandle.acquireFence();
        return entries;
    }

    static char entryOf(byte[] codes, int from, int to) {
        long hash = hash(codes, from, to);
        // Spellings that share a slot of the first table do not share one of the second.
        long other = Long.rotateLeft(hash, Character.SIZE);
        int known = Math.max(entryIn(FIRST[slotOf(hash)], hash), entryIn(LATEST[slotOf(other)], other));
        VarHandle.acquireFence();
        if (known >= 0) {
            return (char) known;
        }
        char entry = Lexicon.entry(codes, from, to);
        if (FIRST[slotOf(hash)] == 0) {
            SLOTS.setRelease(FIRST, slotOf(hash), hash << Character.SIZE | entry);
        } else {
            SLOTS.setRelease(LATEST, slotOf(other), other << Character.SIZE | entry);
        }
        return entry;
    }

    /** From the first eight codes, the last eight, the width, and any codes between. */
    static long hash(byte[] codes, int from, int to) {
        int unused = Byte.SIZE * Math.max(0, from + Byte.SIZE - to);
        long head = Text.eight(codes, from) << unused;
        long hash = mixed(head, Text.eight(codes, Math.max(from, to - Byte.SIZE)) << unused, to - from - Byte.SIZE);
        for (int middle = from + Byte.SIZE; middle < to - Byte.SIZE; middle += Byte.SIZE) {
            hash = mixed(hash, Text.eight(codes, middle), 0);
        }
        return hash;
    }

    /** The loop has {@link #hash} written out with no call and no branch, and so it is wrong for a word of more than 16 letters. */
    private static void hashAll(byte[] codes, int[] starts, int[] ends, int first, int size, long[] hashes) {
        for (int i = 0; i < size; i++) {
            int start = starts[first + i];
            int beyond = ends[first + i] - start - Byte.SIZE;
            int lacking = beyond & (beyond >> 31);
            long head = Text.eight(codes, start) << (-Byte.SIZE * lacking);
            long tail = Text.eight(codes, start + beyond - lacking) << (-Byte.SIZE * lacking);
            hashes[i] = mixed(head, tail, beyond);
        }
    }

    /** Leaves of each hash what {@link #entryIn} does. In so short a loop, many waits for memory pass at once. */
    private static void fetchAll(long[] hashes, int size) {
        for (int i = 0; i < size; i++) {
            hashes[i] = FIRST[slotOf(hashes[i])] ^ (hashes[i] << Character.SIZE);
        }
    }

    /** The entry, or -1. Only a slot of the hash that is sought leaves a number as small as an entry. */
    private static int entryIn(long slot, long hash) {
        long left = slot ^ (hash << Character.SIZE);
        return left == (char) left ? (char) left : -1;
    }

    private static int slotOf(long hash) {
        return (int) (hash >>> (Long.SIZE - Character.SIZE));
    }

    private static long mixed(long head, long tail, int beyond) {
        return (Long.rotateLeft(head * Stems.MULTIPLIER, Integer.SIZE) + tail + beyond * MULTIPLIER) * Stems.MULTIPLIER;
    }
}
