package edrsr.graph.register.postgres;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * A bounded pool of connections to a production server. Every statement is one {@code SELECT} in a transaction of its
 * own, so none is ever idle in one, and work that a passing fault interrupts is done again after a growing pause.
 */
final class Database implements Closeable {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** With those pauses, some five minutes. */
    private static final int TRIES = 16;

    /** The beginnings of the SQLSTATEs after which the same statement may succeed. */
    private static final List<String> PASSING_STATES = List.of(
            "08", // A lost or refused connection.
            "25P03", // The limit on idling in a transaction.
            "25P04", // The limit on a transaction's time.
            "40", // A deadlock, or a conflict with recovery on a standby.
            "53", // The server is short of connections, memory or disk.
            "55P03", // The limit on waiting for a lock.
            "57014", // The limit on a statement's time, which counts waiting for locks too, or a cancellation.
            "57P", // A shutdown or restart.
            "72000"); // A snapshot that has grown too old.

    /** Work that may be done more than once. */
    interface Attempt<T> {
        T run() throws SQLException, IOException;
    }

    private interface Statement<T> {
        T on(Connection connection) throws SQLException;
    }

    private final PostgresUrl url;
    private final Console console;
    private final Semaphore permits;
    private final Queue<Connection> idle = new ConcurrentLinkedQueue<>();

    Database(PostgresUrl url, int connections, Console console) {
        this.url = url;
        this.console = console;
        this.permits = new Semaphore(connections, true);
    }

    /** Connects at once, since a first connection that fails is no passing fault. */
    Database reached() {
        url.warnings().forEach(console::warn);
        try {
            idle.add(url.connect());
        } catch (SQLException e) {
            throw url.unreachable(e);
        }
        return this;
    }

    /** Does the work; {@code place} says in messages what was being read. */
    <T> T retrying(String place, Attempt<T> work) throws IOException {
        Duration pause = FIRST_PAUSE;
        for (int attempt = 1; ; attempt++) {
            try {
                return work.run();
            } catch (SQLException e) {
                String state = String.valueOf(e.getSQLState());
                String cause = "Reading " + place + " from " + url + " failed: "
                        + String.valueOf(e.getMessage())
                                .lines()
                                .findFirst()
                                .orElse("")
                                .replaceFirst("\\.?$", ".");
                if (state.equals("42501")) {
                    throw new BadInputException(cause + " Grant the role SELECT on it.", e);
                }
                if (attempt == TRIES || PASSING_STATES.stream().noneMatch(state::startsWith)) {
                    throw new FailureException(cause + " The same command goes on from the finished chunks.", e);
                }
                console.warn(cause + " Trying again in " + Numbers.time(pause) + ".");
                sleep(pause);
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            }
        }
    }

    /** The rows of a small query, as text. */
    List<List<String>> rows(String place, String sql, String... parameters) throws IOException {
        return retrying(
                place,
                () -> execute(connection -> {
                    try (PreparedStatement statement = connection.prepareStatement(sql)) {
                        for (int i = 0; i < parameters.length; i++) {
                            statement.setString(i + 1, parameters[i]);
                        }
                        return rows(statement);
                    }
                }));
    }

    /** The rows of a query, by {@code COPY}. Call it within {@link #retrying}. */
    List<CopiedRow> copy(String select) throws SQLException {
        List<CopiedRow> rows = new ArrayList<>();
        stream(select, rows::add);
        return rows;
    }

    /**
     * Works on each row of a query as it arrives, while the server unpacks the next. When another thread waits for a connection, the rest
     * is fetched at once and worked on without one.
     */
    void stream(String select, Consumer<CopiedRow> work) throws SQLException {
        execute(connection -> {
                    List<CopiedRow> rest = new ArrayList<>();
                    CopiedRow.forEach(connection, select, row -> {
                        if (rest.isEmpty() && !permits.hasQueuedThreads()) {
                            work.accept(row);
                        } else {
                            rest.add(row);
                        }
                    });
                    return rest;
                })
                .forEach(work);
    }

    @Override
    public void close() {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            discard(connection);
        }
    }

    private static List<List<String>> rows(PreparedStatement statement) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        try (ResultSet result = statement.executeQuery()) {
            while (result.next()) {
                List<String> row = new ArrayList<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(requireNonNullElse(result.getString(i), ""));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private <T> T execute(Statement<T> statement) throws SQLException {
        permits.acquireUninterruptibly();
        Connection connection = idle.poll();
        try {
            connection = connection != null ? connection : url.connect();
            T result = statement.on(connection);
            idle.add(connection);
            connection = null;
            return result;
        } finally {
            if (connection != null) {
                discard(connection);
            }
            permits.release();
        }
    }

    private void discard(Connection connection) {
        try {
            connection.close();
        } catch (SQLException e) {
            console.warn("A connection to " + url + " did not close: " + e.getMessage());
        }
    }

    private static void sleep(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }
}
