package edrsr.graph.schema;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one label or the relationships of one type. A subclass declares its columns as fields, and the order of
 * the fields is the order in the CSV file.
 */
public abstract class GraphTable {
    private final String label;
    private final @Nullable String file;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> studyProperties = new ArrayList<>();

    /** Without a {@code file} it is not imported, and a study writes it. */
    GraphTable(String label, @Nullable String file) {
        this.label = label;
        this.file = file;
    }

    /** The label of its nodes or the type of its relationships. */
    public final String label() {
        return label;
    }

    /** Its label, and for the second table of one type of relationship also the label at its end. */
    public String name() {
        return label;
    }

    public final boolean isImported() {
        return file != null;
    }

    /** The name of its data file, and of its header file in {@code import/headers}. */
    public final String fileName() {
        return requireNonNull(file, label) + ".csv";
    }

    public final List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Those that are imported, and then those that studies write. */
    public final List<String> properties() {
        return Stream.concat(
                        columns.stream().map(Column::property).filter(name -> !name.isEmpty()),
                        studyProperties.stream())
                .toList();
    }

    /** The line of its header file. */
    public final String header() {
        return columns.stream().map(Column::header).collect(joining(","));
    }

    /** Its line in {@code import/import.args}. Neo4j 2026 refuses a file's name without a folder. */
    public final String importArgument() {
        return (this instanceof Node ? "--nodes=" : "--relationships=") + label + "=./headers/" + fileName() + ",./"
                + fileName();
    }

    @Override
    public final String toString() {
        return label;
    }

    final void add(Column column) {
        columns.add(column);
    }

    final void writtenByStudies(String... properties) {
        studyProperties.addAll(List.of(properties));
    }

    final Column.Whole integer(String property) {
        return new Column.Whole(this, property, "int");
    }

    /** A number that may pass two thousand million. */
    final Column.Whole total(String property) {
        return new Column.Whole(this, property, "long");
    }

    /** An array of the importer's {@code short}, {@code int} or {@code long}. */
    final Column.Wholes array(String property, String type) {
        return new Column.Wholes(this, property, type);
    }

    final Column.Text text(String property) {
        return new Column.Text(this, property);
    }

    final Column.Texts texts(String property) {
        return new Column.Texts(this, property);
    }

    final Column.Day day(String property) {
        return new Column.Day(this, property);
    }

    final Column.Flag flag(String property) {
        return new Column.Flag(this, property);
    }

    /** The nodes of one label. Each label has its own space of ids. */
    public static class Node extends GraphTable {
        /** Into how many buckets numerous nodes are spilled. */
        public static final int BUCKETS = 256;

        public final Column.Whole id;

        Node(String label, @Nullable String file) {
            this(label, file, "");
        }

        /** With an id that is also a property. */
        Node(String label, @Nullable String file, String idProperty) {
            super(label, file);
            id = new Column.Whole(this, idProperty, "ID(" + label + ")");
        }

        /**
         * Whether there are too many to hold. Such a node's bucket is its id modulo {@link #BUCKETS}, and its file and those of
         * its relationships are in the order of the buckets. Only {@code LEADS_ON} is in that of its articles.
         */
        public boolean isNumerous() {
            return false;
        }

        /** The first columns, by which a node is the same in every extraction. Its id is that only if it is a property. */
        public List<Column> key() {
            return List.of(id.property().isEmpty() ? columns().get(1) : id);
        }

        /** A column for one more label. */
        final Column.Text secondLabel() {
            return new Column.Text(this, "");
        }
    }

    /** The relationships of one type between two labels. */
    public static class Relationship extends GraphTable {
        public final Column.Whole start;
        public final Column.Whole end;

        private final Node from;
        private final Node to;

        private final String name;

        Relationship(Node from, String type, Node to, boolean isImported) {
            this(from, type, to, isImported, type);
        }

        /** With a {@code name} of its own, for a type that ends at two labels. */
        Relationship(Node from, String type, Node to, boolean isImported, String name) {
            super(type, isImported ? name.toLowerCase(Locale.ROOT).replace(' ', '_') : null);
            this.name = name;
            this.from = from;
            this.to = to;
            start = new Column.Whole(this, "", "START_ID(" + from.label() + ")");
            end = new Column.Whole(this, "", "END_ID(" + to.label() + ")");
        }

        @Override
        public final String name() {
            return name;
        }

        public final Node from() {
            return from;
        }

        public final Node to() {
            return to;
        }
    }
}
