package edrsr.graph.text;

/**
 * A word without its ending, as a 64-bit hash: the same for «кодекс», «Кодексу» and «КОДЕКСОМ». Names in the catalog
 * and words in texts go through the same light stemming, so the catalog needs only the nominative.
 */
final class Stems {
    static final long EMPTY = 1;
    static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** In letters, what is always left of a word. */
    private static final int SHORTEST = 3;

    /** In letters, the beginning that most misspellings leave whole. */
    private static final int HEAD = 4;

    private static final long VOWELS =
            "аеєиіоуюяыйь".chars().mapToLong(c -> 1L << (c - 'а')).sum();

    private Stems() {}

    static long of(byte[] codes, int from, int to) {
        return hash(codes, from, stemEnd(codes, from, to));
    }

    static long ofHead(byte[] codes, int from, int to) {
        return hash(codes, from, Math.min(to, from + HEAD));
    }

    /** The hash of a name, from the hash of all its words but the last (0 for none) and that of the last. */
    static long chain(long name, long word) {
        return (Long.rotateLeft(name, 29) + word) * MULTIPLIER;
    }

    static long hash(byte[] codes, int from, int to) {
        long hash = EMPTY;
        for (int i = from; i < to; i++) {
            hash = next(hash, codes[i]);
        }
        return hash;
    }

    /** The hash with one more letter. An apostrophe plays no part. */
    static long next(long hash, byte code) {
        return code == (byte) Letters.APOSTROPHE ? hash : (hash ^ (code & 0xff)) * MULTIPLIER;
    }

    /** Takes off «-ого», «-ому», «-ими», «-ом», «-их» or «-ів», and then any vowels. */
    private static int stemEnd(byte[] codes, int from, int to) {
        int floor = from + SHORTEST;
        if (to <= floor) {
            return to;
        }
        char last = Letters.unfolded(codes[to - 1]);
        char second = Letters.unfolded(codes[to - 2]);
        boolean isLong = (second == 'г' && last == 'о') || (second == 'м' && (last == 'у' || last == 'и'));
        boolean isShort = ((last == 'м' || last == 'х') && isVowel(second)) || (last == 'в' && second == 'і');
        int end = to;
        if (isLong && to - "ого".length() >= floor && isVowel(Letters.unfolded(codes[to - "ого".length()]))) {
            end -= "ого".length();
        } else if (isShort && to - "ом".length() >= floor) {
            end -= "ом".length();
        }
        while (end > floor && isVowel(Letters.unfolded(codes[end - 1]))) {
            end--;
        }
        return end;
    }

    static boolean isVowel(char folded) {
        int index = folded - 'а';
        return index >= 0 && index < Long.SIZE && (VOWELS >>> index & 1) != 0;
    }
}
