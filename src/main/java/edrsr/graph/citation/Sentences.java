package edrsr.graph.citation;

import java.util.Arrays;

/** Where the sentences of a text end. Line breaks play no part, since many texts are wrapped at a fixed width. */
final class Sentences {
    private int[] ends = new int[32];
    private int count;

    Sentences(Text text) {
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
    int between(int from, int to) {
        return before(to) - before(from);
    }

    /** A dot ends a sentence if a capital follows it, and it does not follow a short word such as «м» or «ст». */
    static boolean endsAt(Text text, int dot) {
        int letters = 0;
        while (letters < 3 && Letters.isLetter(text.folded(dot - letters - 1))) {
            letters++;
        }
        boolean abbreviation = letters == 1 || (letters == 2 && text.folded(dot - 1) == 'т');
        int next = dot + 1;
        while (next < text.length && text.folded(next) == ' ') {
            next++;
        }
        return !abbreviation && Character.isUpperCase(text.at(next));
    }

    private int before(int place) {
        int found = Arrays.binarySearch(ends, 0, count, place);
        return found >= 0 ? found : -found - 1;
    }
}
