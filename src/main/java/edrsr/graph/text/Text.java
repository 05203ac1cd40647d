package edrsr.graph.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Characters with their {@linkplain Letters codes}, and the way back from each to its place in the text as it was given. */
public final class Text {
    /** The codes are read in blocks of 64, and a word's in steps of 8, so so many spaces follow them. */
    private static final int PADDING = 72;

    /** In characters. Signs of damage are noted for each piece, so that a search for one passes over most of a text. */
    private static final int PIECE = 512;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    public final int length;
    final byte[] codes;
    final Room room;

    private final String string;
    private final int signs;
    private final char[] signsOfPieces;
    private final @Nullable Editor origin;

    Text(String given, Room room) {
        this(given, room, null);
    }

    private Text(String string, Room room, @Nullable Editor origin) {
        this.room = room;
        this.string = string;
        this.length = string.length();
        this.origin = origin;
        this.codes = room.codes(length + PADDING);
        Arrays.fill(codes, length, length + PADDING, (byte) 0);
        this.signsOfPieces = new char[length / PIECE + 1];
        char[] piece = room.piece(Math.min(length, PIECE));
        int all = 0;
        for (int from = 0; from < length; from += PIECE) {
            int to = Math.min(length, from + PIECE);
            string.getChars(from, to, piece, 0);
            signsOfPieces[from / PIECE] = encode(piece, to - from, codes, from);
            all |= signsOfPieces[from / PIECE];
        }
        this.signs = all;
        for (int i = nextSign(Letters.RARE, 0); i < length; i = nextSign(Letters.RARE, i + 1)) {
            codes[i] = (byte) Letters.code(string.charAt(i));
        }
    }

    /** Eight codes, the first in the lowest byte. */
    static long eight(byte[] codes, int from) {
        return (long) EIGHT.get(codes, from);
    }

    private static char encode(char[] piece, int size, byte[] codes, int first) {
        int signs = 0;
        for (int i = 0; i < size; i++) {
            int code = Letters.TABLE[piece[i]];
            codes[first + i] = (byte) code;
            signs |= code;
        }
        return (char) signs;
    }

    /** The first place from this one on whose character is one of these signs, or the length. */
    int nextSign(int any, int from) {
        for (int piece = from / PIECE; hasSign(any) && piece < signsOfPieces.length; piece++) {
            int end = (signsOfPieces[piece] & any) == 0 ? 0 : Math.min(length, (piece + 1) * PIECE);
            for (int at = Math.max(from, piece * PIECE); at < end; at++) {
                if ((Letters.TABLE[string.charAt(at)] & any) != 0) {
                    return at;
                }
            }
        }
        return length;
    }

    /** Whether any character is one of these signs of damage. */
    boolean hasSign(int any) {
        return (signs & any) != 0;
    }

    /** The character, or NUL outside the text. */
    public char at(int index) {
        return index >= 0 && index < length ? string.charAt(index) : 0;
    }

    /** The {@linkplain Letters#fold folded} character; outside the text, a space. */
    public char folded(int index) {
        char folded = index >= 0 && index < length ? Letters.unfolded(codes[index]) : ' ';
        return folded == '9' ? string.charAt(index) : folded;
    }

    public String slice(int from, int to) {
        return string.substring(from, to);
    }

    @Override
    public String toString() {
        return string;
    }

    int givenPlace(int index) {
        return origin == null ? index : origin.placeOf(index);
    }

    Editor edit() {
        return new Editor();
    }

    /** Makes a text from this one by edits, given from left to right. One that overlaps the edit before it is passed over. */
    final class Editor {
        private final StringBuilder out = new StringBuilder(0);
        private int read;

        /** From {@code cuts[i]} on, a character of the new text stood {@code shifts[i]} further into the old. */
        private int[] cuts = new int[0];

        private int[] shifts = new int[0];
        private int count;

        void replace(int from, int to, char replacement) {
            if (copyUpTo(from)) {
                out.append(replacement);
                skipTo(to);
            }
        }

        void delete(int from, int to) {
            if (copyUpTo(from)) {
                skipTo(to);
            }
        }

        /** The edited text, which takes the room of this one; or the same one if nothing was edited. */
        Text done() {
            if (count == 0) {
                return Text.this;
            }
            copyUpTo(length);
            return new Text(out.toString(), room, this);
        }

        private int placeOf(int index) {
            int found = Arrays.binarySearch(cuts, 0, count, index);
            int cut = found >= 0 ? found : -found - 2;
            return givenPlace(cut < 0 ? index : index + shifts[cut]);
        }

        private boolean copyUpTo(int index) {
            if (index < read) {
                return false;
            }
            out.ensureCapacity(length);
            // A whole string is copied at once, and a part of one letter by letter.
            out.append(slice(read, index));
            return true;
        }

        private void skipTo(int index) {
            read = index;
            if (count > 0 && cuts[count - 1] == out.length()) {
                count--;
            } else if (count == cuts.length) {
                cuts = Arrays.copyOf(cuts, 2 * count + 16);
                shifts = Arrays.copyOf(shifts, cuts.length);
            }
            cuts[count] = out.length();
            shifts[count++] = read - out.length();
        }
    }
}
