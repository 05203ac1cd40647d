package edrsr.graph.answer.mcp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpHeaders;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.ResourcesFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/**
 * The server that an assistant talks to, on any transport. The SDK speaks the current revision of the protocol, in which each request
 * names its version. A client of an earlier one opens with a handshake instead, which is answered here, and its requests are passed on
 * as current ones. Thread-safe.
 */
public final class Assistant {
    static final String CURRENT = "2026-07-28";

    /** The revisions that have a handshake, the latest first. */
    static final List<String> EARLIER = List.of("2025-11-25", "2025-06-18", "2025-03-26", "2024-11-05");

    private static final String INSTRUCTIONS =
            "Ukrainian legislation and court decisions as a citation graph. From a topic, search_articles finds the article, the query citing-decisions finds who applies it, and read_decision gives their words. Pass every legal text that you write or rely on through check_citations. No tool says that a ruling is valid. Read the notes of each answer.";

    private static final int PARSE_ERROR = -32700;
    private static final int INVALID_REQUEST = -32600;

    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(new ObjectMapper());
    private final Map<String, String> identity = Map.of("name", "edrsr-graph", "version", Installation.version());
    private final McpServer server;

    /** By client and id. */
    private final Map<List<Object>, CompletableFuture<?>> running = new ConcurrentHashMap<>();

    /** {@code inWords} tells a failure in a sentence. */
    public Assistant(Tools tools, Function<Throwable, String> inWords) throws IOException {
        Offer offer = new Offer(tools, inWords, mapper);
        server = McpServer.builder()
                .jsonMapper(mapper)
                .serverInfo(mapper.convertValue(identity, McpSchema.Implementation.class))
                .instructions(INSTRUCTIONS)
                .feature(ToolsFeature.ofAsync(
                        offer.tools(), mapper, new DefaultJsonSchemaValidator(), 0, McpSchema.CacheScope.PRIVATE))
                .feature(ResourcesFeature.ofAsync(offer.resources(), mapper, 0, McpSchema.CacheScope.PRIVATE))
                .build();
    }

    /** The answer to one message; empty for one that has none. Cancelling it ends the work, and so does the client's notice. */
    CompletableFuture<Optional<JsonNode>> take(String text, String client, McpHeaders headers) {
        JsonNode message;
        try {
            message = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text);
        } catch (JsonProcessingException e) {
            return now(error(NullNode.getInstance(), PARSE_ERROR, "The message is no JSON."));
        }
        String method = message.path("method").asText();
        JsonNode id = message.path("id");
        if (method.equals("notifications/cancelled")) {
            Optional.ofNullable(running.get(List.of(client, message.at("/params/requestId"))))
                    .ifPresent(call -> call.cancel(true));
        }
        if (method.isEmpty() ? message.has("result") || message.has("error") : id.isMissingNode()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        if (method.isEmpty()
                || !(id.isTextual() || id.isIntegralNumber())
                || !(message.path("params").isObject() || !message.hasNonNull("params"))) {
            return now(error(NullNode.getInstance(), INVALID_REQUEST, "The message is no JSON-RPC request."));
        }
        ObjectNode parameters =
                message.hasNonNull("params") ? (ObjectNode) message.get("params") : Json.MAPPER.createObjectNode();
        boolean isEarlier = !isCurrent(message);
        if (isEarlier && (method.equals("initialize") || method.equals("ping"))) {
            return now(reply(id)
                    .set(
                            "result",
                            Json.MAPPER.valueToTree(
                                    method.equals("ping")
                                            ? Map.of()
                                            : handshake(parameters
                                                    .path("protocolVersion")
                                                    .asText()))));
        }
        if (isEarlier) {
            parameters
                    .putObject("_meta")
                    .put(McpSchema.MetaKeys.PROTOCOL_VERSION, CURRENT)
                    .putObject(McpSchema.MetaKeys.CLIENT_CAPABILITIES);
        }
        CompletableFuture<Optional<JsonNode>> call = server.handle(
                        McpTransportContext.create(Map.of(
                                McpHeaders.TRANSPORT_CONTEXT_KEY, isEarlier ? McpHeaders.NOT_MIRRORED : headers)),
                        new JsonRpc.JSONRPCRequest(
                                method,
                                Json.MAPPER.convertValue(id, Object.class),
                                Json.MAPPER.convertValue(parameters, Map.class)))
                .flatMap(response -> response instanceof McpTransportResponse.Streaming stream
                        ? stream.messages().last()
                        : Mono.just(
                                response instanceof McpTransportResponse.Result result
                                        ? result.response()
                                        : ((McpTransportResponse.Error) response).response()))
                .map(response -> Optional.of(mapper.convertValue(response, JsonNode.class)))
                .toFuture();
        List<Object> key = List.of(client, id);
        running.put(key, call);
        CompletableFuture<?> unused = call.whenComplete((answer, failure) -> running.remove(key, call));
        return call;
    }

    /** Ends all that is running. */
    void cancelAll() {
        running.values().forEach(call -> call.cancel(true));
    }

    static boolean isCurrent(JsonNode message) {
        return message.path("params").path("_meta").has(McpSchema.MetaKeys.PROTOCOL_VERSION);
    }

    static JsonNode error(JsonNode id, int code, String message) {
        return reply(id).set("error", Json.MAPPER.valueToTree(Map.of("code", code, "message", message)));
    }

    private Map<String, Object> handshake(String asked) {
        return Map.of(
                "protocolVersion",
                EARLIER.contains(asked) ? asked : EARLIER.get(0),
                "capabilities",
                Map.of("tools", Map.of(), "resources", Map.of()),
                "serverInfo",
                identity,
                "instructions",
                INSTRUCTIONS);
    }

    private static ObjectNode reply(JsonNode id) {
        return Json.MAPPER.createObjectNode().put("jsonrpc", "2.0").set("id", id);
    }

    private static CompletableFuture<Optional<JsonNode>> now(JsonNode answer) {
        return CompletableFuture.completedFuture(Optional.of(answer));
    }
}
