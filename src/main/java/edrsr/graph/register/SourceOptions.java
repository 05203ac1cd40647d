package edrsr.graph.register;

import edrsr.graph.format.input.Years;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a source is read. A workspace remembers these, so that an update reads it the same way.
 *
 * @param columns the source's column for each field that it names in its own way
 * @param table in PostgreSQL, the table of texts
 * @param documentsTable in PostgreSQL, the table of metadata; by default {@code edrsr_documents} if there is one
 * @param metadata files of the open-data dump
 */
public record SourceOptions(
        Years years,
        Map<String, String> columns,
        @Nullable String table,
        @Nullable String documentsTable,
        List<String> metadata) {
    public static final SourceOptions DEFAULT = new SourceOptions(Years.ALL, Map.of(), null, null, List.of());
}
