package edrsr.graph.format.output;

import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV in which text stays text: what a spreadsheet would run as a formula gets an apostrophe before it. */
final class CsvRows implements RowWriter {
    private final CSVPrinter printer;

    CsvRows(List<String> columns, Writer out) throws IOException {
        printer = new CSVPrinter(
                out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
        write(columns);
    }

    @Override
    public void write(List<? extends @Nullable Object> row) throws IOException {
        for (Object value : row) {
            boolean formula =
                    value instanceof String text && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
            printer.print(
                    formula
                            ? "'" + value
                            : value instanceof Collection<?> || value instanceof Map<?, ?>
                                    ? Json.MAPPER.writeValueAsString(value)
                                    : value);
        }
        printer.println();
    }

    @Override
    public void close() throws IOException {
        printer.flush();
    }
}
