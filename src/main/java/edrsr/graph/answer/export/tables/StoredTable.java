package edrsr.graph.answer.export.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.schema.GraphTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * One CSV of a workspace, as its own header describes it: a workspace of an earlier release has fewer columns.
 *
 * @param headers as the importer has them: {@code citedBy:long}
 */
record StoredTable(GraphTable table, Path file, List<String> headers) {
    static StoredTable of(GraphTable table, Path folder) throws IOException {
        return new StoredTable(
                table,
                folder.resolve(table.fileName()),
                List.of(Files.readString(folder.resolve("headers").resolve(table.fileName()))
                        .strip()
                        .split(",", -1)));
    }

    CSVParser rows() throws IOException {
        return CSVParser.parse(file, UTF_8, CSVFormat.RFC4180);
    }

    /** The property of a column; empty for an id or a label that only the importer reads. */
    String property(int column) {
        return headers.get(column).replaceFirst(":.*", "");
    }

    /** The importer's type of a column, such as {@code int[]} or {@code START_ID}; empty for a text. */
    String type(int column) {
        return headers.get(column).replaceFirst("^[^:]*:?", "").replaceFirst("\\(.*", "");
    }
}
