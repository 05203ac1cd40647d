package edrsr.graph.text;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Something that rules ask of tokens, and that a token's entry in the {@link Lexicon} mostly decides. The answer for an entry is worked
 * out when it is first needed.
 *
 * <p>The answers of one entry lie together, since a rule asks about many traits of a few tokens. They take 4 MB in all. Threads may race to
 * write them, and an answer that is lost so is worked out again.
 */
abstract class Trait {
    static final int UNKNOWN = 0;
    static final int NO = 1;
    static final int YES = 2;

    /** Only the token itself can tell. */
    static final int MAYBE = 3;

    private static final int BITS = 2;
    private static final int ROW = 1 << Byte.SIZE;

    /** Any more traits share the last column, which stays empty. They are slow, so a test holds the rules to this many. */
    static final int MOST = ROW * Byte.SIZE / BITS - 1;

    /** The commonest entries have the lowest numbers, and nothing is kept of any beyond these. */
    private static final int ENTRIES_KEPT = 1 << 14;

    private static final byte[] ANSWERS = new byte[ENTRIES_KEPT * ROW];
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** Its byte in a row, and above that the place of its bits in the byte. */
    final int column;

    Trait() {
        int number = COUNT.getAndIncrement();
        column = columnOf(Math.min(number, MOST));
    }

    private static int columnOf(int number) {
        return (BITS * number % Byte.SIZE) << Byte.SIZE | BITS * number / Byte.SIZE;
    }

    static int count() {
        return COUNT.get();
    }

    abstract int workOut(char entry);

    /** The answer for the trait with a {@link #column}, or {@link #UNKNOWN}. */
    static int known(int column, char entry) {
        int place = entry * ROW + (column & (ROW - 1));
        return place < ANSWERS.length ? (ANSWERS[place] >> (column >> Byte.SIZE)) & MAYBE : UNKNOWN;
    }

    /** The first of these entries from one place up to another whose answer is not known to be {@link #NO}. */
    static int firstPossible(int column, char[] entries, int from, int to) {
        int i = from;
        while (i < to && known(column, entries[i]) == NO) {
            i++;
        }
        return i;
    }

    final int answer(char entry) {
        int known = known(column, entry);
        return known != UNKNOWN ? known : learn(entry);
    }

    private int learn(char entry) {
        int answer = workOut(entry);
        if (entry < ENTRIES_KEPT && column != columnOf(MOST)) {
            int place = entry * ROW + (column & (ROW - 1));
            ANSWERS[place] = (byte) (ANSWERS[place] | answer << (column >> Byte.SIZE));
        }
        return answer;
    }
}
