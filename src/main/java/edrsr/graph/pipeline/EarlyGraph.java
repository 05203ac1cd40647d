package edrsr.graph.pipeline;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.store.Graph;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The workspace's graph, whose server may be started ahead: counting leaves a core idle for much of its time. */
final class EarlyGraph implements Closeable {
    private final Callable<Graph> opener;
    private @Nullable FutureTask<Graph> opening;

    EarlyGraph(Callable<Graph> opener) {
        this.opener = opener;
    }

    void begin() {
        if (opening == null) {
            opening = new FutureTask<>(this::warmed) {
                /** A server that came up just as it was no longer wanted. */
                @Override
                protected void set(Graph graph) {
                    super.set(graph);
                    if (isCancelled()) {
                        IOUtils.closeQuietly(graph);
                    }
                }
            };
            new Thread(opening, "early-graph").start();
        }
    }

    /** Hands it over, and the caller closes it. */
    Graph take() throws IOException {
        begin();
        try {
            return Workers.resultOf(requireNonNull(opening));
        } finally {
            opening = null;
        }
    }

    /** Stops a server that was started and not taken. */
    @Override
    public void close() throws IOException {
        if (opening != null && !opening.cancel(true)) {
            try {
                take().close();
            } catch (RuntimeException e) {
                // Nothing needed it, so that it could not be opened is no failure.
            }
        }
        opening = null;
    }

    /** The first queries load the planner. */
    private Graph warmed() throws Exception {
        Graph graph = opener.call();
        try {
            graph.corpus();
            graph.counts();
            return graph;
        } catch (RuntimeException e) {
            graph.close();
            throw e;
        }
    }
}
