package edrsr.graph.register;

import static java.util.stream.Collectors.joining;

import edrsr.graph.io.Digest;
import edrsr.graph.io.Years;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one partition in one range of ids. It is read in up to three statements: the rows without their texts,
 * their metadata, and the texts that are still wanted.
 */
record PostgresChunk(Database database, PostgresTables tables, Relation.Part part, long firstId) implements Chunk {
    /** Ids are listed in a statement if they are fewer than one in this many of their range; else the range is read. */
    private static final int SPARSE = 8;

    /** A row without its text; {@code stamp} covers the row alone. */
    private record Listed(long id, long stamp, Values values) {}

    @Override
    public String place() {
        return part.name() + ", ids from " + firstId;
    }

    @Override
    public State state() throws IOException {
        List<String> texts = summary(tables.texts(), part.from());
        Relation documents = tables.documents();
        String metadata = documents == null ? "" : tables.documentStates().get(firstId);
        if (documents != null && metadata == null) {
            metadata = summary(documents, documents.name() + " t WHERE true").toString();
            tables.documentStates().put(firstId, metadata);
        }
        return new State(texts + " " + metadata + " " + tables.years(), Long.parseLong(texts.get(0)));
    }

    @Override
    public <R> List<R> read(Scan<R> scan) throws IOException {
        return database.run(place(), connection -> {
            List<Listed> rows = withMetadata(connection, list(connection));
            long[] stamps = rows.stream()
                    .mapToLong(row -> Digest.combine(row.stamp(), row.values().stamp()))
                    .toArray();
            List<@Nullable R> results = scan.recall(stamps);
            Map<Long, Deque<Integer>> wanted = new HashMap<>();
            LongArrayList ids = new LongArrayList();
            for (int i = 0; i < stamps.length; i++) {
                if (results.get(i) == null) {
                    wanted.computeIfAbsent(rows.get(i).stamp(), stamp -> new ArrayDeque<>(1))
                            .add(i);
                    ids.add(rows.get(i).id());
                }
            }
            CopyRows texts = ids.isEmpty() ? null : texts(connection, ids, rows.size());
            int missing = ids.size();
            while (texts != null && texts.next()) {
                Deque<Integer> indexes = wanted.get(listed(texts).stamp());
                Integer index = indexes == null ? null : indexes.poll();
                if (index != null) {
                    results.set(index, scan.scan(stamps[index], entry(rows.get(index), texts)));
                    missing--;
                }
            }
            if (missing > 0) {
                throw new SQLException("rows changed while they were being read.", "40001");
            }
            return results.stream().<R>map(Objects::requireNonNull).toList();
        });
    }

    private List<String> summary(Relation table, String from) throws IOException {
        String id = table.column(Field.DOC_ID);
        return database.rows(
                        place(),
                        "SELECT count(*), sum(hashint8extended(" + id + ", " + table.version() + ")), max(t."
                                + (table.hasVersions() ? "tableoid" : id) + ") FROM " + from + inRange(id))
                .get(0);
    }

    private List<Listed> list(Connection connection) throws SQLException {
        List<Listed> rows = new ArrayList<>();
        CopyRows copy = new CopyRows(
                connection,
                selectListed() + " FROM " + part.from() + inRange(tables.texts().column(Field.DOC_ID)));
        while (copy.next()) {
            rows.add(listed(copy));
        }
        rows.sort(Comparator.comparingLong(Listed::id));
        return rows;
    }

    /** The length of a text is in its pointer, so this does not read it. */
    private String selectListed() {
        Relation texts = tables.texts();
        return "SELECT " + texts.column(Field.DOC_ID) + "::bigint, " + texts.version() + ", octet_length("
                + texts.column(Field.FULL_TEXT) + ")::bigint" + texts.metadataColumns();
    }

    private Listed listed(CopyRows copy) {
        long id = copy.number(0);
        long stamp = Digest.combine(Digest.combine(id, copy.number(0)), copy.number(-1));
        Values values = copy.values(tables.texts().metadata());
        return new Listed(id, Digest.combine(stamp, values.stamp()), values);
    }

    /** Joins the metadata, of which the latest row counts, and keeps the rows of the wanted years. */
    private List<Listed> withMetadata(Connection connection, List<Listed> rows) throws SQLException {
        Relation documents = tables.documents();
        if (documents != null && !rows.isEmpty()) {
            String id = documents.column(Field.DOC_ID);
            LongArrayList ids =
                    LongArrayList.wrap(rows.stream().mapToLong(Listed::id).toArray());
            CopyRows copy = new CopyRows(
                    connection,
                    "SELECT " + id + "::bigint" + documents.metadataColumns() + " FROM " + documents.name()
                            + " WHERE true" + among(id, ids, ids.getLong(ids.size() - 1) - ids.getLong(0)));
            Long2ObjectOpenHashMap<Values> latest = new Long2ObjectOpenHashMap<>(rows.size());
            while (copy.next()) {
                latest.merge(copy.number(0), copy.values(documents.metadata()), Values::later);
            }
            for (Listed row : rows) {
                Optional.ofNullable(latest.get(row.id())).ifPresent(row.values()::overlay);
            }
        }
        return rows.stream()
                .filter(row -> row.values().isWithin(tables.years()))
                .toList();
    }

    private CopyRows texts(Connection connection, LongArrayList ids, int listed) throws SQLException {
        String id = tables.texts().column(Field.DOC_ID);
        String fits = "octet_length(" + tables.texts().column(Field.FULL_TEXT) + ") <= " + Entry.LARGEST_TEXT;
        boolean all = ids.size() == listed && tables.years().equals(Years.ALL);
        return new CopyRows(
                connection,
                selectListed() + ", (" + fits + ")::int::bigint, CASE WHEN " + fits + " THEN " + tables.textColumn()
                        + " END FROM " + part.from() + among(id, ids, all ? 0 : Long.MAX_VALUE));
    }

    private Entry entry(Listed row, CopyRows copy) {
        String place = part.name() + ", doc_id " + row.id();
        if (copy.number(1) == 0) {
            return Entry.Rejected.tooLarge(place);
        }
        Values values = new Values();
        values.overlay(row.values());
        values.set(Field.DOC_ID, Long.toString(row.id()));
        values.set(Field.FULL_TEXT, copy.text());
        return values.toEntry(place);
    }

    private String inRange(String id) {
        return between(id, firstId, firstId + (PostgresSource.IDS_A_CHUNK - 1));
    }

    /** A condition that holds for these rising ids, and perhaps for others if they fill enough of {@code span}. */
    private static String among(String id, LongArrayList ids, long span) {
        String range = between(id, ids.getLong(0), ids.getLong(ids.size() - 1));
        return ids.size() >= span / SPARSE
                ? range
                : range + " AND " + id + " = ANY ('"
                        + ids.longStream().mapToObj(Long::toString).collect(joining(",", "{", "}")) + "'::bigint[])";
    }

    private static String between(String id, long first, long last) {
        return " AND " + id + " BETWEEN '" + first + "'::bigint AND '" + last + "'::bigint";
    }
}
