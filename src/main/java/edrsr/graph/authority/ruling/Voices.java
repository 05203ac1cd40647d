package edrsr.graph.authority.ruling;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.authority.words.Words;
import edrsr.graph.citation.token.Tokens;

/** The rule for who speaks in a sentence: the court, or a party whose argument it retells. */
final class Voices extends Rule {
    /** In tokens, how far a speaker may stand from its verb. */
    private static final int REACH = 12;

    private static final Words PARTY = Words.of(
            "скаржник скаржниця скаржники скаржником заявник заявниця заявники заявником позивач позивачка позивачі позивачем"
                    + " відповідач відповідачка відповідачі відповідачем апелянт апелянтка апелянтом касатор касатором представник"
                    + " представниця представником захисник захисником адвокат прокурор прокурором засуджений обвинувачений"
                    + " потерпілий потерпіла боржник стягувач товариство банк управління особа сторона");
    private static final Words ARGUES = Words.of(
            "зазнача* зазначи* зазначено вказу* вказав вказала вказали вказано посила* послав* послал* ствердж* наголо* вважа* обґрунтову*"
                    + " аргументу* мотиву* проси* наполяга* звертає зауваж* навод* переконан*");
    private static final Words ARGUMENT = Words.of(
            "скарг* скарзі відзив* клопотанн* заява заяві заяви доводи доводів довід аргумент* підставою підставами підстави підстав обґрунтування думку переконання твердженням погляд");
    private static final Words OF_APPEAL =
            Words.of("оскарження мотивован* обґрунтован* скаржник* заявник* позивач* відповідач* апелянт* скарги");
    private static final Words COURT = Words.of("суд палата колегія");
    private static final Words IGNORED = Words.of("неврахуванн* неврахован* незастосуванн* проігнор*");
    private static final Words HEEDED =
            Words.of("врахува* урахува* враховано враховані ураховано застосува* застосовано");
    private static final Words WITHOUT = Words.of("не без");

    Voices(Tokens tokens) {
        super(tokens);
    }

    /** The token from which on a party's argument is retold, or {@link Integer#MAX_VALUE}. */
    int retoldFrom(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!tokens.isWord(i)) {
                continue;
            }
            if ((is(i, PARTY) && argues(Math.max(from, i - 2), i, Math.min(to, i + REACH)))
                    || (is(i, ARGUMENT) && has(OF_APPEAL, i + 1, Math.min(to, i + 3)))
                    || (is(i, ARGUMENT) && is(i + 1, ARGUES))
                    || (i == from && is(i, ARGUES) && !tokens.endsInOneOf(i, "оиія"))) {
                return i;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Whether the verb is the party's, and no court has become the subject before it. */
    private boolean argues(int from, int party, int to) {
        int verb = first(ARGUES, from, to);
        return verb != NONE && !has(COURT, party, verb);
    }

    /** «не врахував висновків», «без урахування»: a ground of appeal, unless the court finds so itself. */
    boolean complainsOfNeglect(int from, int to) {
        for (int i = from; i < to; i++) {
            if (is(i, IGNORED) || (is(i, WITHOUT) && is(i + 1, HEEDED))) {
                return true;
            }
        }
        return false;
    }
}
