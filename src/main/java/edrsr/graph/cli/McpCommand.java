package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.answer.mcp.Assistant;
import edrsr.graph.answer.mcp.DecisionReader;
import edrsr.graph.answer.mcp.GraphOnDemand;
import edrsr.graph.answer.mcp.HttpEndpoint;
import edrsr.graph.answer.mcp.StandardStreams;
import edrsr.graph.answer.mcp.Tools;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.Stores;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "mcp",
        description = "Serve an assistant by the Model Context Protocol, on standard input and output or over HTTP.")
final class McpCommand extends Action {
    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long a query may run (default: 30).")
    int timeout = 30;

    @Option(
            names = "--http",
            paramLabel = "[HOST:]PORT",
            description =
                    "Serve over HTTP until Ctrl-C, on loopback unless a host is given. Any other address needs a token in EDRSR_MCP_TOKEN.")
    @Nullable
    String http;

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "With --http: a web page that may call it, as https://example.org.")
    List<String> origins = new ArrayList<>();

    @Option(
            names = "--titles",
            paramLabel = "FILE",
            description = "Titles of articles: a table with rada_id, article and title.")
    @Nullable
    Path titles;

    @Mixin
    CatalogOption catalog;

    @Mixin
    GraphOptions graph;

    @Override
    public Integer call() throws IOException {
        require(http != null || origins.isEmpty(), "--allow-origin goes with --http.");
        require(timeout > 0, "--timeout must be at least 1.");
        try (GraphOnDemand opened =
                new GraphOnDemand(() -> graph.open(console()), Duration.ofSeconds(timeout), console())) {
            Tools tools = new Tools(
                    () -> catalog.over(graph.workspace, titles, console()).law(),
                    () -> graph.isRemote()
                            || (Workspace.exists(graph.workspace.root)
                                    && new Stores(graph.workspace.open())
                                            .current()
                                            .isPresent()),
                    opened,
                    new DecisionReader(graph.workspace::open, console()));
            Assistant assistant = new Assistant(tools, Errors::inWords);
            if (http == null) {
                new StandardStreams(assistant, console()).serve(standardInput(), opened::isStarting);
            } else {
                listen(assistant, http);
            }
        }
        return 0;
    }

    private void listen(Assistant assistant, String where) throws IOException {
        Matcher address = Pattern.compile("(?:\\[?(.+?)]?:)?(\\d{1,5})").matcher(where);
        require(
                address.matches() && Integer.parseInt(address.group(2)) < 65_536,
                "--http takes a port, or HOST:PORT, and not «" + where + "».");
        try (HttpEndpoint endpoint = new HttpEndpoint(
                assistant,
                new InetSocketAddress(
                        Objects.toString(address.group(1), "127.0.0.1"), Integer.parseInt(address.group(2))),
                StringUtils.stripToNull(System.getenv("EDRSR_MCP_TOKEN")),
                origins)) {
            console().print("Serving assistants at " + endpoint.address() + ", until Ctrl-C.");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }
}
