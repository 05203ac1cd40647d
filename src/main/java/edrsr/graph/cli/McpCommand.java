package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.answer.mcp.Assistant;
import edrsr.graph.answer.mcp.GraphOnDemand;
import edrsr.graph.answer.mcp.Tools;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.Stores;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mcp", description = "Serve an assistant by the Model Context Protocol, on standard input and output.")
final class McpCommand extends Action {
    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long a query may run (default: 30).")
    int timeout = 30;

    @Mixin
    CatalogOption catalog;

    @Mixin
    GraphOptions graph;

    @Override
    public Integer call() throws IOException {
        require(timeout > 0, "--timeout must be at least 1.");
        try (GraphOnDemand opened =
                new GraphOnDemand(() -> graph.open(console()), Duration.ofSeconds(timeout), console())) {
            Tools tools = new Tools(
                    () -> catalog.over(graph.workspace, null, console()).law(),
                    () -> graph.isRemote()
                            || (Workspace.exists(graph.workspace.root)
                                    && new Stores(graph.workspace.open())
                                            .current()
                                            .isPresent()),
                    opened);
            new Assistant(tools, Errors::inWords).serve(standardInput(), console());
        }
        return 0;
    }
}
