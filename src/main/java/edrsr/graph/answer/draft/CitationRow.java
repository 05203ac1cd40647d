package edrsr.graph.answer.draft;

import com.fasterxml.jackson.annotation.JsonValue;
import edrsr.graph.legislation.ArticleHistory;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One distinct citation.
 *
 * @param inForce whether the provision is in force on the date; null where the record does not settle it
 * @param decisions how many decisions of this corpus cite it; null without a corpus
 * @param caveat what the record lacks that could change {@code inForce}
 * @param usuallyWith what courts usually cite with it and the draft does not
 * @param type as {@code cite --all} prints it
 * @param status for a ruling, as the query {@code precedent-status} gives it, with the deciding decision in {@code by}
 * @param part set in the row of a part, which follows that of its article
 * @param link where a person can see for themselves
 */
public record CitationRow(
        String citation,
        Exists exists,
        @Nullable Boolean inForce,
        @Nullable Long decisions,
        @Nullable String lastCited,
        List<String> usuallyWith,
        @Nullable String note,
        @Nullable String caveat,
        String type,
        @Nullable String status,
        @Nullable Long by,
        Verdict verdict,
        @Nullable String title,
        @Nullable String part,
        @Nullable String link) {
    /** Whether it exists. The corpus plays no part: that no court cites it says nothing. */
    public enum Exists {
        /** It is on record, though it may have been repealed. */
        YES,
        /** No edition of the act can have it, or the article has no such part on the day. */
        NO,
        /** The record does not settle it. */
        UNKNOWN;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether a later decision reversed it or departed from it. */
    public boolean isOverturned() {
        return "reversed".equals(status) || "departed_from".equals(status);
    }

    /** The caveat, unless it only tells how far the record reaches, which is said once for the whole draft. */
    public @Nullable String ownCaveat() {
        return Boolean.TRUE.equals(inForce) ? null : caveat;
    }

    CitationRow with(Finding more) {
        Finding both = new Finding(verdict, note).and(more);
        return new CitationRow(
                citation,
                exists,
                inForce,
                decisions,
                lastCited,
                usuallyWith,
                both.note(),
                caveat,
                type,
                status,
                by,
                both.verdict(),
                title,
                part,
                link);
    }

    /** A row while it is being checked. */
    static final class Open {
        private final String citation;
        private final String type;
        Exists exists = Exists.UNKNOWN;

        @Nullable
        Boolean inForce;

        @Nullable
        Long decisions;

        @Nullable
        String lastCited;

        List<String> usuallyWith = List.of();

        @Nullable
        String caveat;

        @Nullable
        String status;

        @Nullable
        Long by;

        @Nullable
        String title;

        @Nullable
        String part;

        @Nullable
        String link;

        private Finding found = Finding.NONE;

        Open(String citation, String type) {
            this.citation = citation;
            this.type = type;
        }

        Open add(Finding finding) {
            found = found.and(finding);
            return this;
        }

        /** What is not known to be in force is a doubt only if there is a reason. */
        Open stands(ArticleHistory.Standing standing) {
            inForce = standing.inForce();
            caveat = standing.caveat();
            String cause = standing.cause();
            return add(
                    inForce != null
                            ? Finding.remark(cause)
                            : cause == null || cause.matches("the day of its insertion.*|.* gives no status")
                                    ? Finding.unchecked(cause)
                                    : Finding.doubt(cause));
        }

        /** Takes the corpus's count, which is null without a corpus. */
        Open cited(@Nullable Long count) {
            decisions = count;
            return add(Finding.remark(count != null && count == 0 ? "never cited in this corpus" : null));
        }

        CitationRow done() {
            Verdict least = exists == Exists.NO || Boolean.FALSE.equals(inForce)
                    ? Verdict.FAULT
                    : exists == Exists.UNKNOWN ? Verdict.UNCHECKED : Verdict.OK;
            return new CitationRow(
                    citation,
                    exists,
                    inForce,
                    decisions,
                    lastCited,
                    usuallyWith,
                    found.note(),
                    caveat,
                    type,
                    status,
                    by,
                    found.verdict().worse(least),
                    title,
                    part,
                    link);
        }
    }
}
