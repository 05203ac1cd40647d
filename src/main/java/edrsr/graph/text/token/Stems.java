package edrsr.graph.text.token;

import edrsr.graph.text.Letters;

/**
 * A word without its ending, as a 64-bit hash: the same for «кодекс», «Кодексу» and «КОДЕКСОМ». Names in the catalog
 * and words in texts go through the same light stemming, so the catalog needs only the nominative.
 */
final class Stems {
    /** In letters, what is always left of a word. */
    private static final int SHORTEST = 3;

    /** In letters, the beginning that most misspellings leave whole. */
    private static final int HEAD = 4;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final long VOWELS = set("аеєиіоуюяыйь");

    private Stems() {}

    static long of(char[] chars, int from, int to) {
        return hash(chars, from, stemEnd(chars, from, to));
    }

    /** The hash of a word's head. */
    static long ofHead(char[] chars, int from, int to) {
        return hash(chars, from, Math.min(to, from + HEAD));
    }

    /** The hash of a phrase, from the hash of all its words but the last (0 for none) and that of the last. */
    static long chain(long phrase, long word) {
        return (Long.rotateLeft(phrase, 29) + word) * MULTIPLIER;
    }

    private static long hash(char[] chars, int from, int to) {
        long hash = 1;
        for (int i = from; i < to; i++) {
            char c = Letters.fold(chars[i]);
            if (c != '"') {
                hash = (hash ^ c) * MULTIPLIER;
            }
        }
        return hash;
    }

    private static int stemEnd(char[] chars, int from, int to) {
        int floor = from + SHORTEST;
        if (to <= floor) {
            return to;
        }
        char last = Letters.fold(chars[to - 1]);
        char second = Letters.fold(chars[to - 2]);
        int end = to;
        if (to - 3 >= floor
                && ((second == 'г' && last == 'о') || (second == 'м' && (last == 'у' || last == 'и')))
                && isVowel(Letters.fold(chars[to - 3]))) {
            end -= 3;
        } else if (to - 2 >= floor
                && (((last == 'м' || last == 'х') && isVowel(second)) || (last == 'в' && second == 'і'))) {
            end -= 2;
        }
        while (end > floor && isVowel(Letters.fold(chars[end - 1]))) {
            end--;
        }
        return end;
    }

    static boolean isVowel(char folded) {
        int index = folded - 'а';
        return index >= 0 && index < Long.SIZE && (VOWELS >>> index & 1) != 0;
    }

    private static long set(String letters) {
        return letters.chars().mapToLong(c -> 1L << (c - 'а')).reduce(0, (a, b) -> a | b);
    }
}
