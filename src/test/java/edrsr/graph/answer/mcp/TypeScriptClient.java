package edrsr.graph.answer.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Release;
import edrsr.graph.Scratch;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** The official client, which starts the release's {@code mcp} and speaks to it, or speaks to one over HTTP. */
final class TypeScriptClient implements AutoCloseable {
    private static Path installed;

    private final Process node;
    private final PrintWriter asking;
    private final BufferedReader answers;

    TypeScriptClient(Object... options) throws Exception {
        this(List.of(Release.home().resolve("bin/edrsr-graph"), "mcp", List.of(options)));
    }

    TypeScriptClient(URI address) throws Exception {
        this(List.of(address));
    }

    private TypeScriptClient(List<?> server) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Cli.words("node", install().resolve("client.js"), server))
                .directory(Scratch.folder().toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("EDRSR_CACHE", "off");
        node = builder.start();
        asking = new PrintWriter(node.getOutputStream(), true, UTF_8);
        answers = node.inputReader(UTF_8);
    }

    private static synchronized Path install() throws Exception {
        if (installed == null) {
            Shared.require(
                    new Program(Map.of(), "sh", "-c", "command -v npm").end().status() == 0,
                    "there is no npm on the PATH");
            Path folder = Scratch.folder();
            FileUtils.copyDirectory(Installation.file("src/test/resources/mcp").toFile(), folder.toFile());
            new Program(Map.of(), "npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", folder)
                    .end()
                    .succeeded();
            installed = folder;
        }
        return installed;
    }

    JsonNode ask(String method, Map<String, ?> parameters) throws IOException {
        asking.println(Json.MAPPER.writeValueAsString(List.of(method, parameters)));
        return Json.MAPPER.readTree(answers.readLine());
    }

    /** The typed result of a call that must succeed. */
    JsonNode call(String tool, Map<String, ?> arguments) throws IOException {
        JsonNode result = ask("callTool", Map.of("name", tool, "arguments", arguments));
        assertThat(result.has("structuredContent")).as(result.toString()).isTrue();
        assertThat(Json.MAPPER.readTree(result.at("/content/0/text").asText()))
                .isEqualTo(result.get("structuredContent"));
        return result.get("structuredContent");
    }

    /** What a call that must fail tells the model. */
    String refusal(String tool, Map<String, ?> arguments) throws IOException {
        JsonNode result = ask("callTool", Map.of("name", tool, "arguments", arguments));
        assertThat(result.path("isError").asBoolean()).as(result.toString()).isTrue();
        return result.at("/content/0/text").asText();
    }

    List<ProcessHandle> processes() {
        return node.descendants().toList();
    }

    @Override
    public void close() {
        asking.close();
        node.onExit().join();
    }
}
