package edrsr.graph.graph.change;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** All that differs between the graphs of two extractions, by the keys of the nodes. */
public final class Change {
    /** The digest of the earlier extraction. */
    public final String from;

    /** How many decisions that had. */
    public final long decisionsBefore;

    private final Map<GraphTable, Map<List<String>, Row>> rows = new HashMap<>();

    Change(String from, long decisionsBefore) {
        this.from = from;
        this.decisionsBefore = decisionsBefore;
    }

    /** Takes a later step of a row, which may undo an earlier one. */
    void add(GraphTable table, Row later) {
        rows.computeIfAbsent(table, absent -> new LinkedHashMap<>())
                .merge(
                        List.of(later.key(), later.end()),
                        later,
                        (earlier, same) -> Objects.equals(earlier.before(), later.after())
                                ? null
                                : new Row(later.key(), later.end(), earlier.before(), later.after()));
    }

    public Collection<Row> rows(GraphTable table) {
        return rows.getOrDefault(table, Map.of()).values();
    }

    /** In nodes and relationships. */
    public long size() {
        return rows.values().stream().mapToLong(Map::size).sum();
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
}
