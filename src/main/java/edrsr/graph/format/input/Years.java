package edrsr.graph.format.input;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A span of years, both ends included. */
public record Years(int first, int last) {
    public static final Years ALL = new Years(0, 9999);

    private static final Pattern FORM = Pattern.compile("(\\d{4})(?:\\s*[-–]\\s*(\\d{4}))?");

    /** Reads {@code 2019-2022} or {@code 2024}. */
    @JsonCreator
    public static Years parse(String text) {
        Matcher span = FORM.matcher(text.strip());
        if (span.matches()) {
            int first = Integer.parseInt(span.group(1));
            int last = span.group(2) == null ? first : Integer.parseInt(span.group(2));
            if (first <= last) {
                return new Years(first, last);
            }
        }
        throw new IllegalArgumentException("«" + text + "» is not a year or a rising span like 2019-2022");
    }

    /** A decision without a year is only in {@link #ALL}. */
    public boolean contains(@Nullable Integer year) {
        return year == null ? equals(ALL) : year >= first && year <= last;
    }

    public boolean covers(Years other) {
        return first <= other.first && last >= other.last;
    }

    @JsonValue
    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : String.format(Locale.ROOT, "%04d-%04d", first, last);
    }
}
