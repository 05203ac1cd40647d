package edrsr.graph.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few tokens in a row, written as the text has them: {@code "за? № 9"}, {@code "на відміну від"}, {@code "не ~1 @ ALIKE"}.
 *
 * <pre>
 * слово слов* *ого   a word, by its whole, its beginning or its ending
 * NAME               any token of that list of the {@link Lexicon}
 * . , ; : - / ( ) №  that sign; « is any quote, and 9 any number
 * _  ^  ^^           any word; one with a capital first; an abbreviation
 * +  ¶  $            a token with no space before it; the first of a line; the end of a sentence
 * ≤2  =2             a token of at most, or just, so many characters
 * a|b  a&amp;b  !a   either; both; not. So 9&amp;!+|¶ is a number that is neither glued nor first in its line
 * a?  a{3}           once if it is there; as often as it is there, up to so many times
 * ~3                 up to so many tokens of any kind, as few as will do
 * &#64;                  the place that is asked about, where the phrase begins before it
 * a b || c d         either phrase, the first if both stand there
 * </pre>
 *
 * Every step is bounded, and only a gap is tried again. So a phrase takes a time that does not depend on the text.
 */
final class Phrase {
    /** No token. Sums of it and a bounded number of steps are no token either. */
    static final int NONE = Integer.MIN_VALUE / 2;

    /** Phrases by the hash of their source. Their fields are final, so threads may race for a slot. */
    private static final @Nullable Phrase[] KNOWN = new Phrase[1 << 14];

    /** What the entry of the first token settles by itself. Nearly all calls end there. */
    private static final int UNASKED = 0;

    private static final int FAILS = 1;
    private static final int TAKES_NONE = 2;
    private static final int TAKES_ONE = 3;
    private static final int DEPENDS = 4;

    /** The commonest entries have the lowest numbers, and what the rest settle is not kept. */
    private static final int ENTRIES_KEPT = 1 << 12;

    /** @param test null for a gap */
    private record Step(@Nullable TokenTest test, int least, int most) {}

    private final String source;
    private final Step[] steps;

    /** The first step that stands at the place asked about. */
    private final int mark;

    private final @Nullable Phrase otherwise;

    /** By entry, forwards and backwards. Threads may race to write the same value. */
    private final byte[] forwards = new byte[ENTRIES_KEPT];

    private final byte[] backwards = new byte[ENTRIES_KEPT];

    private Phrase(String source) {
        this.source = source;
        int or = source.indexOf(" || ");
        List<String> words = List.of((or < 0 ? source : source.substring(0, or)).split(" ", -1));
        this.mark = Math.max(0, words.indexOf("@"));
        this.steps = new Step[words.contains("@") ? words.size() - 1 : words.size()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = step(words.get(i < mark || steps.length == words.size() ? i : i + 1));
        }
        this.otherwise = or < 0 ? null : new Phrase(source.substring(or + " || ".length()));
    }

    /** The phrase of a constant string, which is parsed once. */
    @SuppressWarnings("ReferenceEquality") // Constants are interned, and any other string goes the slow way.
    static Phrase of(String source) {
        Phrase known = KNOWN[source.hashCode() & (KNOWN.length - 1)];
        return known != null && known.source == source ? known : sought(source);
    }

    private static Phrase sought(String source) {
        for (int slot = source.hashCode(); ; slot++) {
            Phrase known = KNOWN[slot & (KNOWN.length - 1)];
            if (known == null) {
                known = new Phrase(source);
                KNOWN[slot & (KNOWN.length - 1)] = known;
                return known;
            }
            if (known.source.equals(source)) {
                return known;
            }
        }
    }

    /** The token after the phrase, if it stands at this one; or else {@link #NONE}. */
    int after(Tokens tokens, int index) {
        int entry = tokens.entry(index);
        int settled = entry < ENTRIES_KEPT ? forwards[entry] : DEPENDS;
        return settled == FAILS ? NONE : settled == TAKES_ONE ? index + 1 : afterAnyway(tokens, index, settled);
    }

    private int afterAnyway(Tokens tokens, int index, int settled) {
        if (settled == TAKES_NONE) {
            return index;
        }
        if (settled == UNASKED) {
            forwards[tokens.entry(index)] = (byte) settle(tokens.entry(index), 1);
        }
        for (Phrase one = this; one != null; one = one.otherwise) {
            int next = one.walk(tokens, one.mark, index, 1);
            if (next != NONE && (one.mark == 0 || one.walk(tokens, one.mark - 1, index - 1, -1) != NONE)) {
                return next;
            }
        }
        return NONE;
    }

    /** The first token of the phrase, if it ends just before this one; or else {@link #NONE}. */
    int before(Tokens tokens, int index) {
        int entry = tokens.entry(index - 1);
        int settled = entry < ENTRIES_KEPT ? backwards[entry] : DEPENDS;
        return settled == FAILS ? NONE : settled == TAKES_ONE ? index - 1 : beforeAnyway(tokens, index, settled);
    }

    private int beforeAnyway(Tokens tokens, int index, int settled) {
        if (settled == TAKES_NONE) {
            return index;
        }
        if (settled == UNASKED) {
            backwards[tokens.entry(index - 1)] = (byte) settle(tokens.entry(index - 1), -1);
        }
        for (Phrase one = this; one != null; one = one.otherwise) {
            int previous = one.walk(tokens, one.steps.length - 1, index - 1, -1);
            if (previous != NONE) {
                return previous + 1;
            }
        }
        return NONE;
    }

    /** The first token from one up to another at which the phrase stands, or {@link #NONE}. */
    int find(Tokens tokens, int from, int to) {
        int end = Math.min(to, tokens.count + 1);
        for (int i = tokens.passing(forwards, FAILS, Math.max(from, 0), end);
                i < end;
                i = tokens.passing(forwards, FAILS, i + 1, end)) {
            if (after(tokens, i) != NONE) {
                return i;
            }
        }
        return NONE;
    }

    /** What a first token with this entry settles, in either direction. */
    private int settle(int entry, int direction) {
        boolean isWhole = direction < 0 || mark == 0;
        for (int at = direction > 0 ? mark : steps.length - 1; at >= 0 && at < steps.length; at += direction) {
            Step step = steps[at];
            Boolean holds = step.test == null ? null : step.test.holdsFor(entry);
            if (holds == null || holds) {
                return holds != null && isWhole && steps.length == 1 && step.most == 1 ? TAKES_ONE : DEPENDS;
            }
            if (step.least > 0) {
                return otherwise == null ? FAILS : otherwise.settle(entry, direction);
            }
        }
        return isWhole ? TAKES_NONE : DEPENDS;
    }

    /** Takes the steps from one on, in either direction. Returns the first token that it did not take. */
    private int walk(Tokens tokens, int firstStep, int index, int direction) {
        int i = index;
        for (int at = firstStep; at >= 0 && at < steps.length; at += direction) {
            Step step = steps[at];
            TokenTest test = step.test;
            if (test == null) {
                return across(tokens, at, i, direction);
            }
            int taken = 0;
            for (; taken < step.most && test.holds(tokens, i); taken++) {
                i += direction;
            }
            if (taken < step.least) {
                return NONE;
            }
        }
        return i;
    }

    private int across(Tokens tokens, int gap, int index, int direction) {
        for (int passed = 0; passed <= steps[gap].most; passed++) {
            int end = walk(tokens, gap + direction, index + passed * direction, direction);
            if (end != NONE) {
                return end;
            }
        }
        return NONE;
    }

    private static Step step(String word) {
        if (word.startsWith("~")) {
            return new Step(null, 0, Integer.parseInt(word.substring(1)));
        }
        int brace = word.indexOf('{');
        if (brace > 0) {
            return new Step(
                    new TokenTest(word.substring(0, brace)),
                    0,
                    Integer.parseInt(word.substring(brace + 1, word.length() - 1)));
        }
        return word.endsWith("?")
                ? new Step(new TokenTest(word.substring(0, word.length() - 1)), 0, 1)
                : new Step(new TokenTest(word), 1, 1);
    }
}
