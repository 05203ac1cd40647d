package edrsr.graph.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as the register, its dump and spreadsheets write them. */
public final class Days {
    /** The old spelling is the one that every JDK's tables have. */
    public static final ZoneId KYIV = ZoneId.of("Europe/Kiev");

    private static final String TIME =
            "(?:[T ]+(\\d{1,2}):(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d){0,2})?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + TIME);

    private record Known(String text, LocalDate day) {}

    /** Texts that were read lately, by their hash: millions of records share a few thousand days. Races do no harm. */
    private static final @Nullable Known[] KNOWN = new Known[1 << 14];

    private Days() {}

    public static LocalDate today() {
        return LocalDate.now(KYIV);
    }

    /**
     * The day in Kyiv. The register's dates are Kyiv midnight, which in UTC is the evening before.
     *
     * @throws IllegalArgumentException with a clause that says what is wrong
     */
    public static LocalDate parse(String text) {
        int slot = text.hashCode() & (KNOWN.length - 1);
        Known known = KNOWN[slot];
        if (known == null || !known.text().equals(text)) {
            known = new Known(text, read(text));
            KNOWN[slot] = known;
        }
        return known.day();
    }

    private static LocalDate read(String text) {
        try {
            Matcher date = YEAR_FIRST.matcher(text);
            if (date.matches()) {
                return inKyiv(LocalDate.of(number(date, 1), number(date, 3), number(date, 4)), date);
            }
            date = YEAR_LAST.matcher(text);
            if (date.matches()) {
                return inKyiv(yearLast(date), date);
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("«" + text + "» is no day of the calendar", e);
        }
        throw new IllegalArgumentException("«" + text + "» is not a date like 2024-12-31 or 31.12.2024");
    }

    private static LocalDate yearLast(Matcher date) {
        int first = number(date, 1);
        int second = number(date, 3);
        int year = number(date, 4);
        int fullYear = date.group(4).length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
        boolean dotted = date.group(2).equals(".");
        if (!dotted && first <= 12 && second <= 12 && first != second) {
            throw new IllegalArgumentException("«" + date.group()
                    + "» may have the day or the month first; write dates like 2024-12-31 or 31.12.2024");
        }
        return dotted || second <= 12 ? LocalDate.of(fullYear, second, first) : LocalDate.of(fullYear, first, second);
    }

    private static LocalDate inKyiv(LocalDate day, Matcher date) {
        String offset = date.group(7);
        if (offset == null) {
            return day;
        }
        return day.atTime(number(date, 5), number(date, 6))
                .atOffset(offset.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(offset))
                .atZoneSameInstant(KYIV)
                .toLocalDate();
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
