package edrsr.graph.store.change;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.graph.csv.EarlierCsvs;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** All that differs between the graphs of two extractions. It compares their CSVs, so it knows nothing of how a count is made. */
public final class Change {
    /** In bytes of this program's heap, with room for the lines that wait for their twins. */
    private static final int ROW = 1000;

    final Manifest before;
    final Manifest after;

    private final EarlierCsvs.Csvs old;
    private final EarlierCsvs.Csvs now;
    private final long most;
    private final Map<GraphTable, List<Row>> rows = new HashMap<>();
    private final Map<GraphTable.Node, NodeIds> ids = new HashMap<>();
    private final AtomicLong size = new AtomicLong();

    private Change(EarlierCsvs.Csvs old, EarlierCsvs.Csvs now, long most) {
        this.old = old;
        this.now = now;
        this.before = old.manifest();
        this.after = now.manifest();
        this.most = Math.min(most, Runtime.getRuntime().maxMemory() / ROW);
        for (GraphTable table : Schema.IMPORTED) {
            rows.put(table, new ArrayList<>());
            if (table instanceof GraphTable.Node node) {
                ids.put(node, new NodeIds(node));
            }
        }
    }

    /**
     * Compares them.
     *
     * @throws NotInPlace if more than {@code most} rows differ, or the files cannot be compared
     */
    public static Change between(EarlierCsvs.Csvs old, EarlierCsvs.Csvs now, long most, Workers workers)
            throws IOException {
        for (GraphTable table : Schema.IMPORTED) {
            Path header = old.folder().resolve("headers").resolve(table.fileName());
            if (!Files.exists(header) || !Files.readString(header).strip().equals(table.header())) {
                throw new NotInPlace(
                        "the graph was made by release " + old.manifest().version() + ", with other properties");
            }
        }
        Change change = new Change(old, now, most);
        List<GraphTable> few = Schema.IMPORTED.stream()
                .filter(table -> table instanceof GraphTable.Node node
                        && !node.isNumerous()
                        && !change.ids(node).areKeys())
                .toList();
        workers.map(few, change::compare, done -> {});
        workers.map(
                Schema.IMPORTED.stream()
                        .filter(table -> !few.contains(table)
                                && !(table instanceof GraphTable.Relationship edge
                                        && (edge.from().isNumerous()
                                                || edge.to().isNumerous())))
                        .toList(),
                change::compare,
                done -> {});
        return change;
    }

    /** In nodes and relationships. */
    public long size() {
        return size.get();
    }

    /** How many decisions are new, withdrawn, or changed in what they cite or in their own properties. */
    public long decisions() {
        return Schema.IMPORTED.stream()
                .filter(table -> table.equals(Schema.DECISION)
                        || (table instanceof GraphTable.Relationship edge
                                && edge.from().equals(Schema.DECISION)))
                .flatMap(table -> rows(table).stream())
                .map(Row::key)
                .distinct()
                .count();
    }

    public String inWords() {
        long added = rows(Schema.DECISION).stream()
                .filter(row -> row.before() == null)
                .count();
        long gone = rows(Schema.DECISION).stream()
                .filter(row -> row.after() == null)
                .count();
        return Numbers.count(added) + " new, " + Numbers.count(decisions() - added - gone) + " changed and "
                + Numbers.count(gone) + " withdrawn decisions, in " + Numbers.count(size())
                + " nodes and relationships";
    }

    List<Row> rows(GraphTable table) {
        return requireNonNull(rows.get(table));
    }

    private NodeIds ids(GraphTable.Node table) {
        return requireNonNull(ids.get(table));
    }

    private GraphTable compare(GraphTable table) throws IOException {
        try (Lines first = new Lines(old, table);
                Lines second = new Lines(now, table)) {
            if (table instanceof GraphTable.Relationship edge) {
                take(
                        table,
                        new LineDifference(ids(edge.from()), ids(edge.to()))
                                .of(first, second, line -> true, this::requireRoom));
            } else if (table instanceof GraphTable.Node node && ids(node).areKeys()) {
                take(table, new LineDifference(ids(node), null).of(first, second, line -> true, this::requireRoom));
            } else if (table instanceof GraphTable.Node node) {
                compareByBucket(node, first, second);
            }
            return table;
        } catch (IndexOutOfBoundsException e) {
            throw new NotInPlace("the CSVs of " + table + " differ from what was extracted", e);
        }
    }

    /** The relationships of numerous nodes are compared with them, while their bucket is at hand. */
    private void compareByBucket(GraphTable.Node node, Lines first, Lines second) throws IOException {
        List<GraphTable.Relationship> edges = Schema.IMPORTED.stream()
                .flatMap(table -> table instanceof GraphTable.Relationship edge
                                && node.isNumerous()
                                && (edge.from().equals(node) || edge.to().equals(node))
                        ? Stream.of(edge)
                        : Stream.empty())
                .toList();
        List<Lines> files = new ArrayList<>(List.of(first, second));
        try {
            for (GraphTable.Relationship edge : edges) {
                files.add(new Lines(old, edge));
                files.add(new Lines(now, edge));
            }
            for (int bucket = 0; bucket < (node.isNumerous() ? GraphTable.Node.BUCKETS : 1); bucket++) {
                int at = bucket;
                List<Row> nodes = new ArrayList<>();
                ids(node).match(first, second, bucket, nodes);
                take(node, nodes);
                for (int i = 0; i < edges.size(); i++) {
                    GraphTable.Relationship edge = edges.get(i);
                    boolean starts = edge.from().equals(node);
                    take(
                            edge,
                            new LineDifference(ids(edge.from()), ids(edge.to()))
                                    .of(
                                            files.get(2 * i + 2),
                                            files.get(2 * i + 3),
                                            line -> (starts ? line.first : line.second) % GraphTable.Node.BUCKETS == at,
                                            held -> {}));
                }
            }
            for (Lines file : files) {
                if (file.hasLine()) {
                    throw file.damaged();
                }
            }
        } finally {
            IOUtils.close(files.toArray(new Closeable[0]));
        }
    }

    private void take(GraphTable table, List<Row> more) {
        rows(table).addAll(more);
        size.addAndGet(more.size());
        requireRoom(0);
    }

    private void requireRoom(long held) {
        if (size.get() + held > most) {
            throw new NotInPlace("more than " + Numbers.count(most) + " nodes and relationships differ");
        }
    }
}
