package edrsr.graph.register;

import java.util.List;
import java.util.Locale;

/** The columns of the register that are read, with the other names that they commonly go by. */
public enum Field {
    DOC_ID("docid", "id", "decision_id", "document_id"),
    FULL_TEXT("fulltext", "text", "decision_text", "content", "body"),
    ADJUDICATION_DATE("adjudicationdate", "date", "decision_date"),
    ADJ_YEAR("year"),
    JUSTICE_KIND("justicekind"),
    JUDGMENT_CODE("judgmentcode"),
    CATEGORY_CODE("categorycode"),
    COURT_CODE("courtcode"),
    CAUSE_NUM("causenum", "case_number", "cause_number", "case_num"),
    DOC_URL();

    public static final int COUNT = values().length;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> otherNames;

    Field(String... otherNames) {
        this.otherNames = List.of(otherNames);
    }

    /** The register's own name. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> otherNames() {
        return otherNames;
    }
}
