package edrsr.graph.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
final class Phrase extends Entries {
    /** No token. Sums of it and a bounded number of steps are no token either. */
    static final int NONE = Integer.MIN_VALUE / 2;

    private static final int SLOTS = 1 << 13;

    /** The commonest entries have the lowest numbers, and a search keeps nothing of the rest. */
    private static final int ENTRIES_KEPT = 1 << 13;

    /** Phrases by the hash of their source. Their fields are final, so threads may race for a slot. */
    private static final @Nullable Phrase[] FORWARDS = new Phrase[SLOTS];

    private static final @Nullable Phrase[] BACKWARDS = new Phrase[SLOTS];

    private static final class Step extends TokenTest {
        final int least;
        final int most;
        final boolean isGap;
        final @Nullable Step next;

        Step(String test, int least, int most, boolean isGap, @Nullable Step next) {
            super(test);
            this.least = least;
            this.most = most;
            this.isGap = isGap;
            this.next = next;
        }
    }

    /** One side of {@code ||}: its steps from the place asked about on, and those before that place from the last back. */
    private record Choice(
            @Nullable Step ahead,
            @Nullable Step behind,
            @Nullable Choice otherwise) {}

    private final String source;
    private final int direction;
    private final Choice choice;

    /** By entry, whether the phrase cannot begin with it, as far as searches have met it. Threads may race to write the same. */
    private boolean @Nullable [] passedOver;

    /** As {@link Entries}, a phrase has every token with which it can begin. Most calls end at that test. */
    private Phrase(String source, int direction, Choice choice) {
        super(openings(choice));
        this.source = source;
        this.direction = direction;
        this.choice = choice;
    }

    /** The phrase of a constant string, which is parsed once. */
    @SuppressWarnings("ReferenceEquality") // Constants are interned, and any other string goes the slow way.
    static Phrase of(String source) {
        Phrase known = FORWARDS[source.hashCode() & (SLOTS - 1)];
        return known != null && known.source == source ? known : sought(FORWARDS, source, 1);
    }

    /** The same phrase, read from its last token to its first. */
    @SuppressWarnings("ReferenceEquality")
    static Phrase backwards(String source) {
        Phrase known = BACKWARDS[source.hashCode() & (SLOTS - 1)];
        return known != null && known.source == source ? known : sought(BACKWARDS, source, -1);
    }

    private static Phrase sought(@Nullable Phrase[] table, String source, int direction) {
        for (int slot = source.hashCode(); ; slot++) {
            Phrase known = table[slot & (SLOTS - 1)];
            if (known == null) {
                known = new Phrase(source, direction, choice(source, direction));
                table[slot & (SLOTS - 1)] = known;
                return known;
            }
            if (known.source.equals(source)) {
                return known;
            }
        }
    }

    /** The first token that the phrase does not take, if it stands at this one; or else {@link #NONE}. */
    int past(Tokens tokens, int index) {
        for (Choice one = has(tokens.entry(index)) ? choice : null; one != null; one = one.otherwise) {
            int next = walk(tokens, one.ahead, index, direction);
            if (next != NONE && (one.behind == null || walk(tokens, one.behind, index - 1, -1) != NONE)) {
                return next;
            }
        }
        return NONE;
    }

    /** The first token from one up to another at which the phrase stands, or {@link #NONE}. */
    int find(Tokens tokens, int from, int to) {
        boolean[] passed = passedOver;
        if (passed == null) {
            passed = new boolean[ENTRIES_KEPT];
            passedOver = passed;
        }
        int end = Math.min(to, tokens.count + 1);
        for (int i = tokens.passing(passed, Math.max(from, 0), end); i < end; i = tokens.passing(passed, i + 1, end)) {
            int entry = tokens.entry(i);
            if (!has(entry) && entry < ENTRIES_KEPT) {
                passed[entry] = true;
            } else if (past(tokens, i) != NONE) {
                return i;
            }
        }
        return NONE;
    }

    /** Takes the steps from one on, in either direction. Returns the first token that it did not take. */
    private static int walk(Tokens tokens, @Nullable Step first, int index, int direction) {
        int i = index;
        for (Step step = first; step != null; step = step.next) {
            if (step.isGap) {
                return across(tokens, step, i, direction);
            }
            int taken = 0;
            for (; taken < step.most && step.holds(tokens, i); taken++) {
                i += direction;
            }
            if (taken < step.least) {
                return NONE;
            }
        }
        return i;
    }

    private static int across(Tokens tokens, Step gap, int index, int direction) {
        for (int passed = 0; passed <= gap.most; passed++) {
            int end = walk(tokens, gap.next, index + passed * direction, direction);
            if (end != NONE) {
                return end;
            }
        }
        return NONE;
    }

    private static long[] openings(Choice first) {
        long[] bits = new long[Lexicon.WIDTH];
        for (Choice one = first; one != null; one = one.otherwise) {
            Step step = one.ahead;
            for (; step != null && step.least == 0; step = step.next) {
                step.addPossibleTo(bits);
            }
            if (step == null) {
                bits[Lexicon.INITIAL] = -1;
            } else {
                step.addPossibleTo(bits);
            }
        }
        return bits;
    }

    private static Choice choice(String source, int direction) {
        int or = source.indexOf(" || ");
        Choice otherwise = or < 0 ? null : choice(source.substring(or + " || ".length()), direction);
        List<String> words = new ArrayList<>(Arrays.asList((or < 0 ? source : source.substring(0, or)).split(" ", -1)));
        int mark = Math.max(0, words.indexOf("@"));
        words.remove("@");
        List<String> behind = words.subList(0, direction > 0 ? mark : words.size());
        Collections.reverse(behind);
        return direction > 0
                ? new Choice(steps(words.subList(mark, words.size())), steps(behind), otherwise)
                : new Choice(steps(behind), null, otherwise);
    }

    private static @Nullable Step steps(List<String> words) {
        if (words.isEmpty()) {
            return null;
        }
        String word = words.get(0);
        Step next = steps(words.subList(1, words.size()));
        if (word.startsWith("~")) {
            return new Step("!END", 0, Integer.parseInt(word.substring(1)), true, next);
        }
        int brace = word.indexOf('{');
        if (brace > 0) {
            int most = Integer.parseInt(word.substring(brace + 1, word.length() - 1));
            return new Step(word.substring(0, brace), 0, most, false, next);
        }
        return word.endsWith("?")
                ? new Step(word.substring(0, word.length() - 1), 0, 1, false, next)
                : new Step(word, 1, 1, false, next);
    }
}
