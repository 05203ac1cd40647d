package edrsr.graph.answer.draft;

import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authority;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A draft that has been checked.
 *
 * @param marks every citation, in the order of the text
 * @param next the articles in force that courts most often cite beside the draft's
 */
public record Draft(String text, List<Mark> marks, List<Suggestion> next) {

    /** One mention. Offsets count UTF-16 units. */
    public record Mark(int start, int end, Checked checked, Authority.@Nullable Role role) {
        Mark(int start, int end, Checked checked) {
            this(start, end, checked, null);
        }
    }

    /**
     * A row with what it is about.
     *
     * @param article its node, if the corpus cites it
     * @param radaId the page of its act at the Rada
     * @param docId the decision that a ruling is published as
     */
    public record Checked(
            DraftCheck.Row row,
            Articles.@Nullable InCorpus article,
            @Nullable String radaId,
            @Nullable Long docId) {
        static Checked of(DraftCheck.Row row, @Nullable String radaId) {
            return new Checked(row, null, radaId, null);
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
        return new Draft(text, marks.stream().filter(isKept).toList(), next);
    }

    /** Each distinct citation once. */
    public List<DraftCheck.Row> rows() {
        return marks.stream().map(mark -> mark.checked().row()).distinct().toList();
    }

    /** The suggestions, of which there must be some. */
    public String nextInWords() {
        return "Courts often cite beside these: "
                + next.stream().map(Suggestion::article).collect(joining(", ")) + ".";
    }
}
