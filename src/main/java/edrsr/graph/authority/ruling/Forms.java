package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import org.jspecify.annotations.Nullable;

/** The words for the forms of rulings. */
final class Forms {
    private static final Words NOUN = Words.of(
            "постанова постанови постанові постанову постановою постанов постановах постановами постановам постановление"
                    + " ухвала ухвали ухвалі ухвалу ухвалою ухвал ухвалах ухвалами ухвалам определение"
                    + " рішення рішенні рішенням рішенню рішень рішеннях рішеннями решение"
                    + " вирок вироку вироком вироки вироків вироках вироками приговор наказ наказу наказом накази");
    private static final Words VERDICT = Words.of("вирок* приговор*");
    private static final Words ORDER = Words.of("ухвал* определ*");
    private static final Words SUPPLEMENTARY = Words.of("додатков*");

    private Forms() {}

    static Authority.@Nullable Form at(Tokens tokens, int index) {
        if (!NOUN.has(tokens, index)) {
            return null;
        }
        if (SUPPLEMENTARY.has(tokens, index - 1)) {
            return Authority.Form.SUPPLEMENT;
        }
        if (VERDICT.has(tokens, index)) {
            return Authority.Form.VERDICT;
        }
        if (ORDER.has(tokens, index)) {
            return Authority.Form.ORDER;
        }
        if (tokens.beginsWith(index, "н")) {
            return Authority.Form.COURT_ORDER;
        }
        return tokens.beginsWith(index, "п") ? Authority.Form.RESOLUTION : Authority.Form.JUDGMENT;
    }
}
