package edrsr.graph.bulk;

import java.util.Locale;

/** The data files. Each has a header file of the same name in {@code import/}. */
public enum CsvFile {
    DECISIONS("Decision"),
    ARTICLES("Article"),
    ACTS("Act"),
    CASES("Case"),
    COURTS("Court"),
    FORUMS("Forum"),
    COHORTS("Cohort"),
    CORPUS("Corpus"),
    CITES("CITES"),
    PART_OF("PART_OF"),
    CITES_ACT("CITES_ACT"),
    CITES_CASE("CITES_CASE"),
    IN_CASE("IN_CASE"),
    CITES_RULING("CITES_RULING"),
    DECIDED_BY("DECIDED_BY"),
    CO_CITED("CO_CITED"),
    CITED_IN("CITED_IN"),
    CITED_AT("CITED_AT");

    private final String label;

    CsvFile(String label) {
        this.label = label;
    }

    /** The label of its nodes or the type of its relationships. */
    public String label() {
        return label;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }
}
