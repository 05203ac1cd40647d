package edrsr.graph.authority.ruling;

import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import org.jspecify.annotations.Nullable;

/**
 * The clause around one word for a departure, and what it says of it. A «не» or a «чи» holds for its whole clause, however long,
 * and for no other.
 */
final class DepartureClause extends Rule {
    /** What the clause says. */
    enum Stance {
        /** «відступила», «здійснено відступ». */
        DONE,
        /** «відступає». */
        STATED,
        /** «вважає за необхідне відступити», «є підстави для відступу». */
        RESOLVED,
        /** «вважала за необхідне відступити». */
        WAS_RESOLVED,
        DENIED,
        /** A question, a condition, someone's claim, or a general rule. */
        OPEN
    }

    /** In tokens, how far «здійснено» may stand from «відступ», and how far before it «вважає» may. */
    private static final int NEAR = 8;

    private static final int GOVERNOR_REACH = 24;

    private static final Words NOW = Words.of("відступає відступають відступаючи відступаємо відходить");
    private static final Words PAST =
            Words.of("відступила відступив відступили відступлено відступивши відступала відступав відійшла відійшов");
    private static final Words MADE =
            Words.of("здійснила здійснив здійснивши здійснено здійснений здійсненим здійсненого відбувся відбулося");
    private static final Words MAKES = Words.of("здійснює");

    private static final Words DEEMED = Words.of("визнала вважала");
    private static final Words DEEMS = Words.anyOf(Words.of("вважає вважають визнає"), DEEMED);
    private static final Words THINKS = Words.anyOf(DEEMS, Words.of("вбачає дійшла дійшов доходить приходить прийшла"));
    private static final Words MUST = Words.of("слід належить необхідно варто потрібно має вимушена змушена повинна");
    private static final Words GOVERNS = Words.anyOf(THINKS, MUST, Words.of("є наявні існують існує"));
    private static final Words FIT =
            Words.of("необхідне необхідним доцільне доцільним потрібне потрібним можливе можливим наявними наявною");
    private static final Words NEED = Words.anyOf(FIT, MUST, Words.of("необхідн* доцільн* підстав* потреб*"));

    private static final Words OPENS =
            Words.of("тому тож отже відтак проте однак але втім натомість оскільки адже позаяк");
    private static final Words JOINS = Words.of("і й та а");
    private static final Words OWN_VERB = Words.anyOf(NOW, PAST, MAKES, THINKS);
    private static final Words THAT = Words.of("що");
    private static final Words WHETHER = Words.of("чи якщо якби коли буде нібито начебто ніби буцімто");
    private static final Words EMBEDS = Words.anyOf(THAT, WHETHER);
    private static final Words WOULD = Words.of("б би");
    private static final Words NO_GROUND = Words.of("не немає відсутн* нема без");

    /** «не врахував, що …» takes what follows for a fact. */
    private static final Words HEEDS = Words.of("врах* урах* зверну* взяв взяла взяли взято");

    private static final Words CLAIM = Words.of(
            "довод* довід аргумент* твердженн* відомост* доказ* даних пропозиці* посиланн* відхиля* припущенн*");
    private static final Words UNSETTLED = Words.anyOf(
            CLAIM,
            Words.of("недостатн* недоцільн* необґрунтован* неможлив* передчасн* безпідставн* право повноважен* мати"
                    + " з\"ясувати перевірити вирішити оцінити розглянути обґрунтувати навести"));
    private static final Words WHICH = Words.of("яких якими якого якої");
    private static final Words TOLD = Words.of("зазначила вказала указала наголосила виснувала зауважила");

    final int verb;

    /** The last «що» of the clause before the verb, or {@link #NONE}. */
    final int that;

    private final int start;
    private final int end;

    /** Where the part begins that has the verb: after «що», if there is one. */
    final int own;

    /** The «вважає» or «слід» on which a noun or an infinitive depends, or {@link #NONE}. */
    private final int governor;

    /** The sentence is in the tokens from one index up to the other. */
    DepartureClause(Tokens tokens, int verb, int from, int to, @Nullable Court subject) {
        super(tokens);
        this.verb = verb;
        this.end = to;
        this.start = Math.max(lastOpening(from), partWith(subject, from));
        this.that = last(THAT, start);
        this.own = Math.max(start, that + 1);
        this.governor = last(GOVERNS, Math.max(own, verb - GOVERNOR_REACH));
    }

    Stance stance() {
        if (has(WHETHER, start, verb) || is(verb + 1, WOULD) || is(verb - 1, WOULD) || has(CLAIM, start, that)) {
            return Stance.OPEN;
        }
        int made = made();
        boolean isDone = made != NONE || is(verb, PAST);
        if (isDone || is(verb, NOW) || has(MAKES, Math.max(own, verb - NEAR), verb)) {
            if (isNegated(made == NONE ? verb : made, 2)) {
                return Stance.DENIED;
            }
            return has(NO_GROUND, own, verb) || deniesThat() ? Stance.OPEN : isDone ? Stance.DONE : Stance.STATED;
        }
        if (has(NO_GROUND, own, verb) || deniesThat()) {
            return Stance.DENIED;
        }
        if (resolves()) {
            return is(governor, DEEMED) ? Stance.WAS_RESOLVED : Stance.RESOLVED;
        }
        // «Підстав для відступу від висновку … немає».
        return has(NEED, own, verb) && has(NO_GROUND, end - NEAR / 2, end) ? Stance.DENIED : Stance.OPEN;
    }

    /** «відступлено», «здійснено відступ»: it may have no subject. */
    boolean isImpersonal() {
        return tokens.endsWith(verb, "о") || made() != NONE;
    }

    /** «…, що слід відступити» is the view of whoever says so, and «…, що вважає за необхідне» its own subject's. */
    boolean isViewOfSpeaker() {
        return that != NONE && !is(governor, THINKS);
    }

    /** «зазначила, що відступає». */
    boolean isQuoted() {
        return has(TOLD, start, that);
    }

    private boolean resolves() {
        return governor != NONE
                && has(is(governor, DEEMS) ? FIT : NEED, governor, verb)
                && !has(UNSETTLED, governor, verb)
                && !isOfWhich();
    }

    /** «мотиви, з яких слід відступити», but not «висновок, від якого слід відступити». */
    private boolean isOfWhich() {
        int which = first(WHICH, own, verb);
        return which != NONE && !is(which - 1, Token.FROM);
    }

    private int made() {
        return first(MADE, Math.max(own, verb - NEAR), Math.min(end, verb + NEAR));
    }

    private boolean deniesThat() {
        int not = first(NO_GROUND, start, that);
        return not != NONE && !has(HEEDS, not + 1, not + 4);
    }

    /** «тому», «проте», «від якого», or the «і» of «не погоджується і відступає». */
    private int lastOpening(int from) {
        for (int i = verb - 1; i > from; i--) {
            if (is(i, OPENS) ? !is(i - 1, Token.IN) : is(i, JOINS) && is(i + 1, OWN_VERB)) {
                return i;
            }
            if (is(i, Token.FROM) && is(i + 1, WHICH) && (is(verb, NOW) || is(verb, PAST))) {
                return i;
            }
        }
        return from;
    }

    /** In «Оскільки …, Велика Палата відступає» the clause begins after the comma. */
    private int partWith(@Nullable Court subject, int from) {
        if (subject == null || subject.first() > verb) {
            return from;
        }
        int first = subject.first();
        while (first > from && !is(first - 1, Token.COMMA)) {
            first--;
        }
        return has(EMBEDS, first, subject.first()) ? from : first;
    }

    private int last(Words words, int from) {
        for (int i = verb - 1; i >= from; i--) {
            if (is(i, words)) {
                return i;
            }
        }
        return NONE;
    }
}
