package edrsr.graph.register;

import edrsr.graph.citation.grammar.CaseNumber;
import java.time.LocalDate;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The ways in which a decision's date cannot be true. An early date alone is none: old decisions are published late. */
public enum ImpossibleDate {
    BEFORE_INDEPENDENCE("it is before Ukraine's independence"),
    BEFORE_ITS_CASE("it is before the year in the number of its case"),
    IN_THE_FUTURE("it is in the future");

    private static final LocalDate INDEPENDENCE = LocalDate.of(1991, 8, 24);

    /** A later «year» is some other part of an old number. */
    private static final int LAST_CASE_YEAR = 2039;

    /** Numbers became unified in this year. */
    private static final int FIRST_CASE_YEAR = 2013;

    private final String reason;

    ImpossibleDate(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    /** What is wrong with a date on the day {@code today}, or null. Without a date, a year is wrong if each of its days is. */
    public static @Nullable ImpossibleDate of(Metadata metadata, LocalDate today) {
        LocalDate earliest = earliestDay(metadata);
        if (earliest == null) {
            return null;
        }
        if (earliest.isAfter(today)) {
            return IN_THE_FUTURE;
        }
        if (metadata.date() == null ? earliest.getYear() < INDEPENDENCE.getYear() : earliest.isBefore(INDEPENDENCE)) {
            return BEFORE_INDEPENDENCE;
        }
        return laterCaseYear(earliest, metadata.causeNumber()).isPresent() ? BEFORE_ITS_CASE : null;
    }

    /** The date, or else the first day of the year. Until then a decision is in the future. */
    public static @Nullable LocalDate earliestDay(Metadata metadata) {
        Integer year = metadata.filedYear();
        return metadata.date() != null || year == null ? metadata.date() : LocalDate.ofYearDay(year, 1);
    }

    /** The year in which a case was opened, if that is after a date. */
    public static OptionalInt laterCaseYear(LocalDate date, @Nullable String caseNumber) {
        OptionalInt year = caseNumber == null ? OptionalInt.empty() : CaseNumber.yearOf(caseNumber);
        return year.isPresent()
                        && year.getAsInt() > date.getYear()
                        && year.getAsInt() >= FIRST_CASE_YEAR
                        && year.getAsInt() <= LAST_CASE_YEAR
                ? year
                : OptionalInt.empty();
    }
}
