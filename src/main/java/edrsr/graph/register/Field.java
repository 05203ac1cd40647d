package edrsr.graph.register;

import java.util.List;
import java.util.Locale;

/** The columns of the register that are read, with the other names that they commonly go by. */
public enum Field {
    DOC_ID(
            "docid",
            "id",
            "decision_id",
            "document_id",
            "номер_рішення",
            "№_рішення",
            "реєстраційний_номер",
            "ідентифікатор"),
    FULL_TEXT("fulltext", "text", "decision_text", "content", "body", "текст", "текст_рішення", "повний_текст"),
    ADJUDICATION_DATE(
            "adjudicationdate",
            "date",
            "decision_date",
            "дата_ухвалення",
            "дата_ухвалення_рішення",
            "дата_рішення",
            "дата"),
    ADJ_YEAR("year", "рік"),
    JUSTICE_KIND("justicekind", "форма_судочинства", "вид_судочинства", "justice_kind_name"),
    JUDGMENT_CODE("judgmentcode", "форма_рішення", "форма_судового_рішення"),
    CATEGORY_CODE("categorycode", "код_категорії"),
    COURT_CODE("courtcode", "код_суду"),
    CAUSE_NUM("causenum", "case_number", "cause_number", "case_num", "номер_справи", "№_справи"),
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
