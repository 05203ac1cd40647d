package edrsr.graph.citation.grammar;

import edrsr.graph.citation.Citation;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The rule for a ruling of the Supreme Court. The court's name alone is none, and neither is «висновок, викладений у
 * постанові Верховного Суду» as the procedure codes have it: the ruling must be told by a date, a case or a forum.
 */
final class RulingRule extends Rule {
    /** In tokens, how far after the court a ruling may be told. */
    private static final int REACH = 36;

    /** In tokens, how far before the court a dated ruling may stand. */
    private static final int REACH_BACK = 60;

    /** A date or a case begins here. */
    private static final String TOLD = "FROM «? 9 || IN CASE №|9";

    private static final String OTHER_SUBJECT =
            ";|OTHER_COURT|ARTICLE|LAW|CONSTITUTIONAL|ABOUT|INSTRUMENT|$ || THAT !STATED";

    private final CourtRule courts;
    private int readUpTo;

    RulingRule(Tokens tokens) {
        super(tokens);
        this.courts = new CourtRule(tokens);
    }

    /** The anchor is «Верховного», «Великої», «Касаційного», «ВС» or the like. */
    Mention.@Nullable OfRuling atAnchor(int anchor) {
        if (anchor < readUpTo
                || !at(anchor, "SUPREME COURT || GRAND CHAMBER || OF_CASSATION MATTER || SUPREME_INITIALS&^^")) {
            return null;
        }
        if (at(anchor, "ппвс|ппвсу")) {
            return new Mention.OfRuling(Citation.Forum.PLENUM, anchor, anchor + 1);
        }
        Court court = courts.around(anchor, readUpTo);
        Citation.Forum forum = court == null ? null : forumOf(court);
        if (court == null || forum == null) {
            return null;
        }
        readUpTo = court.next();
        // «у Верховному Суді» is a place, and the author of nothing.
        if (has("SUPREME суді", court.first(), court.next())) {
            return null;
        }
        int first = before(court.first(), ", STATED STATED? || STATED{2}");
        if (!at(court.first(), "SUPREME&*й") && ownsWordBefore(first, forum, court.next())) {
            return new Mention.OfRuling(forum, first - 1, court.next());
        }
        int noun = datedRulingBefore(first);
        if (noun != NONE) {
            return new Mention.OfRuling(forum, noun, court.next());
        }
        int told = rulingAfter(court, forum);
        return told == NONE ? null : new Mention.OfRuling(forum, court.first(), told);
    }

    private static Citation.@Nullable Forum forumOf(Court court) {
        return switch (court.kind()) {
            case SUPREME_PLENUM -> Citation.Forum.PLENUM;
            case SUPREME ->
                court.bench() == Court.Bench.GRAND_CHAMBER
                        ? Citation.Forum.GRAND_CHAMBER
                        : Citation.Forum.SUPREME_COURT;
            case UNNAMED, ORDINARY, OUTSIDE -> null;
        };
    }

    /** «постанова Великої Палати Верховного Суду», «висновок Верховного Суду від …», «…, викладений у справі № …». */
    private boolean ownsWordBefore(int first, Citation.Forum forum, int next) {
        if (!follows(first, "RULING|POSITION")) {
            return false;
        }
        int end = until(OTHER_SUBJECT, next, next + REACH);
        return (is(first - 1, Token.RULING) && forum != Citation.Forum.SUPREME_COURT)
                || has(TOLD, next, end)
                || (end > next && at(next, "~1 №"));
    }

    /** «Верховний Суд у постанові від …», «Верховним Судом, зокрема, в ухвалах від …», «Верховний Суд у справі № …». */
    private int rulingAfter(Court court, Citation.Forum forum) {
        int end = until(OTHER_SUBJECT, court.next(), court.next() + REACH);
        int noun = until("RULING", court.next(), end);
        for (int in = first("IN CASE №|9", court.next(), noun); in != NONE; in = first("IN CASE №|9", in + 1, noun)) {
            if ((in <= court.next() + 1 || follows(in, "STATED|BENCH")) && !follows(court.first(), "UNTIL")) {
                return after(in, "IN CASE");
            }
        }
        // «у постанові», or the instrumental «постановою».
        boolean isOwn = noun < end && at(noun, "IN|STATED|9|(|NAMELY @ RULING || *ю|*м");
        return isOwn && (at(noun + 1, TOLD + " || №") || (forum == Citation.Forum.PLENUM && is(noun + 1, Token.QUOTE)))
                ? noun + 1
                : NONE;
    }

    /** «У постанові від 12.03.2020 у справі № 1/2/20 (провадження № 61-1св20) Верховний Суд …». */
    private int datedRulingBefore(int first) {
        int i = first - 1;
        while (i > first - REACH_BACK && !is(i, Token.RULING) && at(i, "IN_DATE_OR_CASE || _&≤4&+ || _&≤4 +")) {
            i--;
        }
        // «скаргу на постанову від …», in the accusative, is of a lower court.
        return at(i, "RULING&!*у") && at(i + 1, TOLD) && !follows(first, "$") ? i : NONE;
    }
}
