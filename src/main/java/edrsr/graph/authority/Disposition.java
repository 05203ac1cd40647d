package edrsr.graph.authority;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the operative part of an appeal or cassation decision does with the decisions below.
 *
 * @param outcome that of the latest decision below
 * @param reviewed in the order of the text
 */
public record Disposition(Result outcome, List<Reviewed> reviewed, Authority.Span span) {

    /** What became of a decision. Later releases may add constants. */
    public enum Result {
        AFFIRMED,
        /** Changed, or set aside in part. */
        MODIFIED,
        /** Set aside in whole. */
        REVERSED;

        /** As it is printed and stored. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One decision below.
     *
     * @param instance the register's code: 1 cassation, 2 appeal, 3 first
     * @param court the first letters of its court's proper name, in lower case
     */
    public record Reviewed(
            @Nullable LocalDate date,
            Authority.Form form,
            @Nullable Integer instance,
            @Nullable String court,
            Result outcome) {}

    /** The distinct days of the decisions below. */
    public List<LocalDate> days() {
        return reviewed.stream()
                .map(Reviewed::date)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
