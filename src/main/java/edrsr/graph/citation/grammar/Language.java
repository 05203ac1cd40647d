package edrsr.graph.citation.grammar;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;

/** Tells Russian from Ukrainian, where an abbreviation means another code in each. */
final class Language {
    /** In characters, how far around an abbreviation its language is judged. */
    private static final int REACH = 200;

    private static final String ONLY_RUSSIAN = "ыэъ";
    private static final String ONLY_UKRAINIAN = "іє";

    private Language() {}

    /** By the name of the country at this token, or else by the letters that only one of the languages has. */
    static boolean isRussian(Tokens tokens, int country) {
        if (tokens.is(country, Token.UKRAINE)
                && (tokens.endsWith(country, "ы") || tokens.beginsWith(country, "украі"))) {
            return tokens.endsWith(country, "ы");
        }
        if (tokens.is(country, Token.SOVIET)) {
            return tokens.beginsWith(country, "ус") || tokens.beginsWith(country, "сс");
        }
        int balance = 0;
        for (int at = tokens.start(country) - REACH; at < tokens.start(country) + REACH; at++) {
            char c = tokens.text.folded(at);
            balance += ONLY_RUSSIAN.indexOf(c) >= 0 ? 1 : ONLY_UKRAINIAN.indexOf(c) >= 0 ? -1 : 0;
        }
        return balance > 0;
    }
}
