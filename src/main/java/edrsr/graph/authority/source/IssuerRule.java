package edrsr.graph.authority.source;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import org.jspecify.annotations.Nullable;

/** The rule for who issued an act. Only the central bodies of the state make by-laws. */
final class IssuerRule extends Rule {
    static final String CABINET = "КМУ";
    static final String PRESIDENT = "Президент";
    static final String OTHER = "other";

    /** In tokens, enough for «Національної комісії, що здійснює державне регулювання у сферах енергетики та …». */
    private static final int LONGEST = 28;

    private static final Words CABINET_SHORT = Words.of("кму км кабміну кабміна кабміном уряду урядом");
    private static final Words CABINET_WORD = Words.of("кабінет* кабинет*");
    private static final Words MINISTERS = Words.of("міністрів міністра министров");
    private static final Words PRESIDENT_WORD = Words.of("президент*");
    private static final Words HEAD = Words.of("правління голови президії спільним спільного");
    private static final Words CENTRAL = Words.of(
            "міністерств* міністра министерств* мінфін* мін\"юст* мінюст* міноборони мінсоц* мінпраці мінеконом* мінтранс* мінрегіон* мінбуд* мінагро*"
                    + " міненерго* мінпалив* мінприроди міндоход* мінінфра* мінреінтеграції мінцифри мінкульт* міндовкілля мінвуглепром* мінекоресурсів"
                    + " мвс моз моу мо мон мнс мзс мфу мю мюу нбу нкрекп нкре нкцпфр дкцпфр нкрзі назк цвк амку амк фдму сбу пфу рнбо вру дса"
                    + " держком* держбуд* держнагляд* держстандарт* держспожив* держгірпром* держмитслужб* держказначей* нацбанк* нацкомфін*"
                    + " держфінпослуг* держатом* нацдержслужб* головнокомандувача генерального антимонопольного центральної");
    private static final Words WITH_COUNTRY = Words.of(
            "головної державн* національн* пенсійного фонду служби генеральної верховної комітету адміністрації ради вищої дпа дпс дфс дмс офісу");
    private static final Words LOCAL = Words.of(
            "області обласн* районн* міськ* сільськ* селищн* управління управлінні територіальн* міжрегіональн* регіональн* відділ* м арк автономної рф російської");
    private static final Words NATIONWIDE = Words.of("комісі* банку агентств* служб* комітету україни");
    private static final Words ENDS_NAME = Words.of("далі надалі було був була видано");
    private static final TokenSet PAST_NAME = TokenSet.of(
            Token.NUMERO,
            Token.QUOTE,
            Token.NUMBER,
            Token.SEMICOLON,
            Token.COLON,
            Token.CLOSE,
            Token.END,
            Token.ARTICLE,
            Token.POINT,
            Token.LAW,
            Token.RULING);

    IssuerRule(Tokens tokens) {
        super(tokens);
    }

    /** «Кабінету Міністрів України», «Правління НБУ», «Міністерства охорони здоров'я України». */
    @Nullable
    Parsed<String> at(int index) {
        if (is(index, CABINET_SHORT)) {
            return new Parsed<>(CABINET, afterCountry(index + 1));
        }
        if ((is(index, CABINET_WORD) || tokens.spells(index, "ради"))
                && is(index + 1, MINISTERS)
                && !is(index + 2, Token.FOREIGN)) {
            return new Parsed<>(is(index, CABINET_WORD) ? CABINET : OTHER, afterCountry(index + 2));
        }
        if (is(index, PRESIDENT_WORD)) {
            return tokens.isWord(index + 1)
                            && !is(index + 1, Token.UKRAINE, Token.FROM)
                            && tokens.isCapitalised(index + 1)
                    ? null
                    : new Parsed<>(PRESIDENT, afterCountry(index + 1));
        }
        int first = skip(index, HEAD);
        if (!is(first, CENTRAL) && !is(first, WITH_COUNTRY)) {
            return null;
        }
        int end = endOfName(first);
        boolean isCentral =
                (is(first, CENTRAL) && !tokens.beginsWith(first + 1, "директор")) || has(NATIONWIDE, first, end);
        return end != NONE && isCentral && !has(LOCAL, first, end) ? new Parsed<>(OTHER, afterAlias(end)) : null;
    }

    /** The name runs up to the act's day, number or title. Where none follows, it ends at «України». */
    private int endOfName(int first) {
        int country = first + 1;
        for (int i = first + 1; i < first + LONGEST && !tokens.endsSentence(i); i++) {
            if ((is(i, Token.FROM) && date(i) != null)
                    || is(i, Token.NUMERO, Token.QUOTE)
                    || (is(i, Token.NUMBER) && date(i) != null)) {
                return is(i - 1, Token.BY) ? i - 1 : i;
            }
            if (is(i, Token.OPEN) && afterAlias(i) > i) {
                return i;
            }
            if (is(i, PAST_NAME) || is(i, ENDS_NAME) || (Verbs.isVerb(tokens, i) && !is(i - 1, Token.THAT))) {
                break;
            }
            country = is(i, Token.UKRAINE) ? i + 1 : country;
        }
        return country;
    }

    private int afterCountry(int index) {
        int soviet = skip(index, Token.UKRAINIAN);
        return afterAlias(is(soviet, Token.SOVIET) ? soviet + 1 : skip(index, Token.UKRAINE));
    }

    /** «(далі – КМУ)» before the act's day. */
    private int afterAlias(int index) {
        int closed = afterBrackets(index, LONGEST / 2);
        return is(closed, Token.FROM, Token.NUMERO) ? closed : index;
    }
}
