package edrsr.graph.legislation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to an article. It took effect on a day from {@code earliest} to {@code latest}. Not part of the
 * library's API.
 *
 * @param cause the number of the law or of the Constitutional Court's decision; empty if it is not on record
 */
public record ArticleChange(Kind kind, LocalDate earliest, LocalDate latest, String cause) {
    /** A law whose day of effect is not on record is taken to be in effect this many years after its adoption. */
    private static final int YEARS_TO_TAKE_EFFECT = 2;

    /** The ways in which an article begins and ends. */
    public enum Kind {
        INSERTED,
        EXCLUDED,
        /** Found unconstitutional. */
        VOIDED
    }

    static ArticleChange on(Kind kind, LocalDate day, String cause) {
        return new ArticleChange(kind, day, day, cause);
    }

    static ArticleChange byLawAdoptedOn(Kind kind, LocalDate adopted, String cause) {
        return new ArticleChange(kind, adopted, adopted.plusYears(YEARS_TO_TAKE_EFFECT), cause);
    }

    /** Its day, if that is on record. */
    public @Nullable LocalDate day() {
        return earliest.equals(latest) ? earliest : null;
    }

    /** «void since 2019-02-26, 1-р/2019», «inserted on or after 2021-04-23». */
    String describe() {
        boolean isExact = day() != null;
        String what = switch (kind) {
            case INSERTED -> isExact ? "inserted on " : "inserted on or after ";
            case EXCLUDED -> isExact ? "excluded since " : "excluded on or after ";
            case VOIDED -> isExact ? "void since " : "voided on or after ";
        };
        return what + earliest + (cause.isEmpty() ? "" : ", " + cause);
    }
}
