package edrsr.graph.answer.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.modern.client.McpClient;
import io.modelcontextprotocol.modern.client.McpSyncClient;
import io.modelcontextprotocol.modern.client.transport.HttpClientMcpTransport;
import java.io.IOException;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** An assistant's way through the real decisions. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class ReadingIT {
    private static final String ENDLESS = "MATCH p = (:Decision)-[*]-() RETURN max(length(p)) AS endless";
    private static final String RUNNING =
            "SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery ENDS WITH 'AS endless' RETURN 1";

    @FunctionalInterface
    private interface Caller {
        JsonNode call(String tool, Map<String, Object> arguments) throws IOException;
    }

    @Test
    void goesFromATopicToASentenceOverStandardStreams() throws Exception {
        try (TypeScriptClient client = new TypeScriptClient(options())) {
            goFromATopicToASentence(client::call);
            long longest = Shared.decisions().stream()
                    .max(Comparator.comparingInt(
                            one -> one.get("full_text").asText().length()))
                    .orElseThrow()
                    .get("doc_id")
                    .asLong();
            StringBuilder pages = new StringBuilder();
            int last = 1;
            for (int page = 1; page <= last; page++) {
                JsonNode answer = client.call("read_decision", Map.of("docId", longest, "page", page));
                pages.append(answer.at("/rows/0/text").asText());
                last += answer.get("notes").toString().contains("For the next") ? 1 : 0;
            }
            assertThat(last).isGreaterThan(1);
            assertThat(pages.toString())
                    .isEqualToIgnoringWhitespace(
                            Served.real().run("show", longest).succeeded().out());
        }
    }

    @Test
    void goesThatWayOverHttpInBothRevisionsAndEndsWhatIsCancelled() throws Exception {
        URI address = URI.create("http://127.0.0.1:" + Served.freePort() + "/mcp");
        try (Program server = Program.start(Map.of(), "mcp", options(), "--http", address.getPort())) {
            server.awaitWhileAlive("the server", () -> server.output().contains(address.toString()));
            try (TypeScriptClient client = new TypeScriptClient(address)) {
                goFromATopicToASentence(client::call);
            }
            McpJsonMapper mapper = new JacksonMcpJsonMapper(new ObjectMapper());
            McpSyncClient current = McpClient.sync(HttpClientMcpTransport.builder(address)
                            .jsonMapper(mapper)
                            .build())
                    .jsonMapper(mapper)
                    .build();
            Caller caller = (tool, arguments) -> Json.MAPPER.valueToTree(
                    current.tool(tool).arguments(arguments).call().structuredContent());
            goFromATopicToASentence(caller);

            FutureTask<JsonNode> slow = new FutureTask<>(() -> caller.call("read_cypher", Map.of("query", ENDLESS)));
            new Thread(slow).start();
            Program.await("the slow query", () -> !Served.real().cypher(RUNNING).isEmpty());
            assertThat(caller.call("read_cypher", Map.of("query", "RETURN 2 AS n"))
                            .at("/rows/0/n")
                            .asInt())
                    .isEqualTo(2);
            assertThat(slow.cancel(true)).isTrue();
            Program.await(
                    "the end of the slow query",
                    () -> Served.real().cypher(RUNNING).isEmpty());
        }
    }

    /** With such a limit, only a cancellation or the end of the input ends the queries. */
    @Test
    void leavesACancelledCallUnansweredAndDoesNotOutliveItsClient() throws Exception {
        String call = """
   {"jsonrpc": "2.0", "id": %d, "method": "tools/call", "params": {"name": "read_cypher", "arguments": {"query": "%s"}}}
   """;
        String slow = ENDLESS.replace("endless", "left");
        Cli run = Cli.untilAnswered(
                        call.formatted(1, slow) + call.formatted(2, "RETURN 2") + call.formatted(3, slow) + """
   {"jsonrpc": "2.0", "method": "notifications/cancelled", "params": {"requestId": 1}}
   """,
                        "mcp",
                        options())
                .succeeded();
        assertThat(run.jsonLines())
                .extracting(answer -> answer.get("id").asInt())
                .containsExactly(2);
        Program.await(
                "the end of both",
                () -> Served.real().cypher(RUNNING.replace("endless", "left")).isEmpty());
    }

    private static List<Object> options() throws Exception {
        return List.of(
                "-w", Served.real().workspace(), "--catalog", Shared.file("legislation/editions"), "--timeout", 3600);
    }

    private static void goFromATopicToASentence(Caller client) throws IOException {
        JsonNode found = client.call("search_articles", Map.of("query", "службової недбалості"))
                .at("/rows/0");
        assertThat(found.get("key").asText()).isEqualTo("КК@2001:367");
        String article = found.get("article").asText();
        assertThat(client.call("read_article", Map.of("article", article))
                        .at("/rows/0/text")
                        .asText())
                .contains("несумлінне ставлення");
        JsonNode applying = client.call(
                "run_query",
                Map.of("name", "citing-decisions", "parameters", Map.of("article", article, "role", "reasoning")));
        assertThat(client.call(
                                "read_decision",
                                Map.of("docId", applying.at("/rows/0/docId").asLong(), "article", article))
                        .get("rows"))
                .anyMatch(row -> row.path("role").asText().equals("reasoning")
                        && row.get("sentence").asText().contains("367"));
    }
}
