package edrsr.graph.study;

import edrsr.graph.store.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a study writes. It goes in at once, so that readers and a killed run find all of the old results or all of the new. */
final class GraphWrites {
    private final List<Consumer<Graph>> steps = new ArrayList<>();

    /** Adds a query that removes what the study wrote before. */
    void clear(String name) {
        steps.add(graph -> graph.run(name, Map.of()));
    }

    /** Adds a query that writes {@code $rows}. */
    void write(String name, List<?> rows) {
        steps.add(graph -> graph.write(name, rows));
    }

    /** Studies write to the same articles, so they take turns. */
    void commit(Graph graph, Object turn) {
        if (!steps.isEmpty()) {
            synchronized (turn) {
                graph.atomically(within -> steps.forEach(step -> step.accept(within)));
            }
        }
    }
}
