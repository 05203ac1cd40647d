package edrsr.graph.store.change;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.graph.change.Change;
import edrsr.graph.graph.change.NotInPlace;
import edrsr.graph.graph.change.Row;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.schema.Column;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.Neo4jException;

/** Writes a change in one transaction, unless the graph would then have other counts than the new extraction. */
public final class ChangeWriter {
    private static final int BATCH = 10_000;

    /** With this many changes from one node, reading all its relationships once is quicker than seeking each. */
    private static final int FAN = 8;

    private record Found(List<@Nullable Object> key, String id) {}

    private final Graph graph;
    private final Change change;
    private final Manifest after;

    /** The server's ids, by label and key. */
    private final Map<GraphTable, Map<String, String>> ids = new HashMap<>();

    private ChangeWriter(Graph graph, Change change, Manifest after) {
        this.after = after;
        this.graph = graph;
        this.change = change;
    }

    /**
     * Does nothing if the graph has the change already.
     *
     * @throws NotInPlace if the graph is not the one that the change starts from, or the server has too little memory
     */
    public static void write(Change change, Manifest after, Graph graph) {
        try {
            graph.update(within -> new ChangeWriter(within, change, after).write());
        } catch (Neo4jException e) {
            if (e.code().endsWith("ConstraintValidationFailed")) {
                throw new NotInPlace("someone has added a node that the change adds too", e);
            }
            throw e.code().matches(".*(OutOfMemory|MemoryLimit).*")
                    ? new NotInPlace(
                            "Neo4j has too little memory for " + Numbers.count(change.size())
                                    + " changes in one transaction",
                            e)
                    : e;
        }
    }

    private void write() {
        String digest = graph.one("update/lock", Map.of(), String.class);
        if (digest.equals(after.corpus())) {
            return;
        }
        if (!digest.equals(change.from)) {
            throw new NotInPlace("another command has changed the graph meanwhile");
        }
        List<GraphTable.Node> labels = tables(GraphTable.Node.class);
        List<GraphTable.Relationship> types = tables(GraphTable.Relationship.class);
        requireCounts();
        labels.forEach(label -> find(label, types));
        types.forEach(this::changeAndRemove);
        labels.forEach(this::write);
        types.forEach(type -> run(
                "add-relationships",
                type,
                rows(type).filter(row -> row.before() == null).toList(),
                row -> List.of(id(type.from(), row.key()), id(type.to(), row.end()), values(type, row))));
    }

    /** Each write is counted as it is made. Counting after them would go through all of them again, once for each label and type. */
    private void requireCounts() {
        Map<String, Long> expected = new HashMap<>(graph.counts());
        for (GraphTable table : Schema.IMPORTED) {
            expected.merge(
                    table.label(),
                    rows(table)
                            .mapToLong(row -> row.before() == null ? 1 : row.after() == null ? -1 : 0)
                            .sum(),
                    Long::sum);
        }
        after.counts().forEach((name, count) -> require(count.equals(expected.get(name)), name));
    }

    private void find(GraphTable.Node label, List<GraphTable.Relationship> types) {
        Set<String> keys = rows(label).map(Row::key).collect(toCollection(LinkedHashSet::new));
        for (GraphTable.Relationship type : types) {
            rows(type).forEach(row -> {
                if (type.from().equals(label)) {
                    keys.add(row.key());
                }
                if (type.to().equals(label)) {
                    keys.add(row.end());
                }
            });
        }
        rows(label).filter(row -> row.before() == null).forEach(row -> keys.remove(row.key()));
        List<String> names = label.key().stream().map(Column::property).toList();
        Map<List<@Nullable Object>, String> wanted = keys.stream().collect(toMap(key -> typed(label, key), key -> key));
        Map<String, String> found = new HashMap<>();
        ids.put(label, found);
        for (List<List<@Nullable Object>> batch : ListUtils.partition(List.copyOf(wanted.keySet()), BATCH)) {
            Cypher query = names.size() == 1
                    ? Cypher.named("update/find")
                            .relabelled("Article", label.label())
                            .replacing("n.key", "n." + names.get(0))
                    : Cypher.named("update/find-all").relabelled("Cohort", label.label());
            for (Found node : graph.list(query, Map.of("keys", batch, "names", names), Found.class)) {
                String key = wanted.get(node.key());
                if (key != null) {
                    found.put(key, node.id());
                }
            }
        }
        require(found.size() == keys.size(), label.label());
    }

    private static List<@Nullable Object> typed(GraphTable.Node label, String key) {
        List<String> fields = PropertyValues.fields(key);
        return IntStream.range(0, label.key().size())
                .<@Nullable Object>mapToObj(i -> PropertyValues.of(label.key().get(i), fields.get(i)))
                .toList();
    }

    private void changeAndRemove(GraphTable.Relationship type) {
        Map<Boolean, List<List<Row>>> byStart = rows(type)
                .filter(row -> row.before() != null && row.after() != null)
                .collect(groupingBy(Row::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .collect(Collectors.partitioningBy(rows -> rows.size() >= FAN));
        run(
                "set-relationships",
                type,
                byStart.getOrDefault(false, List.of()).stream()
                        .flatMap(List::stream)
                        .toList(),
                row -> List.of(id(type.from(), row.key()), id(type.to(), row.end()), values(type, row)));
        for (List<Row> batch : ListUtils.partition(
                byStart.getOrDefault(true, List.of()).stream()
                        .flatMap(List::stream)
                        .toList(),
                BATCH)) {
            Map<String, Map<String, Object>> fans = new LinkedHashMap<>();
            batch.forEach(row -> fans.computeIfAbsent(id(type.from(), row.key()), start -> new HashMap<>())
                    .put(id(type.to(), row.end()), values(type, row)));
            require(
                    count(
                                    "set-fans",
                                    type,
                                    fans.entrySet().stream()
                                            .map(fan -> List.of(fan.getKey(), fan.getValue()))
                                            .toList())
                            == batch.size(),
                    type.label());
        }
        run(
                "remove-relationships",
                type,
                rows(type).filter(row -> row.after() == null).toList(),
                row -> List.of(id(type.from(), row.key()), id(type.to(), row.end())));
    }

    private void write(GraphTable.Node label) {
        run(
                "remove-nodes",
                label,
                rows(label).filter(row -> row.after() == null).toList(),
                row -> id(label, row.key()));
        run(
                "set-nodes",
                label,
                rows(label)
                        .filter(row -> row.before() != null && row.after() != null)
                        .toList(),
                row -> {
                    Map<String, @Nullable Object> values = values(label, row);
                    if (values.containsKey("")) {
                        throw new NotInPlace("the " + label + " " + row.key() + " gets another label");
                    }
                    return List.of(id(label, row.key()), values);
                });
        for (List<Row> batch : ListUtils.partition(
                rows(label).filter(row -> row.before() == null).toList(), BATCH)) {
            List<List<Object>> added = new ArrayList<>();
            for (Row row : batch) {
                Map<String, @Nullable Object> values = values(label, row);
                Object second = values.remove("");
                if (!label.id.property().isEmpty()) {
                    values.put(label.id.property(), Long.valueOf(row.key()));
                }
                added.add(List.of(
                        row.key(), second == null ? List.of(label.label()) : List.of(label.label(), second), values));
            }
            graph.list("update/add-nodes", Map.of("rows", added), Found.class)
                    .forEach(node -> requireNonNull(ids.get(label))
                            .put(String.valueOf(node.key().get(0)), node.id()));
        }
    }

    /** Each row must meet exactly one node or relationship. */
    private void run(String query, GraphTable table, List<Row> rows, Function<Row, Object> parameter) {
        for (List<Row> batch : ListUtils.partition(rows, BATCH)) {
            require(count(query, table, batch.stream().map(parameter).toList()) == batch.size(), table.label());
        }
    }

    private long count(String query, GraphTable table, List<?> rows) {
        return graph.list(
                        Cypher.named("update/" + query).replacing(":CITES]", ":" + table.label() + "]"),
                        Map.of("rows", rows, "type", table.label()),
                        Long.class)
                .get(0);
    }

    private static Map<String, @Nullable Object> values(GraphTable table, Row row) {
        return PropertyValues.changed(table, row.before(), requireNonNull(row.after()));
    }

    private String id(GraphTable label, String key) {
        return requireNonNull(requireNonNull(ids.get(label)).get(key));
    }

    private Stream<Row> rows(GraphTable table) {
        return change.rows(table).stream();
    }

    private static <T> List<T> tables(Class<T> kind) {
        return Schema.IMPORTED.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static void require(boolean isAsExtracted, String label) {
        if (!isAsExtracted) {
            throw new NotInPlace("someone has added or removed " + label + " in the graph");
        }
    }
}
