package edrsr.graph.text;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Dates in a text. */
public final class Dates {
    private static final int MONTHS = 12;

    /** A year of two digits is the one in the century that begins here. */
    private static final int EARLIEST_SHORT_YEAR = 1950;

    private static final int CENTURY = 100;

    private Dates() {}

    /** «08.07.2011», «8.7.11 р.», «"08" липня 2011 року». */
    public static @Nullable Parsed<LocalDate> at(Rule text, int index) {
        int day = text.skip(index, Token.QUOTE);
        int next = text.after(day, "9&≤2 «? MONTH 9&=2|=4 || 9&≤2 «? . 9 . 9&=2|=4");
        if (next == day) {
            return null;
        }
        int month = text.tokens.value(text.skip(text.skip(day + 1, Token.QUOTE), Token.DOT));
        int ofMonth = text.tokens.value(day);
        int written = text.tokens.value(next - 1);
        int year = written >= CENTURY
                ? written
                : EARLIEST_SHORT_YEAR + Math.floorMod(written - EARLIEST_SHORT_YEAR, CENTURY);
        return month >= 1 && month <= MONTHS && YearMonth.of(year, month).isValidDay(ofMonth)
                ? new Parsed<>(LocalDate.of(year, month, ofMonth), afterYear(text, next))
                : null;
    }

    /** Passes over «року» or «р.». */
    public static int afterYear(Rule text, int index) {
        return text.after(index, "YEAR&=1 .? || YEAR");
    }
}
