package edrsr.graph.answer.mcp;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.store.Graph;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;

/**
 * A graph that is opened at its first use. It is let go when it is idle, when another command waits for its store, and
 * when a newer store is current, so a client that stays for days keeps no one out and sees each night's graph.
 */
public final class GraphOnDemand implements Closeable {
    /** Clients give up after a minute. */
    private static final Duration LONGEST_START = Duration.ofSeconds(45);

    private static final Duration LONGEST_IDLE = Duration.ofMinutes(10);

    /** The server ends a query by itself, and this long after that it is given up. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Callable<Graph> opener;
    private final Duration limit;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private final Console console;
    private @Nullable Future<Graph> opening;
    private int users;
    private Instant lastUse = Instant.now();

    public GraphOnDemand(Callable<Graph> opener, Duration limit, Console console) {
        this.opener = opener;
        this.limit = limit;
        this.console = console;
        Future<?> unused = watcher.scheduleWithFixedDelay(this::letGoIfDue, 1, 1, TimeUnit.SECONDS);
    }

    Duration limit() {
        return limit;
    }

    /** Whether a call waits for Neo4j to start. */
    public synchronized boolean isStarting() {
        return opening != null && !opening.isDone();
    }

    /** Does some work within the limit of time, beside any other. An interrupt ends its query. After a lost connection it is done once more. */
    <T> T use(Workers.Step<Graph, T> work) throws IOException {
        for (boolean isLast = false; ; isLast = true) {
            Future<Graph> own = enter();
            try {
                return once(own, work);
            } catch (ServiceUnavailableException | SessionExpiredException e) {
                letGo(own);
                if (isLast) {
                    throw e;
                }
            } finally {
                leave();
            }
        }
    }

    private synchronized Future<Graph> enter() {
        letGoIfDue();
        users++;
        opening = opening != null ? opening : threads.submit(opener);
        return opening;
    }

    private synchronized void leave() {
        users--;
        lastUse = Instant.now();
    }

    private <T> T once(Future<Graph> own, Workers.Step<Graph, T> work) throws IOException {
        Graph graph;
        try {
            graph = await(own, LONGEST_START);
        } catch (TimeoutException e) {
            throw new FailureException(
                    "Neo4j is still starting, or another command is using it. Call again in a minute.", e);
        } catch (IOException | RuntimeException e) {
            if (own.isDone() && !Thread.currentThread().isInterrupted()) {
                letGo(own);
            }
            throw e;
        }
        String mark = UUID.randomUUID().toString();
        Future<T> result = threads.submit(() -> graph.marked(mark).steadily(work));
        try {
            return await(result, limit.plus(GRACE));
        } catch (TimeoutException e) {
            throw tooSlow(e);
        } catch (Neo4jException e) {
            throw e.code().contains("TransactionTimedOut") ? tooSlow(e) : e;
        } finally {
            if (result.cancel(true)) {
                stop(graph, mark);
            }
        }
    }

    /** On a thread of its own, since the caller's may be interrupted. If it fails, the server's limit of time ends the query. */
    private synchronized void stop(Graph graph, String mark) {
        if (!threads.isShutdown()) {
            Future<?> unused = threads.submit(() -> graph.stop(mark));
        }
    }

    private FailureException tooSlow(Exception cause) {
        return new FailureException(
                "The query was stopped at the limit of " + Numbers.time(limit)
                        + ". Start from one node by its key, or read the stored counts instead of the decisions.",
                cause);
    }

    private static <T> T await(Future<T> result, Duration time) throws IOException, TimeoutException {
        try {
            return result.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failed) {
                throw failed;
            }
            throw e.getCause() instanceof RuntimeException failed
                    ? failed
                    : new FailureException("The query failed: " + e.getCause(), e);
        }
    }

    private synchronized void letGoIfDue() {
        if (users == 0
                && opened().filter(graph -> graph.shouldClose() || Instant.now().isAfter(lastUse.plus(LONGEST_IDLE)))
                        .isPresent()) {
            letGo();
        }
    }

    private Optional<Graph> opened() {
        try {
            return opening != null && opening.isDone() ? Optional.of(await(opening, Duration.ZERO)) : Optional.empty();
        } catch (IOException | TimeoutException | RuntimeException e) {
            // The next use tells why it could not be opened.
            return Optional.empty();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized void letGo(Future<Graph> own) {
        if (own == opening) {
            letGo();
        }
    }

    private void letGo() {
        opened().ifPresent(this::close);
        opening = null;
    }

    private void close(Graph graph) {
        try {
            graph.close();
        } catch (IOException | RuntimeException e) {
            console.warn("Neo4j did not close cleanly: " + e.getMessage());
        }
    }

    @Override
    public synchronized void close() {
        watcher.shutdownNow();
        letGo();
        threads.shutdownNow();
    }
}
