package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule for whether a sentence tells of a departure, and whose it is. «Відступ» is mostly a party's ground, a refusal, a proposal or the
 * assignment of a claim, so a departure is taken only where its verb, its court and its object are all plain.
 */
final class DepartureRule extends Rule {
    /** In tokens, how far before the verb its subject is still near. */
    private static final int NEAR = 8;

    private static final Words DEPARTURE = Words.of("відступ* відійш* відійти відходить");
    private static final Words NEEDS_SUBJECT = Words.of("відступає відступають відступаючи відходить");
    private static final Words GERUND = Words.of("відступаючи відступивши");
    private static final Words ANSWERS = Words.of("відхиляє відхиляються");
    private static final Words IN_RULING = Words.of("постанові");
    private static final Words IN_WHICH = Words.of("якій якою");
    private static final Words OPINION = Words.of("думку переконання погляд");
    private static final Words REFERS =
            Words.of("переда* пропону* просить клопотанн* ухвалою ухвалі ухвали мотивув* якщо питання разі");
    private static final Words HANDS_OVER = Words.of("переда*");

    private final Heading heading;
    private final Voices voices;

    DepartureRule(Tokens tokens, Heading heading) {
        super(tokens);
        this.heading = heading;
        this.voices = new Voices(tokens);
    }

    /** The word for it, or {@link #NONE}. */
    int verb(int from, int to) {
        for (int i = first(DEPARTURE, from, to); i != NONE; i = first(DEPARTURE, i + 1, to)) {
            if (!tokens.beginsWith(i + 1, "прав")) {
                return i;
            }
        }
        return NONE;
    }

    /** What the verb and its {@link #subject} do to its object, in a sentence that names these courts. */
    Authority.Treatment treatment(int verb, @Nullable Court subject, int from, int to, List<Court> courts) {
        DepartureClause clause = new DepartureClause(tokens, verb, from, to, subject);
        int retold = voices.retoldFrom(from, to);
        // In «Доводи скарги … суд відхиляє, адже …» the reason is the court's.
        if (retold < verb && !(retold < clause.own && has(ANSWERS, from, clause.own))) {
            return Authority.Treatment.MENTIONED;
        }
        return switch (clause.stance()) {
            case OPEN -> Authority.Treatment.MENTIONED;
            case DENIED -> Authority.Treatment.RELIED;
            case DONE -> reportedIf(couldHave(subject, clause));
            case WAS_RESOLVED -> reportedIf(subject != null && subject.bench() == Court.Bench.GRAND_CHAMBER);
            case STATED -> has(REFERS, from, verb) ? Authority.Treatment.MENTIONED : stated(subject, clause);
            case RESOLVED ->
                has(REFERS, from, verb) ? Authority.Treatment.MENTIONED : resolved(subject, clause, from, to, courts);
        };
    }

    private static Authority.Treatment reportedIf(boolean isSo) {
        return isSo ? Authority.Treatment.REPORTED_DEPARTED : Authority.Treatment.MENTIONED;
    }

    /** In «суд враховує, що постановою … здійснено відступ» the court only tells of it. */
    private static boolean couldHave(@Nullable Court subject, DepartureClause clause) {
        if (subject == null || (subject.first() < clause.own && clause.isImpersonal())) {
            return clause.isImpersonal();
        }
        return (subject.kind() == Court.Kind.SUPREME || subject.mayDepart()) && subject.bench() != Court.Bench.PANEL;
    }

    /** «Таке тлумачення відступає від висновку» is no court's departure. */
    private Authority.Treatment stated(@Nullable Court subject, DepartureClause clause) {
        if (subject == null && is(clause.verb, NEEDS_SUBJECT)) {
            return Authority.Treatment.MENTIONED;
        }
        Authority.Treatment how = byWhom(subject, true);
        return how == Authority.Treatment.DEPARTED && clause.isQuoted() ? Authority.Treatment.REPORTED_DEPARTED : how;
    }

    /** That a departure is needed is a view, and counts only if it is that of a court that may depart. */
    private Authority.Treatment resolved(
            @Nullable Court subject, DepartureClause clause, int from, int to, List<Court> courts) {
        if (subject != null
                && subject.mayDepart()
                && is(subject.next() + 1, IN_RULING)
                && is(subject.next() + 2, Token.FROM)
                && subject.next() < clause.verb) {
            return Authority.Treatment.REPORTED_DEPARTED;
        }
        int opinion = first(OPINION, from, clause.verb);
        Court holder = subject;
        for (Court court : courts) {
            boolean speaks = opinion != NONE
                    ? court.first() == opinion + 1
                    : clause.isViewOfSpeaker() && court.isSubject() && court.first() < clause.that;
            holder = speaks ? court : holder;
        }
        boolean isAnothers = opinion != NONE && (holder == null || holder.first() != opinion + 1);
        // With no subject, it is the view of whoever spoke last.
        return isAnothers || has(HANDS_OVER, clause.verb, to) || (holder == null && voices.followsRetelling(from))
                ? Authority.Treatment.MENTIONED
                : byWhom(holder, false);
    }

    /** The court that the sentence last named as acting, or one that follows the verb if that is nearer or the verb a gerund. */
    @Nullable
    Court subject(int verb, List<Court> courts) {
        Court found = null;
        Court last = null;
        for (Court court : courts) {
            if (court.isSubject()
                    && (court.first() < verb
                            || (found == null && is(verb, GERUND) && is(court.first() - 1, Token.COMMA))
                            || (court.first()
                                    <= verb + (found == null || verb - found.next() > NEAR ? NEAR / 2 : 1)))) {
                // «у постанові Великої Палати, в якій суд відступив» is that court.
                found = last != null && is(court.first() - 1, IN_WHICH) && court.forum() == null ? last : court;
            }
            last = court;
        }
        return found;
    }

    /** A departure is the court's own only if that court may depart. In another's decision it is a quotation. */
    private Authority.Treatment byWhom(@Nullable Court subject, boolean states) {
        Court own = heading.court();
        Court.Bench bench = heading.bench();
        boolean isChamber = bench == Court.Bench.CHAMBER || bench == Court.Bench.GRAND_CHAMBER;
        if (subject != null && subject.mayDepart()) {
            boolean isSelf = own == null
                    ? bench == Court.Bench.UNTOLD || bench == subject.bench()
                    : own.kind() == Court.Kind.SUPREME
                            && (bench == subject.bench()
                                    || (bench == Court.Bench.UNTOLD && subject.bench() == Court.Bench.CHAMBER));
            if (isSelf) {
                return heading.onlyProposes() ? Authority.Treatment.MENTIONED : Authority.Treatment.DEPARTED;
            }
            // Only the Grand Chamber has no one to whom it could be proposing.
            return states || subject.bench() == Court.Bench.GRAND_CHAMBER
                    ? Authority.Treatment.REPORTED_DEPARTED
                    : Authority.Treatment.MENTIONED;
        }
        boolean speaksAsCourt = subject == null
                || (subject.bench() == Court.Bench.UNTOLD
                        && (subject.instance() == 0
                                || (subject.kind() == Court.Kind.SUPREME && (states || bench == Court.Bench.CHAMBER))));
        return speaksAsCourt && isChamber && !heading.onlyProposes()
                ? Authority.Treatment.DEPARTED
                : Authority.Treatment.MENTIONED;
    }
}
