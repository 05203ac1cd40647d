package edrsr.graph.authority.outcome;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Disposition;
import edrsr.graph.authority.voice.Sections;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sums up what the operative part of a decision does with the decisions below. */
public final class OperativePart {
    /** What a court decides on. */
    enum Occasion {
        APPEAL,
        /** New circumstances or a slip, for which a court reviews its own decision. */
        OWN_REVIEW,
        /** «заяву», «клопотання». */
        REQUEST,
        /** A default judgment is named. */
        DEFAULT_JUDGMENT
    }

    private OperativePart() {}

    /** Null unless it decides an appeal, and it is clear how. */
    public static @Nullable Disposition read(Sections sections) {
        int opening = sections.operative;
        int lastVerb = opening == Rule.NONE ? Rule.NONE : sections.last("DISPOSES", opening, sections.tokens.count);
        if (lastVerb == Rule.NONE) {
            return null;
        }
        DisposalRule rule = new DisposalRule(sections.tokens, opening);
        int end = rule.readPast(lastVerb);
        List<Below> disposed = rule.named.disposed();
        if (disposed.isEmpty() || rule.named.isFull() || !isReview(rule.occasions, disposed, sections)) {
            return null;
        }
        Below latest = Collections.max(
                disposed,
                Comparator.<Below, LocalDate>comparing(one -> requireNonNullElse(one.date, LocalDate.MIN))
                        .thenComparing(one -> -one.instance()));
        return new Disposition(
                latest.reviewed().outcome(),
                disposed.stream().map(Below::reviewed).toList(),
                Spans.of(sections.tokens, sections.skip(opening + 1, Token.COLON), end));
    }

    /** Without the word «апеляційну» or «касаційну», the heading's court tells, and else what is decided. */
    private static boolean isReview(Set<Occasion> occasions, List<Below> disposed, Sections sections) {
        if (occasions.contains(Occasion.OWN_REVIEW) || occasions.contains(Occasion.APPEAL)) {
            return !occasions.contains(Occasion.OWN_REVIEW);
        }
        // An excerpt may begin with its operative part.
        Court court = sections.heading().court();
        if (court == null || court.instance() == 0 || court.first() > sections.operative) {
            return disposed.stream().anyMatch(below -> isOfAnotherCourt(below, occasions));
        }
        return court.instance() != Court.FIRST;
    }

    /** A court may itself cancel its default judgment, its court order, and on a request its procedural ruling. */
    private static boolean isOfAnotherCourt(Below below, Set<Occasion> occasions) {
        return below.court != null
                && switch (below.form) {
                    case VERDICT, RESOLUTION -> true;
                    case JUDGMENT, SUPPLEMENT ->
                        !occasions.contains(Occasion.DEFAULT_JUDGMENT) && !occasions.contains(Occasion.REQUEST);
                    case ORDER -> !occasions.contains(Occasion.REQUEST);
                    case COURT_ORDER -> false;
                };
    }
}
