package edrsr.graph.text;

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
 * Every {@link Step} is fixed when the phrase is parsed. So a phrase takes a time that does not depend on the text.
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
        this.source = source;
        this.start = Notation.firstStepOf(source, direction);
        this.opening = Opening.of(start);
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

    /** The lock keeps two phrases from one slot. Their fields are final, so other threads need no lock to read them. */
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

    /** The last such token. */
    int last(Tokens tokens, int from, int to) {
        for (int i = to - 1; i >= Math.max(from, 0); i--) {
            if (Trait.known(openingColumn, tokens.entry(i)) != Trait.NO && match(tokens, i) != NONE) {
                return i;
            }
        }
        return NONE;
    }

    private int match(Tokens tokens, int index) {
        return opening.answer(tokens.entry(index)) == Trait.NO ? NONE : start.walk(tokens, index);
    }
}
