package edrsr.graph.authority.source;

import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/** The rule for who issued an act. Only the central bodies of the state make by-laws. */
final class IssuerRule extends Rule {
    static final String CABINET = "КМУ";
    static final String PRESIDENT = "Президент";
    static final String OTHER = "other";

    /** In tokens, enough for «Національної комісії, що здійснює державне регулювання у сферах енергетики та …». */
    private static final int LONGEST = 28;

    IssuerRule(Tokens tokens) {
        super(tokens);
    }

    /** «Кабінету Міністрів України», «Правління НБУ», «Міністерства охорони здоров'я України». */
    @Nullable
    Parsed<String> at(int index) {
        if (!at(index, "MAY_BEGIN_ISSUER")) {
            return null;
        }
        if (at(index, "CABINET_SHORT || CABINET|ради міністрів|міністра|министров !FOREIGN")) {
            return new Parsed<>(
                    at(index, "ради") ? OTHER : CABINET, afterCountry(after(index, "CABINET_SHORT || _ _")));
        }
        if (at(index, "PRESIDENT")) {
            return at(index + 1, "^&!UKRAINE|FROM") ? null : new Parsed<>(PRESIDENT, afterCountry(index + 1));
        }
        int first = after(index, "HEAD_OF_BODY?");
        if (!at(first, "CENTRAL_BODY|BODY_WITH_COUNTRY")) {
            return null;
        }
        int end = endOfName(first);
        boolean isCentral = at(first, "CENTRAL_BODY !директор*") || has("NATIONWIDE", first, end);
        return isCentral && !has("LOCAL|FIRM", first, end) ? new Parsed<>(OTHER, afterAlias(end)) : null;
    }

    /** The name runs up to the act's day, number or title. Where none follows, it ends at «України». */
    private int endOfName(int first) {
        int country = first + 1;
        for (int i = first + 1; i < first + LONGEST && !tokens.endsSentence(i); i++) {
            if (at(i, "№|«") || date(i) != null) {
                return before(i, "BY?");
            }
            if (afterAlias(i) > i) {
                return i;
            }
            if (at(i, "PAST_ISSUER || !THAT @ VERB&!NOUN_LIKE_VERB")) {
                break;
            }
            country = is(i, Token.UKRAINE) ? i + 1 : country;
        }
        return country;
    }

    private int afterCountry(int index) {
        return afterAlias(after(index, "UKRAINIAN? SOVIET || UKRAINE"));
    }

    /** «(далі – КМУ)» before the act's day. */
    private int afterAlias(int index) {
        int closed = afterBrackets(index, LONGEST / 2);
        return closed > index && at(closed, "FROM|№") ? closed : index;
    }
}
