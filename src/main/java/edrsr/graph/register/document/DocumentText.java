package edrsr.graph.register.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.rtfparserkit.parser.RtfStreamSource;
import com.rtfparserkit.parser.standard.StandardRtfParser;
import edrsr.graph.input.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;

/** The text of one decision that was saved as RTF, HTML or plain text, told apart by content since names mislead. */
public final class DocumentText {
    /** Real documents nest their groups some ten deep. */
    private static final int DEEPEST_RTF = 1000;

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
    private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html|body|p|div|br|table)[ >/]");
    private static final byte[] RTF = "{\\rtf".getBytes(UTF_8);

    private DocumentText() {}

    public static String of(byte[] bytes, String place) throws IOException {
        if (bytes.length > RTF.length && Arrays.equals(bytes, 0, RTF.length, RTF, 0, RTF.length)) {
            return ofRtf(bytes);
        }
        String text = Encodings.decode(bytes, 0, bytes.length, place);
        if (isRtf(text)) {
            return ofRtf(text.stripLeading().getBytes(Encodings.WINDOWS_1251));
        }
        return PAGE.matcher(text).region(0, Math.min(text.length(), 2000)).find() ? ofHtml(text) : text;
    }

    public static boolean isRtf(String text) {
        return text.stripLeading().startsWith("{\\rtf");
    }

    /** The first date of the heading that is not that of another document, as one after «від» is. */
    public static Optional<LocalDate> dateInHeading(String text) {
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

    /** The site puts a table above the decision, of which only the case number is wanted: its dates are of publication. */
    private static String ofHtml(String html) {
        Document page = Jsoup.parse(html);
        Elements embedded = page.select("textarea#txtdepository");
        if (!embedded.isEmpty()) {
            page = Jsoup.parse(embedded.text());
        }
        String caseNumber = page.select("table#info input[name=CaseNumber]").attr("value");
        page.select("table#info, title").remove();
        page.select("sup").stream()
                .filter(sup -> sup.text().matches("\\d{1,2}"))
                .forEach(sup -> sup.prependText("-"));
        return (caseNumber.isEmpty() ? "" : "Справа № " + caseNumber + "\n")
                + page.body().text();
    }

    private static String ofRtf(byte[] bytes) throws IOException {
        int depth = 0;
        for (int i = 0; i < bytes.length; i += bytes[i] == '\\' ? 2 : 1) {
            depth += bytes[i] == '{' ? 1 : bytes[i] == '}' ? -1 : 0;
            if (depth > DEEPEST_RTF) {
                throw new IOException("its groups nest deeper than the limit of " + DEEPEST_RTF);
            }
        }
        // Without a code page RTF is western by default, but the register's is always Cyrillic.
        String rtf = new String(bytes, ISO_8859_1);
        byte[] declared = rtf.contains("\\ansicpg")
                ? bytes
                : rtf.replaceFirst("^\\{\\\\rtf\\d?(\\\\ansi)?", "$0\\\\ansicpg1251")
                        .getBytes(ISO_8859_1);
        RtfText text = new RtfText();
        try {
            new StandardRtfParser().parse(new RtfStreamSource(new ByteArrayInputStream(declared)), text);
        } catch (RuntimeException e) {
            throw new IOException("its RTF is broken: " + e, e);
        }
        return text.toString();
    }
}
