package edrsr.graph.register.postgres;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.console.Console;
import edrsr.graph.error.BadInputException;
import edrsr.graph.error.FailureException;
import edrsr.graph.input.Years;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Field;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.Values;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one database, and how they are read.
 *
 * @param textColumn an expression for the text that gives its bytes unchecked
 * @param documentStates the fingerprint of the metadata in each range of ids, which the partitions share
 */
record PostgresTables(
        Relation texts,
        @Nullable Relation documents,
        String textColumn,
        Years years,
        Map<Long, String> documentStates) {

    static PostgresTables find(Database database, PostgresUrl url, SourceOptions options, Console console)
            throws IOException {
        Columns columns = new Columns(options.columns());
        String name = requireNonNullElse(options.table(), "edrsr_fulltext");
        Relation texts = Relation.find(database, name, columns)
                .orElseThrow(() -> new BadInputException(
                        url + " has no table " + name + ". Name the table of texts with --table SCHEMA.NAME."));
        String text = texts.column(Field.FULL_TEXT);
        String named = options.documentsTable();
        Relation documents = named == null
                ? beside(texts, "edrsr_documents", database, columns)
                : Relation.find(database, named, columns)
                        .orElseThrow(() ->
                                new BadInputException(url + " has no table " + named + ". Check --documents-table."));
        columns.requireMapped(
                Stream.concat(
                                texts.columnNames().stream(),
                                documents == null ? Stream.empty() : documents.columnNames().stream())
                        .toList(),
                texts.name());
        if (documents == null && !texts.metadata().contains(Field.ADJUDICATION_DATE)) {
            console.warn(
                    url
                            + " has no edrsr_documents, so decisions have no dates. Name a table of metadata with --documents-table.");
        }
        // A database without an encoding checks text on its way out, and one bad byte would fail its whole chunk.
        boolean unchecked = database.rows("the encoding", "SHOW server_encoding")
                .get(0)
                .get(0)
                .equals("SQL_ASCII");
        return new PostgresTables(
                texts,
                documents,
                unchecked ? "convert_to(" + text + ", 'SQL_ASCII')" : text,
                options.years(),
                new ConcurrentHashMap<>());
    }

    Lookups lookups(Database database, Console console) throws IOException {
        Columns plain = new Columns(Map.of());
        Map<Integer, String> courts = new HashMap<>();
        Relation courtTable = beside(texts, "edrsr_courts", database, plain);
        if (courtTable != null) {
            for (List<String> row : optionalRows(
                    database,
                    console,
                    courtTable.name(),
                    "SELECT court_code, name FROM " + courtTable.name() + " ORDER BY 2")) {
                courts.put((int) Values.whole(row.get(0)), row.get(1));
            }
        }
        Map<String, String> titles = new HashMap<>();
        Relation acts = beside(texts, "legislation", database, plain);
        Relation articles = beside(texts, "legislation_articles", database, plain);
        if (acts != null && articles != null) {
            // Later rows overwrite earlier ones, so the current edition comes last.
            String select =
                    "SELECT l.rada_id, a.article_number, a.title FROM " + articles.name() + " a JOIN " + acts.name()
                            + " l ON l.id = a.legislation_id WHERE a.title <> '' ORDER BY a.is_current NULLS FIRST, a.version_date NULLS FIRST, a.title";
            for (List<String> row : optionalRows(database, console, articles.name(), select)) {
                titles.put(Lookups.titleKey(row.get(0), row.get(1)), row.get(2));
            }
        }
        return new Lookups(courts, titles);
    }

    /** A look-up that may not be read, or has other columns, costs its names and not the run. */
    private static List<List<String>> optionalRows(Database database, Console console, String table, String select)
            throws IOException {
        try {
            return database.rows(table, select);
        } catch (BadInputException | FailureException e) {
            if (!(e.getCause() instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).startsWith("42"))) {
                throw e;
            }
            console.warn("The names in " + table + " are left out: "
                    + String.valueOf(sql.getMessage()).lines().findFirst().orElse("") + ".");
            return List.of();
        }
    }

    /** A table in the schema of the texts. */
    private static @Nullable Relation beside(Relation texts, String name, Database database, Columns columns)
            throws IOException {
        return Relation.find(database, texts.schema() + "." + name, columns).orElse(null);
    }
}
