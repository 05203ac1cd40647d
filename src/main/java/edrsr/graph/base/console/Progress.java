package edrsr.graph.base.console;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** How far a long stage is, with its rate and the time left: a bar on a terminal, else a plain line now and then. */
public final class Progress implements AutoCloseable {
    private static final long LINE_EVERY = Duration.ofSeconds(10).toNanos();

    private final Console console;
    private final String task;
    private final long total;
    private final @Nullable ProgressBar bar;
    private final long began = System.nanoTime();
    private long lastLine = began;
    private long done;
    private long decisions;

    /** Progress towards a {@code total} of work in any unit, which may be an estimate. */
    public Progress(Console console, String task, long total) {
        this.console = console;
        this.task = task;
        this.total = Math.max(1, total);
        this.bar = console.isTerminal() ? bar(console, task) : null;
    }

    public synchronized void advance(long work, long moreDecisions) {
        done += work;
        decisions += moreDecisions;
        long now = System.nanoTime();
        double share = Math.min(1, (double) done / total);
        if (bar != null) {
            bar.stepTo((long) (100 * share)).setExtraMessage(rate(now));
        } else if (now - lastLine >= LINE_EVERY && done > 0) {
            lastLine = now;
            Duration left = Duration.ofNanos((long) ((now - began) * (1 - share) / share));
            console.note(task + ": " + Numbers.percent(share) + ", " + rate(now) + ", " + Numbers.time(left) + " left");
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }

    private static ProgressBar bar(Console console, String task) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(
                        new DelegatingProgressBarConsumer(
                                line -> console.err().append('\r').append(line).flush(), 100) {
                            @Override
                            public void close() {
                                console.note("");
                            }
                        })
                .build();
    }

    private String rate(long now) {
        return Numbers.count(decisions, "decision") + ", " + Numbers.count((long) (decisions * 1e9 / (now - began)))
                + "/s";
    }
}
