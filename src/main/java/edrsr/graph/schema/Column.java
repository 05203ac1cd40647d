package edrsr.graph.schema;

/** One column of a {@link GraphTable}. Its class says what a writer may put in it. */
public abstract sealed class Column {
    private final GraphTable table;
    private final int index;
    private final String property;
    private final String header;

    private Column(GraphTable table, String property, String suffix) {
        this.table = table;
        this.index = table.columns().size();
        this.property = property;
        this.header = property + suffix;
        table.add(this);
    }

    public final GraphTable table() {
        return table;
    }

    /** Its place in a line, from 0. */
    public final int index() {
        return index;
    }

    /** The property that it becomes; empty for an id, a label or an ignored column. */
    public final String property() {
        return property;
    }

    /** As the importer's header has it: {@code citedBy:long}. */
    public final String header() {
        return header;
    }

    /** Whether it holds the id of a node, which no line may lack. */
    public final boolean isId() {
        return header.endsWith(")");
    }

    /** A whole number that is not negative. */
    public static final class Whole extends Column {
        Whole(GraphTable table, String property, String type) {
            super(table, property, ":" + type);
        }
    }

    /** An array of those. */
    public static final class Wholes extends Column {
        Wholes(GraphTable table, String property, String type) {
            super(table, property, ":" + type + "[]");
        }
    }

    /** A text on one line. */
    public static final class Text extends Column {
        Text(GraphTable table, String property) {
            super(table, property, property.isEmpty() ? ":LABEL" : "");
        }
    }

    /** An array of short texts, none of which has a comma, a semicolon or a quote. */
    public static final class Texts extends Column {
        Texts(GraphTable table, String property) {
            super(table, property, ":string[]");
        }
    }

    /** A text that stays in the file, for the exports. The importer passes over it. */
    public static final class Ignored extends Column {
        Ignored(GraphTable table) {
            super(table, "", ":IGNORE");
        }
    }

    /** A date. */
    public static final class Day extends Column {
        Day(GraphTable table, String property) {
            super(table, property, ":date");
        }
    }

    /** True or false. */
    public static final class Flag extends Column {
        Flag(GraphTable table, String property) {
            super(table, property, ":boolean");
        }
    }
}
