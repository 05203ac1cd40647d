package edrsr.graph.store.gds;

import edrsr.graph.store.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** A graph in GDS's memory. Closing drops it. */
public final class Projection implements AutoCloseable {

    /** A number for one node. */
    public record Value(long node, double value) {}

    private final Graph graph;
    private final String name;
    /** GDS does not promise that a projection can be read while a property is added to it. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private long relationships;
    private int properties;

    Projection(Graph graph, String name) {
        this.graph = graph;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public long relationships() {
        return relationships;
    }

    /** Runs the query that makes this projection. */
    void create(String query, Map<String, ?> parameters) {
        relationships = graph.one(query, "gds/drop", withName(parameters), Long.class);
    }

    /** The only row of an algorithm that keeps its result as {@code $property}. */
    <R> R mutate(String query, Map<String, ?> parameters, Class<R> type) {
        use.writeLock().lock();
        try {
            return graph.one(query, "gds/drop-property", withName(parameters), type);
        } finally {
            use.writeLock().unlock();
        }
    }

    /** The rows of a query, which gets this projection as {@code $graph}. */
    public <R> List<R> list(String query, Map<String, ?> parameters, Class<R> type) {
        use.readLock().lock();
        try {
            return graph.list(query, withName(parameters), type);
        } finally {
            use.readLock().unlock();
        }
    }

    public <R> R one(String query, Map<String, ?> parameters, Class<R> type) {
        return list(query, parameters, type).get(0);
    }

    /** The numbers that a query gives for the nodes with ids below {@code count}. */
    public double[] values(String query, Map<String, ?> parameters, int count) {
        double[] values = new double[count];
        list(query, parameters, Value.class).stream()
                .filter(value -> value.node() < count)
                .forEach(value -> values[(int) value.node()] = value.value());
        return values;
    }

    /** A name for an algorithm's result that the projection does not have yet. */
    synchronized String newProperty() {
        return "result" + ++properties;
    }

    @Override
    public void close() {
        list("gds/drop", Map.of(), String.class);
    }

    private Map<String, @Nullable Object> withName(Map<String, ?> parameters) {
        Map<String, @Nullable Object> all = new HashMap<>(parameters);
        all.put("graph", name);
        return all;
    }
}
