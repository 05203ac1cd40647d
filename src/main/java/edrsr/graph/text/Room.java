package edrsr.graph.text;

import java.lang.ref.WeakReference;
import java.util.function.Function;

/**
 * The arrays that a text is read into. New arrays come from main memory and push the lexicon out of the processor's cache, so a thread that
 * reads text after text keeps one room. A text that is read into a room ends the one before it, whose values stay in the arrays.
 */
public final class Room {
    /** The collector takes a room that is not in use, so neither a huge text nor this class stays with a thread. */
    private static final ThreadLocal<WeakReference<Room>> SPARE = new ThreadLocal<>();

    private static final byte[] NO_BYTES = {};
    private static final char[] NO_CHARS = {};
    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};

    private boolean isLent;
    private byte[] codes = NO_BYTES;
    private char[] piece = NO_CHARS;
    private char[] entries = NO_CHARS;
    private int[] starts = NO_INTS;
    private int[] ends = NO_INTS;
    private int[] found = NO_INTS;
    private long[] hashes = NO_LONGS;

    /** Does some work in the thread's own room. Its result may not hold the tokens. */
    public static <T> T lendTo(Function<Room, T> work) {
        WeakReference<Room> spare = SPARE.get();
        Room room = spare == null ? null : spare.get();
        if (room == null || room.isLent) {
            room = new Room();
            SPARE.set(new WeakReference<>(room));
        }
        room.isLent = true;
        try {
            return work.apply(room);
        } finally {
            room.isLent = false;
        }
    }

    byte[] codes(int size) {
        codes = codes.length < size ? new byte[size] : codes;
        return codes;
    }

    char[] piece(int size) {
        piece = piece.length < size ? new char[size] : piece;
        return piece;
    }

    char[] entries(int size) {
        entries = entries.length < size ? new char[size] : entries;
        return entries;
    }

    int[] starts(int size) {
        starts = starts.length < size ? new int[size] : starts;
        return starts;
    }

    int[] ends(int size) {
        ends = ends.length < size ? new int[size] : ends;
        return ends;
    }

    /** For a list of tokens that is being gathered. */
    int[] found(int size) {
        found = found.length < size ? new int[size] : found;
        return found;
    }

    long[] hashes(int size) {
        hashes = hashes.length < size ? new long[size] : hashes;
        return hashes;
    }
}
