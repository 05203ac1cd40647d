package edrsr.graph.text;

/** The one table by which characters are classed and folded, so that no rule knows of case, look-alikes or dashes. */
public final class Letters {
    static final char LETTERLIKE = 'A';
    static final char OTHER = '?';
    public static final char SUPERSCRIPT = '$';

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final char[] FOLDED = folded();

    private Letters() {}

    /**
     * A small Cyrillic letter for a letter in either case or its Latin twin; one space, dash and quote for all their
     * kinds; digits and the punctuation that the rules read as they are; {@link #OTHER} for the rest.
     */
    public static char fold(char c) {
        return FOLDED[c];
    }

    /** After folding, only letters are at or above {@code 'A'}. */
    public static boolean isLetter(char folded) {
        return folded >= LETTERLIKE;
    }

    public static boolean isDigit(char folded) {
        return folded >= '0' && folded <= '9';
    }

    public static boolean isCyrillic(char c) {
        return c >= 'Ѐ' && c <= 'ӿ';
    }

    public static int superscriptValue(char c) {
        return SUPERSCRIPTS.indexOf(c);
    }

    private static char[] folded() {
        char[] table = new char[Character.MAX_VALUE + 1];
        for (int i = 0; i < table.length; i++) {
            char c = (char) i;
            if (c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
                table[i] = ' ';
            } else if (Character.getType(c) == Character.DASH_PUNCTUATION) {
                table[i] = '-';
            } else if (Character.isLetter(c)) {
                table[i] = c < 'z' + 1 || isCyrillic(c) ? Character.toLowerCase(c) : LETTERLIKE;
            } else {
                table[i] = "0123456789.,;:/()".indexOf(c) >= 0 ? c : OTHER;
            }
        }
        put(table, "\u0085\ufffd", ' ');
        // Markdown's emphasis, as in «**ст. 625** ЦК».
        put(table, "*_", ' ');
        put(table, "\\", '/');
        put(table, "−", '-');
        // It stands for a word.
        put(table, "§", '§');
        put(table, "\"«»“”„‟‹›″'`’‘ʼ´′‚", '"');
        put(table, "№#", '#');
        put(table, "[", '(');
        put(table, "]", ')');
        put(table, SUPERSCRIPTS, SUPERSCRIPT);
        // Latin twins, then Cyrillic letters that old keyboards lacked.
        String from = "abcehikmoptxyïїґё";
        String to = "авсенікмортхуііге";
        for (int i = 0; i < from.length(); i++) {
            table[from.charAt(i)] = to.charAt(i);
            table[Character.toUpperCase(from.charAt(i))] = to.charAt(i);
        }
        return table;
    }

    private static void put(char[] table, String chars, char folded) {
        for (int i = 0; i < chars.length(); i++) {
            table[chars.charAt(i)] = folded;
        }
    }
}
