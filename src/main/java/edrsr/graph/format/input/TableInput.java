package edrsr.graph.format.input;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A CSV or TSV file as people save it: with any usual separator, a title above the header, empty rows, and column names
 * in any case. Rows are read one at a time.
 */
public final class TableInput implements Closeable {
    private static final String SEPARATORS = "\t,;|";

    /** How many lines may stand above the header. */
    private static final int TITLE_LINES = 20;

    /** In characters. It stops an unclosed quote from swallowing the file into memory. */
    private static final int LONGEST_ROW = 1 << 24;

    /**
     * The cells of a row, and the line on which it begins.
     *
     * @param fault why the cells cannot be trusted, if they cannot
     */
    public record Row(
            long line, List<String> cells, @Nullable String fault) {}

    /** What PostgreSQL's {@code COPY} and psql's {@code \copy} write unless they are asked for CSV. */
    private static final CSVFormat COPY_TEXT = CSVFormat.RFC4180
            .builder()
            .setDelimiter('\t')
            .setQuote(null)
            .setEscape('\\')
            .get();

    private record Header(int line, char separator, List<String> names) {}

    private final TextInput input;
    private final Header header;
    private final RewindingReader text;
    private final CSVFormat format;
    private final boolean isSheet;
    private CSVParser parser;

    /** The lines of the file before the parser's first, and the line at the reader's mark. */
    private long linesBefore;

    private long markedLine;

    /**
     * Finds the header and stands after it.
     *
     * @param isHeader whether these {@linkplain #plain plain} names are a header
     * @param wanted the columns that a header needs, for the message if there is none
     */
    public TableInput(TextInput input, Predicate<List<String>> isHeader, String wanted) throws IOException {
        this.input = input;
        this.header = header(input.head(), isHeader)
                .orElseThrow(() ->
                        new BadInputException(input.name() + " has no header with " + wanted + ". Its first line is «"
                                + StringUtils.abbreviate(
                                        input.head().strip().lines().findFirst().orElse(""), 120) + "»."));
        BufferedReader reader = new BufferedReader(input.reader());
        for (int i = 0; i <= header.line(); i++) {
            reader.readLine();
        }
        this.text = new RewindingReader(reader, LONGEST_ROW);
        this.isSheet = input.head().startsWith(Sheet.MARK);
        this.format = !isSheet && isCopyText(input.head(), header) ? COPY_TEXT : format(header.separator());
        this.parser = format.parse(text);
        this.linesBefore = header.line() + 1L;
        this.markedLine = linesBefore + 1;
    }

    /** All rows of a small table, by column name. */
    public static List<Map<String, String>> read(TextInput input, String... required) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (TableInput table = new TableInput(
                input, names -> names.containsAll(List.of(required)), "the columns " + String.join(", ", required))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                table.requireSound(row);
                Map<String, String> values = new HashMap<>();
                for (int i = 0; i < table.columns().size(); i++) {
                    values.putIfAbsent(
                            table.columns().get(i),
                            i < row.cells().size()
                                    ? Normalizer.normalize(row.cells().get(i).strip(), Normalizer.Form.NFC)
                                    : "");
                }
                rows.add(values);
            }
        }
        return rows;
    }

    /** Whether a text begins with such a header. */
    public static boolean hasHeader(String head, Predicate<List<String>> isHeader) {
        return header(head, isHeader).isPresent();
    }

    /** A line of a table without a header, with tabs and without quotes, for each separator that it may have been saved with. */
    public static List<String> withTabs(String line) {
        List<String> readings = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            try (CSVParser cells = CSVParser.parse(line, format(SEPARATORS.charAt(i)))) {
                cells.forEach(record -> readings.add(String.join("\t", record)));
            } catch (IOException | UncheckedIOException e) {
                // Its quotes do not fit this separator.
            }
        }
        return readings;
    }

    /** «Doc ID» and «DOC-ID» as {@code doc_id}. */
    public static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_')
                .replace('-', '_');
    }

    public List<String> columns() {
        return header.names();
    }

    /** The next row that is not empty, or null at the end. */
    public @Nullable Row next() throws IOException {
        while (true) {
            // A sheet's row counts as one line, and its mark as none.
            long line =
                    isSheet ? linesBefore + parser.getRecordNumber() : linesBefore + parser.getCurrentLineNumber() + 1;
            try {
                if (!parser.iterator().hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                return broken(line, requireNonNull(e.getCause()));
            }
            CSVRecord record = parser.iterator().next();
            text.markAt(record.getCharacterPosition());
            markedLine = line;
            List<String> cells = Arrays.asList(record.values());
            if (!cells.stream().allMatch(String::isBlank)) {
                return new Row(line, cells, faultOf(cells));
            }
        }
    }

    /** For a table that is of no use with a row missing. */
    public void requireSound(Row row) {
        if (row.fault() != null) {
            throw new BadInputException(input.name() + ", line " + row.line() + ": " + row.fault() + ".");
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** An unclosed quote swallows the rows after it, so they are read again, from the line after the broken row's first. */
    private Row broken(long line, IOException cause) throws IOException {
        if (cause instanceof CharacterCodingException) {
            throw new BadInputException(
                    input.name() + " is not UTF-8 after line " + line + ", though it begins so. Save it as UTF-8.",
                    cause);
        }
        if (!(cause instanceof CSVException)) {
            throw Content.unreadable(input.name(), cause);
        }
        if (!text.rewindPast(line + 1 - markedLine)) {
            throw new BadInputException(
                    input.name() + ", line " + line + " is longer than " + Numbers.count(LONGEST_ROW)
                            + " characters. Mend that row.",
                    cause);
        }
        parser = format.parse(text);
        linesBefore = line;
        markedLine = line + 1;
        return new Row(line, List.of(), "a quote is not closed, or one inside a value is not doubled");
    }

    private @Nullable String faultOf(List<String> cells) {
        if (cells.stream().skip(columns().size()).anyMatch(cell -> !cell.isBlank())) {
            return "it has " + cells.size() + " values for " + columns().size()
                    + " columns; put quotes around a value that holds the separator";
        }
        return isSheet && cells.stream().anyMatch(cell -> cell.length() == Sheet.FULL_CELL)
                ? "a cell is full, at " + Numbers.count(Sheet.FULL_CELL)
                        + " characters, so Excel has cut its text; use CSV or JSON Lines"
                : null;
    }

    /** In that format every backslash begins one of a few escapes, and no value runs over a line's end. */
    private static boolean isCopyText(String head, Header header) {
        int escapes = 0;
        for (int i = head.indexOf('\\'); i >= 0 && i + 1 < head.length(); i = head.indexOf('\\', i + 2)) {
            if ("\\nrtbfvN".indexOf(head.charAt(i + 1)) < 0) {
                return false;
            }
            escapes += head.charAt(i + 1) == 'N' ? 0 : 1;
        }
        List<String> rows = head.substring(0, head.lastIndexOf('\n') + 1)
                .lines()
                .skip(header.line() + 1L)
                .filter(row -> !row.isBlank())
                .toList();
        return header.separator() == '\t'
                && escapes > 0
                && rows.stream()
                        .allMatch(row -> StringUtils.countMatches(row, '\t')
                                == header.names().size() - 1);
    }

    private static Optional<Header> header(String head, Predicate<List<String>> isHeader) {
        List<String> lines = head.lines().limit(TITLE_LINES).toList();
        for (int line = 0; line < lines.size(); line++) {
            Header best = null;
            for (int i = 0; i < SEPARATORS.length() && lines.get(line).length() < 10_000; i++) {
                List<String> names = cells(lines.get(line), SEPARATORS.charAt(i));
                if (isHeader.test(names)
                        && (best == null || names.size() > best.names().size())) {
                    best = new Header(line, SEPARATORS.charAt(i), names);
                }
            }
            if (best != null) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    private static List<String> cells(String line, char separator) {
        return Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)), -1))
                .map(cell -> plain(cell.replace("\"", "")))
                .toList();
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
