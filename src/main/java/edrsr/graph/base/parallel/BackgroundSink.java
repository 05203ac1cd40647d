package edrsr.graph.base.parallel;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** A sink that takes its inputs in order on a thread of its own, a few behind. With one worker it takes them at once. */
public final class BackgroundSink<T> implements Workers.Sink<T>, AutoCloseable {
    private static final int BEHIND = 8;

    private final Workers.Sink<T> sink;
    private final @Nullable ExecutorService thread;
    private final Deque<Future<?>> waiting = new ArrayDeque<>();

    public BackgroundSink(Workers workers, Workers.Sink<T> sink) {
        this.sink = sink;
        this.thread = workers.threads() > 1 ? Executors.newSingleThreadExecutor() : null;
    }

    @Override
    public void accept(T input) throws IOException {
        if (thread == null) {
            sink.accept(input);
            return;
        }
        waiting.add(thread.submit(() -> {
            sink.accept(input);
            return input;
        }));
        awaitAllBut(BEHIND);
    }

    /** Waits for all, and throws the first failure. */
    public void finish() throws IOException {
        awaitAllBut(0);
    }

    @Override
    public void close() {
        if (thread != null) {
            thread.shutdownNow();
            Workers.awaitEnd(thread);
        }
    }

    private void awaitAllBut(int some) throws IOException {
        while (waiting.size() > some) {
            Workers.resultOf(waiting.remove());
        }
    }
}
