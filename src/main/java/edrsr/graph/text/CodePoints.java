package edrsr.graph.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in UTF-16 units into offsets in code points, which most languages that read JSON count. */
public final class CodePoints {
    /** The place of the second half of each surrogate pair. */
    private final int[] pairs;

    public CodePoints(String text) {
        pairs = IntStream.range(1, text.codePointCount(0, text.length()) == text.length() ? 0 : text.length())
                .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                .toArray();
    }

    public int at(int offset) {
        int found = Arrays.binarySearch(pairs, offset);
        return offset - (found >= 0 ? found : -found - 1);
    }
}
