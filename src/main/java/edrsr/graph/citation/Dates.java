package edrsr.graph.citation;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The rule for dates. */
final class Dates {
    private Dates() {}

    /** «08.07.2011», «8.7.11 р.», «"08" липня 2011 року». */
    static @Nullable Parsed<LocalDate> at(Tokens tokens, int index) {
        int day = tokens.skip(index, Token.QUOTE);
        if (!tokens.is(day, Token.NUMBER) || tokens.width(day) > 2) {
            return null;
        }
        int month = tokens.skip(day + 1, Token.QUOTE);
        int year;
        if (tokens.is(month, Token.MONTH)) {
            year = month + 1;
        } else if (tokens.is(month, Token.DOT)
                && tokens.is(month + 1, Token.NUMBER)
                && tokens.is(month + 2, Token.DOT)) {
            month++;
            year = month + 2;
        } else {
            return null;
        }
        if (!tokens.is(year, Token.NUMBER) || (tokens.width(year) != 2 && tokens.width(year) != 4)) {
            return null;
        }
        int y = tokens.value(year);
        int m = tokens.value(month);
        int fullYear = y >= 100 ? y : y >= 50 ? 1900 + y : 2000 + y;
        if (m < 1 || m > 12 || !YearMonth.of(fullYear, m).isValidDay(tokens.value(day))) {
            return null;
        }
        return new Parsed<>(LocalDate.of(fullYear, m, tokens.value(day)), afterYear(tokens, year + 1));
    }

    /** Passes over «року» or «р.». */
    static int afterYear(Tokens tokens, int index) {
        if (!tokens.is(index, Token.YEAR)) {
            return index;
        }
        return tokens.width(index) == 1 ? tokens.skip(index + 1, Token.DOT) : index + 1;
    }
}
