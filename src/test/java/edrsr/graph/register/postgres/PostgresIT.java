package edrsr.graph.register.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Scratch;
import edrsr.graph.Served;
import edrsr.graph.base.console.Console;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.Sources;
import edrsr.graph.schema.Schema;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Postgres.SERVER)
class PostgresIT {
    @TempDir
    Path folder;

    @Test
    void takesTheLatestOfADecisionThatStandsTwiceAndTextsWithoutMetadata() throws Exception {
        Postgres database = Postgres.withSchema();
        database.insert(decisions(
                Records.line(1, "2018-01-01", "ст. 175 ЦПК"),
                Records.line(2, "2019-05-05", "ст. 1 КК"),
                Records.line(2, "2021-05-05", "ст. 2 КК")));
        database.execute("""
                INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year) VALUES (3, 'ст. 175 ЦПК', 2010), (4, NULL, 2010), (9223372036854775807, 'ст. 3 КК', NULL);
                INSERT INTO edrsr_documents (doc_id) VALUES (5);
                ALTER TABLE edrsr_fulltext_p_2010 RENAME TO "Odd; name";
                CREATE TABLE legislation (id int, rada_id text);
                CREATE TABLE legislation_articles (legislation_id int, article_number text, title text, version_date date, is_current boolean);
                INSERT INTO legislation VALUES (1, '2341-14');
                INSERT INTO legislation_articles VALUES (1, '2', 'Чинна', '2020-01-01', true), (1, '2', 'Стара', '2010-01-01', false)""");

        assertThat(Cli.ok("extract", database.url(), "-w", workspace()).out())
                .contains("Read 6 = 4 loaded + 1 duplicate + 1 rejected");
        assertThat(Records.citations(workspace()))
                .containsExactly(
                        "1 2018-01-01 ЦПК@2017:175",
                        "2 2021-05-05 КК@2001:2",
                        "3  ЦПК@2004:175",
                        "9223372036854775807  КК@2001:3");
        assertThat(Records.rows(workspace(), Schema.ARTICLE))
                .extracting(row -> row.get("title"))
                .containsExactly("Чинна", "", "", "");

        Cli.ok("extract", database.url(), "-w", workspace(), "--years", "2018");
        assertThat(Records.citations(workspace())).containsExactly("1 2018-01-01 ЦПК@2017:175");
    }

    @Test
    void readsOneTableOfAnotherNameAndAViewOfIt() throws Exception {
        Postgres database = Postgres.create("ENCODING 'SQL_ASCII' LOCALE 'C' TEMPLATE template0");
        database.execute("""
                CREATE SCHEMA "My Data";
                CREATE TABLE "My Data"."Texts" (id int, "Зміст" text, date date);
                INSERT INTO "My Data"."Texts" VALUES (1, E'\\xff ст. 175 ЦПК', '2016-02-03');
                CREATE VIEW texts AS SELECT id, "Зміст" AS text, date FROM "My Data"."Texts\"""");

        assertThat(Cli.ok(
                                "extract",
                                database.url(),
                                "-w",
                                workspace(),
                                "--table",
                                "My Data.Texts",
                                "--column",
                                "full_text=Зміст")
                        .out())
                .contains("invalid characters 1");
        Cli.ok(
                "extract",
                "jdbc:postgresql://localhost:" + database.port() + "/" + database.database() + "?user=postgres",
                "-w",
                folder.resolve("view"),
                "--table",
                "texts");

        assertThat(Records.citations(workspace()))
                .containsExactly("1 2016-02-03 ЦПК@2004:175")
                .isEqualTo(Records.citations(folder.resolve("view")));
    }

    @Test
    void namesWhatIsMissing() throws Exception {
        Postgres database = Postgres.create("");
        database.execute(
                "CREATE TABLE notes (doc_id bigint, remark text); CREATE TABLE loose (doc_id bigint, full_text text); INSERT INTO loose VALUES (NULL, 'x')");

        Cli.run("extract", database.url(), "-w", workspace()).failed(2, "no table edrsr_fulltext", "--table");
        Cli.run("extract", database.url(), "-w", workspace(), "--table", "notes")
                .failed(2, "no column full_text", "remark", "--column");
        Cli.run("extract", database.url(), "-w", workspace(), "--table", "notes; DROP TABLE notes")
                .failed(2, "has no table");
        Cli.run("extract", database.url(), "-w", workspace(), "--table", "loose")
                .failed(2, "doc_id is null");
        assertThat(Cli.run(
                                "extract",
                                "postgresql://me:secret@localhost:" + Served.freePort() + "/x",
                                "-w",
                                workspace(),
                                "--verbose")
                        .err())
                .contains("Cannot connect", "PGPASSWORD")
                .doesNotContain("secret");
        database.execute(
                "CREATE TABLE edrsr_courts (code int); CREATE TABLE texts (number int, text text); CREATE TABLE edrsr_documents (doc_id int, justice_kind int)");
        assertThat(Cli.ok("extract", database.url(), "-w", workspace(), "--table", "texts", "--column", "doc_id=number")
                        .err())
                .contains("The names in public.edrsr_courts are left out");
        Cli.run("generate", "--decisions", 1, "--to", Postgres.withSchema().url())
                .failed(2, "has a register already");
    }

    @Test
    void updateTakesNewLateChangedAndWithdrawnAndEqualsAFreshRun() throws Exception {
        Postgres database = generated(Postgres.create(""), 3000, "--short");
        Cli.ok("extract", database.url(), "-w", workspace());
        database.insert(decisions(Records.line(900_000, "2026-07-01", "новий: ст. 1 ЦК")));
        database.execute("""
                INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year) VALUES (0, 'пізній: ст. 2 ЦК', 2007);
                UPDATE edrsr_fulltext SET full_text = replace(full_text, 'Справа', 'ст.3ЦК') WHERE doc_id = 500;
                UPDATE edrsr_documents SET justice_kind = 9 WHERE doc_id = 1500;
                UPDATE edrsr_documents SET status = 1 WHERE doc_id < 100;
                DELETE FROM edrsr_fulltext WHERE doc_id IN (7, 2500) OR adj_year = 2015""");

        Cli.ok("update", database.url(), "-w", workspace(), "--stop-after", "extract", "--allow-withdrawals");
        Cli.ok("extract", database.url(), "-w", folder.resolve("fresh"), "--threads", 3);

        assertThat(Records.manifest(workspace()).scanned()).isEqualTo(4);
        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(folder.resolve("fresh")));
        assertThat(Records.rows(workspace(), Schema.COURT).get(0)).containsEntry("name", "Синтетичний суд № 100");
    }

    @Test
    void streamsAPartitionLargerThanTheHeapAndRefusesOneHugeText() throws Exception {
        Postgres database = Postgres.withSchema();
        database.execute("""
                INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year)
                SELECT id, repeat('Суд дослідив докази. ', CASE id WHEN 77 THEN 6000000 ELSE 2500 END) || 'ст. 625 ЦК', 2024 FROM generate_series(1, 3000) id""");
        assertThat(database.number("SELECT sum(octet_length(full_text)) FROM edrsr_fulltext WHERE doc_id <> 77"))
                .isGreaterThan(4 * (64L << 20));

        Cli run = Program.start(Map.of("JAVA_OPTS", "-Xmx64m"), "extract", database.url(), "-w", workspace())
                .end()
                .succeeded();

        assertThat(run.out())
                .contains("2,999 loaded", "codex article 2,999", "doc_id 77 is rejected", "limit of 32 MiB");
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void givesUpAConnectionThatIsWantedAndGoesOnIfARowChangesMeanwhile() throws Exception {
        Postgres database = Postgres.withSchema();
        database.execute(
                "INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year) SELECT id, repeat('я', 1500000), 2024 FROM generate_series(1, 5) id");
        StringWriter warnings = new StringWriter();
        Console console = new Console(new PrintWriter(warnings), new PrintWriter(warnings), false);

        try (Source source = Sources.open(database.url(), SourceOptions.DEFAULT, 1, console)) {
            Chunk chunk = source.next();
            FutureTask<Chunk.State> state = new FutureTask<>(chunk::state);
            Thread other = new Thread(state);
            List<Integer> lengths = new ArrayList<>();
            chunk.read(
                    new Chunk.Scanning<Integer>() {
                        @Override
                        public List<Integer> recall(long[] stamps) {
                            return Arrays.asList(new Integer[stamps.length]);
                        }

                        @Override
                        public Integer scan(long stamp, Entry entry) {
                            assertThatNoException().isThrownBy(() -> {
                                // Two rows are a batch. The first is scanned with the only connection held, and the
                                // second without it.
                                if (other.getState() == Thread.State.NEW) {
                                    other.start();
                                    while (other.getState() != Thread.State.WAITING) {
                                        Thread.sleep(1);
                                    }
                                } else {
                                    state.get();
                                }
                                database.execute(
                                        "UPDATE edrsr_fulltext SET full_text = 'ні' WHERE doc_id = 5 AND full_text <> 'ні'");
                            });
                            return ((Entry.Decision) entry).text().length();
                        }
                    },
                    lengths::add);

            assertThat(lengths).containsExactly(1_500_000, 1_500_000, 1_500_000, 1_500_000, 2);
            assertThat(warnings.toString()).containsOnlyOnce("rows changed while they were being read");
        }
    }

    /** The server is a private one: it asks for passwords, and is restarted. */
    @Test
    void isAGoodGuestAndSurvivesARestart() throws Exception {
        Path data = Scratch.folder().resolve("data");
        EmbeddedPostgres.Builder server = Postgres.server()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(Served.freePort());
        Postgres database;
        Program extract;
        try (EmbeddedPostgres first = server.start()) {
            database = generated(new Postgres(first.getPort(), "postgres").another(""), 2000, "--short");
            database.execute(
                    "CREATE ROLE reader LOGIN PASSWORD 'secret' CONNECTION LIMIT 2; GRANT SELECT ON edrsr_fulltext, edrsr_documents, edrsr_courts TO reader");
            Files.writeString(
                    data.resolve("pg_hba.conf"),
                    "host all reader all md5\nhost all all all trust\nlocal all all trust\n");
            database.execute("SELECT pg_reload_conf()");
            Cli.ok("extract", database.url(), "-w", folder.resolve("undisturbed"));

            // The lock holds the reader in the middle of its work until the server goes down.
            Connection blocker = database.connect();
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("LOCK edrsr_documents_p_2015");
            extract = Program.start(
                    Map.of("PGPASSWORD", "secret"),
                    "extract",
                    database.url().replace("postgres@", "reader@"),
                    "-w",
                    workspace(),
                    "--threads",
                    6,
                    "--connections",
                    2);
            extract.awaitWhileAlive(
                    "two waiting readers",
                    () -> database.number(
                                    "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'edrsr-graph' AND usename = 'reader' AND wait_event_type = 'Lock'")
                            == 2);
        }
        extract.awaitWhileAlive("a refused connection", () -> extract.output().contains("refused"));
        try (EmbeddedPostgres second = server.start()) {
            assertThat(extract.end().succeeded().out())
                    .contains("Trying again in")
                    .doesNotContain("secret", "too many connections");
            assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(folder.resolve("undisturbed")));

            String url = "postgresql://reader@localhost:" + second.getPort() + "/" + database.database();
            Path passwords = Files.setPosixFilePermissions(
                    Records.write(folder.resolve("pgpass"), "*:*:*:reader:secret\n"),
                    PosixFilePermissions.fromString("rw-------"));
            Program.start(
                            Map.of("PGPASSFILE", passwords.toString(), "PGPASSWORD", ""),
                            "extract",
                            url,
                            "-w",
                            workspace())
                    .end()
                    .succeeded();
            Cli.run("extract", url.replace("reader@", "reader:wrong@"), "-w", workspace())
                    .failed(2, "password authentication failed");
        }
    }

    private static Postgres generated(Postgres database, int decisions, String... options) {
        Cli.ok("generate", "--decisions", decisions, "--to", database.url(), List.of(options));
        return database;
    }

    private static List<JsonNode> decisions(String... lines) {
        return new Cli(0, String.join("", lines), "").jsonLines();
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
