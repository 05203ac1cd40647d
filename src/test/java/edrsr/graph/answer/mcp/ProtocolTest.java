package edrsr.graph.answer.mcp;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a client of the SDK would never send. */
class ProtocolTest {
    @Test
    void outlivesABadLineAndAnswersAllThatWasAskedBeforeItsInputEnded(@TempDir Path folder) {
        String find = """
        {"jsonrpc": "2.0", "id": %d, "method": "tools/call", "params": {"name": "find_citations", "arguments": {"text": "ст. %<d ЦК"}}}
        """;
        String input =
                """
        {"jsonrpc": "2.0", "id": 0, "method": "initialize", "params": {"protocolVersion": "2025-06-18", "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}}
        {"jsonrpc": "2.0", "method": "notifications/initialized"}
        not JSON
        """ + IntStream.rangeClosed(1, 30).mapToObj(find::formatted).collect(joining());
        List<JsonNode> answers = Cli.withInput(input, "mcp", "-w", folder.resolve("none"))
                .succeeded()
                .jsonLines();
        assertThat(answers)
                .hasSize(32)
                .filteredOn(answer -> answer.has("error"))
                .singleElement()
                .satisfies(
                        answer -> assertThat(answer.at("/error/code").asInt()).isEqualTo(-32700));
        assertThat(answers)
                .filteredOn(answer -> answer.path("id").asInt() > 0)
                .hasSize(30)
                .allMatch(answer -> answer.at("/result/structuredContent/rows/0/key")
                        .asText()
                        .equals("ЦК@2003:" + answer.get("id")));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void answersTheCurrentRevisionWithNoHandshake(@TempDir Path folder) {
        String request = """
   {"jsonrpc": "2.0", "id": "%s", "method": "%<s", "params": {"_meta": {"io.modelcontextprotocol/protocolVersion": "%s", "io.modelcontextprotocol/clientCapabilities": {}}}}
   """;
        Map<String, JsonNode> answers = Cli.withInput(
                        request.formatted("server/discover", Assistant.CURRENT)
                                + request.formatted("tools/list", Assistant.CURRENT)
                                + request.formatted("resources/list", "2099-01-01"),
                        "mcp",
                        "-w",
                        folder)
                .succeeded()
                .jsonLines()
                .stream()
                .collect(toMap(answer -> answer.get("id").asText(), answer -> answer));
        assertThat(answers.get("server/discover")
                        .at("/result/supportedVersions")
                        .toString())
                .contains(Assistant.CURRENT);
        assertThat(answers.get("tools/list").at("/result/tools")).hasSize(11);
        assertThat(answers.get("resources/list").get("error").toString()).contains(Assistant.CURRENT);
    }

    @Test
    void httpNeedsItsTokenAndAKnownOrigin(@TempDir Path folder) throws Exception {
        Cli.run("mcp", "-w", folder, "--http", "0.0.0.0:0").failed(2, "EDRSR_MCP_TOKEN");
        try (GraphOnDemand graph = new GraphOnDemand(() -> null, Duration.ofSeconds(1), null);
                HttpEndpoint endpoint = new HttpEndpoint(
                        new Assistant(new Tools(() -> null, () -> false, graph, null), Throwable::getMessage),
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                        "secret",
                        List.of("https://team.example"))) {
            assertThat(status(endpoint, "secret", "http://localhost:3000")).isEqualTo(200);
            assertThat(status(endpoint, "secret", "https://team.example")).isEqualTo(200);
            assertThat(status(endpoint, "secret", "http://localhost.other.example"))
                    .isEqualTo(403);
            assertThat(status(endpoint, "secre", "https://team.example")).isEqualTo(401);
        }
    }

    private static int status(HttpEndpoint endpoint, String token, String origin) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(endpoint.address()))
                                .header("Authorization", "Bearer " + token)
                                .header("Origin", origin)
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"ping\"}"))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
