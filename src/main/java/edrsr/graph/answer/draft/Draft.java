package edrsr.graph.answer.draft;

import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authority;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A draft that has been checked.
 *
 * @param marks every citation, in the order of the text
 * @param next the articles in force that courts most often cite beside the draft's
 */
public record Draft(String text, List<Mark> marks, List<Suggestion> next, Reach reach) {
    /** How far the record of the draft's articles reaches, against the day of the check. */
    public record Reach(LocalDate until, LocalDate day) {
        private static final int LONG_MONTHS = 6;

        public boolean isLongBefore() {
            return until.plusMonths(LONG_MONTHS).isBefore(day);
        }

        public String inWords() {
            return isLongBefore()
                    ? "The record of the law ends on " + until + ", long before " + day
                            + ". A later repeal or amendment is not seen. Give a folder of editions with --catalog."
                    : "The record of the law reaches to " + until
                            + ". Without a folder of editions, it may lack an insertion or a repeal.";
        }
    }

    /** One mention. Offsets count UTF-16 units. */
    public record Mark(int start, int end, Checked checked, Authority.@Nullable Role role) {}

    /**
     * A row with what it is about.
     *
     * @param article its node, if the corpus cites it
     * @param wording the provision's text on the day, where an edition gives it
     * @param docId the decision that a ruling is published as
     */
    public record Checked(
            CitationRow row,
            Articles.@Nullable InCorpus article,
            @Nullable Long docId,
            List<String> wording) {
        static Checked of(CitationRow row) {
            return new Checked(row, null, null, List.of());
        }

        Checked with(Finding more) {
            return more.equals(Finding.NONE) ? this : new Checked(row.with(more), article, docId, wording);
        }
    }

    /** A row of {@code suggest-articles}. */
    public record Suggestion(
            String article,
            double score,
            String mostlyWith,
            @Nullable String title,
            String key) {}

    public Draft only(Predicate<Mark> isKept) {
        return new Draft(text, marks.stream().filter(isKept).toList(), next, reach);
    }

    /** Each distinct citation once. */
    public List<CitationRow> rows() {
        return marks.stream().map(mark -> mark.checked().row()).distinct().toList();
    }

    /** The suggestions, of which there must be some. */
    public String nextInWords() {
        return "Courts often cite beside these: "
                + next.stream().map(Suggestion::article).collect(joining(", ")) + ".";
    }
}
