package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Heading;
import edrsr.graph.authority.voice.Sections;
import edrsr.graph.authority.voice.Voices;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.text.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule for whether a sentence tells of a departure, and whose it is. «Відступ» is mostly a party's ground, a refusal, a proposal or the
 * assignment of a claim, so a departure is taken only where its verb, its court and its object are all plain.
 */
final class DepartureRule extends Rule {
    /** In tokens, how far before the verb its subject is still near. */
    private static final int NEAR = 8;

    private final Sections sections;
    private final Voices voices;

    DepartureRule(Sections sections, Voices voices) {
        super(sections.tokens);
        this.sections = sections;
        this.voices = voices;
    }

    /** The word for it, or {@link #NONE}. «Відступлення права» is the assignment of a claim. */
    int verb(int from, int to) {
        return first("DEPARTURE !прав*&!правов* || DEPARTURE правов*", from, to);
    }

    /** What the verb and its {@link #subject} do to its object, in a sentence that names these courts. */
    Authority.Treatment treatment(int verb, @Nullable Court subject, int from, int to, List<Court> courts) {
        DepartureClause clause = new DepartureClause(tokens, verb, from, to, subject);
        int retold = voices.arguedFrom(from, to);
        // In «Доводи скарги … суд відхиляє, адже …» the reason is the court's.
        if (retold < verb && !(retold < clause.own && has("ANSWERS", from, clause.own))) {
            return Authority.Treatment.MENTIONED;
        }
        boolean isReferral = has("REFERS", from, verb);
        return switch (clause.stance()) {
            case OPEN -> Authority.Treatment.MENTIONED;
            case DENIED -> Authority.Treatment.RELIED;
            case DONE -> reportedIf(couldHave(subject, clause));
            case WAS_RESOLVED ->
                reportedIf(subject != null && hasResolved(subject, isReferral || has("переда*", verb, to)));
            case STATED -> isReferral ? Authority.Treatment.MENTIONED : stated(subject, clause);
            case RESOLVED -> isReferral ? Authority.Treatment.MENTIONED : resolved(subject, clause, from, to, courts);
        };
    }

    /** The court that the sentence last named as acting, or one that follows the verb if that is nearer or the verb a gerund. */
    @Nullable
    Court subject(int verb, List<Court> courts) {
        Court found = null;
        Court last = null;
        for (Court court : courts) {
            boolean isBeside = court.first() <= verb + (found == null || verb - found.next() > NEAR ? NEAR / 2 : 1);
            boolean isOfGerund = found == null && at(verb, "GERUND") && follows(court.first(), ",");
            if (court.isSubject() && (isBeside || isOfGerund)) {
                // «у постанові Великої Палати, в якій суд відступив» is that court.
                found = last != null && follows(court.first(), "якій|якою") && !court.isNamed() ? last : court;
            }
            last = court;
        }
        return found;
    }

    private static Authority.Treatment reportedIf(boolean isSo) {
        return isSo ? Authority.Treatment.REPORTED_DEPARTED : Authority.Treatment.MENTIONED;
    }

    /** In «суд враховує, що постановою … здійснено відступ» the court only tells of it. */
    private static boolean couldHave(@Nullable Court subject, DepartureClause clause) {
        if (subject == null
                || (clause.isImpersonal() && (subject.first() < clause.own || subject.first() > clause.verb))) {
            return clause.isImpersonal();
        }
        return (subject.kind() == Court.Kind.SUPREME || subject.mayDepart()) && subject.bench() != Court.Bench.PANEL;
    }

    /** What a chamber «вважала за необхідне» it has done, unless it only sent the case to the Grand Chamber, which now tells of that. */
    private boolean hasResolved(Court subject, boolean isReferral) {
        if (subject.bench() == Court.Bench.GRAND_CHAMBER) {
            return true;
        }
        Heading heading = sections.heading();
        boolean mayBeReferred = heading.bench() == Court.Bench.GRAND_CHAMBER
                || (heading.bench() == Court.Bench.CHAMBER && !subject.mayDepart());
        return !isReferral
                && !mayBeReferred
                && subject.kind() == Court.Kind.SUPREME
                && subject.bench() != Court.Bench.PANEL;
    }

    /** «Таке тлумачення відступає від висновку» is no court's departure. */
    private Authority.Treatment stated(@Nullable Court subject, DepartureClause clause) {
        if (subject == null && at(clause.verb, "DEPARTS&!відступаємо")) {
            return Authority.Treatment.MENTIONED;
        }
        Authority.Treatment how = byWhom(subject, true);
        // A court does not name the ruling that it is writing.
        boolean isOfOtherRuling = clause.isQuoted() || at(clause.verb + 1, "IN RULING FROM");
        return how == Authority.Treatment.DEPARTED && isOfOtherRuling ? Authority.Treatment.REPORTED_DEPARTED : how;
    }

    /** That a departure is needed is a view, and counts only if it is that of a court that may depart. */
    private Authority.Treatment resolved(
            @Nullable Court subject, DepartureClause clause, int from, int to, List<Court> courts) {
        if (subject != null
                && subject.mayDepart()
                && subject.next() < clause.verb
                && at(subject.next(), "IN постанові FROM")) {
            return Authority.Treatment.REPORTED_DEPARTED;
        }
        int opinion = first("думку|переконання|погляд", from, clause.verb);
        Court holder = subject;
        for (Court court : courts) {
            boolean speaks = opinion != NONE
                    ? court.first() == opinion + 1
                    : clause.isViewOfSpeaker() && court.isSubject() && court.first() < clause.that;
            holder = speaks ? court : holder;
        }
        boolean isAnothers = opinion != NONE && (holder == null || holder.first() != opinion + 1);
        // With no subject, it is the view of whoever spoke last.
        boolean isRetold = holder == null && voices.speakerAt(clause.verb) != Voices.Speaker.COURT;
        return isAnothers || isRetold || has("переда*", clause.verb, to)
                ? Authority.Treatment.MENTIONED
                : byWhom(holder, false);
    }

    /** A departure is the court's own only if that court may depart. In another's decision it is a quotation. */
    private Authority.Treatment byWhom(@Nullable Court subject, boolean states) {
        Heading heading = sections.heading();
        Authority.Treatment own = heading.onlyProposes() ? Authority.Treatment.MENTIONED : Authority.Treatment.DEPARTED;
        if (subject != null && subject.mayDepart()) {
            // Only the Grand Chamber has no one to whom it could be proposing.
            return isSelf(subject, heading) ? own : reportedIf(states || subject.bench() == Court.Bench.GRAND_CHAMBER);
        }
        boolean isChamber = heading.bench() == Court.Bench.CHAMBER || heading.bench() == Court.Bench.GRAND_CHAMBER;
        boolean speaksAsCourt = subject == null
                || (subject.bench() == Court.Bench.UNTOLD
                        && (subject.instance() == 0
                                || (subject.kind() == Court.Kind.SUPREME
                                        && (states || heading.bench() == Court.Bench.CHAMBER))));
        return speaksAsCourt && isChamber ? own : Authority.Treatment.MENTIONED;
    }

    private static boolean isSelf(Court subject, Heading heading) {
        Court own = heading.court();
        boolean isUntold =
                heading.bench() == Court.Bench.UNTOLD && (own == null || subject.bench() == Court.Bench.CHAMBER);
        return (own == null || own.kind() == Court.Kind.SUPREME) && (heading.bench() == subject.bench() || isUntold);
    }
}
