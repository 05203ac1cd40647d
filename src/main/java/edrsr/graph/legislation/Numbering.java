package edrsr.graph.legislation;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The article numbers that an act is known to have had. This is evidence and no more: acts gain articles, and the lists
 * of superseded editions are incomplete.
 */
public final class Numbering {
    /** For an act whose articles are not on record. */
    public static final Numbering UNKNOWN = new Numbering(new int[0]);

    /** By whole number, how many articles were inserted after it. */
    private final int[] insertedAfter;

    private Numbering(int[] insertedAfter) {
        this.insertedAfter = insertedAfter;
    }

    /** «447 111-2 436-2»: the last whole number, then the last article inserted after each number that has any. */
    static Numbering parse(String text) {
        if (text.isBlank()) {
            return UNKNOWN;
        }
        List<ArticleNumber> numbers = Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .map(number -> ArticleNumber.parse(number)
                        .orElseThrow(() -> new IllegalArgumentException("«" + number + "» is not an article number")))
                .toList();
        int[] insertedAfter = new int[Collections.max(numbers).base() + 1];
        numbers.forEach(n -> insertedAfter[n.base()] = Math.max(insertedAfter[n.base()], n.inserted()));
        return new Numbering(insertedAfter);
    }

    /** Whether anything is on record. */
    public boolean isKnown() {
        return insertedAfter.length > 0;
    }

    /** The highest whole number, or 0 when none is on record. */
    public int last() {
        return Math.max(0, insertedAfter.length - 1);
    }

    /** How many articles are on record as inserted after this one. */
    public int insertedAfter(int base) {
        return base > 0 && base <= last() ? insertedAfter[base] : 0;
    }

    /** Whether the number is on record. The article may have been repealed since. */
    public boolean lists(ArticleNumber number) {
        return number.base() > 0 && number.base() <= last() && number.inserted() <= insertedAfter[number.base()];
    }

    /** As the catalog writes it. */
    @Override
    public String toString() {
        return isKnown()
                ? last()
                        + IntStream.rangeClosed(0, last())
                                .filter(base -> insertedAfter[base] > 0)
                                .mapToObj(base -> " " + base + "-" + insertedAfter[base])
                                .collect(joining())
                : "";
    }
}
