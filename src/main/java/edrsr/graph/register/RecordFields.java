package edrsr.graph.register;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.input.Years;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The fields of one record as text, from whatever source, and the one place where they are checked. */
public final class RecordFields {
    /** In characters. Real case numbers have up to some 40, and Neo4j cannot index very long strings. */
    private static final int LONGEST_CASE_NUMBER = 200;

    /** «1 234», «1,234» and «1234.0», as spreadsheets and data frames write whole numbers. */
    private static final Pattern DRESSED = Pattern.compile("(\\d+)[.,]0{1,2}|(\\d{1,3}(?:[ \u00a0\u202f,]\\d{3})+)");

    private static final Set<String> NOTHING =
            Set.of("", "NULL", "null", "\\N", "NaN", "nan", "NaT", "None", "N/A", "n/a", "#N/A", "NA", "<NA>");

    private final @Nullable String[] texts = new String[Field.COUNT];

    private int given;

    public void set(Field field, @Nullable String text) {
        given |= 1 << field.ordinal();
        String value = text == null || field == Field.FULL_TEXT
                ? text
                : text.replace('\u00a0', ' ').strip();
        texts[field.ordinal()] = value == null || (value.length() <= 4 && NOTHING.contains(value)) ? null : value;
    }

    public @Nullable String get(Field field) {
        return texts[field.ordinal()];
    }

    /** Whether the record has this field at all, if only as null. */
    public boolean has(Field field) {
        return (given & 1 << field.ordinal()) != 0;
    }

    public static RecordFields of(List<String> cells, Map<Field, Integer> indexes) {
        RecordFields values = new RecordFields();
        indexes.forEach((field, index) -> values.set(field, index < cells.size() ? cells.get(index) : null));
        return values;
    }

    /** Takes over every value that the other has. */
    public void overlay(RecordFields other) {
        for (int i = 0; i < texts.length; i++) {
            texts[i] = other.texts[i] != null ? other.texts[i] : texts[i];
        }
    }

    public long stamp() {
        return Digest.stamp(String.join("\0", texts));
    }

    /** Of two rows of metadata for one decision, the one with the later date. The choice does not depend on their order. */
    public static RecordFields later(RecordFields one, RecordFields other) {
        int order = Comparator.comparing(
                        RecordFields::dateIfSound, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
                .thenComparingLong(RecordFields::stamp)
                .compare(one, other);
        return order >= 0 ? one : other;
    }

    /** Whether it belongs to these years. A faulty record does, so that it is reported. */
    public boolean isWithin(Years years) {
        try {
            return years.equals(Years.ALL) || years.contains(metadata().year());
        } catch (IllegalArgumentException e) {
            return true;
        }
    }

    public Entry toEntry(String place) {
        try {
            Long docId = number(Field.DOC_ID, Long.MAX_VALUE);
            if (docId == null) {
                return Entry.Rejected.malformed(
                        place, "it has no doc_id (map another column with --column doc_id=NAME)");
            }
            String text = get(Field.FULL_TEXT);
            return text == null || text.isBlank()
                    ? new Entry.Rejected(place, docId, "it has no text", true)
                    : new Entry.Decision(place, docId, text, metadata());
        } catch (IllegalArgumentException e) {
            return Entry.Rejected.malformed(place, StringUtils.abbreviate(String.valueOf(e.getMessage()), 300));
        }
    }

    private Metadata metadata() {
        String causeNumber = get(Field.CAUSE_NUM);
        if (causeNumber != null && causeNumber.length() > LONGEST_CASE_NUMBER) {
            throw new IllegalArgumentException("cause_num is longer than " + LONGEST_CASE_NUMBER + " characters");
        }
        return new Metadata(
                date(),
                year(),
                code(Field.JUSTICE_KIND, Short.MAX_VALUE),
                code(Field.JUDGMENT_CODE, Short.MAX_VALUE),
                code(Field.CATEGORY_CODE, Integer.MAX_VALUE - 1),
                code(Field.COURT_CODE, Integer.MAX_VALUE - 1),
                causeNumber);
    }

    private @Nullable LocalDate date() {
        String text = get(Field.ADJUDICATION_DATE);
        try {
            LocalDate date = text == null ? null : Days.parse(text);
            if (date != null && (date.getYear() < 1 || date.getYear() > 9999)) {
                throw new IllegalArgumentException("«" + text + "» is no day of the calendar");
            }
            // The first day of the year 1 is what programs write for no date. It is loaded, as a date that cannot be.
            if (date != null && date.getYear() < 100 && !date.equals(LocalDate.of(1, 1, 1))) {
                throw new IllegalArgumentException(
                        "«" + text + "» is in the year " + date.getYear() + "; write the year with its century");
            }
            return date;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("adjudication_date " + e.getMessage(), e);
        }
    }

    private @Nullable Integer year() {
        Integer year = code(Field.ADJ_YEAR, 9999);
        if (year != null && year < 100) {
            if (get(Field.ADJUDICATION_DATE) == null) {
                throw new IllegalArgumentException(
                        "adj_year «" + year + "» is no year of the register; write it with its century");
            }
            return null;
        }
        return year;
    }

    private @Nullable LocalDate dateIfSound() {
        try {
            return date();
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private @Nullable Integer code(Field field, int most) {
        Long number = number(field, most);
        return number == null || (field == Field.ADJ_YEAR && number == 0) ? null : number.intValue();
    }

    private @Nullable Long number(Field field, long most) {
        String text = get(field);
        if (text == null) {
            return null;
        }
        long number = whole(text);
        number = number < 0 ? CodeNames.codeOf(field, text) : number;
        if (number < 0 || number > most) {
            throw new IllegalArgumentException(
                    field.column() + " «" + text + "» is not a whole number from 0 to " + Numbers.count(most));
        }
        return number;
    }

    /** The number, or -1. */
    public static long whole(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            Matcher dressed = DRESSED.matcher(text);
            return dressed.matches()
                    ? whole(requireNonNullElse(dressed.group(1), text).replaceAll("\\D", ""))
                    : -1;
        }
    }
}
