package edrsr.graph.answer.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.FailureException;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * One message a line. The SDK's own transport stops reading at the first line that is no message, and drops the answers
 * that are still due when its input ends.
 */
final class StandardStreams implements McpServerTransportProvider {
    private static final Duration LONGEST_DRAIN = Duration.ofMinutes(2);
    private static final String NO_MESSAGE =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"The line is no JSON-RPC message.\"}}";

    private final McpJsonMapper mapper;
    private final Console console;
    private @Nullable McpServerSession session;

    StandardStreams(McpJsonMapper mapper, Console console) {
        this.mapper = mapper;
        this.console = console;
    }

    /** Returns when the input has ended and all that it asked is answered. */
    void serve(InputStream in) throws IOException {
        Phaser due = new Phaser(1);
        boolean hasBegun = false;
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            McpSchema.JSONRPCMessage message = read(line);
            if (message != null) {
                hasBegun |= message instanceof McpSchema.JSONRPCNotification told
                        && told.method().equals(McpSchema.METHOD_NOTIFICATION_INITIALIZED);
                due.register();
                requireNonNull(session)
                        .handle(message)
                        .doFinally(end -> due.arriveAndDeregister())
                        .subscribe(null, e -> console.warn("A message failed: " + e.getMessage()));
            }
        }
        try {
            // Before the handshake is whole, the SDK holds back every call.
            due.awaitAdvanceInterruptibly(due.arrive(), hasBegun ? LONGEST_DRAIN.toSeconds() : 1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        } catch (TimeoutException e) {
            console.warn("The input ended, and some calls are left unanswered.");
        }
    }

    private McpSchema.@Nullable JSONRPCMessage read(String line) {
        try {
            return line.isBlank() ? null : McpSchema.deserializeJsonRpcMessage(mapper, line);
        } catch (IOException | RuntimeException e) {
            write(NO_MESSAGE);
            return null;
        }
    }

    private synchronized void write(String line) {
        console.print(line);
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(new McpServerTransport() {
            @Override
            public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
                return Mono.fromCallable(() -> mapper.writeValueAsString(message))
                        .doOnNext(StandardStreams.this::write)
                        .then();
            }

            @Override
            public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
                return mapper.convertValue(data, type);
            }

            @Override
            public Mono<Void> closeGracefully() {
                return Mono.empty();
            }
        });
    }

    @Override
    public Mono<Void> notifyClients(String method, Object parameters) {
        return requireNonNull(session).sendNotification(method, parameters);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }
}
