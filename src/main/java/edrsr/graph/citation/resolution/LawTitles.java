package edrsr.graph.citation.resolution;

import edrsr.graph.text.Names;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.Locale;
import java.util.StringJoiner;

/** The titles of laws that no catalog has. Not part of the library's API. */
public final class LawTitles {
    private LawTitles() {}

    /** Small letters and single spaces, without what texts add or leave out at will. */
    public static String key(String title) {
        Tokens tokens = Tokens.of(title);
        StringJoiner words = new StringJoiner(" ");
        for (int i = 0; !tokens.is(i, Token.END); i++) {
            if ((tokens.isWord(i) || tokens.is(i, Token.NUMBER)) && !Names.isGap(tokens, i)) {
                words.add(title.substring(tokens.start(i), tokens.end(i)).toLowerCase(Locale.ROOT));
            }
        }
        return words.toString();
    }

    /** «Про внесення змін до …», «Про ратифікацію …». */
    public static boolean isAboutAnotherAct(String title) {
        return Tokens.of(title).is(1, Token.AMENDING);
    }
}
