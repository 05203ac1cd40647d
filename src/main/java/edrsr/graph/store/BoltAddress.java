package edrsr.graph.store;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a Neo4j is, and how to log in.
 *
 * @param database null for the user's default
 */
public record BoltAddress(
        String uri,
        String user,
        @Nullable String password,
        @Nullable String database) {

    static BoltAddress local(int boltPort, String password) {
        return new BoltAddress("bolt://127.0.0.1:" + boltPort, "neo4j", password, null);
    }

    /** Another server, with the password from {@code NEO4J_PASSWORD}. */
    public static BoltAddress remote(String uri, @Nullable String user, @Nullable String database) {
        if (uri.contains("@")) {
            throw new BadInputException(
                    "--uri takes no user or password. Give --user, and put the password in NEO4J_PASSWORD.");
        }
        if (!uri.matches("(bolt|neo4j)(\\+ss?c?)?://\\S+")) {
            throw new BadInputException(
                    "--uri " + uri + " is not an address like bolt://HOST:7687, neo4j://HOST or neo4j+s://HOST.");
        }
        return new BoltAddress(
                uri,
                user != null ? user : requireNonNullElse(System.getenv("NEO4J_USERNAME"), "neo4j"),
                System.getenv("NEO4J_PASSWORD"),
                database);
    }

    /** One member of this cluster, with the same user and database. */
    public BoltAddress member(String memberUri) {
        BadInputException.require(
                memberUri.matches("bolt(\\+ss?c?)?://[^\\s@]+"),
                "--gds-uri must name one server, like bolt://HOST:7687 or bolt+s://HOST, with no user or password.");
        return new BoltAddress(memberUri, user, password, database);
    }

    /** Whether the driver chooses a member of the cluster for each transaction. */
    boolean isRouted() {
        return uri.startsWith("neo4j");
    }

    /** Without the password. */
    @Override
    public String toString() {
        return uri;
    }
}
