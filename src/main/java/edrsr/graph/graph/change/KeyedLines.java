package edrsr.graph.graph.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.LineDifference;
import edrsr.graph.graph.csv.LineReader;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Makes a {@link Change} of the lines that went and came. They name nodes by ids, which the graph does not hold. */
public final class KeyedLines {
    private final Map<GraphTable, LineDifference> lines;
    private final Map<GraphTable.Node, Long2ObjectOpenHashMap<String>> keys = new HashMap<>();

    private KeyedLines(Map<GraphTable, LineDifference> lines) {
        this.lines = lines;
    }

    /**
     * Puts keys in the place of ids.
     *
     * @param folder that of the new files
     * @throws NotInPlace if an id has passed to another node, since equal lines may then mean different things
     */
    public static Change of(Map<GraphTable, LineDifference> lines, Manifest before, Path folder) throws IOException {
        KeyedLines keyed = new KeyedLines(lines);
        for (GraphTable table : Schema.IMPORTED) {
            if (table instanceof GraphTable.Node node && node.id.property().isEmpty()) {
                keyed.findKeys(node, folder);
            }
        }
        Change change = new Change(before.corpus(), before.loaded());
        lines.forEach((table, difference) -> {
            difference.gone().forEach(line -> change.add(table, keyed.row(table, line, true)));
            difference.added().forEach(line -> change.add(table, keyed.row(table, line, false)));
        });
        return change;
    }

    private void findKeys(GraphTable.Node label, Path folder) throws IOException {
        Long2ObjectOpenHashMap<String> known = new Long2ObjectOpenHashMap<>();
        keys.put(label, known);
        both(label).forEach(line -> {
            String key = keyIn(line, label);
            if (!key.equals(requireNonNullElse(known.put(idAt(line, 0), key), key))) {
                throw new NotInPlace("the nodes of the new CSVs are numbered in another way");
            }
        });
        LongSet wanted = new LongOpenHashSet();
        for (GraphTable table : Schema.IMPORTED) {
            if (table instanceof GraphTable.Relationship edge && edge.from().equals(label)) {
                both(edge).forEach(line -> wanted.add(idAt(line, 0)));
            }
            if (table instanceof GraphTable.Relationship edge && edge.to().equals(label)) {
                both(edge).forEach(line -> wanted.add(idAt(line, afterField(line, 0))));
            }
        }
        known.keySet().forEach((long id) -> wanted.remove(id));
        try (LineReader nodes = new LineReader(Files.newInputStream(folder.resolve(label.fileName())))) {
            for (; !wanted.isEmpty() && nodes.hasLine(); nodes.pass()) {
                if (wanted.remove(nodes.id())) {
                    known.put(nodes.id(), keyIn(nodes.line(), label));
                }
            }
        }
    }

    private Stream<String> both(GraphTable table) {
        LineDifference difference = requireNonNull(lines.get(table));
        return Stream.concat(difference.gone().stream(), difference.added().stream());
    }

    private Row row(GraphTable table, String line, boolean isGone) {
        int second = afterField(line, 0);
        String key = keyOf(table instanceof GraphTable.Relationship edge ? edge.from() : table, idAt(line, 0));
        String end = table instanceof GraphTable.Relationship edge ? keyOf(edge.to(), idAt(line, second)) : "";
        String values = line.substring(table instanceof GraphTable.Relationship ? afterField(line, second) : second);
        return new Row(key, end, isGone ? values : null, isGone ? null : values);
    }

    private String keyOf(GraphTable label, long id) {
        Long2ObjectOpenHashMap<String> known = keys.get(label);
        return known == null ? Long.toString(id) : requireNonNull(known.get(id), () -> label + " " + id);
    }

    private static String keyIn(String line, GraphTable.Node label) {
        int from = afterField(line, 0);
        return line.substring(from, CsvLines.endOfFields(line, from, label.key().size()));
    }

    private static long idAt(String line, int from) {
        return Long.parseLong(line, from, CsvLines.endOfFields(line, from, 1), 10);
    }

    private static int afterField(String line, int from) {
        return Math.min(line.length(), CsvLines.endOfFields(line, from, 1) + 1);
    }
}
