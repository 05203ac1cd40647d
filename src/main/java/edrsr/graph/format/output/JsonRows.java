package edrsr.graph.format.output;

import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array of objects, one a line. */
final class JsonRows implements RowWriter {
    private final List<String> columns;
    private final Writer out;
    private boolean isEmpty = true;

    JsonRows(List<String> columns, Writer out) {
        this.columns = columns;
        this.out = out;
    }

    @Override
    public void write(List<? extends @Nullable Object> row) throws IOException {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            object.put(columns.get(i), row.get(i));
        }
        out.append(isEmpty ? "[\n" : ",\n").append(Json.MAPPER.writeValueAsString(object));
        isEmpty = false;
    }

    @Override
    public void close() throws IOException {
        out.append(isEmpty ? "[]\n" : "\n]\n").flush();
    }
}
