package edrsr.graph.text;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Something that rules ask of tokens, and that a token's entry in the {@link Lexicon} mostly decides. The answer for an entry is worked
 * out when it is first needed.
 *
 * <p>The answers of one entry lie together, since a rule asks many questions of a few tokens. They take 4 MB in all. Threads may race to
 * write them, and an answer that is lost so is worked out again.
 */
abstract class Trait {
    static final int UNKNOWN = 0;
    static final int NO = 1;
    static final int YES = 2;

    /** Only the token itself can tell. */
    static final int MAYBE = 3;

    private static final int BITS = 2;
    private static final int MOST = 1 << 10;
    private static final int ROW = MOST * BITS / Byte.SIZE;

    /** The commonest entries have the lowest numbers, and nothing is kept of any beyond these. */
    private static final int ENTRIES_KEPT = 1 << 14;

    private static final byte[] ANSWERS = new byte[ENTRIES_KEPT * ROW];
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** The place of its bits in a row. */
    final int column = BITS * COUNT.getAndIncrement();

    Trait() {
        if (column >= MOST * BITS) {
            throw new IllegalStateException("the rules ask more than " + MOST + " questions");
        }
    }

    abstract int workOut(Lexicon.Entry entry);

    /** The answer to the question with a {@link #column}, or {@link #UNKNOWN}. */
    static int known(int column, int entry) {
        return entry < ENTRIES_KEPT
                ? ANSWERS[(entry * ROW + (column >> 3)) & (ANSWERS.length - 1)] >> (column & 7) & MAYBE
                : UNKNOWN;
    }

    /** The first of these entries from one place up to another whose answer is not known to be {@link #NO}. */
    static int firstPossible(int column, char[] entries, int from, int to) {
        int i = from;
        while (i < to && known(column, entries[i]) == NO) {
            i++;
        }
        return i;
    }

    final int answer(int entry) {
        int known = known(column, entry);
        return known != UNKNOWN ? known : learn(entry);
    }

    private int learn(int entry) {
        int answer = workOut(Lexicon.entryAt(entry));
        if (entry < ENTRIES_KEPT) {
            int place = entry * ROW + column / Byte.SIZE;
            ANSWERS[place] = (byte) (ANSWERS[place] | answer << (column % Byte.SIZE));
        }
        return answer;
    }
}
