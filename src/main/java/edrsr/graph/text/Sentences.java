package edrsr.graph.text;

import java.util.Arrays;

/** Where the sentences of a text end. Line breaks play no part, since many texts are wrapped at a fixed width. */
public final class Sentences {
    /** In letters: «ст», «пт». */
    private static final int LONGEST_ABBREVIATION = 2;

    private int[] ends = new int[32];
    private int count;

    public Sentences(Text text) {
        // A string is searched with vector instructions, and an array is not.
        String whole = text.toString();
        for (int i = whole.indexOf('.'); i >= 0; i = whole.indexOf('.', i + 1)) {
            if (endsAt(text, i)) {
                ends = count == ends.length ? Arrays.copyOf(ends, 2 * count) : ends;
                ends[count++] = i;
            }
        }
    }

    /** How many sentences end between two places. */
    public int between(int from, int to) {
        return before(to) - before(from);
    }

    /** A dot ends a sentence if a capital follows it, and it does not follow a short word such as «м» or «ст». */
    public static boolean endsAt(Text text, int dot) {
        int letters = 0;
        while (letters <= LONGEST_ABBREVIATION && Letters.isLetter(text.folded(dot - letters - 1))) {
            letters++;
        }
        boolean abbreviation = letters == 1 || (letters == LONGEST_ABBREVIATION && text.folded(dot - 1) == 'т');
        return !abbreviation && Character.isUpperCase(text.at(text.afterSpaces(dot + 1)));
    }

    private int before(int place) {
        int found = Arrays.binarySearch(ends, 0, count, place);
        return found >= 0 ? found : -found - 1;
    }

    /** Where the sentence that holds a place begins, but not before {@code floor}. */
    public static int startOf(Text text, int place, int floor) {
        int at = place - 1;
        while (at >= floor && (text.chars[at] != '.' || !endsAt(text, at))) {
            at--;
        }
        return at + 1;
    }
}
