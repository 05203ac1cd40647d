package edrsr.graph.citation.resolution;

import edrsr.graph.text.Names;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.Locale;

/** The titles of laws that no catalog has. Not part of the library's API. */
public final class LawTitles {
    private LawTitles() {}

    /** Small letters and single spaces, without what texts add or leave out at will. */
    public static String key(String title) {
        Tokens tokens = Tokens.of(title);
        char[] words = new char[2 * title.length()];
        int length = 0;
        for (int i = 0; !tokens.is(i, Token.END); i++) {
            if ((tokens.isWord(i) || tokens.is(i, Token.NUMBER)) && !Names.isGap(tokens, i)) {
                title.getChars(tokens.start(i), tokens.end(i), words, length);
                length += tokens.width(i);
                words[length++] = ' ';
            }
        }
        return new String(words, 0, Math.max(0, length - 1)).toLowerCase(Locale.ROOT);
    }

    /** «Про внесення змін до …», «Про ратифікацію …». */
    public static boolean isAboutAnotherAct(String title) {
        return Tokens.of(title).is(1, Token.AMENDING);
    }
}
