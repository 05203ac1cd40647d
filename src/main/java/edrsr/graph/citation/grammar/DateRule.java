package edrsr.graph.citation.grammar;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The rule for dates. */
public final class DateRule {
    private static final int DAY_DIGITS = 2;
    static final int SHORT_YEAR_DIGITS = 2;
    static final int YEAR_DIGITS = 4;
    private static final int MONTHS = 12;

    /** A year of two digits is the one in the century that begins here. */
    private static final int EARLIEST_SHORT_YEAR = 1950;

    private static final int CENTURY = 100;

    private DateRule() {}

    /** «08.07.2011», «8.7.11 р.», «"08" липня 2011 року». */
    public static @Nullable Parsed<LocalDate> at(Tokens tokens, int index) {
        int day = tokens.skip(index, Token.QUOTE);
        if (!tokens.isNumber(day, DAY_DIGITS)) {
            return null;
        }
        int month = tokens.skip(day + 1, Token.QUOTE);
        boolean dotted = tokens.is(month, Token.DOT) && tokens.pair(month + 1, Token.NUMBER, Token.DOT);
        if (!dotted && !tokens.is(month, Token.MONTH)) {
            return null;
        }
        month = tokens.skip(month, Token.DOT);
        int year = dotted ? tokens.skip(month + 1, Token.DOT) : month + 1;
        if (!tokens.is(year, Token.NUMBER)
                || (tokens.width(year) != SHORT_YEAR_DIGITS && tokens.width(year) != YEAR_DIGITS)) {
            return null;
        }
        LocalDate date = dayOf(fullYear(tokens.value(year)), tokens.value(month), tokens.value(day));
        return date == null ? null : new Parsed<>(date, afterYear(tokens, year + 1));
    }

    /** Passes over «року» or «р.». */
    public static int afterYear(Tokens tokens, int index) {
        if (!tokens.is(index, Token.YEAR)) {
            return index;
        }
        return tokens.width(index) == 1 ? tokens.skip(index + 1, Token.DOT) : index + 1;
    }

    private static int fullYear(int written) {
        return written >= CENTURY
                ? written
                : EARLIEST_SHORT_YEAR + Math.floorMod(written - EARLIEST_SHORT_YEAR, CENTURY);
    }

    private static @Nullable LocalDate dayOf(int year, int month, int day) {
        return month >= 1 && month <= MONTHS && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }
}
