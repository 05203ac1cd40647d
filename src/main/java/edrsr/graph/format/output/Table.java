package edrsr.graph.format.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of plain values under named columns: what a query or a study gives. A value may be null. */
public record Table(List<String> columns, List<List<@Nullable Object>> rows) {

    /** A table of records, with a column for each component. */
    public static Table of(Class<?> type, List<?> records) {
        List<String> columns =
                Arrays.stream(type.getRecordComponents()).map(Table::column).toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Object record : records) {
            Map<?, ?> values = Json.MAPPER.convertValue(record, Map.class);
            rows.add(columns.stream().<@Nullable Object>map(values::get).toList());
        }
        return new Table(columns, rows);
    }

    private static String column(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    public void print(RowWriter.Format format, Writer out) throws IOException {
        print(format.open(columns, out));
    }

    public void print(RowWriter.Format format, Console console) throws IOException {
        print(format.open(columns, console));
    }

    private void print(RowWriter writer) throws IOException {
        try (writer) {
            for (List<@Nullable Object> row : rows) {
                writer.write(row);
            }
        }
    }

    /** Writes a file for spreadsheets, with the byte-order mark by which they know UTF-8. */
    public void save(Path file) throws IOException {
        Disk.write(file, out -> print(RowWriter.Format.CSV, new OutputStreamWriter(out, UTF_8).append('\ufeff')));
    }
}
