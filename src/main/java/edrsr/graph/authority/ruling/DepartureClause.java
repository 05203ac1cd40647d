package edrsr.graph.authority.ruling;

import edrsr.graph.citation.grammar.Court;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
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

    final int verb;

    /** The last «що» of the clause before the verb, or {@link #NONE}. */
    final int that;

    /** Where the part begins that has the verb: after «що», if there is one. */
    final int own;

    private final int from;
    private final int start;
    private final int end;

    /** The «вважає» or «слід» on which a noun or an infinitive depends, or {@link #NONE}. */
    private final int governor;

    /** The sentence is in the tokens from one index up to the other. */
    DepartureClause(Tokens tokens, int verb, int from, int to, @Nullable Court subject) {
        super(tokens);
        this.verb = verb;
        this.from = from;
        this.end = to;
        this.start = Math.max(lastOpening(), partWith(subject));
        this.that = last("що", start, verb);
        this.own = Math.max(start, that + 1);
        this.governor = last("GOVERNS", Math.max(own, verb - GOVERNOR_REACH), verb);
    }

    Stance stance() {
        if (has("WHETHER", start, verb) || at(verb, "б|би @ || _ б|би") || has("CLAIM", start, that)) {
            return Stance.OPEN;
        }
        boolean isDenied = has("NO_GROUND", own, verb) || deniesThat();
        boolean isDone = made() != NONE || at(verb, "DEPARTED") || isHeadline() || isPresupposed();
        if (isDone || at(verb, "DEPARTS") || has("здійснює", Math.max(own, verb - NEAR), verb)) {
            if (follows(made() == NONE ? verb : made(), "не ~1")) {
                return Stance.DENIED;
            }
            return isDenied ? Stance.OPEN : isDone ? Stance.DONE : Stance.STATED;
        }
        if (isDenied) {
            return Stance.DENIED;
        }
        if (resolves()) {
            return at(governor, "DEEMED") ? Stance.WAS_RESOLVED : Stance.RESOLVED;
        }
        // «Підстав для відступу від висновку … немає».
        return has("NEED", own, verb) && follows(end, "NO_GROUND ~3") ? Stance.DENIED : Stance.OPEN;
    }

    /** «відступлено», «здійснено відступ»: it may have no subject. */
    boolean isImpersonal() {
        return at(verb, "*о") || made() != NONE || isHeadline() || isPresupposed();
    }

    /** «…, що слід відступити» is the view of whoever says so, and «…, що вважає за необхідне» its own subject's. */
    boolean isViewOfSpeaker() {
        return that != NONE && !at(governor, "THINKS");
    }

    /** «зазначила, що відступає», «Відступаючи від …, Велика Палата вказала». */
    boolean isQuoted() {
        return has("TOLD", start, that) || (at(verb, "GERUND") && has("TOLD", verb, end));
    }

    /** «Відступ від висновку, викладеного у …», «З відступом від …»: a note whose main clause says nothing else of it. */
    private boolean isHeadline() {
        return after(from, "SIGN|увага{3} SINCE?") == verb
                && at(verb, "відступ|відступом")
                && !has("VERB|NEED|NO_GROUND", verb + 1, until("що|як*|де", verb, end));
    }

    /** «з огляду на відступ», «внаслідок відступу», «мав місце відступ»: words that take it for a fact. */
    private boolean isPresupposed() {
        return at(verb, "відступ|відступу|відступом")
                && follows(verb, "огляду|зважаючи на || унаслідок|внаслідок || зв'язку SINCE || !не мав місце");
    }

    /** «вважає за необхідне відступити», «дійшла висновку про відступлення». */
    private boolean resolves() {
        // «мотиви, з яких слід відступити», but not «висновок, від якого слід відступити».
        int which = first("OF_WHICH", own, verb);
        return governor != NONE
                && (has(at(governor, "DEEMS") ? "FIT" : "NEED", governor, verb) || follows(verb, "THINKS висновку про"))
                && !has("UNSETTLED", governor, verb)
                && (which == NONE || follows(which, "FROM"));
    }

    private int made() {
        return first("MADE", Math.max(own, verb - NEAR), Math.min(end, verb + NEAR));
    }

    /** «не врахував, що …» takes what follows for a fact. */
    private boolean deniesThat() {
        int not = first("NO_GROUND", start, that);
        return not != NONE && !at(not + 1, "~2 HEEDS");
    }

    /** «тому», «проте», «від якого», or the «і» of «не погоджується і відступає». */
    private int lastOpening() {
        int opening = last("!IN @ OPENS_CLAUSE || і|й|та|а OWN_VERB", from + 1, verb);
        return Math.max(
                from, Math.max(opening, at(verb, "DEPARTS|DEPARTED") ? last("FROM OF_WHICH", from + 1, verb) : NONE));
    }

    /** In «Оскільки …, Велика Палата відступає» the clause begins after the comma. */
    private int partWith(@Nullable Court subject) {
        if (subject == null || subject.first() > verb) {
            return from;
        }
        int first = Math.max(from, last(",", from, subject.first()) + 1);
        return has("що|WHETHER", first, subject.first()) ? from : first;
    }
}
