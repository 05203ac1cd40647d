package edrsr.graph.store.change;

import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.schema.Column;
import edrsr.graph.schema.GraphTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** From the fields of a line to the properties that the importer would make of them. */
final class PropertyValues {
    private PropertyValues() {}

    static List<String> fields(String values) {
        List<String> fields = new ArrayList<>();
        for (int from = 0; from <= values.length(); ) {
            int end = CsvLines.endOfFields(values, from, 1);
            fields.add(
                    values.startsWith("\"", from)
                            ? values.substring(from + 1, end - 1).replace("\"\"", "\"")
                            : values.substring(from, end));
            from = end + 1;
        }
        return fields;
    }

    /** The properties that differ, with null for one that is gone. A second label stands under the empty name. */
    static Map<String, @Nullable Object> changed(GraphTable table, @Nullable String before, String after) {
        List<String> old = before == null ? null : fields(before);
        List<String> now = fields(after);
        Map<String, @Nullable Object> changed = new HashMap<>();
        int field = 0;
        for (Column column : table.columns()) {
            if (!column.isId()) {
                String text = now.get(field);
                if (!(column instanceof Column.Ignored) && !text.equals(old == null ? "" : old.get(field))) {
                    changed.put(column.property(), of(column, text));
                }
                field++;
            }
        }
        return changed;
    }

    static @Nullable Object of(Column column, String text) {
        if (text.isEmpty()) {
            return null;
        }
        if (column instanceof Column.Whole) {
            return Long.valueOf(text);
        }
        if (column instanceof Column.Wholes) {
            return Arrays.stream(StringUtils.split(text, ';'))
                    .mapToLong(Long::parseLong)
                    .toArray();
        }
        if (column instanceof Column.Texts) {
            return List.of(StringUtils.split(text, ';'));
        }
        if (column instanceof Column.Day) {
            return LocalDate.parse(text);
        }
        if (column instanceof Column.Flag) {
            return Boolean.valueOf(text);
        }
        if (column instanceof Column.Text) {
            return text;
        }
        throw new IllegalArgumentException("no value is declared for " + column.header());
    }
}
