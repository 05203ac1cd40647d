package edrsr.graph.register.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.base.console.Console;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.Sources;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a production server may have: time limits, row-level policies, foreign partitions and its own time zones. */
@ResourceLock(Postgres.SERVER)
class ProductionIT {
    private static final String TABLES = """
            CREATE TABLE edrsr_fulltext (doc_id bigint NOT NULL, full_text text, adj_year smallint) PARTITION BY LIST (adj_year);
            CREATE TABLE texts_2020 PARTITION OF edrsr_fulltext FOR VALUES IN (2020);
            CREATE TABLE texts_other PARTITION OF edrsr_fulltext DEFAULT;
            CREATE TABLE edrsr_documents (doc_id bigint NOT NULL, adjudication_date timestamptz) PARTITION BY RANGE (doc_id);
            CREATE TABLE documents_early PARTITION OF edrsr_documents FOR VALUES FROM (1) TO (10);
            INSERT INTO edrsr_fulltext VALUES (1, 'ст. 1 КК', 2020), (2, 'ст. 2 КК', 2020), (3, 'ст. 3 КК', NULL);
            INSERT INTO edrsr_documents VALUES (1, '2020-01-01 00:00+02'), (2, '2020-07-01 00:00+03'), (3, '2021-01-01 00:00+02');
            """;

    private static final String FIRST = "1 2020-01-01 КК@2001:1";
    private static final String SECOND = "2 2020-07-01 КК@2001:2";
    private static final String THIRD = "3 2021-01-01 КК@2001:3";

    @TempDir
    Path workspace;

    @ParameterizedTest
    @CsvSource({"lock_timeout=20, lock timeout", "statement_timeout=500, statement timeout"})
    void triesAgainAfterWaitingTooLongForALock(String limit, String warning) throws Exception {
        Postgres database = register();
        StringWriter warnings = new StringWriter();
        Console console = new Console(new PrintWriter(warnings), new PrintWriter(warnings), false);
        String url = database.url() + "?options=-c" + limit + "%20-clc_messages=C";

        try (Source source = Sources.open(url, SourceOptions.DEFAULT, 1, console);
                Connection blocker = database.connect();
                Statement statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("LOCK texts_2020");
            FutureTask<Long> rows = new FutureTask<>(() -> source.next().state().weight());
            new Thread(rows).start();
            Program.await(
                    "a warning", () -> rows.isDone() || warnings.toString().contains("texts_2020"));
            blocker.rollback();

            assertThat(rows.get()).isEqualTo(2);
            assertThat(warnings.toString()).contains(warning + ". Trying again");
        }
    }

    @Test
    void readsTheRowsThatThePolicyOfTheNamedTableShows() throws Exception {
        Postgres database = register();
        String role = database.database() + "_reader";
        String url = database.url().replace("postgres@", role + "@");
        database.execute("CREATE ROLE " + role + " LOGIN; GRANT SELECT ON ALL TABLES IN SCHEMA public TO " + role);

        database.execute("ALTER TABLE texts_2020 ENABLE ROW LEVEL SECURITY");
        assertThat(Cli.ok("extract", url, "-w", workspace).err()).doesNotContain("row-level");
        assertThat(Records.citations(workspace)).containsExactly(FIRST, SECOND, THIRD);

        database.execute("""
                ALTER TABLE texts_2020 DISABLE ROW LEVEL SECURITY;
                ALTER TABLE edrsr_fulltext ENABLE ROW LEVEL SECURITY;
                CREATE POLICY open ON edrsr_fulltext USING (doc_id = 2)""");
        assertThat(Cli.ok("extract", url, "-w", workspace).err()).contains("edrsr_fulltext has row-level security");
        assertThat(Records.citations(workspace)).containsExactly(SECOND);
    }

    @Test
    void noticesChangesInForeignPartitions() throws Exception {
        Postgres remote = Postgres.create("");
        remote.execute("""
                CREATE TABLE texts AS SELECT 10::bigint doc_id, 'ст. 4 КК' full_text, 2022::smallint adj_year;
                CREATE TABLE documents AS SELECT 10::bigint doc_id, '2022-02-02 00:00+02'::timestamptz adjudication_date""");
        Postgres database = register();
        database.execute("""
                CREATE EXTENSION postgres_fdw;
                CREATE SERVER archive FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host 'localhost', port '%d', dbname '%s');
                CREATE USER MAPPING FOR postgres SERVER archive OPTIONS (user 'postgres');
                CREATE FOREIGN TABLE texts PARTITION OF edrsr_fulltext FOR VALUES IN (2022) SERVER archive;
                CREATE FOREIGN TABLE documents PARTITION OF edrsr_documents DEFAULT SERVER archive""".formatted(remote.port(), remote.database()));
        Cli.ok("extract", database.url(), "-w", workspace);

        remote.execute("UPDATE texts SET full_text = 'ст. 5 КК'");
        update(database);
        assertThat(Records.citations(workspace)).contains("10 2022-02-02 КК@2001:5");

        remote.execute("UPDATE documents SET adjudication_date = '2022-03-03 00:00+02'");
        update(database);
        assertThat(Records.citations(workspace)).containsExactly(FIRST, "10 2022-03-03 КК@2001:5", SECOND, THIRD);
        assertThat(Records.manifest(workspace).scanned()).isEqualTo(1);

        update(database);
        assertThat(Records.manifest(workspace).scanned()).isZero();
    }

    /** The column {@code t} has the name that statements give to the row. */
    @Test
    void readsAViewInKyivTimeAndNoticesItsChanges() throws Exception {
        Postgres database = register();
        database.execute("""
                ALTER TABLE edrsr_documents RENAME TO metadata;
                CREATE VIEW days AS SELECT doc_id, full_text, adjudication_date::date, 0 AS t FROM edrsr_fulltext JOIN metadata USING (doc_id)""");
        Cli.ok("extract", database.url(), "-w", workspace, "--table", "days");
        assertThat(Records.citations(workspace)).containsExactly(FIRST, SECOND, THIRD);

        database.execute("UPDATE edrsr_fulltext SET full_text = 'ст. 4 КК' WHERE doc_id = 3");
        update(database);
        assertThat(Records.citations(workspace)).containsExactly(FIRST, SECOND, "3 2021-01-01 КК@2001:4");
    }

    /** Java knows the zone AET, and PostgreSQL does not. */
    @Test
    void scansNothingAgainInAnotherTimeZone() throws Exception {
        Postgres database = register();
        Cli.ok("extract", database.url(), "-w", workspace);
        database.execute("UPDATE edrsr_documents SET doc_id = doc_id");

        Program.start(Map.of("JAVA_OPTS", "-Duser.timezone=AET"), "extract", database.url(), "-w", workspace)
                .end()
                .succeeded();

        assertThat(Records.manifest(workspace).scanned()).isZero();
        assertThat(Records.citations(workspace)).containsExactly(FIRST, SECOND, THIRD);
    }

    private static Postgres register() throws Exception {
        Postgres database = Postgres.create("");
        database.execute(TABLES);
        return database;
    }

    private void update(Postgres database) {
        Cli.ok("update", database.url(), "-w", workspace, "--stop-after", "extract");
    }
}
