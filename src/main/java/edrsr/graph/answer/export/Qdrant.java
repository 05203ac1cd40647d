package edrsr.graph.answer.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One collection of a Qdrant server, over its REST API. */
public final class Qdrant {
    private static final int BATCH = 256;
    private static final int TRIES = 6;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Pattern ADDRESS =
            Pattern.compile("(https?://[\\w.:\\[\\]-]+(?:/[\\w.~-]+)*?)(?:/collections/([\\w.-]+))?/?");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String collection;
    private final @Nullable String apiKey;
    private final Console console;

    /** The address is that of the server, or of a collection on it; the default collection is {@code edrsr_articles}. */
    public Qdrant(String address, @Nullable String apiKey, Console console) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--to is not an address like http://HOST:6333/collections/NAME. The key goes in QDRANT_API_KEY.");
        }
        if (apiKey != null && !apiKey.strip().matches("\\p{Graph}*")) {
            throw new BadInputException("QDRANT_API_KEY holds a character that no key has.");
        }
        this.collection = parts.group(1) + "/collections/" + requireNonNullElse(parts.group(2), "edrsr_articles");
        this.apiKey = apiKey == null ? null : apiKey.strip();
        this.console = console;
    }

    /** Makes the collection and its indexes if need be, upserts the points, and then deletes those of earlier exports that are left. */
    public void replace(List<Point> points) throws IOException {
        HttpResponse<String> found = send("GET", "", null);
        require(found, 404);
        if (found.statusCode() == 404) {
            // A retry of a request that did arrive finds the collection made.
            require(
                    send(
                            "PUT",
                            "",
                            Map.of(
                                    "vectors",
                                    Map.of("size", points.get(0).vector().size(), "distance", "Cosine"))),
                    409);
        }
        indexFilteredFields(found);
        for (int from = 0; from < points.size(); from += BATCH) {
            require(
                    send(
                            "PUT",
                            "/points?wait=true",
                            Map.of("points", points.subList(from, Math.min(points.size(), from + BATCH)))),
                    200);
        }
        Map<String, ?> stale = Map.of(
                "must",
                List.of(match("source", Point.SOURCE)),
                "must_not",
                List.of(match("export", requireNonNull(points.get(0).payload().get("export")))));
        HttpResponse<String> deleted = send("POST", "/points/delete?wait=true", Map.of("filter", stale));
        if (deleted.statusCode() != 200) {
            throw new FailureException(
                    "The points were sent, but those of earlier exports could not be deleted. " + answer(deleted));
        }
    }

    /**
     * In strict mode, as in Qdrant Cloud, a filter may use only indexed fields. An index that is there is left as it is,
     * and a refusal is no failure yet, since without strict mode the delete works anyway.
     */
    private void indexFilteredFields(HttpResponse<String> collectionInfo) throws IOException {
        JsonNode indexed;
        try {
            indexed = Json.MAPPER
                    .readTree(collectionInfo.statusCode() == 200 ? collectionInfo.body() : "{}")
                    .at("/result/payload_schema");
        } catch (JsonProcessingException e) {
            throw new BadInputException(collection + " does not answer in JSON, as Qdrant does. Check the address.", e);
        }
        for (String field : List.of("source", "export")) {
            if (!indexed.has(field)) {
                HttpResponse<String> made =
                        exchange("PUT", "/index?wait=true", Map.of("field_name", field, "field_schema", "keyword"));
                if (made.statusCode() != 200) {
                    console.warn("The payload's «" + field + "» could not be indexed. " + answer(made));
                }
            }
        }
    }

    @Override
    public String toString() {
        return collection;
    }

    private static Map<String, ?> match(String key, Object value) {
        return Map.of("key", key, "match", Map.of("value", value));
    }

    private void require(HttpResponse<String> response, int alsoFine) {
        if (response.statusCode() != 200 && response.statusCode() != alsoFine) {
            throw new FailureException(answer(response));
        }
    }

    private String answer(HttpResponse<String> response) {
        String body = apiKey == null || apiKey.isEmpty()
                ? response.body()
                : response.body().replace(apiKey, "…");
        return "Qdrant at " + collection + " answered " + response.statusCode() + ": "
                + StringUtils.abbreviate(body, 300);
    }

    private HttpResponse<String> send(String method, String path, @Nullable Object body) throws IOException {
        HttpResponse<String> response = exchange(method, path, body);
        if (response.statusCode() == 401 || response.statusCode() == 403) {
            throw new BadInputException(
                    "Qdrant at " + collection + " refused the request. Put a key that may write in QDRANT_API_KEY.");
        }
        return response;
    }

    /** Every request can be repeated without harm, so a lost one, or an answer of overload, is tried again. */
    private HttpResponse<String> exchange(String method, String path, @Nullable Object body) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(collection + path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(body)));
        if (apiKey != null) {
            request.header("api-key", apiKey);
        }
        try {
            for (int attempt = 1; ; attempt++) {
                String fault;
                try {
                    HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
                    if (response.statusCode() != 429 && response.statusCode() < 500) {
                        return response;
                    }
                    fault = answer(response);
                } catch (IOException e) {
                    fault = "Qdrant at " + collection + " cannot be reached (" + e + ")";
                }
                if (attempt == TRIES) {
                    throw new FailureException(
                            fault + ". It was tried " + TRIES + " times; the same command can be run again.");
                }
                console.warn(fault + ". Trying again.");
                Thread.sleep(FIRST_PAUSE.toMillis() << (attempt - 1));
            }
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }
}
