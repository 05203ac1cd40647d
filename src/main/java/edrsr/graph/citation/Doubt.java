package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import org.jspecify.annotations.Nullable;

/**
 * Article numbers that were declined. Offsets are as in {@link Citation}.
 *
 * @param act the act, unless that is what is unclear
 * @param numbers as written: {@code 999}, {@code 1-900}
 */
public record Doubt(Reason reason, @Nullable Act act, String numbers, int start, int end) {

    /** Why numbers are declined. */
    public enum Reason {
        /** The number is far outside every edition of the act. */
        NO_SUCH_ARTICLE,
        /** Only the ends of the range were taken. */
        RANGE_TOO_WIDE,
        /** The text does not make clear which act it means. */
        ACT_UNCLEAR
    }
}
