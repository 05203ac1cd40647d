package edrsr.graph.format.document;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The date that a decision gives itself in its heading. */
public final class HeadingDate {

    /** In characters other than spaces, how far into a decision its date may stand. */
    private static final int HEADING = 500;

    private static final List<String> MONTHS = List.of(
            "січня",
            "лютого",
            "березня",
            "квітня",
            "травня",
            "червня",
            "липня",
            "серпня",
            "вересня",
            "жовтня",
            "листопада",
            "грудня");
    private static final Pattern DATE = Pattern.compile("(від ?[\"«“]?)?(?<![\\d./-])(\\d{1,2})(?:[\"»”]? ?("
            + String.join("|", MONTHS) + ") ?|\\.(\\d\\d)\\.)((?:19|20)\\d\\d|\\d\\d)(?![\\d/])");

    private HeadingDate() {}

    /** The first date of the heading that is not that of another document, as one after «від» is. */
    public static Optional<LocalDate> of(String text) {
        String heading = StringUtils.left(StringUtils.left(text, 20 * HEADING).replaceAll("[\\s\u00a0]+", " "), HEADING)
                .toLowerCase(Locale.ROOT);
        for (Matcher date = DATE.matcher(heading); date.find(); ) {
            int month = date.group(3) != null ? MONTHS.indexOf(date.group(3)) + 1 : Integer.parseInt(date.group(4));
            int year = Integer.parseInt(date.group(5)) + (date.group(5).length() == 2 ? 2000 : 0);
            int day = Integer.parseInt(date.group(2));
            if (date.group(1) == null
                    && year >= 1991
                    && month >= 1
                    && month <= 12
                    && YearMonth.of(year, month).isValidDay(day)) {
                return Optional.of(LocalDate.of(year, month, day));
            }
        }
        return Optional.empty();
    }
}
