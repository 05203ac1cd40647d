package edrsr.graph.study;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.output.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a study in Cypher. A sweep takes its first column for the things, and ranks them by its first column of decimals, or else by
 * its last of whole numbers. A column that is named like «community» puts them into groups.
 *
 * @param script the name of its file
 * @param graph the projection that it had; empty for none
 */
public record ScriptRows(
        String script, String question, String graph, List<String> columns, List<Map<String, @Nullable Object>> rows)
        implements Study.Result {
    private static final Pattern GROUP = Pattern.compile("(?i)(community|component|cluster|partition|domain)(Id)?");

    Table table() {
        return new Table(
                columns,
                rows.stream()
                        .map(row ->
                                columns.stream().<@Nullable Object>map(row::get).toList())
                        .toList());
    }

    @Override
    public List<String> findings() {
        return List.of(script + " gives " + Numbers.count(rows.size(), "row")
                + (graph.isEmpty() ? "." : " on the graph " + graph + "."));
    }

    @Override
    public Map<String, Double> ranking() {
        Map<String, Double> scores = new LinkedHashMap<>();
        score().filter(column -> columns.indexOf(column) > 0)
                .ifPresent(column ->
                        byThing(column).forEach((thing, value) -> scores.put(thing, ((Number) value).doubleValue())));
        return scores;
    }

    @Override
    public Map<String, ?> partition() {
        return columns.stream()
                .skip(1)
                .filter(GROUP.asMatchPredicate())
                .findFirst()
                .map(this::byThing)
                .orElse(Map.of());
    }

    @Override
    public Optional<Map.Entry<String, Double>> headline() {
        if (!partition().isEmpty()) {
            return Optional.of(Map.entry(
                    "groups", (double) Set.copyOf(partition().values()).size()));
        }
        return score().map(column -> Map.entry(
                (rows.size() == 1 ? "" : "highest ") + column,
                values(column)
                        .mapToDouble(value -> ((Number) value).doubleValue())
                        .max()
                        .orElseThrow()));
    }

    private Optional<String> score() {
        List<String> numeric = columns.stream()
                .filter(GROUP.asMatchPredicate().negate())
                .filter(column ->
                        values(column).findAny().isPresent() && values(column).allMatch(Number.class::isInstance))
                .toList();
        return numeric.stream()
                .filter(column -> values(column).anyMatch(Double.class::isInstance))
                .findFirst()
                .or(() -> numeric.stream().reduce((first, last) -> last));
    }

    private Stream<Object> values(String column) {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.get(column)));
    }

    /** Empty if the first column does not tell the rows apart. */
    private Map<String, Object> byThing(String column) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Map<String, @Nullable Object> row : rows) {
            Object value = row.get(column);
            if (value != null && values.put(String.valueOf(row.get(columns.get(0))), value) != null) {
                return Map.of();
            }
        }
        return values;
    }
}
