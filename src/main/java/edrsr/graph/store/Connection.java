package edrsr.graph.store;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Installation;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.TransactionCallback;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;

/** The driver for one address, with its sessions and transactions. */
final class Connection implements AutoCloseable {
    private final BoltAddress address;
    private final Driver driver;
    private final @Nullable TransactionContext joined;
    private final @Nullable String mark;

    /** A cluster's followers then show what its leader has just written. */
    private final BookmarkManager bookmarks;

    /** Connects. A transaction that fails for a passing reason is tried again for as long as {@code patience}. */
    Connection(BoltAddress address, Duration patience) {
        this.address = address;
        this.joined = null;
        this.mark = null;
        this.bookmarks =
                BookmarkManagers.defaultManager(BookmarkManagerConfig.builder().build());
        String password = address.password();
        Config config = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .withFetchSize(10_000)
                .withMaxTransactionRetryTime(patience.toMillis(), TimeUnit.MILLISECONDS)
                .withUserAgent("edrsr-graph/" + Installation.version())
                .build();
        this.driver = GraphDatabase.driver(
                address.uri(),
                password == null ? AuthTokens.none() : AuthTokens.basic(address.user(), password),
                config);
        try {
            driver.verifyConnectivity();
        } catch (Neo4jException e) {
            driver.close();
            throw e instanceof AuthenticationException
                    ? new BadInputException(
                            "Neo4j at " + address + " refused the user " + address.user()
                                    + ". For --uri, put the password in NEO4J_PASSWORD; for the workspace's own server, it must be the one in neo4j/password.",
                            e)
                    : new BadInputException("Cannot reach Neo4j at " + address + ": " + e.getMessage(), e);
        }
    }

    private Connection(Connection whole, @Nullable TransactionContext joined, @Nullable String mark) {
        this.address = whole.address;
        this.driver = whole.driver;
        this.joined = joined;
        this.mark = mark;
        this.bookmarks = whole.bookmarks;
    }

    /** The same, with a mark on each transaction. */
    Connection marked(String with) {
        return new Connection(this, joined, with);
    }

    TransactionConfig.Builder settings() {
        return TransactionConfig.builder().withMetadata(mark == null ? Map.of() : Map.of("call", mark));
    }

    BoltAddress address() {
        return address;
    }

    /** Does all the work in one transaction. It may be done again, as with {@link #transact}. */
    void atomically(String name, Consumer<Connection> work) {
        try (Session session = session(AccessMode.WRITE)) {
            session.executeWriteWithoutResult(
                    transaction -> work.accept(new Connection(this, transaction, mark)),
                    TransactionConfig.builder()
                            .withMetadata(Map.of("edrsr", name))
                            .build());
        }
    }

    /** The work may be done again, even after a commit whose answer was lost. */
    <T> T transact(AccessMode mode, TransactionCallback<T> work) {
        if (joined != null) {
            return work.execute(joined);
        }
        try (Session session = session(mode)) {
            return mode == AccessMode.WRITE
                    ? session.executeWrite(work, settings().build())
                    : session.executeRead(work, settings().build());
        }
    }

    Session session(AccessMode mode) {
        return driver.session(config(mode).build());
    }

    /** It fetches few rows at a time. */
    Session peeking() {
        return driver.session(config(AccessMode.READ).withFetchSize(100).build());
    }

    private SessionConfig.Builder config(AccessMode mode) {
        SessionConfig.Builder config =
                SessionConfig.builder().withDefaultAccessMode(mode).withBookmarkManager(bookmarks);
        return address.database() == null ? config : config.withDatabase(address.database());
    }

    @Override
    public void close() {
        driver.close();
    }
}
