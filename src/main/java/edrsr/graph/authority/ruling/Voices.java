package edrsr.graph.authority.ruling;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;

/** The rule for who speaks in a sentence: the court, or a party whose argument it retells. */
final class Voices extends Rule {
    /** In tokens, how far a speaker may stand from its verb. */
    private static final int REACH = 12;

    /** In characters, how far back the beginning of a retelling is sought. */
    private static final int RETELLING_REACH = 3000;

    private static final Words RETELLING = Words.of("мотивован* доводи аргументи передачу передачі просить");
    private static final Words BENCH = Words.of("палата");
    private static final Words POSITION = Words.of("позиція");
    private static final Words WHICH = Words.of("яку які який");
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
        return verb != NONE && !has(COURT, party, verb) && !isAside(verb);
    }

    /** The verb of «…, на яку посилається заявник, …», after which the court speaks on; or {@link #NONE}. */
    int aside(int from, int to) {
        for (int i = first(WHICH, from, to); i != NONE; i = first(WHICH, i + 1, to)) {
            int verb = first(ARGUES, i + 1, i + 3);
            if (verb != NONE && isAside(verb) && has(PARTY, i + 1, i + REACH / 2)) {
                return verb;
            }
        }
        return NONE;
    }

    private boolean isAside(int verb) {
        int which = first(WHICH, verb - 2, verb);
        return which != NONE && tokens.spells(which - 1, "на");
    }

    /** Whether the text before a token is a retelling that has not ended: «Доводи скарги», «Ухвала мотивована таким». */
    boolean followsRetelling(int index) {
        int place = tokens.start(index);
        Tokens before = new Tokens(tokens.text);
        before.moveTo(Math.max(0, place - RETELLING_REACH));
        boolean retells = false;
        for (int i = 0; !before.is(i, Token.END) && before.start(i) < place; i++) {
            boolean isOwn =
                    BENCH.has(before, i) || (POSITION.has(before, i) && before.is(i + 1, Token.SUPREME, Token.GRAND));
            retells = !isOwn && (retells || RETELLING.has(before, i));
        }
        return retells;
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
