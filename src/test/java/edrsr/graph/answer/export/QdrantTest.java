package edrsr.graph.answer.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import edrsr.graph.Cli;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a stand-in that keeps to Qdrant's published API, in strict mode as Qdrant Cloud is. No real Qdrant is used. */
class QdrantTest {
    private static final String KEY = "a-secret-key";

    private final Map<String, JsonNode> stored = new HashMap<>();
    private final List<String> requests = new ArrayList<>();
    private final Deque<Integer> faults = new ArrayDeque<>();
    private final Map<String, Map<String, String>> indexes = new HashMap<>();
    private boolean strict = true;
    private boolean mayIndex = true;
    private HttpServer server;
    private JsonNode vectors;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/collections/law", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(answer(exchange), 0);
                Json.MAPPER.writeValue(exchange.getResponseBody(), Map.of("result", Map.of("payload_schema", indexes)));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void makesTheCollectionAndSendsBatchesThroughOverload() throws IOException {
        faults.addAll(List.of(503, 429));
        qdrant(KEY).replace(points(600, "first"));

        assertThat(vectors.toString()).contains("\"size\":2", "\"distance\":\"Cosine\"");
        assertThat(stored).hasSize(600);
        assertThat(requests)
                .filteredOn("PUT /collections/law/points?wait=true"::equals)
                .hasSize(5);
    }

    @Test
    void removesOnlyItsOwnPointsOfAnEarlierExport() throws IOException {
        qdrant(KEY).replace(points(5, "first"));
        stored.put("theirs", Json.MAPPER.createObjectNode());
        qdrant(KEY).replace(points(3, "second"));

        assertThat(stored).hasSize(4).containsKey("theirs");
    }

    @Test
    void indexesWhatACollectionOfTheFirstReleaseLacksAndNothingElse() throws IOException {
        qdrant(KEY).replace(points(5, "first"));
        indexes.clear();
        indexes.put("source", Map.of("data_type", "keyword", "params", "the owner's"));
        qdrant(KEY).replace(points(3, "second"));

        assertThat(stored).hasSize(3);
        assertThat(indexes.get("source")).containsKey("params");
    }

    @Test
    void failsIfOldPointsRemainButNotForAnIndexAlone() throws IOException {
        mayIndex = false;

        assertThatThrownBy(() -> qdrant(KEY).replace(points(5, "first")))
                .isInstanceOf(FailureException.class)
                .hasMessageContainingAll("could not be deleted", "answered 400");
        strict = false;
        qdrant(KEY).replace(points(3, "second"));
        assertThat(stored).hasSize(3);
    }

    @Test
    void saysThatAKeyIsRefusedWithoutShowingIt() {
        assertThatThrownBy(() -> qdrant("wrong-key").replace(points(1, "first")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("QDRANT_API_KEY")
                .hasMessageNotContaining("wrong-key");
    }

    @Test
    void doesNotRepeatARequestThatIsWrong() {
        faults.add(400);

        assertThatThrownBy(() -> qdrant(KEY).replace(points(1, "first")))
                .isInstanceOf(FailureException.class)
                .hasMessageContaining("answered 400");
    }

    private Qdrant qdrant(String key) {
        return new Qdrant("http://127.0.0.1:" + server.getAddress().getPort() + "/collections/law", key, Cli.silent());
    }

    private static List<Point> points(int count, String export) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new Point(new UUID(0, i), List.of(1.0, 2.0), Map.of("source", Point.SOURCE, "export", export)))
                .toList();
    }

    private synchronized int answer(HttpExchange exchange) throws IOException {
        String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
        JsonNode body = Json.MAPPER.readTree(exchange.getRequestBody());
        requests.add(request);
        if (!KEY.equals(exchange.getRequestHeaders().getFirst("api-key"))) {
            return 403;
        }
        switch (request) {
            case "GET /collections/law" -> {}
            case "PUT /collections/law" -> vectors = body.get("vectors");
            case "PUT /collections/law/points?wait=true" -> {
                if (!faults.isEmpty()) {
                    return faults.remove();
                }
                body.get("points")
                        .forEach(point -> stored.put(
                                UUID.fromString(point.get("id").asText()).toString(), point.get("payload")));
            }
            case "PUT /collections/law/index?wait=true" -> {
                if (!mayIndex) {
                    return 403;
                }
                indexes.put(
                        body.get("field_name").asText(),
                        Map.of("data_type", body.get("field_schema").asText()));
            }
            case "POST /collections/law/points/delete?wait=true" -> {
                if (strict && !body.findValuesAsText("key").stream().allMatch(this::hasKeywordIndex)) {
                    return 400;
                }
                stored.values()
                        .removeIf(payload -> matches(payload, body.at("/filter/must/0"))
                                && !matches(payload, body.at("/filter/must_not/0")));
            }
            default -> {
                return 400;
            }
        }
        return vectors == null ? 404 : 200;
    }

    private boolean hasKeywordIndex(String field) {
        return "keyword".equals(indexes.getOrDefault(field, Map.of()).get("data_type"));
    }

    private static boolean matches(JsonNode payload, JsonNode condition) {
        return condition
                .at("/match/value")
                .equals(payload.get(condition.get("key").asText()));
    }
}
