package edrsr.graph.law;

import edrsr.graph.citation.grammar.LawNumber;
import edrsr.graph.legislation.ArticleNumber;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One article on one day, by the editions on either side of it. The folder may lack editions between them.
 *
 * @param before null if the last edition up to that day lacks the article, and so for {@code after} and the next one
 * @param reach the last day for which the edition is known to hold
 * @param isSure false if the next edition tells of a change that may have come by that day, through an edition that is missing
 */
public record Wording(
        LocalDate edition,
        @Nullable Provision before,
        @Nullable Provision after,
        LocalDate reach,
        boolean isSure) {
    static Wording of(ArticleNumber number, LocalDate day, Edition held, @Nullable Edition next, LocalDate reach) {
        Provision before = held.articles().get(number);
        Provision after = next == null ? null : next.articles().get(number);
        List<RadaNote.Cause> known = causes(before);
        return new Wording(
                held.day(),
                before,
                after,
                reach,
                next == null
                        || day.equals(held.day())
                        || causes(after).stream()
                                .noneMatch(cause -> !known.contains(cause)
                                        && !cause.isDecision()
                                        && !cause.date().isAfter(day)
                                        && !next.basis().contains(LawNumber.digitsOf(cause.number()))));
    }

    /** Whether the edition's answer to a question holds on the day. An article that is not there answers no. */
    public boolean settles(Predicate<Provision> question) {
        return isSure || (before != null && question.test(before)) == (after != null && question.test(after));
    }

    /** A voiding has its own day, so the next edition may be the first to tell of it. */
    public List<Voiding> voidings() {
        return Stream.of(before, after)
                .filter(Objects::nonNull)
                .flatMap(article -> article.voidings().stream())
                .distinct()
                .toList();
    }

    /** The days of adoption of the laws that have changed it. */
    public List<LocalDate> amended() {
        return causes(before).stream()
                .filter(cause -> !cause.isDecision())
                .map(RadaNote.Cause::date)
                .toList();
    }

    private static List<RadaNote.Cause> causes(@Nullable Provision article) {
        return article == null
                ? List.of()
                : article.notes().stream()
                        .flatMap(note -> note.causes().stream())
                        .toList();
    }
}
