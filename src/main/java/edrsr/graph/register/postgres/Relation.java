package edrsr.graph.register.postgres;

import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Field;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A table or view of the register, as the server's catalog describes it. Its name and those in {@code columns} were
 * quoted by the server, so they are safe to put in SQL.
 *
 * @param columns the column of each field that it has
 * @param metadata those fields but the id and the text
 * @param hasVersions whether all its rows have an {@code xmin}, which changes when they do
 * @param hasPolicy whether a row-level policy decides which of its rows the role sees
 * @param hasBinaryText whether its text is a {@code bytea}
 */
record Relation(
        String name,
        String schema,
        List<String> columnNames,
        Map<Field, String> columns,
        Set<Field> metadata,
        boolean hasVersions,
        boolean hasPolicy,
        boolean hasBinaryText,
        boolean idMayBeNull) {
    private static final Set<String> WHOLE_NUMBERS = Set.of("bigint", "integer", "smallint");

    /** The relation that the first parameter names, and all that inherit from it. */
    private static final String TREE = """
            WITH RECURSIVE root(oid) AS (SELECT ?::regclass::oid),
              tree(oid) AS (SELECT oid FROM root UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid)
            """;

    /**
     * One table that holds rows: a partition, or the relation itself.
     *
     * @param from what follows {@code FROM} to select its rows as {@code t}, ready for more conditions
     * @param years the years that its bound lists, if it is a partition by year
     * @param rows the planner's estimate, which is not positive before the first {@code ANALYZE}
     * @param hasVersions whether its rows have an {@code xmin}; a view's and a foreign table's do not
     */
    record Part(String name, String from, List<Integer> years, long rows, boolean isIndexed, boolean hasVersions) {}

    /** Looks a name up as {@code psql} would, and failing that as it is written, capitals and all. */
    static Optional<Relation> find(Database database, String given, Columns mapping) throws IOException {
        List<List<String>> found = database.rows(given, """
                SELECT format('%I.%I', n.nspname, c.relname), row_security_active(c.oid), n.nspname
                FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace, (SELECT ?::text AS given) g
                WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f')
                  AND (n.nspname || '.' || c.relname IN (given, lower(given), replace(given, '"', ''))
                       OR c.relname::text IN (given, lower(given), replace(given, '"', '')) AND pg_table_is_visible(c.oid))
                ORDER BY given NOT IN (c.relname::text, n.nspname || '.' || c.relname), 1""", given);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String name = found.get(0).get(0);
        List<List<String>> attributes = database.rows(name, """
                SELECT attname, quote_ident(attname), format_type(atttypid, NULL), attnotnull, typsend = 'byteasend'::regproc
                FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
                WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum""", name);
        List<String> names = attributes.stream().map(row -> row.get(0)).toList();
        Map<Field, Integer> indexes = mapping.in(names);
        Integer id = indexes.get(Field.DOC_ID);
        if (id != null
                && indexes.size() > 1
                && !WHOLE_NUMBERS.contains(attributes.get(id).get(2))) {
            throw new BadInputException("The column " + names.get(id) + " of " + name + " is "
                    + attributes.get(id).get(2) + ". Name an integer column with --column doc_id=NAME.");
        }
        Map<Field, String> columns = new EnumMap<>(Field.class);
        indexes.forEach(
                (field, index) -> columns.put(field, attributes.get(index).get(1)));
        Set<Field> metadata = EnumSet.complementOf(EnumSet.of(Field.DOC_ID, Field.FULL_TEXT, Field.DOC_URL));
        metadata.retainAll(columns.keySet());
        boolean idMayBeNull = id == null || !attributes.get(id).get(3).equals("t");
        Integer text = indexes.get(Field.FULL_TEXT);
        boolean hasVersions = database.rows(
                        name, TREE + "SELECT 1 FROM tree JOIN pg_class USING (oid) WHERE relkind IN ('v', 'f')", name)
                .isEmpty();
        return Optional.of(new Relation(
                name,
                found.get(0).get(2),
                names,
                columns,
                metadata,
                hasVersions,
                found.get(0).get(1).equals("t"),
                text != null && attributes.get(text).get(4).equals("t"),
                idMayBeNull));
    }

    String column(Field field) {
        String column = columns.get(field);
        if (column == null) {
            throw new BadInputException("The table " + name + " has no column " + field.column() + ", only "
                    + String.join(", ", columnNames) + ". Name the right one with --column " + field.column()
                    + "=NAME.");
        }
        return column;
    }

    /** The metadata as a tail of a select list. */
    String metadataColumns(Encoding encoding) {
        return metadata.stream()
                .map(field -> ", " + encoding.select(column(field) + "::text"))
                .collect(joining());
    }

    /** A {@code bigint} that differs after a change to the row {@code t}. Without an {@code xmin} that takes reading it. */
    String version(boolean byXmin) {
        return byXmin
                ? "t.xmin::text::bigint"
                : columns.values().stream()
                        .map(column -> "t." + column)
                        .collect(joining(", ", "hashtextextended(ROW(", ")::text, 0)"));
    }

    /** Every table that holds its rows, found by inheritance and not by name. */
    List<Part> parts(Database database) throws IOException {
        return database.rows(name, TREE + """
                        SELECT format('%I.%I', n.nspname, c.relname), pg_get_expr(c.relpartbound, c.oid), c.reltuples::bigint,
                          c.relkind IN ('v', 'f') OR EXISTS (
                            SELECT FROM pg_index i JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[0]
                            WHERE i.indrelid = c.oid AND quote_ident(a.attname) = ?),
                          c.oid = root.oid OR has_table_privilege(c.oid, 'SELECT') AND has_schema_privilege(n.oid, 'USAGE')
                            AND NOT row_security_active(root.oid)
                            AND NOT (row_security_active(c.oid) AND has_table_privilege(root.oid, 'SELECT')),
                          coalesce(pg_get_partition_constraintdef(c.oid), 'true'), c.oid, c.relkind NOT IN ('v', 'f')
                        FROM tree JOIN pg_class c USING (oid) JOIN pg_namespace n ON n.oid = c.relnamespace, root
                        WHERE c.relkind <> 'p' ORDER BY c.relname, n.nspname""", name, column(Field.DOC_ID)).stream()
                .map(this::part)
                .toList();
    }

    /**
     * Grants and row-level policies are those of the table that a statement names. So a partition is read through the
     * parent if the role may not read it by itself, or if it would show other rows that way.
     */
    private Part part(List<String> row) {
        String from = row.get(4).equals("t")
                ? "ONLY " + row.get(0) + " t WHERE true"
                : name + " t WHERE " + row.get(5) + " AND t.tableoid = " + row.get(6);
        boolean byYear = row.get(1).startsWith("FOR VALUES IN")
                && !row.get(1).contains("NULL")
                && columns.containsKey(Field.ADJ_YEAR)
                && row.get(5).contains("(" + column(Field.ADJ_YEAR) + " ");
        List<Integer> years = Pattern.compile("\\b\\d{1,4}\\b")
                .matcher(byYear ? row.get(1) : "")
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .toList();
        return new Part(
                row.get(0),
                from,
                years,
                Long.parseLong(row.get(2)),
                row.get(3).equals("t"),
                row.get(7).equals("t"));
    }
}
