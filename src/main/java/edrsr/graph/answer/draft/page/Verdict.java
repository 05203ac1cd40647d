package edrsr.graph.answer.draft.page;

import edrsr.graph.answer.draft.DraftCheck;
import java.util.Locale;

/** What a citation is marked as, from the worst to the best. Each has a sign, so that colour is never the only mark. */
enum Verdict {
    MISSING("✗", "Does not exist"),
    OVERTURNED("↺", "Reversed or departed from"),
    OUT_OF_FORCE("⊘", "Not in force"),
    UNCLEAR("?", "Not settled"),
    NOTHING_FOUND("○", "No negative treatment found"),
    IN_FORCE("✓", "In force by the record");

    final String sign;
    final String label;

    Verdict(String sign, String label) {
        this.sign = sign;
        this.label = label;
    }

    static Verdict of(DraftCheck.Row row) {
        if (row.exists() == DraftCheck.Exists.NO) {
            return MISSING;
        }
        if (row.isOverturned()) {
            return OVERTURNED;
        }
        if (row.inForce() != null) {
            return row.inForce() ? IN_FORCE : OUT_OF_FORCE;
        }
        return row.exists() == DraftCheck.Exists.YES
                        && "no_negative_treatment_found".equals(row.status())
                        && row.caveat() == null
                ? NOTHING_FOUND
                : UNCLEAR;
    }

    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
