package edrsr.graph.answer.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Json;
import io.modelcontextprotocol.modern.server.transport.McpHeaderDecoder;
import io.modelcontextprotocol.server.transport.HeaderAccessor;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The protocol's transport over HTTP, at {@code /mcp}. The SDK's own needs a servlet container of a newer kind than Neo4j brings, so
 * the JDK's server carries the messages. It keeps no state: a session's id only tells whose call a cancellation means.
 */
public final class HttpEndpoint implements Closeable {
    private static final String PATH = "/mcp";
    private static final String SESSION = "Mcp-Session-Id";
    private static final int LARGEST_BODY = 16 << 20;
    private static final int METHOD_NOT_FOUND = -32601;
    private static final int REFUSED = -32000;
    private static final Pattern LOCAL = Pattern.compile("(?i)https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private final Assistant assistant;
    private final @Nullable String token;
    private final List<String> origins;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** {@code origins} are the web pages that may call it, beside those of this machine. */
    public HttpEndpoint(Assistant assistant, InetSocketAddress address, @Nullable String token, List<String> origins)
            throws IOException {
        BadInputException.require(
                !address.isUnresolved(), "This machine has no address " + address.getHostString() + ".");
        BadInputException.require(
                token != null || address.getAddress().isLoopbackAddress(),
                "On any address but loopback, others could read the graph. Put a long secret in EDRSR_MCP_TOKEN, which clients then send as «Authorization: Bearer».");
        this.assistant = assistant;
        this.token = token;
        this.origins = origins;
        try {
            server = HttpServer.create(address, 0);
        } catch (BindException e) {
            throw new FailureException(
                    "Nothing can listen on " + address.getHostString() + ":" + address.getPort() + " (" + e.getMessage()
                            + "). Choose another with --http.",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                handle(exchange);
            }
        });
        server.start();
    }

    public String address() {
        String host = server.getAddress().getHostString();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + server.getAddress().getPort() + PATH;
    }

    @Override
    public void close() {
        assistant.cancelAll();
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Headers asked = exchange.getRequestHeaders();
        Headers told = exchange.getResponseHeaders();
        String origin = asked.getFirst("Origin");
        if (origin != null
                && !LOCAL.matcher(origin).matches()
                && origins.stream().noneMatch(origin::equalsIgnoreCase)) {
            refuse(exchange, 403, "This origin may not call the server. Name it with --allow-origin.");
            return;
        }
        if (origin != null) {
            told.set("Access-Control-Allow-Origin", origin);
            told.set(
                    "Access-Control-Allow-Headers",
                    Objects.toString(asked.getFirst("Access-Control-Request-Headers"), ""));
            told.set("Access-Control-Expose-Headers", SESSION);
            told.set("Vary", "Origin");
        }
        if (!exchange.getRequestURI().getPath().equals(PATH)) {
            refuse(exchange, 404, "The server is at " + PATH + ".");
        } else if (exchange.getRequestMethod().equals("OPTIONS")) {
            exchange.sendResponseHeaders(204, -1);
        } else if (token != null
                && !MessageDigest.isEqual(
                        token.getBytes(UTF_8),
                        Objects.toString(asked.getFirst("Authorization"), "")
                                .replaceFirst("(?is)^(?:Bearer +(.*)|.*)$", "$1")
                                .getBytes(UTF_8))) {
            told.set("WWW-Authenticate", "Bearer");
            refuse(exchange, 401, "Send the token as «Authorization: Bearer TOKEN».");
        } else if (!exchange.getRequestMethod().equals("POST")) {
            told.set("Allow", "POST, OPTIONS");
            refuse(exchange, 405, "The server sends nothing unasked and keeps no session, so it takes only POST.");
        } else {
            post(exchange);
        }
    }

    private void post(HttpExchange exchange) throws IOException {
        Headers asked = exchange.getRequestHeaders();
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
        String text = new String(body, UTF_8);
        String version = Objects.toString(asked.getFirst("MCP-Protocol-Version"), Assistant.EARLIER.get(0));
        boolean isCurrent = body.length <= LARGEST_BODY && isCurrent(text);
        if (body.length > LARGEST_BODY) {
            refuse(exchange, 413, "A message may have " + Numbers.bytes(LARGEST_BODY) + ".");
        } else if (!isCurrent && !Assistant.EARLIER.contains(version) && text.contains("\"id\"")) {
            refuse(
                    exchange,
                    400,
                    "The header MCP-Protocol-Version must be one of " + String.join(", ", Assistant.EARLIER)
                            + ", or agree with the request's _meta.");
        } else {
            String session =
                    Objects.toString(asked.getFirst(SESSION), UUID.randomUUID().toString());
            if (!isCurrent) {
                exchange.getResponseHeaders().set(SESSION, session);
            }
            CompletableFuture<Optional<JsonNode>> call =
                    assistant.take(text, session, McpHeaderDecoder.headers(new Asked(asked)));
            try {
                answer(exchange, call, isCurrent);
            } finally {
                if (isCurrent) {
                    call.cancel(true);
                }
            }
        }
    }

    /** A slow answer comes as a stream with a comment each second. In the current revision a client cancels by closing it, and only a write shows that. */
    private static void answer(HttpExchange exchange, CompletableFuture<Optional<JsonNode>> call, boolean isCurrent)
            throws IOException {
        for (boolean isStream = false; ; isStream = true) {
            Optional<JsonNode> answer;
            try {
                answer = call.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                if (!isStream) {
                    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
                    exchange.sendResponseHeaders(200, 0);
                }
                exchange.getResponseBody().write(":\n\n".getBytes(UTF_8));
                exchange.getResponseBody().flush();
                continue;
            } catch (CancellationException e) {
                answer = Optional.empty();
            } catch (ExecutionException | InterruptedException e) {
                throw new IOException(e);
            }
            if (isStream) {
                exchange.getResponseBody()
                        .write(answer.map(message -> "event: message\ndata: " + message + "\n\n")
                                .orElse("")
                                .getBytes(UTF_8));
            } else if (answer.isEmpty()) {
                exchange.sendResponseHeaders(202, -1);
            } else {
                JsonNode error = answer.get().path("error");
                send(
                        exchange,
                        error.isMissingNode() || (!isCurrent && answer.get().hasNonNull("id"))
                                ? 200
                                : error.path("code").asInt() == METHOD_NOT_FOUND ? 404 : 400,
                        answer.get());
            }
            return;
        }
    }

    private static boolean isCurrent(String text) {
        try {
            return Assistant.isCurrent(Json.MAPPER.readTree(text));
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private static void refuse(HttpExchange exchange, int status, String why) throws IOException {
        send(exchange, status, Assistant.error(NullNode.getInstance(), REFUSED, why));
    }

    private static void send(HttpExchange exchange, int status, JsonNode message) throws IOException {
        byte[] body = message.toString().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    private record Asked(Headers headers) implements HeaderAccessor {
        @Override
        public List<String> getHeader(String name) {
            return requireNonNullElse(headers.get(name), List.of());
        }

        @Override
        public List<String> getHeaderNames() {
            return List.copyOf(headers.keySet());
        }
    }
}
