package edrsr.graph.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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

    private static final int SLOTS = 1 << 13;

    /** Phrases by the identity of their source. */
    private static final @Nullable Phrase[] FORWARDS = new Phrase[SLOTS];

    private static final @Nullable Phrase[] BACKWARDS = new Phrase[SLOTS];

    private final String source;
    private final Step start;
    private final Trait opening;
    private final int openingColumn;

    private Phrase(String source, int direction) {
        Step first = null;
        for (String choice : reversed(List.of(source.split(" \\|\\| ", -1)))) {
            List<String> words = List.of(choice.split(" ", -1));
            first = choice(
                    direction > 0
                            ? words
                            : reversed(words.stream()
                                    .filter(word -> !word.equals("@"))
                                    .toList()),
                    direction,
                    first);
        }
        this.source = source;
        this.start = requireNonNull(first);
        this.opening = start.offset() == 0 && start.condition() != null && start.no() == null
                ? start.condition()
                : new Opening(start);
        this.openingColumn = opening.column;
    }

    /** The phrase of a constant string, which is parsed once. */
    static Phrase of(String source) {
        return sought(FORWARDS, source, 1);
    }

    /**
     * The first token that a phrase does not take, if it stands at this one; or else {@link #NONE}. This is what rules mostly call, so its
     * usual way calls nothing.
     *
     * @param direction -1 to read it from its last token to its first
     */
    @SuppressWarnings("ReferenceEquality") // Constants are interned, and any other string goes the slow way.
    static int past(String source, int direction, Tokens tokens, int index) {
        @Nullable Phrase[] table = direction > 0 ? FORWARDS : BACKWARDS;
        Phrase known = table[System.identityHashCode(source) & (SLOTS - 1)];
        if (known == null || known.source != source) {
            return sought(table, source, direction).match(tokens, index);
        }
        int answer = Trait.known(known.openingColumn, tokens.entry(index));
        return answer == Trait.NO
                ? NONE
                : answer == Trait.UNKNOWN ? known.match(tokens, index) : known.start.walk(tokens, index);
    }

    @SuppressWarnings("ReferenceEquality")
    private static Phrase sought(@Nullable Phrase[] table, String source, int direction) {
        for (int slot = System.identityHashCode(source); ; slot++) {
            Phrase known = table[slot & (SLOTS - 1)];
            if (known == null) {
                return added(table, source, direction);
            }
            if (known.source == source) {
                return known;
            }
        }
    }

    /** A phrase is made once, since its question takes a column for ever. Its fields are final, so other threads need no lock to read it. */
    private static synchronized Phrase added(@Nullable Phrase[] table, String source, int direction) {
        String constant = source.intern();
        for (int slot = System.identityHashCode(constant); ; slot++) {
            Phrase known = table[slot & (SLOTS - 1)];
            if (known == null) {
                known = new Phrase(constant, direction);
                table[slot & (SLOTS - 1)] = known;
            }
            if (known.source.equals(constant)) {
                return known;
            }
        }
    }

    /** The last token from one up to another at which the phrase stands, or {@link #NONE}. */
    int last(Tokens tokens, int from, int to) {
        for (int i = to - 1; i >= Math.max(from, 0); i--) {
            if (Trait.known(openingColumn, tokens.entry(i)) != Trait.NO && match(tokens, i) != NONE) {
                return i;
            }
        }
        return NONE;
    }

    /** The first token from one up to another at which a phrase stands, or {@link #NONE}. */
    @SuppressWarnings("ReferenceEquality")
    static int first(String source, Tokens tokens, int from, int to) {
        Phrase known = FORWARDS[System.identityHashCode(source) & (SLOTS - 1)];
        Phrase sought = known != null && known.source == source ? known : of(source);
        int end = Math.min(to, tokens.count + 1);
        for (int i = Math.max(from, 0); i < end; i++) {
            i = Trait.firstPossible(sought.openingColumn, tokens.entries, i, end);
            if (i < end && sought.match(tokens, i) != NONE) {
                return i;
            }
        }
        return NONE;
    }

    private int match(Tokens tokens, int index) {
        return opening.answer(tokens.entry(index)) == Trait.NO ? NONE : start.walk(tokens, index);
    }

    /** The steps of one side of {@code ||}, which lead to {@code otherwise} if it does not stand there. */
    private static Step choice(List<String> words, int direction, @Nullable Step otherwise) {
        int mark = words.indexOf("@");
        Step ahead = steps(words.subList(mark + 1, words.size()), 0, direction, null, otherwise);
        return mark < 0 ? ahead : steps(reversed(words.subList(0, mark)), -1, -1, ahead, otherwise);
    }

    /** @param then where they lead if all stand there; null if that is the end */
    private static Step steps(
            List<String> words, int offset, int direction, @Nullable Step then, @Nullable Step otherwise) {
        if (words.isEmpty()) {
            return then != null ? then : Step.end(offset);
        }
        String word = words.get(0);
        List<String> rest = words.subList(1, words.size());
        String test = testOf(word);
        if (test.equals(word)) {
            return Step.asking(test, offset, steps(rest, offset + direction, direction, then, otherwise), otherwise);
        }
        // From the longest way to the shortest, since each of the others leads to a longer one.
        int place = offset + direction * timesOf(word);
        Step longer = steps(rest, place, direction, then, otherwise);
        while (place != offset) {
            place -= direction;
            longer = test.isEmpty()
                    ? steps(rest, place, direction, then, longer)
                    : Step.asking(test, place, longer, steps(rest, place, direction, then, otherwise));
        }
        return longer;
    }

    /** A word without its count. That of a gap is empty. */
    private static String testOf(String word) {
        int brace = word.indexOf('{');
        return word.startsWith("~")
                ? ""
                : word.substring(0, brace > 0 ? brace : word.length() - (word.endsWith("?") ? 1 : 0));
    }

    private static int timesOf(String word) {
        if (word.startsWith("~")) {
            return Integer.parseInt(word.substring(1));
        }
        return word.endsWith("?") ? 1 : Integer.parseInt(word.substring(word.indexOf('{') + 1, word.length() - 1));
    }

    private static List<String> reversed(List<String> words) {
        List<String> reversed = new ArrayList<>(words);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Whether a phrase may begin with a token. Most calls end at this question. */
    private static final class Opening extends Trait {
        private final Step start;

        Opening(Step start) {
            this.start = start;
        }

        @Override
        int workOut(Lexicon.Entry entry) {
            return mayEnd(start, entry, Collections.newSetFromMap(new IdentityHashMap<>())) ? MAYBE : NO;
        }

        private static boolean mayEnd(@Nullable Step step, Lexicon.Entry entry, Set<Step> seen) {
            if (step == null || step.condition() == null || !seen.add(step)) {
                return step != null && step.condition() == null;
            }
            int answer = step.offset() == 0 ? step.condition().workOut(entry) : MAYBE;
            return (answer != NO && mayEnd(step.yes(), entry, seen))
                    || (answer != YES && mayEnd(step.no(), entry, seen));
        }
    }
}
