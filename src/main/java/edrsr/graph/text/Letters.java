package edrsr.graph.text;

import java.util.Arrays;
import java.util.List;

/**
 * The one table by which characters are classed and folded, so that no rule knows of case, look-alikes or dashes.
 *
 * <p>A folded character has a code of one byte, whose two highest bits say whether it is a space (00), a sign (01), a digit
 * (10) or a letter (11). All digits have one code, since the lexicon knows a number only by its width.
 */
public final class Letters {
    /** The bit of a line break among spaces, and among signs of the two that may go on with the token before them. */
    static final int SPECIAL = 0x20;

    static final int LINE_BREAK = SPECIAL;
    static final int SIGN = 0x40;
    static final int DIGIT = 0x80;
    static final int LETTER = 0xc0;

    static final int QUOTE = SIGN + SPECIAL;
    static final int SUPERSCRIPT = QUOTE + 1;

    /** A quote that turned out to stand inside a word. */
    static final int APOSTROPHE = LETTER;

    /** Above its code, what a character may be a sign of. */
    static final int ESCAPE = 1 << 8;

    static final int STRAY_F = 1 << 9;
    static final int LATIN1 = 1 << 10;
    static final int TAG = 1 << 11;
    static final int ODD = 1 << 12;
    static final int MISREAD = 1 << 13;
    static final int LINK = 1 << 14;

    /** The table has no code for the character, and {@link #code} finds it. Filling all of it would slow each start. */
    static final int RARE = 1 << 15;

    private static final String SIGNS = "?.,;:/()-#";
    private static final String ALPHABET = "\"Aѐ§абвгдежзийклмнопрстуфхцчшщъыьэюяєіdfgjlnqrsuvwz";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String QUOTES = "\"«»“”„‟‹›″'`’‘ʼ´′‚";

    /** Latin twins and the Cyrillic letters that old keyboards lacked, and signs that are typed for others. */
    private static final String WRITTEN = "abcehikmoptxyïїґё\\−№[]";

    private static final String MEANT = "авсенікмортхуііге/-#()";

    /** Markdown's emphasis, as in «**ст. 625** ЦК», is among them. */
    private static final String AS_SPACES = "*_\u0085\ufffd";

    private static final char[] FOLDED = unfolding();
    static final char[] TABLE = table();
    private static final boolean[] CAPITALS = capitals();

    private Letters() {}

    /**
     * A small Cyrillic letter for a letter in either case or its Latin twin; one space, dash and quote for all their kinds;
     * digits and the punctuation that the rules read as they are; a question mark for the rest.
     */
    public static char fold(char c) {
        return isDigit(c) ? c : unfolded(TABLE[c] < RARE ? TABLE[c] : code(c));
    }

    /** After folding, only letters are at or above {@code 'A'}. */
    public static boolean isLetter(char folded) {
        return folded >= 'A';
    }

    public static boolean isDigit(char folded) {
        return folded >= '0' && folded <= '9';
    }

    public static boolean isCyrillic(char c) {
        return c >= 'Ѐ' && c <= 'ӿ';
    }

    /** The same as the JDK's, and quicker for Latin and Cyrillic. */
    static boolean isCapital(char c) {
        return c < CAPITALS.length ? CAPITALS[c] : Character.isUpperCase(c);
    }

    static char unfolded(int code) {
        return FOLDED[code & 0xff];
    }

    /** Of a digit that is plain or raised. */
    static int valueOf(char digit) {
        return isDigit(digit) ? digit - '0' : SUPERSCRIPTS.indexOf(digit);
    }

    static int code(char written) {
        int type = Character.getType(written);
        if (written <= ' '
                || Character.isSpaceChar(written)
                || type == Character.FORMAT
                || AS_SPACES.indexOf(written) >= 0) {
            return written == '\n' || written == '\r' || written == '\f' ? LINE_BREAK : 0;
        }
        if (QUOTES.indexOf(written) >= 0 || SUPERSCRIPTS.indexOf(written) >= 0) {
            return QUOTES.indexOf(written) >= 0 ? QUOTE : SUPERSCRIPT;
        }
        char small = written < 'Ā' || isCyrillic(written) ? Character.toLowerCase(written) : written;
        int twin = WRITTEN.indexOf(small);
        char c = twin >= 0 ? MEANT.charAt(twin) : type == Character.DASH_PUNCTUATION ? '-' : small;
        // «§» stands for a word.
        if (Character.isLetter(c) || c == '§') {
            return LETTER + ALPHABET.indexOf(ALPHABET.indexOf(c) >= 0 ? c : isCyrillic(c) ? 'ѐ' : 'A');
        }
        return isDigit(c) ? DIGIT : SIGN + Math.max(0, SIGNS.indexOf(c));
    }

    private static char[] unfolding() {
        char[] folded = new char[1 << Byte.SIZE];
        Arrays.fill(folded, ' ');
        SIGNS.getChars(0, SIGNS.length(), folded, SIGN);
        folded[QUOTE] = '"';
        folded[SUPERSCRIPT] = '$';
        folded[DIGIT] = '9';
        ALPHABET.getChars(0, ALPHABET.length(), folded, LETTER);
        return folded;
    }

    private static char[] table() {
        char[] table = new char[Character.MAX_VALUE + 1];
        Arrays.fill(table, (char) RARE);
        for (String range : List.of("\0ÿ", "ЀԀ", "\u2000\u206f", "№№", "ʼʼ", "··")) {
            for (char c = range.charAt(0); c <= range.charAt(1); c++) {
                table[c] = (char) (code(c) | ((c >= 'À' && c <= 'ÿ') ? LATIN1 : 0));
            }
        }
        mark(table, "\\", ESCAPE);
        mark(table, "F", STRAY_F);
        mark(table, "<", TAG);
        mark(table, "]", LINK);
        mark(table, "\0\ufffd\u00ad\u200b\u200c\u200d\u2060\ufeff\u0306\u0308", ODD);
        mark(table, "ЂЃђ", MISREAD);
        return table;
    }

    private static boolean[] capitals() {
        boolean[] capitals = new boolean['Ԁ'];
        for (int c = 0; c < capitals.length; c++) {
            capitals[c] = Character.isUpperCase(c);
        }
        return capitals;
    }

    private static void mark(char[] table, String chars, int sign) {
        for (int i = 0; i < chars.length(); i++) {
            table[chars.charAt(i)] = (char) (code(chars.charAt(i)) | sign);
        }
    }
}
