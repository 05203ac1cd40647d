package edrsr.graph.base.parallel;

import edrsr.graph.base.error.FailureException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs tasks on several threads and hands over their results in order, so that output does not depend on threads. */
public final class Workers {
    /** How many results a thread may be ahead of the one that is awaited. It bounds the memory. */
    private static final int AHEAD = 4;

    /** A step that may fail on a file. */
    public interface Step<A, B> {
        B apply(A input) throws IOException;
    }

    /** Gives inputs until it gives null. */
    public interface Feed<A> {
        @Nullable
        A next() throws IOException;
    }

    /** Takes results. */
    public interface Sink<B> {
        void accept(B result) throws IOException;
    }

    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    public <A, B> void map(List<A> inputs, Step<A, B> step, Sink<B> sink) throws IOException {
        Iterator<A> rest = inputs.iterator();
        map(() -> rest.hasNext() ? rest.next() : null, step, sink);
    }

    /**
     * The feed and the sink are each called by one thread at a time, and no thread works beside the {@code threads}
     * workers. The first failure ends the work and is thrown here.
     */
    public <A, B> void map(Feed<A> feed, Step<A, B> step, Sink<B> sink) throws IOException {
        Line<A, B> line = new Line<>(feed, step, sink, AHEAD * threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Boolean> done = new ExecutorCompletionService<>(pool);
            List<Future<Boolean>> workers = IntStream.range(0, threads)
                    .mapToObj(i -> done.submit(line::work))
                    .toList();
            for (int i = 0; i < workers.size(); i++) {
                resultOf(done.take());
            }
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        } finally {
            pool.shutdownNow();
            awaitEnd(pool);
        }
    }

    /** Waits for some work, and throws its failure as it was. */
    public static <T> T resultOf(Future<T> work) throws IOException {
        try {
            return work.get();
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException io) {
                throw io;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    /** Workers finish the step that they are in, so that none writes after its caller has cleaned up. */
    static void awaitEnd(ExecutorService pool) {
        try {
            pool.awaitTermination(30, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Line<A, B> {
        private final Feed<A> feed;
        private final Step<A, B> step;
        private final Sink<B> sink;
        private final Semaphore room;
        private final Object feeding = new Object();
        private final Map<Long, B> waiting = new HashMap<>();
        private long fed;
        private long sunk;
        private boolean isSinking;

        Line(Feed<A> feed, Step<A, B> step, Sink<B> sink, int room) {
            this.feed = feed;
            this.step = step;
            this.sink = sink;
            this.room = new Semaphore(room);
        }

        boolean work() throws IOException, InterruptedException {
            while (true) {
                room.acquire();
                A input;
                long number;
                synchronized (feeding) {
                    input = feed.next();
                    number = fed++;
                }
                if (input == null) {
                    room.release();
                    return true;
                }
                for (B due = offer(number, step.apply(input)); due != null; due = nextDue()) {
                    sink.accept(due);
                    room.release();
                }
            }
        }

        /** Leaves a result, and takes over the sink unless another worker has it. */
        private synchronized @Nullable B offer(long number, B result) {
            waiting.put(number, result);
            return isSinking ? null : nextDue();
        }

        private synchronized @Nullable B nextDue() {
            B due = waiting.remove(sunk);
            isSinking = due != null;
            sunk += isSinking ? 1 : 0;
            return due;
        }
    }
}
