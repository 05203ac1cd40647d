package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.store.BoltAddress;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Another server than the workspace's own. */
final class ServerOptions {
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

    /** Nothing if none is named. GDS may have an address of its own. */
    Optional<Graph> open(@Nullable String gdsUri) throws IOException {
        require(uri != null || (user == null && database == null), "--user and --database go with --uri.");
        require(gdsUri == null || uri != null, "--gds-uri goes with --uri.");
        if (uri == null) {
            return Optional.empty();
        }
        BoltAddress address = BoltAddress.remote(uri, user, database);
        return Optional.of(gdsUri == null ? Graph.at(address) : Graph.at(address, address.member(gdsUri)));
    }
}
