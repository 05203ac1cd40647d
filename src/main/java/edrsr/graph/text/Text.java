package edrsr.graph.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Characters, with the way back from each to its place in the text as it was given. */
public final class Text {
    public final char[] chars;
    public final int length;

    private final @Nullable String given;
    private final @Nullable Text source;
    /** From {@code cuts[i]} on, a character stood {@code shifts[i]} further into {@link #source}. */
    private final int[] cuts;

    private final int[] shifts;
    private final int cutCount;

    public Text(String given) {
        this(given.toCharArray(), given.length(), given, null, new int[0], new int[0], 0);
    }

    private Text(
            char[] chars,
            int length,
            @Nullable String given,
            @Nullable Text source,
            int[] cuts,
            int[] shifts,
            int cutCount) {
        this.chars = chars;
        this.length = length;
        this.given = given;
        this.source = source;
        this.cuts = cuts;
        this.shifts = shifts;
        this.cutCount = cutCount;
    }

    /** The character, or NUL outside the text. */
    public char at(int index) {
        return index >= 0 && index < length ? chars[index] : 0;
    }

    /** The {@linkplain Letters#fold folded} character; outside the text, a space. */
    public char folded(int index) {
        return Letters.fold(at(index));
    }

    /** Whether these folded letters stand at a place. */
    public boolean hasAt(int place, String letters) {
        for (int i = 0; i < letters.length(); i++) {
            if (folded(place + i) != letters.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The first place from this one on that is no space, or the end. */
    public int afterSpaces(int place) {
        int next = place;
        while (next < length && folded(next) == ' ') {
            next++;
        }
        return next;
    }

    public String slice(int from, int to) {
        return new String(chars, from, to - from);
    }

    @Override
    public String toString() {
        return given != null ? given : slice(0, length);
    }

    public int givenStart(int index) {
        if (source == null) {
            return index;
        }
        int found = Arrays.binarySearch(cuts, 0, cutCount, index);
        int cut = found >= 0 ? found : -found - 2;
        return source.givenStart(cut < 0 ? index : index + shifts[cut]);
    }

    public int givenEnd(int end) {
        return givenStart(end - 1) + 1;
    }

    Editor edit() {
        return new Editor();
    }

    /** Makes a text from this one by edits, given from left to right. */
    final class Editor {
        private char[] out = new char[0];
        private int written;
        private int read;
        private int[] newCuts = new int[16];
        private int[] newShifts = new int[16];
        private int count;

        void replace(int from, int to, char replacement) {
            copyUpTo(from);
            out[written++] = replacement;
            skipTo(to);
        }

        void insert(int at, char c) {
            replace(at, at, c);
        }

        void delete(int from, int to) {
            copyUpTo(from);
            skipTo(to);
        }

        /** The edited text, or the same one if nothing was edited. */
        Text done() {
            if (count == 0) {
                return Text.this;
            }
            copyUpTo(length);
            return new Text(out, written, null, Text.this, newCuts, newShifts, count);
        }

        private void copyUpTo(int index) {
            // Room for all the rest, and for one character that is inserted.
            if (out.length <= written + length - read) {
                out = Arrays.copyOf(out, written + length - read + 1 + written / 8);
            }
            System.arraycopy(chars, read, out, written, index - read);
            written += index - read;
        }

        private void skipTo(int index) {
            read = index;
            if (count > 0 && newCuts[count - 1] == written) {
                count--;
            } else if (count == newCuts.length) {
                newCuts = Arrays.copyOf(newCuts, 2 * count);
                newShifts = Arrays.copyOf(newShifts, 2 * count);
            }
            newCuts[count] = written;
            newShifts[count++] = read - written;
        }
    }
}
