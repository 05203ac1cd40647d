package edrsr.graph.store;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.types.Entity;
import org.neo4j.driver.types.Path;

/** The driver's values as numbers, strings, lists and maps, which every output format can print. */
final class PlainValues {
    private PlainValues() {}

    /** A node or relationship becomes its properties, and a path the list of its nodes and relationships. */
    static @Nullable Object of(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean || value instanceof String) {
            return value;
        }
        if (value instanceof Entity entity) {
            return of(new TreeMap<>(entity.asMap()));
        }
        if (value instanceof Path path) {
            List<Entity> steps = new ArrayList<>(List.of(path.start()));
            path.forEach(segment -> steps.addAll(List.of(segment.relationship(), segment.end())));
            return of(steps);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(PlainValues::of).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> plain = new LinkedHashMap<>();
            map.forEach((key, item) -> plain.put(key, of(item)));
            return plain;
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
    }
}
