package edrsr.graph.text.token;

import edrsr.graph.text.Letters;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A list of words, written with spaces between them. A word that ends in {@code *} stands for all that begin so. Case and
 * look-alike letters play no part.
 */
public final class Words {
    private static final int BUCKETS = 256;
    private static final char[][] NONE = new char[0][];

    /** Folded words by their first three letters, so that most words of a text are compared with none. */
    private final char[][][] buckets = new char[BUCKETS][][];

    /** A bit for each bucket that has a word. The buckets of all lists do not fit in the processor's nearest cache, and these do. */
    private final long[] filled = new long[BUCKETS / Long.SIZE];

    private final String listed;

    private Words(String listed) {
        this.listed = listed;
        Arrays.fill(buckets, NONE);
        for (String word : listed.split(" ", -1)) {
            char[] folded = word.toCharArray();
            for (int i = 0; i < folded.length; i++) {
                folded[i] = folded[i] == '*' ? '*' : Letters.fold(folded[i]);
            }
            if (word.isEmpty() || word.substring(0, Math.min(3, word.length())).contains("*")) {
                throw new IllegalArgumentException("a beginning needs three letters: «" + word + "»");
            }
            int bucket =
                    Tokens.headOf(folded[0], folded.length > 1 ? folded[1] : ' ', folded.length > 2 ? folded[2] : ' ');
            filled[bucket / Long.SIZE] |= 1L << bucket;
            buckets[bucket] = Arrays.copyOf(buckets[bucket], buckets[bucket].length + 1);
            buckets[bucket][buckets[bucket].length - 1] = folded;
        }
    }

    public static Words of(String listed) {
        return new Words(listed);
    }

    public static Words anyOf(Words... lists) {
        StringJoiner all = new StringJoiner(" ");
        for (Words list : lists) {
            all.add(list.listed);
        }
        return new Words(all.toString());
    }

    public boolean has(Tokens tokens, int index) {
        int bucket = tokens.head(index);
        return (filled[bucket / Long.SIZE] >>> bucket & 1) != 0 && has(buckets[bucket], tokens, index);
    }

    /** The words of a bucket begin alike, so they are compared from the end. */
    private static boolean has(char[][] words, Tokens tokens, int index) {
        char[] chars = tokens.text.chars;
        int start = tokens.start(index);
        int width = tokens.end(index) - start;
        for (char[] word : words) {
            boolean isBeginning = word[word.length - 1] == '*';
            int left = isBeginning ? word.length - 1 : word.length;
            if (isBeginning ? left <= width : left == width) {
                while (left > 0 && word[left - 1] == Letters.fold(chars[start + left - 1])) {
                    left--;
                }
                if (left == 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
