package edrsr.graph.cli;

import static edrsr.graph.error.BadInputException.require;

import edrsr.graph.mcp.Assistant;
import edrsr.graph.mcp.GraphOnDemand;
import edrsr.graph.mcp.Tools;
import edrsr.graph.neo4j.Stores;
import edrsr.graph.storage.Workspace;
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
                    () -> catalog.over(graph.workspace, console()).catalog(),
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
