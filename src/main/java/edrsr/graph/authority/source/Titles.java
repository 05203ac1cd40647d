package edrsr.graph.authority.source;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/** How titles and names are compared. Not part of the library's API. */
public final class Titles {
    /** In letters, what an ending leaves of most words. */
    private static final int HEAD = 5;

    private Titles() {}

    /** The first letters of each word, with a space after each. A title that was cut short gives the beginning of the key. */
    public static String key(String title) {
        char[] key = new char[title.length() + 1];
        int length = 0;
        int width = 0;
        for (int i = 0; i <= title.length(); i++) {
            char c = i < title.length() ? Letters.fold(title.charAt(i)) : ' ';
            if (Letters.isLetter(c) || Letters.isDigit(c)) {
                key[length] = c;
                length += width++ < HEAD ? 1 : 0;
            } else if (c != '"' && width > 0) {
                // «у», «в», «та» and «і» change places at will.
                length -= width <= 2 && !Letters.isDigit(key[length - 1]) ? width : 0;
                if (length > 0 && key[length - 1] != ' ') {
                    key[length++] = ' ';
                }
                width = 0;
            }
        }
        return new String(key, 0, length);
    }

    /** How many words two keys begin alike with. */
    public static int sharedWords(String one, String other) {
        int words = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()) && one.charAt(i) == other.charAt(i); i++) {
            words += one.charAt(i) == ' ' ? 1 : 0;
        }
        return words;
    }

    /** The instrument's title, for an act whose own is «Про затвердження Порядку …». */
    public static String ofInstrument(String title) {
        Rule words = new Rule(Tokens.of(title));
        int first = words.after(0, "ABOUT затвердж*");
        int noun = words.after(first, "OF_INSTRUMENT?");
        return first > 0 && words.at(noun, "INSTRUMENT_NOUN")
                ? Instruments.head(words.tokens, first, noun) + title.substring(words.tokens.end(noun))
                : title;
    }

    /** What an issuer's act is usually called. */
    public static String actOf(@Nullable String issuer) {
        return IssuerRule.CABINET.equals(issuer) ? "Постанова" : IssuerRule.PRESIDENT.equals(issuer) ? "Указ" : "Наказ";
    }
}
