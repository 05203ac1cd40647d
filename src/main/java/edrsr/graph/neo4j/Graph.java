package edrsr.graph.neo4j;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.error.BadInputException;
import edrsr.graph.storage.Installation;
import edrsr.graph.storage.Json;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.BookmarkManager;
import org.neo4j.driver.BookmarkManagerConfig;
import org.neo4j.driver.BookmarkManagers;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;

/** A connection to a graph. Values always travel as parameters, never as part of a query's text. */
public final class Graph implements Closeable {
    /** In rows, how much is written in one transaction. */
    private static final int BATCH = 5000;

    /** The extraction that a graph is made of, and how many of its decisions were generated. */
    public record Corpus(String digest, long decisions, long synthetic) {}

    /** Takes a result: its columns, and then its rows as they come. */
    public interface Rows {
        void accept(List<String> columns, Iterator<List<@Nullable Object>> rows) throws IOException;
    }

    private record Count(String name, long count) {}

    private final Address address;
    private final Driver driver;
    private final Closeable owned;

    /** A cluster's followers then show what its leader has just written. */
    private final BookmarkManager bookmarks =
            BookmarkManagers.defaultManager(BookmarkManagerConfig.builder().build());

    /** Connects; {@code owned} is closed with this, or at once if there is no connection. */
    Graph(Address address, Closeable owned) throws IOException {
        this.address = address;
        this.owned = owned;
        String password = address.password();
        Config config = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .withFetchSize(10_000)
                .withUserAgent("edrsr-graph/" + Installation.version())
                .build();
        this.driver = GraphDatabase.driver(
                address.uri(),
                password == null ? AuthTokens.none() : AuthTokens.basic(address.user(), password),
                config);
        try {
            driver.verifyConnectivity();
        } catch (Neo4jException e) {
            close();
            throw e instanceof AuthenticationException
                    ? new BadInputException(
                            "Neo4j at " + address + " refused the user " + address.user()
                                    + ". For --uri, put the password in NEO4J_PASSWORD; for the workspace's own server, it must be the one in neo4j/password.",
                            e)
                    : new BadInputException("Cannot reach Neo4j at " + address + ": " + e.getMessage(), e);
        }
    }

    public static Graph at(Address address) throws IOException {
        return new Graph(address, () -> {});
    }

    /** The rows of the query {@code cypher/NAME.cypher}, each as a record with its columns for components. */
    public <R> List<R> list(String name, Map<String, ?> parameters, Class<R> type) {
        return list(Cypher.named(name), parameters, type);
    }

    public <R> List<R> list(Cypher query, Map<String, ?> parameters, Class<R> type) {
        try (Session session = session(query.name().startsWith("library/") ? AccessMode.READ : AccessMode.WRITE)) {
            return session.run(query.text(), new HashMap<String, Object>(parameters))
                    .list(row -> Json.MAPPER.convertValue(
                            type.isRecord() ? row.asMap() : row.get(0).asObject(), type));
        }
    }

    /** The only row of a query; for a type that is no record, its first column. */
    public <R> R one(String name, Map<String, ?> parameters, Class<R> type) {
        return list(name, parameters, type).get(0);
    }

    /** Runs a query for its effect. */
    public void run(String name, Map<String, ?> parameters) {
        try (Session session = session(AccessMode.WRITE)) {
            session.run(Cypher.named(name).text(), new HashMap<String, Object>(parameters))
                    .consume();
        }
    }

    /** Runs a query that writes {@code $rows}, a batch at a time. */
    public void write(String name, List<?> rows) {
        for (int from = 0; from < rows.size(); from += BATCH) {
            run(
                    name,
                    Map.of(
                            "rows",
                            Json.MAPPER.convertValue(
                                    rows.subList(from, Math.min(rows.size(), from + BATCH)), List.class)));
        }
    }

    /** Streams any query. Unless it {@code mayWrite}, the server refuses one that would. */
    public void stream(String text, Map<String, @Nullable Object> parameters, boolean mayWrite, Rows rows)
            throws IOException {
        try (Session session = session(mayWrite ? AccessMode.WRITE : AccessMode.READ)) {
            Result result = session.run(text, new HashMap<>(parameters));
            // Asking for the first row makes a query that fails as it starts do so before anything is printed.
            Stream<org.neo4j.driver.Record> all = result.hasNext() ? result.stream() : Stream.empty();
            rows.accept(
                    result.keys(),
                    all.map(row -> row.values().stream()
                                    .map(value -> PlainValues.of(value.asObject()))
                                    .toList())
                            .iterator());
        }
    }

    /** How many nodes each label has and relationships each type, from the store's own counts. */
    public Map<String, Long> counts() {
        return list("admin/counts", Map.of(), Count.class).stream().collect(toMap(Count::name, Count::count));
    }

    public Corpus corpus() {
        return list("admin/corpus", Map.of(), Corpus.class).stream()
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "The database at " + address
                                        + " holds no citation graph. Load a workspace's csv/ into it, as docs/operations.md shows, or name the right one with --database."));
    }

    /** The version of GDS, which must be there. */
    public String requireGds() {
        if (!one("admin/has-gds", Map.of(), Boolean.class)) {
            throw new BadInputException(
                    "Neo4j at " + address
                            + " has no Graph Data Science, which the studies need. Install the GDS 2.13 plugin there, or leave out --uri to use the workspace's own server.");
        }
        return one("admin/gds-version", Map.of(), String.class);
    }

    @Override
    public void close() throws IOException {
        try (owned) {
            driver.close();
        }
    }

    /** A projection lives on one member of a cluster, so all but the library goes to the leader. */
    private Session session(AccessMode mode) {
        SessionConfig.Builder config =
                SessionConfig.builder().withDefaultAccessMode(mode).withBookmarkManager(bookmarks);
        return driver.session((address.database() == null ? config : config.withDatabase(address.database())).build());
    }
}
