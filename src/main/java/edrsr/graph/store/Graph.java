package edrsr.graph.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Json;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.Values;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.summary.Plan;
import org.neo4j.driver.summary.QueryType;

/**
 * A connection to a graph. Values always travel as parameters, never as part of a query's text. Every query but a
 * {@linkplain #stream streamed} one may be tried again, so running it twice must do no harm.
 */
public final class Graph implements Closeable {
    /** In rows, how much is written in one transaction. */
    private static final int BATCH = 5000;

    private static final Duration PAUSE = Duration.ofMillis(100);

    /** How long a reader waits for the commit of an update. */
    private static final Duration LONGEST_COMMIT = Duration.ofSeconds(Long.getLong("edrsr.commit.seconds", 60));

    /** Enough for a cluster to elect a leader. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The extraction that a graph is made of, and how many of its decisions were generated. */
    public record Corpus(String digest, long decisions, long synthetic) {}

    /** Whether the graph has precedents and sources, which release 1.0.0 did not extract; the day of its latest decision; and
     * whether it has parts and roles, which came with 1.2.0. */
    public record Reach(boolean hasPrecedents, @Nullable String lastDay, boolean hasParts) {
        public static final Reach NONE = new Reach(false, null, false);
    }

    /** Takes a result: its columns, and then its rows as they come. */
    public interface Rows {
        void accept(List<String> columns, Iterator<List<@Nullable Object>> rows) throws IOException;
    }

    private record Count(String name, long count) {}

    private final Connection connection;
    private final Connection gds;
    private final AccessMode reading;
    private final Closeable owned;
    private BooleanSupplier isWanted = () -> false;
    private boolean isAlone;

    private Graph(Connection connection, Connection gds, AccessMode reading, Closeable owned) {
        this.connection = connection;
        this.gds = gds;
        this.reading = reading;
        this.owned = owned;
    }

    /**
     * The workspace's own server, which does not come back once it is lost, so nothing is tried again. {@code owned} is
     * closed with this, or at once if there is no connection.
     */
    static Graph own(BoltAddress address, Closeable owned) throws IOException {
        try {
            Connection connection = new Connection(address, Duration.ZERO);
            return new Graph(connection, connection, AccessMode.READ, owned);
        } catch (RuntimeException e) {
            owned.close();
            throw e;
        }
    }

    /** For a server that was started for one command: tells this graph how to know that it {@linkplain #shouldClose should close}. */
    Graph aloneUntil(BooleanSupplier wanted) {
        isWanted = wanted;
        isAlone = true;
        return this;
    }

    public static Graph at(BoltAddress address) {
        Connection connection = new Connection(address, PATIENCE);
        return new Graph(connection, connection, AccessMode.READ, () -> {});
    }

    /** With GDS on another member of the cluster, which must hold the same extraction. */
    public static Graph at(BoltAddress address, BoltAddress ofGds) throws IOException {
        Graph main = at(address);
        Graph both = main;
        try {
            Connection gds = new Connection(ofGds, PATIENCE);
            both = new Graph(main.connection, gds, AccessMode.READ, gds::close);
            BadInputException.require(
                    both.corpus().equals(both.forGds().corpus()),
                    "Neo4j at " + ofGds + " holds another extraction than " + address
                            + ". Give --gds-uri a member of the same cluster that has caught up.");
            return both;
        } catch (RuntimeException e) {
            both.close();
            throw e;
        }
    }

    /**
     * This graph on the one server where projections live. A routing driver spreads reads over a cluster, so under one they
     * are sent as writes, to the leader. It shares this graph's connection, and is closed with it.
     */
    public Graph forGds() {
        return new Graph(gds, gds, gds.address().isRouted() ? AccessMode.WRITE : AccessMode.READ, () -> {});
    }

    /** This graph for some work that another thread may {@link #stop}. It shares this graph's connection. */
    public Graph marked(String mark) {
        Graph marked = new Graph(connection.marked(mark), gds, reading, () -> {});
        marked.isAlone = isAlone;
        return marked;
    }

    /** Ends the queries of a {@link #marked} graph. An interrupt does not: inside a transaction, the driver waits on for the rows. */
    public void stop(String mark) {
        list("admin/stop", Map.of("mark", mark), String.class);
    }

    /** The same on the server that takes the writes. */
    public Graph onLeader() {
        return new Graph(connection, connection, reading, () -> {}).forGds();
    }

    /** The rows of the query {@code cypher/NAME.cypher}, each as a record with its columns for components. */
    public <R> List<R> list(String name, Map<String, ?> parameters, Class<R> type) {
        return list(Cypher.named(name), parameters, type);
    }

    public <R> List<R> list(Cypher query, Map<String, ?> parameters, Class<R> type) {
        return connection.transact(reading, transaction -> rows(transaction, query, parameters, type));
    }

    /** The only row of a query; for a type that is no record, its first column. */
    public <R> R one(String name, Map<String, ?> parameters, Class<R> type) {
        return list(name, parameters, type).get(0);
    }

    /** The only row of a query whose effect no rollback takes back. Before a second try, the query {@code undo} does. */
    public <R> R one(String name, String undo, Map<String, ?> parameters, Class<R> type) {
        AtomicBoolean tried = new AtomicBoolean();
        return connection.transact(reading, transaction -> {
            if (tried.getAndSet(true)) {
                rows(transaction, Cypher.named(undo), parameters, Object.class);
            }
            return rows(transaction, Cypher.named(name), parameters, type).get(0);
        });
    }

    /** Runs a query for its effect, and again for as long as it answers {@code true}, which says that work is left. */
    public void run(String name, Map<String, ?> parameters) {
        Cypher query = Cypher.named(name);
        List<Object> answer;
        do {
            answer = connection.transact(
                    AccessMode.WRITE, transaction -> rows(transaction, query, parameters, Object.class));
        } while (answer.contains(true));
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

    /** Does all that the work does with its graph in one transaction. The work may be done again. */
    public void atomically(Consumer<Graph> work) {
        atomically("study", work);
    }

    /** The same for a change of the corpus, of which {@link #steadily} takes note. */
    public void update(Consumer<Graph> work) {
        atomically("update", work);
    }

    private void atomically(String name, Consumer<Graph> work) {
        connection.atomically(name, joined -> work.accept(new Graph(joined, joined, AccessMode.WRITE, () -> {})));
    }

    /**
     * Does some reading again if an update was committed meanwhile. Neo4j hides what is not committed, but it gives a reader
     * no snapshot, so a reader that runs across a commit could see some of each graph.
     */
    public <T> T steadily(Workers.Step<Graph, T> reading) throws IOException {
        for (Optional<String> before = settled(); ; ) {
            try {
                T result = reading.apply(this);
                Optional<String> after = settled();
                if (after.equals(before)) {
                    return result;
                }
                before = after;
            } catch (ClientException | BadInputException e) {
                // It may have met a node that the commit has just removed.
                Optional<String> after = settled();
                if (after.equals(before)) {
                    throw e;
                }
                before = after;
            }
        }
    }

    /** The digest, read between two moments at which no update was being committed. A server of one command has no other writer. */
    private Optional<String> settled() {
        if (isAlone) {
            return Optional.empty();
        }
        for (long began = System.nanoTime(); System.nanoTime() - began < LONGEST_COMMIT.toNanos(); ) {
            boolean wasCommitting = one("update/committing", Map.of(), Boolean.class);
            Optional<String> digest = list("admin/corpus", Map.of(), Corpus.class).stream()
                    .findFirst()
                    .map(Corpus::digest);
            if (!wasCommitting && !one("update/committing", Map.of(), Boolean.class)) {
                return digest;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new FailureException(
                "An update has been committing in Neo4j at " + connection.address() + " for over "
                        + Numbers.time(LONGEST_COMMIT)
                        + ", and an answer now could mix two graphs. Ask again later. If it does not end, look at that server's disk and log.");
    }

    /** Streams any query, once. Unless it {@code mayWrite}, the server refuses one that would. */
    public void stream(String text, Map<String, @Nullable Object> parameters, boolean mayWrite, Rows rows)
            throws IOException {
        try (Session session = connection.session(mayWrite ? AccessMode.WRITE : AccessMode.READ)) {
            hand(session.run(text, new HashMap<>(parameters)), rows);
        }
    }

    /** Whether the planner finds that a query writes nothing. It is not run. */
    public boolean onlyReads(String text) {
        try (Session session = connection.session(reading)) {
            return session.run("EXPLAIN " + text).consume().queryType() == QueryType.READ_ONLY;
        }
    }

    /** The steps of a query's plan, from the last to the first. It is not run. */
    public List<Map<String, Object>> plan(String text, Map<String, @Nullable Object> parameters) {
        try (Session session = connection.session(AccessMode.READ)) {
            List<Plan> steps = new ArrayList<>(List.of(session.run("EXPLAIN " + text, new HashMap<>(parameters))
                    .consume()
                    .plan()));
            for (int i = 0; i < steps.size(); i++) {
                steps.addAll(i + 1, steps.get(i).children());
            }
            return steps.stream()
                    .map(step -> Map.<String, Object>of(
                            "operator",
                            step.operatorType(),
                            "details",
                            step.arguments()
                                    .getOrDefault("Details", Values.value(""))
                                    .asString(),
                            "estimatedRows",
                            Math.round(step.arguments()
                                    .getOrDefault("EstimatedRows", Values.value(0.0))
                                    .asDouble())))
                    .toList();
        }
    }

    /** Streams a query that {@link #onlyReads}, on the server that this graph reads from. */
    public void readOnly(String text, Map<String, @Nullable Object> parameters, Rows rows) throws IOException {
        stream(text, parameters, reading == AccessMode.WRITE, rows);
    }

    /** Reads the first rows of any query. The server ends it at the time limit, and what is not taken is not computed. */
    public void peek(String text, Map<String, @Nullable Object> parameters, Duration limit, Rows rows)
            throws IOException {
        try (Session session = connection.peeking();
                Transaction transaction = session.beginTransaction(
                        connection.settings().withTimeout(limit).build())) {
            hand(transaction.run(text, new HashMap<>(parameters)), rows);
        }
    }

    /** Whether another command waits for this graph's store, or a newer store has taken its place. */
    public boolean shouldClose() {
        return isWanted.getAsBoolean();
    }

    /** How many nodes each imported label has and relationships each type, from the store's own counts. */
    public Map<String, Long> counts() {
        String all = Schema.IMPORTED.stream().map(Graph::counting).distinct().collect(joining("\nUNION ALL\n"));
        return list(new Cypher("counts", all), Map.of(), Count.class).stream()
                .collect(toMap(Count::name, Count::count));
    }

    public Corpus corpus() {
        return list("admin/corpus", Map.of(), Corpus.class).stream()
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "The database at " + connection.address()
                                        + " holds no citation graph. Load a workspace's csv/ into it, as docs/operations.md shows, or name the right one with --database."));
    }

    /** Its server and database, with no password. */
    public String name() {
        BoltAddress address = connection.address();
        return address + (address.database() == null ? "" : "/" + address.database());
    }

    public Reach reach() {
        return list("admin/reach", Map.of(), Reach.class).stream().findFirst().orElse(Reach.NONE);
    }

    /** The version of GDS, which must be there. */
    public String requireGds() {
        if (!forGds().one("admin/has-gds", Map.of(), Boolean.class)) {
            throw new BadInputException(
                    "Neo4j at " + gds.address()
                            + " has no Graph Data Science, which the studies need. Install the GDS plugin there, name the member that has it with --gds-uri, or leave out --uri to use the workspace's own server.");
        }
        return forGds().one("admin/gds-version", Map.of(), String.class);
    }

    @Override
    public void close() throws IOException {
        try (owned) {
            connection.close();
        }
    }

    /** The store's counts answer only a query that has its label in the text. */
    private static String counting(GraphTable table) {
        return table instanceof GraphTable.Node
                ? Cypher.named("admin/count-nodes").body().replace("Decision", table.label())
                : Cypher.named("admin/count-relationships").body().replace("CITES", table.label());
    }

    private static <R> List<R> rows(
            TransactionContext transaction, Cypher query, Map<String, ?> parameters, Class<R> type) {
        return transaction
                .run(query.text(), new HashMap<String, Object>(parameters))
                .list(row -> Json.MAPPER.convertValue(
                        type.isRecord() ? row.asMap() : row.get(0).asObject(), type));
    }

    private static void hand(Result result, Rows rows) throws IOException {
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
