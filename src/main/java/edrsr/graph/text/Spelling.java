package edrsr.graph.text;

/** A word as the lexicon and phrases write it. A star before or after it stands for any letters. */
final class Spelling {
    final byte[] codes;
    final boolean isOpenAtStart;
    final boolean isOpenAtEnd;

    private Spelling(String letters, boolean isOpenAtStart, boolean isOpenAtEnd) {
        this.isOpenAtStart = isOpenAtStart;
        this.isOpenAtEnd = isOpenAtEnd;
        this.codes = new byte[letters.length()];
        for (int i = 0; i < codes.length; i++) {
            char c = letters.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                throw new IllegalArgumentException("«" + letters + "» is neither a word nor a list that stands before");
            }
            codes[i] = (byte) (c == '\'' ? Letters.APOSTROPHE : Letters.TABLE[c]);
        }
    }

    static Spelling of(String written) {
        return new Spelling(written.replace("*", ""), written.startsWith("*"), written.endsWith("*"));
    }

    /** Whether the word in these codes is this one. With two stars it must stand inside, after the first letter. */
    boolean matches(byte[] word, int from, int to) {
        int spare = to - from - codes.length;
        if (isOpenAtStart && isOpenAtEnd) {
            return placeIn(word, from, to) >= 0;
        }
        return ((isOpenAtStart || isOpenAtEnd) ? spare >= 0 : spare == 0)
                && standsAt(word, isOpenAtStart ? from + spare : from);
    }

    private int placeIn(byte[] word, int from, int to) {
        for (int place = from + 1; place + codes.length <= to; place++) {
            if (standsAt(word, place)) {
                return place;
            }
        }
        return -1;
    }

    private boolean standsAt(byte[] word, int place) {
        for (int i = 0; i < codes.length; i++) {
            if (word[place + i] != codes[i]) {
                return false;
            }
        }
        return true;
    }
}
