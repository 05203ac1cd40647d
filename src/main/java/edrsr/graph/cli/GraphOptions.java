package edrsr.graph.cli;

import static edrsr.graph.error.BadInputException.require;
import static java.util.Objects.requireNonNull;

import edrsr.graph.console.Console;
import edrsr.graph.neo4j.Address;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.neo4j.LocalGraph;
import edrsr.graph.storage.Workspace;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which graph a command speaks to: the workspace's, or another server's. */
final class GraphOptions {
    @Mixin
    WorkspaceOption workspace;

    @Mixin
    ConfOption conf;

    @Option(
            names = "--uri",
            paramLabel = "URI",
            description = "Another server: bolt://, neo4j:// or neo4j+s://. The password is NEO4J_PASSWORD.")
    @Nullable
    String uri;

    @Option(names = "--user", paramLabel = "NAME", description = "The user there (default: NEO4J_USERNAME, or neo4j).")
    @Nullable
    String user;

    @Option(names = "--database", paramLabel = "NAME", description = "The database there (default: the user's own).")
    @Nullable
    String database;

    Graph open(Console console) throws IOException {
        require(uri != null || (user == null && database == null), "--user and --database go with --uri.");
        return uri != null
                ? Graph.at(Address.remote(uri, user, database))
                : new LocalGraph(workspace.open(), console).open(conf.conf(workspace));
    }

    /** With GDS at an address of its own. */
    Graph openWithGdsAt(String gdsUri) throws IOException {
        Address address = Address.remote(requireNonNull(uri), user, database);
        return Graph.at(address, address.member(gdsUri));
    }

    /** Whether a graph is meant: one was named, or the default workspace is there. */
    boolean isNamed(CommandLine.Model.CommandSpec command) {
        return uri != null
                || Workspace.exists(workspace.root)
                || command.commandLine().getParseResult().hasMatchedOption("--workspace");
    }
}
