package edrsr.graph.answer.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.store.Cypher;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpAsyncResponse;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.feature.McpAsyncResource;
import io.modelcontextprotocol.modern.server.feature.McpAsyncResourceRepository;
import io.modelcontextprotocol.modern.server.feature.McpAsyncTool;
import io.modelcontextprotocol.modern.server.feature.McpAsyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ResourcesPage;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The tools of {@code tools.json} and the resources, as the SDK takes them. */
final class Offer {
    private final McpJsonMapper mapper;
    private final Map<String, McpAsyncTool> tools = new LinkedHashMap<>();

    Offer(Tools work, Function<Throwable, String> inWords, McpJsonMapper mapper) throws IOException {
        this.mapper = mapper;
        JsonNode described = Json.MAPPER.readTree(Installation.resource(Offer.class, "tools.json"));
        for (JsonNode tool : described.path("tools")) {
            // This scheduler interrupts the work when its answer is no longer wanted.
            tools.put(
                    tool.path("name").asText(),
                    McpAsyncTool.of(
                            definition(tool, described.path("answer")),
                            (context, request) -> Mono.fromCallable(
                                            () -> McpAsyncResponse.<McpSchema.CallToolOutcome>result(
                                                    call(work, inWords, request)))
                                    .subscribeOn(Schedulers.boundedElastic())));
        }
    }

    McpAsyncToolRepository tools() {
        return new McpAsyncToolRepository() {
            @Override
            public Mono<ToolsPage> list(McpRequestContext context, @Nullable String cursor) {
                return Mono.just(ToolsPage.of(
                        tools.values().stream().map(McpAsyncTool::definition).toList()));
            }

            @Override
            public Mono<McpAsyncTool> find(McpRequestContext context, String name) {
                return Mono.justOrEmpty(tools.get(name));
            }
        };
    }

    McpAsyncResourceRepository resources() throws IOException {
        Map<String, String> texts = Map.of(
                "edrsr://schema",
                Tools.schema(),
                "edrsr://queries",
                Library.queries().stream()
                        .map(query -> "## " + query.shortName() + "\n\n```cypher\n" + query.text() + "```\n")
                        .collect(Collectors.joining("\n")));
        List<McpSchema.Resource> listed = List.of(
                resource("schema", "The labels, relationships and properties of the graph, for read_cypher."),
                resource("queries", "The queries of run_query, with their Cypher."));
        return new McpAsyncResourceRepository() {
            @Override
            public Mono<ResourcesPage> list(McpRequestContext context, @Nullable String cursor) {
                return Mono.just(ResourcesPage.of(listed));
            }

            @Override
            public Mono<McpAsyncResource> find(McpRequestContext context, String uri) {
                return Mono.justOrEmpty(texts.get(uri))
                        .map(text -> McpAsyncResource.of((asking, request) ->
                                Mono.just(McpAsyncResponse.result(mapper.convertValue(
                                        Map.of(
                                                "resultType",
                                                "complete",
                                                "ttlMs",
                                                0,
                                                "cacheScope",
                                                "private",
                                                "contents",
                                                List.of(Map.of("uri", uri, "mimeType", "text/markdown", "text", text))),
                                        McpSchema.ReadResourceResult.class)))));
            }
        };
    }

    private McpSchema.Resource resource(String name, String description) {
        return mapper.convertValue(
                Map.of("uri", "edrsr://" + name, "name", name, "description", description, "mimeType", "text/markdown"),
                McpSchema.Resource.class);
    }

    /** Many clients send null for an argument that they leave out. */
    private McpSchema.Tool definition(JsonNode tool, JsonNode answer) throws IOException {
        ObjectNode output = answer.deepCopy();
        output.withObject("/properties/rows/items").set("properties", tool.path("row"));
        ObjectNode arguments = tool.path("arguments").deepCopy();
        arguments.forEachEntry((name, argument) -> {
            if (argument.path("type").isTextual()
                    && tool.path("required")
                            .valueStream()
                            .noneMatch(required -> required.asText().equals(name))) {
                ((ObjectNode) argument)
                        .set(
                                "type",
                                Json.MAPPER.valueToTree(
                                        List.of(argument.path("type").asText(), "null")));
            }
        });
        String queries = tool.path("name").asText().equals("run_query")
                ? " " + Library.queries().stream().map(Cypher::shortName).collect(Collectors.joining(", ")) + "."
                : "";
        return mapper.convertValue(
                Map.of(
                        "name",
                        tool.path("name"),
                        "title",
                        tool.path("title"),
                        "description",
                        tool.path("description").asText() + queries,
                        "inputSchema",
                        Map.of(
                                "type",
                                "object",
                                "additionalProperties",
                                false,
                                "properties",
                                arguments,
                                "required",
                                tool.path("required")),
                        "outputSchema",
                        output,
                        "annotations",
                        Map.of(
                                "readOnlyHint",
                                true,
                                "destructiveHint",
                                false,
                                "idempotentHint",
                                true,
                                "openWorldHint",
                                false)),
                McpSchema.Tool.class);
    }

    private McpSchema.CallToolResult call(
            Tools work, Function<Throwable, String> inWords, McpSchema.CallToolRequest request) {
        try {
            ObjectNode arguments = Json.MAPPER.valueToTree(requireNonNullElse(request.arguments(), Map.of()));
            Map<String, Object> content =
                    work.call(request.name(), arguments.removeNulls()).content();
            return McpSchema.CallToolResult.builder()
                    .structuredContent(content)
                    .addContent(McpSchema.TextContent.builder(mapper.writeValueAsString(content))
                            .build())
                    .isError(false)
                    .build();
        } catch (Exception e) {
            return McpSchema.CallToolResult.builder()
                    .addContent(McpSchema.TextContent.builder(inWords.apply(e)).build())
                    .isError(true)
                    .build();
        }
    }
}
