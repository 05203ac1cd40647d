package edrsr.graph.graph.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.schema.Column;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Relationships;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lines of one table's CSV file, built by one worker. Values are set by column in any order, and one that is not set
 * stays empty. Numbers are written directly, which is most of the work at this scale.
 */
public final class CsvLines {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final long NONE = -1;

    /** In bytes. A key of an index has a little more room. */
    private static final int LONGEST_VALUE = 8000;

    /** In bytes, for a list that has no index. */
    private static final int LONGEST_KEYS = 30_000;

    private final GraphTable table;
    private final int ids;
    private final long[] numbers;
    private final @Nullable String[] texts;
    private final @Nullable LongList[] arrays;
    private final Bytes bytes = new Bytes();
    private long count;

    public CsvLines(GraphTable table) {
        this.table = table;
        ids = (int) table.columns().stream().filter(Column::isId).count();
        numbers = new long[table.columns().size()];
        texts = new String[numbers.length];
        arrays = new LongList[numbers.length];
        Arrays.fill(numbers, NONE);
    }

    GraphTable table() {
        return table;
    }

    public CsvLines set(Column.Whole column, long value) {
        if (value < 0) {
            throw new IllegalArgumentException(table + " cannot have " + value + " in " + column.header());
        }
        numbers[slot(column)] = value;
        return this;
    }

    public CsvLines set(Column.Whole column, @Nullable Integer value) {
        return value == null ? this : set(column, value.longValue());
    }

    /** The list is read when the line ends. */
    public CsvLines set(Column.Wholes column, LongList values) {
        arrays[slot(column)] = values;
        return this;
    }

    public CsvLines set(Column.Text column, @Nullable String text) {
        if (text != null && text.length() > LONGEST_VALUE / 4 && text.getBytes(UTF_8).length > LONGEST_VALUE) {
            throw new BadInputException("The " + column.property() + " «" + StringUtils.abbreviate(text, 80) + "» of a "
                    + table + " is longer than " + Numbers.count(LONGEST_VALUE)
                    + " bytes, the limit of Neo4j's indexes. Shorten it in the table that it comes from.");
        }
        texts[slot(column)] = text == null ? null : quoted(text);
        return this;
    }

    /** Keys with bars between them, as many as fit. A common name is misspelt in thousands of ways, and the lists for review have all. */
    public CsvLines setKeys(Column.Text column, String keys) {
        byte[] bytes = keys.getBytes(UTF_8);
        texts[slot(column)] = quoted(
                bytes.length <= LONGEST_KEYS
                        ? keys
                        : new String(bytes, 0, ArrayUtils.lastIndexOf(bytes, (byte) '|', LONGEST_KEYS) + 1, UTF_8));
        return this;
    }

    public CsvLines set(Column.Texts column, Collection<String> values) {
        texts[slot(column)] = values.isEmpty() ? null : String.join(";", values);
        return this;
    }

    public CsvLines set(Column.Ignored column, String text) {
        texts[slot(column)] = quoted(text);
        return this;
    }

    public CsvLines set(Column.Day column, @Nullable LocalDate date) {
        texts[slot(column)] = date == null ? null : date.toString();
        return this;
    }

    public CsvLines set(Column.Flag column, boolean value) {
        texts[slot(column)] = Boolean.toString(value);
        return this;
    }

    /** Sets the two ends of a relationship. */
    public CsvLines between(GraphTable.Relationship relationship, long start, long end) {
        return set(relationship.start, start).set(relationship.end, end);
    }

    /** A whole line that says how often a decision cites a target. */
    public void cites(Relationships.Cites edge, long docId, long target, int mentions) {
        between(edge, docId, target).set(edge.count, mentions).end();
    }

    public void end() {
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] != NONE) {
                bytes.decimal(numbers[i]);
                numbers[i] = NONE;
            } else if (i < ids) {
                throw new IllegalStateException("a line of " + table + " lacks an id");
            } else {
                writeOther(i);
            }
            bytes.ascii(i + 1 < numbers.length ? ',' : '\n');
        }
        count++;
    }

    /** The lines so far, in a buffer that is not to be changed. */
    Bytes bytes() {
        return bytes;
    }

    /** In bytes. */
    public int length() {
        return bytes.length();
    }

    /** Forgets the lines, and returns how many they were. */
    long clear() {
        long cleared = count;
        bytes.clear();
        count = 0;
        return cleared;
    }

    /** Where the first fields of a line end, as this class quotes them. */
    public static int endOfFields(String values, int from, int fields) {
        boolean quoted = false;
        int i = from;
        for (int left = fields; left > 0 && i < values.length(); i++) {
            char c = values.charAt(i);
            quoted ^= c == '"';
            if (c == ',' && !quoted && --left == 0) {
                break;
            }
        }
        return i;
    }

    private void writeOther(int slot) {
        String text = texts[slot];
        LongList values = arrays[slot];
        if (text != null) {
            byte[] utf8 = text.getBytes(UTF_8);
            bytes.raw(utf8, 0, utf8.length);
        }
        for (int i = 0; values != null && i < values.size(); i++) {
            (i == 0 ? bytes : bytes.ascii(';')).decimal(values.getLong(i));
        }
        texts[slot] = null;
        arrays[slot] = null;
    }

    private int slot(Column column) {
        if (!table.equals(column.table())) {
            throw new IllegalArgumentException(
                    column.header() + " is a column of " + column.table() + ", not of " + table);
        }
        return column.index();
    }

    /** Text on one line, quoted by Commons CSV where it needs to be. */
    private static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);

            boolean isHarmless =
                    i > 0 && (c == ' ' ? i < text.length() - 1 && text.charAt(i - 1) != ' ' : c > '"' && c != ',');
            if ((c <= ',' && !isHarmless) || Character.isISOControl(c)) {
                return FORMAT.format(text.replaceAll("[\\s\\p{Cc}]+", " "));
            }
        }
        return text;
    }
}
