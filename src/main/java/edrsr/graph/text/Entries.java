package edrsr.graph.text;

/**
 * A set of the lexicon's entries: those that have any of some bits. Phrases and their steps extend it rather than hold one, since
 * their time is that of the objects which they must fetch in turn.
 */
class Entries {
    private final long bits0;
    private final long bits1;
    private final long bits2;
    private final long bits3;
    private final long bits4;

    /** A bit for each {@linkplain Lexicon#initialOf first character}. */
    private final long initials;

    /** @param bits {@link Lexicon#WIDTH} of them */
    Entries(long[] bits) {
        int at = 0;
        bits0 = bits[at++];
        bits1 = bits[at++];
        bits2 = bits[at++];
        bits3 = bits[at++];
        bits4 = bits[at++];
        initials = bits[at];
    }

    /** Whether it has the entry, for its lists or for its first character. */
    final boolean has(int entry) {
        return (listed(entry) | initial(entry)) != 0;
    }

    final long listed(int entry) {
        int at = Lexicon.WIDTH * entry;
        return low(at) | high(at + 3);
    }

    final long initial(int entry) {
        return Lexicon.BITS[Lexicon.WIDTH * entry + Lexicon.INITIAL] & initials;
    }

    private long low(int at) {
        long[] all = Lexicon.BITS;
        return (all[at] & bits0) | (all[at + 1] & bits1) | (all[at + 2] & bits2);
    }

    private long high(int at) {
        return (Lexicon.BITS[at] & bits3) | (Lexicon.BITS[at + 1] & bits4);
    }
}
