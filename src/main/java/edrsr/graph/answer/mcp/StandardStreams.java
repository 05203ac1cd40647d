package edrsr.graph.answer.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.console.Console;
import io.modelcontextprotocol.modern.server.McpHeaders;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** One message a line. The SDK's own transports speak one revision each, and stop reading at the first line that is no message. */
public record StandardStreams(Assistant assistant, Console console) {
    /** A script may close its input as soon as it has asked. A client that has left must not keep the server for long. */
    private static final Duration LONGEST_DRAIN = Duration.ofSeconds(10);

    private static final Duration LONGEST_START = Duration.ofSeconds(45);

    /** Returns when the input has ended, and what it asked is answered or given up. The time for that counts from when Neo4j has started. */
    public void serve(InputStream in, BooleanSupplier isStarting) throws IOException {
        AtomicInteger due = new AtomicInteger();
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!line.isBlank()) {
                due.incrementAndGet();
                CompletableFuture<?> unused = assistant
                        .take(line, "", McpHeaders.NOT_MIRRORED)
                        .thenAccept(answer -> answer.ifPresent(this::write))
                        .whenComplete((done, failure) -> due.decrementAndGet());
            }
        }
        Instant ended = Instant.now();
        for (Instant since = ended;
                due.get() > 0 && Instant.now().isBefore(since.plus(LONGEST_DRAIN));
                LockSupport.parkNanos(10_000_000)) {
            since = isStarting.getAsBoolean() && Instant.now().isBefore(ended.plus(LONGEST_START))
                    ? Instant.now()
                    : since;
        }
        if (due.get() > 0) {
            assistant.cancelAll();
            console.warn("The input ended, and some calls are left unanswered.");
        }
    }

    private void write(JsonNode answer) {
        synchronized (console) {
            console.print(answer.toString());
        }
    }
}
