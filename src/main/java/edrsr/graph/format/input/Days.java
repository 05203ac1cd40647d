package edrsr.graph.format.input;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as the register, its dump and spreadsheets write them. */
public final class Days {
    /** The old spelling is the one that every JDK's tables have. */
    public static final ZoneId KYIV = ZoneId.of("Europe/Kiev");

    private static final String TIME =
            "(?:[T ]+(\\d{1,2}):(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d){0,2})?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + TIME);

    private static final Pattern MONTH_IN_WORDS = Pattern.compile(
            "(?:[\"«“]?(?<day>\\d{1,2})[\"»”]?[ -]?(?<month>\\p{L}{3,})\\.?|(?<first>\\p{L}{3,})\\.? (?<second>\\d{1,2}))[ ,-]*(?<year>\\d{4}|\\d\\d)");
    private static final Pattern YEAR_WORD = Pattern.compile("(?iu)(?<=\\d) ?(?:року?|рік|р|года?|г)?\\.?$");

    /** How the names of each month begin, in Ukrainian, Russian and English. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "січ|янв|jan",
                    "лют|фев|feb",
                    "бер|мар|mar",
                    "кві|апр|apr",
                    "тра|ма[йя]|may",
                    "чер|июн|jun",
                    "лип|июл|jul",
                    "сер|авг|aug",
                    "вер|сен|sep",
                    "жов|окт|oct",
                    "лис|ноя|nov",
                    "гру|дек|dec")
            .map(names -> Pattern.compile("(?iu)" + names))
            .toList();

    private static final LocalDate EXCEL_ZERO = LocalDate.of(1899, 12, 30);

    /** A bare number is a date only if it falls in these years, in which no two ways of counting meet. */
    private static final Years OF_NUMBERS = new Years(1991, 2050);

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

    /** The day in Kyiv of a moment. */
    public static LocalDate of(Instant moment) {
        return LocalDate.ofInstant(moment, KYIV);
    }

    /** The day of a time that names no zone. One that is Kyiv's midnight when it is taken as UTC has only lost its zone. */
    public static LocalDate of(LocalDateTime time) {
        ZonedDateTime inKyiv = time.atOffset(ZoneOffset.UTC).atZoneSameInstant(KYIV);
        return inKyiv.toLocalTime().equals(LocalTime.MIDNIGHT) ? inKyiv.toLocalDate() : time.toLocalDate();
    }

    /** The month, from 1, that a word names, or 0. */
    private static int monthOf(String word) {
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(word).lookingAt())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static LocalDate read(String given) {
        String text = YEAR_WORD
                .matcher(given.replaceAll("[\\s\u00a0\u202f]+", " ").strip())
                .replaceFirst("");
        try {
            Matcher date = YEAR_FIRST.matcher(text);
            if (date.matches()) {
                return inKyiv(LocalDate.of(number(date, 1), number(date, 3), number(date, 4)), date);
            }
            date = YEAR_LAST.matcher(text);
            if (date.matches()) {
                return inKyiv(yearLast(date), date);
            }
            date = MONTH_IN_WORDS.matcher(text);
            int month = date.matches() ? monthOf(requireNonNullElse(date.group("month"), date.group("first"))) : 0;
            if (month > 0) {
                return LocalDate.of(
                        fullYear(date.group("year")),
                        month,
                        Integer.parseInt(requireNonNullElse(date.group("day"), date.group("second"))));
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("«" + given + "» is no day of the calendar", e);
        }
        return ofNumber(text)
                .filter(day -> OF_NUMBERS.contains(day.getYear()))
                .orElseThrow(() ->
                        new IllegalArgumentException("«" + given + "» is not a date like 2024-12-31 or 31.12.2024"));
    }

    /** Excel's count of days, 20241231, or the seconds, milli-, micro- or nanoseconds since 1970. */
    private static Optional<LocalDate> ofNumber(String text) {
        if (!text.matches("\\d{5,19}(?:[.,]\\d+)?")) {
            return Optional.empty();
        }
        String digits = text.replaceFirst("[.,].*", "");
        try {
            return Optional.of(
                    switch (digits.length()) {
                        case 5 -> EXCEL_ZERO.plusDays(Long.parseLong(digits));
                        case 8 -> LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
                        default ->
                            of(Instant.ofEpochSecond(Long.parseLong(digits.substring(
                                    0, digits.length() - 3 * Math.max(0, (digits.length() - 8) / 3)))));
                    });
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static LocalDate yearLast(Matcher date) {
        int first = number(date, 1);
        int second = number(date, 3);
        int fullYear = fullYear(date.group(4));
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
            return date.group(5) == null || number(date, 5) > 23
                    ? day
                    : of(day.atTime(number(date, 5), number(date, 6)));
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
