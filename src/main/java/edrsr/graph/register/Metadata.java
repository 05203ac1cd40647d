package edrsr.graph.register;

import java.time.LocalDate;
import java.time.Month;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the register says of a decision beside its text. Any of it may be missing.
 *
 * @param filedYear the year of the partition that holds the text, which stands in for a missing date
 * @param form the register's {@code judgment_code}
 */
public record Metadata(
        @Nullable LocalDate date,
        @Nullable Integer filedYear,
        @Nullable Integer justiceKind,
        @Nullable Integer form,
        @Nullable Integer categoryCode,
        @Nullable Integer courtCode,
        @Nullable String causeNumber) {

    public @Nullable Integer year() {
        return date != null ? Integer.valueOf(date.getYear()) : filedYear;
    }

    /** The day by which editions are chosen: the date, or else the middle of the year. */
    public @Nullable LocalDate dayOfLaw() {
        return date != null || filedYear == null ? date : middleOf(filedYear);
    }

    /** The same, unless the date is before the year of the decision's case: then the date is wrong, and that year counts. */
    public @Nullable LocalDate dayOfLaw(@Nullable String ownCase) {
        OptionalInt year = date == null ? OptionalInt.empty() : ImpossibleDate.laterCaseYear(date, ownCase);
        return year.isPresent() ? middleOf(year.getAsInt()) : dayOfLaw();
    }

    private static LocalDate middleOf(int year) {
        return LocalDate.of(year, Month.JULY, 1);
    }

    public Metadata undated() {
        return new Metadata(null, null, justiceKind, form, categoryCode, courtCode, causeNumber);
    }
}
