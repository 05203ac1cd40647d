package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.Graph;
import edrsr.graph.store.LocalGraph;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Which graph a command speaks to: the workspace's, or another server's. */
final class GraphOptions {
    @Mixin
    WorkspaceOption workspace;

    @Mixin
    ConfOption conf;

    @Mixin
    ServerOptions server;

    Graph open(Console console) throws IOException {
        return open(null, console);
    }

    boolean isRemote() {
        return server.uri != null;
    }

    /** With GDS at an address of its own, if one is given. */
    Graph open(@Nullable String gdsUri, Console console) throws IOException {
        Optional<Graph> remote = server.open(gdsUri);
        return remote.isPresent() ? remote.get() : new LocalGraph(workspace.open(), console).open(conf.conf(workspace));
    }

    /** Whether a graph is meant: one was named, or the default workspace is there. */
    boolean isNamed(CommandLine.Model.CommandSpec command) {
        return isRemote()
                || Workspace.exists(workspace.root)
                || command.commandLine().getParseResult().hasMatchedOption("--workspace");
    }
}
