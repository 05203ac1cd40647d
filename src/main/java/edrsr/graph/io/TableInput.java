package edrsr.graph.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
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
import org.apache.commons.io.input.ProxyReader;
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

    /** The cells of a row, and the line on which it begins. */
    public record Row(long line, List<String> cells) {}

    private record Header(int line, char separator, List<String> names) {}

    private final TextInput input;
    private final Header header;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long rowLength;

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
        BufferedReader reader = new BufferedReader(bounded(input.reader()));
        for (int i = 0; i <= header.line(); i++) {
            reader.readLine();
        }
        this.parser = format(header.separator()).parse(reader);
        this.records = parser.iterator();
    }

    /** All rows of a small table, by column name. */
    public static List<Map<String, String>> read(TextInput input, String... required) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (TableInput table = new TableInput(
                input, names -> names.containsAll(List.of(required)), "the columns " + String.join(", ", required))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                String fault = table.fault(row);
                if (fault != null) {
                    throw new BadInputException(input.name() + ", line " + row.line() + ": " + fault + ".");
                }
                Map<String, String> values = new HashMap<>();
                for (int i = 0; i < table.columns().size(); i++) {
                    values.putIfAbsent(
                            table.columns().get(i),
                            i < row.cells().size() ? row.cells().get(i).strip() : "");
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

    /** «Doc ID» and «DOC-ID» as {@code doc_id}. */
    public static String plain(String name) {
        return name.replace('\u00a0', ' ')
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
    public @Nullable Row next() {
        while (true) {
            long line = header.line() + parser.getCurrentLineNumber() + 2;
            rowLength = 0;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                throw broken(line, requireNonNull(e.getCause()));
            }
            List<String> cells = Arrays.asList(records.next().values());
            if (!cells.stream().allMatch(String::isBlank)) {
                return new Row(line, cells);
            }
        }
    }

    /** What is wrong with a row that has values beyond the header's columns, or null. */
    public @Nullable String fault(Row row) {
        boolean surplus = row.cells().stream().skip(columns().size()).anyMatch(cell -> !cell.isBlank());
        return surplus
                ? "it has " + row.cells().size() + " values for " + columns().size()
                        + " columns; put quotes around a value that holds the separator"
                : null;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private BadInputException broken(long line, IOException cause) {
        if (cause instanceof CharacterCodingException) {
            return new BadInputException(
                    input.name() + " is not UTF-8 after line " + line + ", though it begins so. Save it as UTF-8.",
                    cause);
        }
        return cause instanceof CSVException
                ? new BadInputException(
                        input.name() + ", line " + line + ": a quote is never closed, or the row is longer than "
                                + Figures.count(LONGEST_ROW)
                                + " characters, so the rows after it cannot be told apart. Mend that row.",
                        cause)
                : TextInput.unreadable(input.name(), cause);
    }

    private Reader bounded(Reader reader) {
        return new ProxyReader(reader) {
            @Override
            protected void afterRead(int count) throws IOException {
                rowLength += count;
                if (rowLength > LONGEST_ROW) {
                    throw new CSVException("row too long");
                }
            }
        };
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
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
