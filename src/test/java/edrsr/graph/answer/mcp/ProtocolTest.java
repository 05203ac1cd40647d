package edrsr.graph.answer.mcp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import java.nio.file.Path;
import java.util.List;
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
}
