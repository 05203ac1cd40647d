package edrsr.graph.store.gds;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

    /** The estimates of the projections that are being made, which the server does not list yet. */
    private long loading;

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
        Projection projection = reserve(bytes);
        try {
            projection.create(query, parameters);
            return projection;
        } catch (RuntimeException e) {
            projection.close();
            throw e;
        } finally {
            release(bytes);
        }
    }

    /** What is projected already counts too, whoever made it, so that a study cannot take down a server that others use. */
    private synchronized Projection reserve(long bytes) {
        long held = loading + graph.one("gds/projected", Map.of(), Long.class);
        if (bytes + held > SHARE_OF_HEAP * heap) {
            throw new Shortfall("A projection needs up to " + Numbers.bytes(bytes) + ", and Neo4j's heap of "
                    + Numbers.bytes(heap) + " has room for " + Numbers.bytes((long) (SHARE_OF_HEAP * heap))
                    + (held == 0
                            ? ". Raise"
                            : ", of which other projections hold " + Numbers.bytes(held) + ". Drop those, or raise")
                    + " server.memory.heap.max_size (see --neo4j-conf), or the thresholds.");
        }
        loading += bytes;
        return new Projection(graph, prefix + ++made);
    }

    private synchronized void release(long bytes) {
        loading -= bytes;
    }

    /**
     * The results of some work, in order. An algorithm that adds up on several threads does not give the same bytes twice,
     * so the cores are used by running several on one thread each. If they do not fit together, they take turns.
     */
    public static <A, B> List<B> sideBySide(List<A> inputs, Function<A, B> work) {
        List<B> results = new ArrayList<>();
        try {
            new Workers(THREADS).map(inputs, work::apply, results::add);
            return results;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Shortfall e) {
            return inputs.stream().map(work).toList();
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
