package edrsr.graph.answer.mcp;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The server that an assistant talks to: the tools, and the graph's schema and the query library as resources. */
public final class Assistant {
    private static final String INSTRUCTIONS =
            "Ukrainian legislation and court decisions as a citation graph. Pass every legal text that you write or rely on through check_citations. No tool says that a ruling is valid: only one corpus is searched. Read the notes of each answer.";

    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(new ObjectMapper());
    private final Tools tools;
    private final Function<Throwable, String> inWords;

    /** {@code inWords} tells a failure in a sentence. */
    public Assistant(Tools tools, Function<Throwable, String> inWords) {
        this.tools = tools;
        this.inWords = inWords;
    }

    /** Serves one client until its input ends. */
    public void serve(InputStream in, Console console) throws IOException {
        StandardStreams streams = new StandardStreams(mapper, console);
        List<McpServerFeatures.SyncToolSpecification> all = new ArrayList<>();
        JsonNode described = Json.MAPPER.readTree(Installation.resource(Assistant.class, "tools.json"));
        for (JsonNode tool : described.path("tools")) {
            all.add(new McpServerFeatures.SyncToolSpecification(
                    tool(tool, described.path("answer")), (exchange, request) -> call(request)));
        }
        McpSyncServer server = McpServer.sync(streams)
                .jsonMapper(mapper)
                .serverInfo("edrsr-graph", Installation.version())
                .instructions(INSTRUCTIONS)
                .capabilities(McpSchema.ServerCapabilities.builder()
                        .tools(false)
                        .resources(false, false)
                        .build())
                .tools(all)
                .resources(
                        resource(
                                "schema",
                                "The labels, relationships and properties of the graph, for read_cypher.",
                                Files.readString(Installation.file("docs/graph.md"))),
                        resource(
                                "queries",
                                "The queries of run_query, with their Cypher.",
                                Library.queries().stream()
                                        .map(query ->
                                                "## " + query.shortName() + "\n\n```cypher\n" + query.text() + "```\n")
                                        .collect(joining("\n"))))
                .build();
        try {
            streams.serve(in);
        } finally {
            server.close();
        }
    }

    private McpSchema.Tool tool(JsonNode tool, JsonNode answer) throws IOException {
        String name = tool.path("name").asText();
        ObjectNode output = answer.deepCopy();
        output.withObject("/properties/rows/items").set("properties", tool.path("row"));
        ObjectNode input = Json.MAPPER.createObjectNode().put("type", "object").put("additionalProperties", false);
        input.set("properties", tool.path("arguments"));
        input.set("required", tool.path("required"));
        String listing = !name.equals("run_query")
                ? ""
                : Library.listing().stream()
                        .map(query -> "\n" + query.name() + " " + query.parameters() + ": " + query.question())
                        .collect(joining());
        return McpSchema.Tool.builder(name, mapper, input.toString())
                .title(tool.path("title").asText())
                .description(tool.path("description").asText() + listing)
                .outputSchema(mapper, output.toString())
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(true)
                        .destructiveHint(false)
                        .idempotentHint(true)
                        .openWorldHint(false)
                        .build())
                .build();
    }

    private McpSchema.CallToolResult call(McpSchema.CallToolRequest request) {
        try {
            Map<String, Object> content = tools.call(
                            request.name(), Json.MAPPER.valueToTree(requireNonNullElse(request.arguments(), Map.of())))
                    .content();
            return McpSchema.CallToolResult.builder()
                    .structuredContent(content)
                    .addTextContent(mapper.writeValueAsString(content))
                    .isError(false)
                    .build();
        } catch (Exception e) {
            return McpSchema.CallToolResult.builder()
                    .addTextContent(inWords.apply(e))
                    .isError(true)
                    .build();
        }
    }

    private static McpServerFeatures.SyncResourceSpecification resource(String name, String description, String text) {
        String uri = "edrsr://" + name;
        return new McpServerFeatures.SyncResourceSpecification(
                McpSchema.Resource.builder(uri, name)
                        .description(description)
                        .mimeType("text/markdown")
                        .build(),
                (exchange, request) -> McpSchema.ReadResourceResult.builder(
                                List.of(McpSchema.TextResourceContents.builder(uri, text)
                                        .mimeType("text/markdown")
                                        .build()))
                        .build());
    }
}
