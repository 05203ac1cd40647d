package edrsr.graph.gds;

import edrsr.graph.console.Console;
import edrsr.graph.console.Numbers;
import edrsr.graph.neo4j.Graph;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.exceptions.ClientException;

/** Makes GDS projections, each only after its memory was estimated. */
public final class Gds {
    /** More is an error in the open edition. */
    public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** The rest of the heap is for the algorithm and for other users. */
    private static final double SHARE_OF_HEAP = 0.6;

    private final Graph graph;
    private final String prefix;
    private final long heap;
    private int made;

    /**
     * Drops what an earlier analysis of the same owner left when it was killed.
     *
     * @param owner tells this analysis from those of others on the same server
     */
    public Gds(Graph graph, String owner, long heap) {
        this.graph = graph.forGds();
        this.prefix = "edrsr-" + owner + "-";
        this.heap = heap;
        this.graph
                .list("gds/leftovers", Map.of("prefix", prefix), String.class)
                .forEach(name -> new Projection(this.graph, name).close());
    }

    /** The heap of the server that has GDS, in bytes. If the server does not tell it, there is no limit. */
    public static long heapOf(Graph graph, Console console) {
        String reason = "it names none";
        try {
            List<Long> heap = graph.forGds().list("gds/heap", Map.of(), Long.class);
            if (!heap.isEmpty()) {
                return heap.get(0);
            }
        } catch (ClientException e) {
            reason = e.code();
        }
        console.warn("Neo4j does not tell the size of its heap (" + reason
                + "), so projections are made without a check that they fit.");
        return Long.MAX_VALUE;
    }

    /** Runs a query that projects a graph of at most this size. */
    public Projection project(String query, Map<String, ?> parameters, long nodes, long relationships) {
        return project(
                query,
                parameters,
                graph.one(
                        "gds/estimate",
                        Map.of("nodes", Math.max(1, nodes), "relationships", relationships),
                        Long.class));
    }

    /** Projects whole labels and types. */
    public Projection project(List<String> labels, List<String> types) {
        Map<String, ?> parameters = Map.of("labels", labels, "types", types);
        return project("gds/project-native", parameters, graph.one("gds/estimate-native", parameters, Long.class));
    }

    private Projection project(String query, Map<String, ?> parameters, long bytes) {
        if (bytes > SHARE_OF_HEAP * heap) {
            throw new Shortfall("A projection needs up to " + Numbers.bytes(bytes) + ", and Neo4j's heap of "
                    + Numbers.bytes(heap) + " has room for " + Numbers.bytes((long) (SHARE_OF_HEAP * heap))
                    + ". Raise server.memory.heap.max_size (see --neo4j-conf), or the thresholds.");
        }
        Projection projection = new Projection(graph, prefix + ++made);
        try {
            projection.create(query, parameters);
            return projection;
        } catch (RuntimeException e) {
            projection.close();
            throw e;
        }
    }

    /** The server has too little memory for a projection. */
    public static final class Shortfall extends RuntimeException {
        private static final long serialVersionUID = 1;

        Shortfall(String message) {
            super(message);
        }
    }
}
