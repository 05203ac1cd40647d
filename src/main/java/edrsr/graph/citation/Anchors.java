package edrsr.graph.citation;

import java.util.Arrays;

/**
 * The places in a text that are worth reading, and signs of damage, found in one pass at a few instructions a character.
 * All patterns run at once in the bits of one {@code long} (Shift-And), so together they may have 64 positions.
 */
final class Anchors {

    /**
     * In a pattern, a space parts positions. A position lists folded characters, or is {@code _} (no letter), {@code 9}
     * (a digit), {@code *} (a letter or digit), {@code Я} (Cyrillic), {@code À} (a high latin1 letter), or {@code =} and
     * characters exactly as written.
     */
    enum Kind {
        ARTICLE_SHORT("с т _", 2),
        ARTICLE("с т атс та", 3),
        LAW("з а к о н", 4),
        LAW_SHORT("_ з у _", 2),
        CODE("к о д е к", 4),
        CONVENTION("к о н в е", 4),
        SUPREME("_ в е р х", 3),
        SUPREME_SHORT("_п в с _у", 2),
        SLASHED_NUMBER("* / 9", 1),
        DASHED_NUMBER("9 - *", 1),
        OVERLOAD("е в а н т", 7),
        GLUED_COUNTRY("Я =У =к р", 2),
        // Signs of damage.
        ESCAPE("=\\ =~_-"),
        STRAY_F("Я =F Я =F"),
        LATIN1("À À À"),
        TAG("=< =/pPbBdDhH"),
        ODD_CHARACTER("=\0\ufffd\u00ad\u200b\u0306\u0308ЂЃђ");

        private final String pattern;

        /** How many characters before the pattern's last its word begins. */
        private final int lead;

        Kind(String pattern) {
            this(pattern, 0);
        }

        Kind(String pattern, int lead) {
            this.pattern = pattern;
            this.lead = lead;
        }
    }

    private static final long[] ACCEPTS = new long[Character.MAX_VALUE + 1];
    private static final Kind[] ENDING_AT = new Kind[Long.SIZE];
    private static final long FIRST;
    private static final long LAST;

    static {
        long first = 0;
        long last = 0;
        int bit = 0;
        for (Kind kind : Kind.values()) {
            first |= 1L << bit;
            for (String position : kind.pattern.split(" ", -1)) {
                accept(position, 1L << bit++);
            }
            ENDING_AT[bit - 1] = kind;
            last |= 1L << (bit - 1);
        }
        FIRST = first;
        LAST = last;
    }

    private int[] places = new int[64];
    private byte[] bits = new byte[64];
    private int count;
    private long seen;

    Anchors(Text text) {
        char[] chars = text.chars;
        int length = text.length;
        long state = FIRST & ACCEPTS[' '];
        for (int i = 0; i < length; i++) {
            // The inner loop has no call in it, so its state stays in registers.
            for (; i < length; i++) {
                state = (state << 1 | FIRST) & ACCEPTS[chars[i]];
                if ((state & LAST) != 0) {
                    break;
                }
            }
            add(i, i < length ? state & LAST : 0);
        }
        add(length, (state << 1) & ACCEPTS[' '] & LAST);
    }

    int count() {
        return count;
    }

    Kind kind(int index) {
        return ENDING_AT[bits[index]];
    }

    /** Where the anchor's pattern ends: the place of its last character. */
    int place(int index) {
        return places[index];
    }

    /** Where its word begins, or the slash or dash of its number stands. */
    int start(int index) {
        return places[index] - kind(index).lead;
    }

    boolean has(Kind kind) {
        return (seen & 1L << kind.ordinal()) != 0;
    }

    boolean suggestDamage() {
        return seen >>> Kind.ESCAPE.ordinal() != 0;
    }

    private void add(int place, long ended) {
        for (long rest = ended; rest != 0; rest &= rest - 1) {
            if (count == places.length) {
                places = Arrays.copyOf(places, 2 * count);
                bits = Arrays.copyOf(bits, 2 * count);
            }
            int bit = Long.numberOfTrailingZeros(rest);
            seen |= 1L << ENDING_AT[bit].ordinal();
            places[count] = place;
            bits[count++] = (byte) bit;
        }
    }

    private static void accept(String position, long bit) {
        if (position.startsWith("=")) {
            position.chars().skip(1).forEach(c -> ACCEPTS[c] |= bit);
            return;
        }
        for (int i = 0; i < position.length(); i++) {
            char wanted = position.charAt(i);
            for (int c = 0; c < ACCEPTS.length; c++) {
                ACCEPTS[c] |= matches(wanted, (char) c) ? bit : 0;
            }
        }
    }

    private static boolean matches(char wanted, char c) {
        char folded = Letters.fold(c);
        return switch (wanted) {
            case '_' -> !Letters.isLetter(folded);
            case '9' -> Letters.isDigit(folded);
            case '*' -> Letters.isLetter(folded) || Letters.isDigit(folded);
            case 'Я' -> Letters.isCyrillic(c);
            case 'À' -> c >= 'À' && c <= 'ÿ';
            default -> folded == wanted;
        };
    }
}
