package edrsr.graph.register.postgres;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.format.input.Years;
import edrsr.graph.law.LawRecord;
import edrsr.graph.register.Columns;
import edrsr.graph.register.CourtTable;
import edrsr.graph.register.Field;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.SourceOptions;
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
 * @param encoding that of the database
 * @param documentStates the fingerprint of the metadata in each range of ids, which the partitions share
 */
record PostgresTables(
        Relation texts,
        @Nullable Relation documents,
        Encoding encoding,
        Years years,
        Map<Long, String> documentStates) {

    static PostgresTables find(Database database, PostgresUrl url, SourceOptions options, Console console)
            throws IOException {
        Columns columns = new Columns(options.columns());
        String name = requireNonNullElse(options.table(), "edrsr_fulltext");
        Relation texts = Relation.find(database, name, columns)
                .orElseThrow(() -> new BadInputException(
                        url + " has no table " + name + ". Name the table of texts with --table SCHEMA.NAME."));
        // A table without texts is refused before anything else is looked for.
        texts.column(Field.FULL_TEXT);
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
        for (Relation table : documents == null ? List.of(texts) : List.of(texts, documents)) {
            if (table.hasPolicy()) {
                console.warn(
                        table.name() + " has row-level security, so only the rows that this role may see are read.");
            }
        }
        return new PostgresTables(texts, documents, Encoding.of(database), options.years(), new ConcurrentHashMap<>());
    }

    Encoding textEncoding() {
        return texts.hasBinaryText() ? Encoding.BYTES : encoding;
    }

    Lookups lookups(Database database, Console console) throws IOException {
        Columns plain = new Columns(Map.of());
        CourtTable courts = new CourtTable();
        Relation courtTable = beside(texts, "edrsr_courts", database, plain);
        if (courtTable != null) {
            for (List<String> row : optionalRows(
                    database,
                    console,
                    courtTable.name(),
                    // The table may lack the last two columns.
                    List.of(
                            "court_code",
                            "name",
                            "coalesce(to_jsonb(c) ->> 'instance_code', '')",
                            "coalesce(to_jsonb(c) ->> 'region_code', '')"),
                    courtTable.name() + " c ORDER BY c.name")) {
                courts.addCourt(row.get(0), row.get(1), row.get(2), row.get(3));
            }
        }
        Relation regions = beside(texts, "edrsr_regions", database, plain);
        if (regions != null) {
            optionalRows(
                            database,
                            console,
                            regions.name(),
                            List.of("region_code", "name"),
                            regions.name() + " ORDER BY name")
                    .forEach(row -> courts.addRegion(row.get(0), row.get(1)));
        }
        Map<String, String> titles = new HashMap<>();
        Relation acts = beside(texts, "legislation", database, plain);
        Relation articles = beside(texts, "legislation_articles", database, plain);
        if (acts != null && articles != null) {
            // Later rows overwrite earlier ones, so the current edition comes last.
            String from = articles.name() + " a JOIN " + acts.name()
                    + " l ON l.id = a.legislation_id WHERE a.title <> '' ORDER BY a.is_current NULLS FIRST, a.version_date NULLS FIRST, a.title";
            for (List<String> row : optionalRows(
                    database, console, articles.name(), List.of("l.rada_id", "a.article_number", "a.title"), from)) {
                titles.put(LawRecord.titleKey(row.get(0), row.get(1)), row.get(2));
            }
        }
        return courts.with(titles);
    }

    /** A look-up that may not be read, or has other columns, costs its names and not the run. */
    private List<List<String>> optionalRows(
            Database database, Console console, String table, List<String> columns, String from) throws IOException {
        String select = columns.stream()
                .map(column -> encoding.select(column + "::text"))
                .collect(joining(", ", "SELECT ", " FROM " + from));
        try {
            return database.retrying(table, () -> database.copy(select)).stream()
                    .map(row ->
                            columns.stream().map(column -> row.value(encoding)).toList())
                    .toList();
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
