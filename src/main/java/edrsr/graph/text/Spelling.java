package edrsr.graph.text;

import java.util.Arrays;

/** A word as the lexicon and phrases write it. A star before or after it stands for any letters. */
final class Spelling {
    /** Eight spaces follow them. */
    final byte[] codes;

    final boolean isOpenAtStart;
    final boolean isOpenAtEnd;

    final int length;

    /** Its first eight codes, which are compared at once, and the bits that they fill. */
    private final long head;

    private final long mask;

    private Spelling(byte[] letters, boolean isOpenAtStart, boolean isOpenAtEnd) {
        this.isOpenAtStart = isOpenAtStart;
        this.isOpenAtEnd = isOpenAtEnd;
        this.length = letters.length;
        this.codes = Arrays.copyOf(letters, length + Long.BYTES);
        this.head = Text.eight(codes, 0);
        this.mask = length < Long.BYTES ? (1L << (Byte.SIZE * length)) - 1 : -1;
    }

    static Spelling of(String written) {
        String letters = written.replace("*", "");
        byte[] codes = new byte[letters.length()];
        for (int i = 0; i < codes.length; i++) {
            char c = letters.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                throw new IllegalArgumentException("«" + letters + "» is neither a word nor a list that stands before");
            }
            codes[i] = (byte) (c == '\'' ? Letters.APOSTROPHE : Letters.TABLE[c]);
        }
        return new Spelling(codes, written.startsWith("*"), written.endsWith("*"));
    }

    /** That of the token in these codes. */
    static Spelling of(byte[] codes, int from, int to) {
        return new Spelling(Arrays.copyOfRange(codes, from, to), false, false);
    }

    /** «кодек*» for «*кодек*». Only the lexicon reads two stars. */
    Spelling asBeginning() {
        return new Spelling(Arrays.copyOf(codes, length), false, true);
    }

    /** The {@linkplain Lexicon#initialOf first characters} of the words that it may match. */
    long initials() {
        return isOpenAtStart || (isOpenAtEnd && length == 1) ? -1 : Lexicon.initialOf(codes, 0, length);
    }

    /** Whether the word in these codes, after which eight more can be read, is this one. */
    boolean matches(byte[] word, int from, int to) {
        int spare = to - from - length;

        return ((isOpenAtStart || isOpenAtEnd) ? spare >= 0 : spare == 0)
                && standsAt(word, isOpenAtStart ? from + spare : from);
    }

    private boolean standsAt(byte[] word, int place) {
        if ((Text.eight(word, place) & mask) != head) {
            return false;
        }
        for (int i = Long.BYTES; i < length; i++) {
            if (word[place + i] != codes[i]) {
                return false;
            }
        }
        return true;
    }
}
