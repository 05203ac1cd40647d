package edrsr.graph.register.postgres;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.Utf8;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.mutable.MutableLong;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one partition in one range of ids. One statement lists them without their texts, one reads their metadata,
 * and one each batch of the texts that are still wanted. A connection is held for a statement only, so a few of them can
 * feed many workers.
 */
record PostgresChunk(Database database, PostgresTables tables, Relation.Part part, long firstId) implements Chunk {
    /** In bytes, the texts of one statement, which a worker may have to hold at once, beside the last of them. */
    private static final long BATCH = 4 << 20;

    /** Metadata is small, so up to this many times as many rows as are wanted are read to save listing their ids. */
    private static final int SPARSE = 8;

    /** A row without its text; {@code stamp} covers the row alone. */
    private record Listed(long id, long length, long stamp, RecordFields values) {
        long stampWithMetadata() {
            return Digest.combine(stamp, values.stamp());
        }
    }

    @Override
    public String place() {
        return part.name() + ", ids from " + firstId;
    }

    @Override
    public Ticket ticket() {
        return new Ticket(part.name(), firstId);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public State state() throws IOException {
        List<String> texts = summary(tables.texts(), part.from(), part.hasVersions());
        Relation documents = tables.documents();
        String metadata = documents == null ? "" : tables.documentStates().get(firstId);
        if (documents != null && metadata == null) {
            metadata = summary(documents, documents.name() + " t WHERE true", documents.hasVersions())
                    .toString();
            tables.documentStates().put(firstId, metadata);
        }
        return new State(texts + " " + metadata + " " + tables.years(), Long.parseLong(texts.get(0)));
    }

    @Override
    public <R> void read(Scanning<R> scan, Workers.Sink<R> results) throws IOException {
        // A try after a fault goes on from the first id that has not been handed over.
        MutableLong next = new MutableLong(firstId);
        Utf8 decoder = new Utf8();
        database.retrying(place(), () -> {
            List<Listed> rows = withMetadata(list(next.longValue()));
            List<@Nullable R> known = scan.recall(
                    rows.stream().mapToLong(Listed::stampWithMetadata).toArray());
            for (int first = 0, end; first < rows.size(); first = end) {
                next.setValue(rows.get(first).id());
                end = endOfBatch(rows, known, first);
                List<@Nullable R> batch = new ArrayList<>(known.subList(first, end));
                complete(rows.subList(first, end), batch, scan, decoder);
                for (R result : batch) {
                    results.accept(requireNonNull(result));
                }
            }
            return rows;
        });
    }

    /** A batch ends once the texts that have no result yet fill it, and never between two rows of one id. */
    private static int endOfBatch(List<Listed> rows, List<?> known, int first) {
        int end = first;
        for (long filled = 0;
                end < rows.size()
                        && (filled < BATCH
                                || rows.get(end).id() == rows.get(end - 1).id());
                end++) {
            filled += known.get(end) == null ? rows.get(end).length() : 0;
        }
        return end;
    }

    private List<String> summary(Relation table, String from, boolean hasVersions) throws IOException {
        String id = table.column(Field.DOC_ID);
        return database.rows(
                        place(),
                        "SELECT count(*), sum(hashint8extended(" + id + ", " + table.version(hasVersions) + ")), max(t."
                                + (hasVersions ? "tableoid" : id) + ") FROM " + from + inRange(id, firstId))
                .get(0);
    }

    private List<Listed> list(long from) throws SQLException {
        return database
                .copy(selectListed() + " FROM " + part.from()
                        + inRange(tables.texts().column(Field.DOC_ID), from))
                .stream()
                .map(this::listed)
                .sorted(Comparator.comparingLong(Listed::id))
                .toList();
    }

    /** The length of a text is in its pointer, so this does not read it. */
    private String selectListed() {
        Relation texts = tables.texts();
        return "SELECT " + texts.column(Field.DOC_ID) + "::bigint, " + texts.version(part.hasVersions())
                + ", octet_length(" + texts.column(Field.FULL_TEXT) + ")::bigint"
                + texts.metadataColumns(tables.encoding());
    }

    private Listed listed(CopiedRow row) {
        long id = row.number(0);
        long version = row.number(0);
        long length = row.number(-1);
        RecordFields values = row.values(tables.texts().metadata(), tables.encoding());
        long stamp = Digest.combine(Digest.combine(Digest.combine(id, version), length), values.stamp());
        return new Listed(id, length, stamp, values);
    }

    /** Joins the metadata, of which the latest row counts, and keeps the rows of the wanted years. */
    private List<Listed> withMetadata(List<Listed> rows) throws SQLException {
        Relation documents = tables.documents();
        if (documents != null && !rows.isEmpty()) {
            String id = documents.column(Field.DOC_ID);
            Long2ObjectOpenHashMap<RecordFields> latest = new Long2ObjectOpenHashMap<>(rows.size());
            for (CopiedRow row :
                    database.copy("SELECT " + id + "::bigint" + documents.metadataColumns(tables.encoding()) + " FROM "
                            + documents.name() + " WHERE true" + among(id, rows, SPARSE))) {
                latest.merge(row.number(0), row.values(documents.metadata(), tables.encoding()), RecordFields::later);
            }
            for (Listed row : rows) {
                Optional.ofNullable(latest.get(row.id())).ifPresent(row.values()::overlay);
            }
        }
        return rows.stream()
                .filter(row -> row.values().isWithin(tables.years()))
                .toList();
    }

    /** Fetches again, with its text, each of these rows that has no result, and scans it. */
    private <R> void complete(List<Listed> rows, List<@Nullable R> results, Scanning<R> scan, Utf8 decoder)
            throws SQLException {
        List<Listed> wanted = new ArrayList<>();
        Map<Long, Deque<Integer>> byStamp = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            if (results.get(i) == null) {
                wanted.add(rows.get(i));
                byStamp.computeIfAbsent(rows.get(i).stamp(), stamp -> new ArrayDeque<>(1))
                        .add(i);
            }
        }
        if (!wanted.isEmpty()) {
            database.stream(selectTexts(wanted), text -> {
                Deque<Integer> same = byStamp.get(listed(text).stamp());
                if (same != null && !same.isEmpty()) {
                    int index = same.remove();
                    Listed row = rows.get(index);
                    results.set(index, scan.scan(row.stampWithMetadata(), entry(row, text, decoder)));
                }
            });
        }
        if (results.contains(null)) {
            throw new SQLException("rows changed while they were being read.", "40001");
        }
    }

    private String selectTexts(List<Listed> rows) {
        Relation texts = tables.texts();
        return selectListed() + ", CASE WHEN octet_length(" + texts.column(Field.FULL_TEXT)
                + ") <= " + Entry.LARGEST_TEXT + " THEN "
                + tables.textEncoding().select(texts.column(Field.FULL_TEXT)) + " END FROM " + part.from()
                + among(texts.column(Field.DOC_ID), rows, 1);
    }

    private Entry entry(Listed row, CopiedRow text, Utf8 decoder) {
        String place = part.name() + ", doc_id " + row.id();
        if (row.length() > Entry.LARGEST_TEXT) {
            return Entry.Rejected.tooLarge(place);
        }
        String causeNumber = row.values().get(Field.CAUSE_NUM);
        if (tables.encoding().bypassesServer() && causeNumber != null && causeNumber.contains("\ufffd")) {
            // It would make a case that does not exist, and the decision would seem to cite its own.
            return new Entry.Rejected(place, row.id(), "cause_num has a byte that is no character", false);
        }
        RecordFields values = new RecordFields();
        values.overlay(row.values());
        values.set(Field.DOC_ID, Long.toString(row.id()));
        try {
            values.set(Field.FULL_TEXT, text.text(tables.textEncoding(), decoder));
        } catch (BadInputException e) {
            return new Entry.Rejected(
                    place, row.id(), String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), false);
        }
        return values.toEntry(place);
    }

    private String inRange(String id, long from) {
        return between(id, from, firstId + (PostgresSource.IDS_A_CHUNK - 1));
    }

    /** A condition for the rising ids of these rows. It takes their whole range if they are one in {@code sparsest} of it. */
    private static String among(String id, List<Listed> rows, int sparsest) {
        long first = rows.get(0).id();
        long last = rows.get(rows.size() - 1).id();
        String range = between(id, first, last);
        return (long) rows.size() * sparsest > last - first
                ? range
                : range + " AND " + id + " = ANY ('"
                        + rows.stream().map(row -> Long.toString(row.id())).collect(joining(",", "{", "}"))
                        + "'::bigint[])";
    }

    private static String between(String id, long first, long last) {
        return " AND " + id + " BETWEEN '" + first + "'::bigint AND '" + last + "'::bigint";
    }
}
