package edrsr.graph.register.postgres;

import static java.util.stream.Collectors.toCollection;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Field;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The operator's PostgreSQL: a table of texts, perhaps partitioned, and perhaps a table of metadata beside it. */
public final class PostgresSource implements Source {
    /** A chunk is one partition's rows in an aligned range of this many ids: some 100 MB of text. */
    static final long IDS_A_CHUNK = 1 << 13;

    /** With fewer rows, reading a whole table for each chunk does no harm. */
    private static final long ROWS_NEEDING_AN_INDEX = 100_000;

    private final PostgresUrl url;
    private final Console console;
    private final Database database;
    private final PostgresTables tables;
    private final Deque<Relation.Part> parts;

    /** The least id of the current part that no chunk has yet. */
    private long nextId = Long.MIN_VALUE;

    private String lastPart = "";

    public PostgresSource(PostgresUrl url, SourceOptions options, int connections, Console console) throws IOException {
        this(url, options, new Database(url, connections, console).reached(), console);
    }

    /** For an executor, with one connection. The driver has reached the server, so a refusal is waited out like any passing fault. */
    public static PostgresSource again(PostgresUrl url, SourceOptions options, Console console) throws IOException {
        return new PostgresSource(url, options, new Database(url, 1, console), console);
    }

    private PostgresSource(PostgresUrl url, SourceOptions options, Database database, Console console)
            throws IOException {
        this.url = url;
        this.console = console;
        this.database = database;
        try {
            this.tables = PostgresTables.find(database, url, options, console);
            this.parts = tables.texts().parts(database).stream()
                    .filter(part -> mayHold(part, options.years()))
                    .collect(toCollection(ArrayDeque::new));
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
        for (Relation.Part part : parts) {
            if (!part.isIndexed() && part.rows() > ROWS_NEEDING_AN_INDEX) {
                console.warn(part.name() + " has no index on its ids, so each chunk reads all of it. Make one.");
            }
        }
    }

    @Override
    public String identity() {
        return url + " " + tables.texts().name();
    }

    @Override
    public String location() {
        return url.withoutPassword();
    }

    @Override
    public Size size() throws IOException {
        long rows = 0;
        for (Relation.Part part : parts) {
            // Counting stops early, since a large table that was never analysed should not be read for an estimate.
            rows += part.rows() > 0
                    ? part.rows()
                    : Long.parseLong(database.rows(
                                    part.name(),
                                    "SELECT count(*) FROM (SELECT FROM " + part.from() + " LIMIT 1000000) some_rows")
                            .get(0)
                            .get(0));
        }
        return new Size(rows, rows);
    }

    /** Steps from one id to the next range that has any, by the index. */
    @Override
    public @Nullable Chunk next() throws IOException {
        String id = tables.texts().column(Field.DOC_ID);
        for (Relation.Part part = parts.peek(); part != null; part = parts.peek()) {
            String least = database.rows(
                            part.name(),
                            "SELECT min(" + id + ") FROM " + part.from() + " AND " + id + " >= '" + nextId
                                    + "'::bigint")
                    .get(0)
                    .get(0);
            if (!least.isEmpty()) {
                long first = Long.parseLong(least) & -IDS_A_CHUNK;
                lastPart = part.name();
                nextId = first + IDS_A_CHUNK;
                if (nextId < first) {
                    // That was the last range that a bigint has.
                    endPart(part, id);
                }
                return new PostgresChunk(database, tables, part, first);
            }
            endPart(part, id);
        }
        return null;
    }

    /** The chunk that another process has listed. */
    public Chunk chunk(Chunk.Ticket ticket) {
        return new PostgresChunk(
                database,
                tables,
                parts.stream()
                        .filter(part -> part.name().equals(ticket.part()))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                ticket.part() + " is gone from the database. «update» takes that into account.")),
                ticket.first());
    }

    @Override
    public String part() {
        return lastPart;
    }

    @Override
    public Lookups lookups() throws IOException {
        return tables.lookups(database, console);
    }

    @Override
    public void close() {
        database.close();
    }

    /** Goes on to the next part, unless this one has rows without an id, which no range has reached. */
    private void endPart(Relation.Part part, String id) throws IOException {
        parts.remove();
        nextId = Long.MIN_VALUE;
        if (tables.texts().idMayBeNull()
                && !database.rows(part.name(), "SELECT 1 FROM " + part.from() + " AND " + id + " IS NULL LIMIT 1")
                        .isEmpty()) {
            throw new BadInputException(part.name() + " has rows whose " + id
                    + " is null. Give them ids, or name a view without them with --table.");
        }
    }

    /** A year's slack, since a partition that was filled in a UTC session has 1 January in the year before. */
    private static boolean mayHold(Relation.Part part, Years years) {
        return part.years().isEmpty()
                || part.years().stream()
                        .anyMatch(year -> year == 0 || (year >= years.first() - 1 && year <= years.last() + 1));
    }
}
