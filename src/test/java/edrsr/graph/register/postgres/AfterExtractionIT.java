package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Records;
import edrsr.graph.register.Entry;
import edrsr.graph.schema.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What an operator does with a database after its first extraction. */
@ResourceLock(Postgres.SERVER)
class AfterExtractionIT {
    @TempDir
    Path workspace;

    @Test
    void showReadsOneRowAgainAndNoticesAChange() throws Exception {
        Postgres database = generated();
        Cli.ok("extract", database.url().replace("@", ":hunter2@") + "?password=hunter2", "-w", workspace);

        assertThat(Cli.ok("show", 250, "-w", workspace).out()).startsWith(Entry.SYNTHETIC_MARK);
        assertThat(Files.readString(workspace.resolve("counts/whereabouts"), ISO_8859_1))
                .contains("postgres@localhost")
                .doesNotContain("hunter2");
        database.execute("UPDATE edrsr_fulltext SET text_length = 1 WHERE doc_id = 250");
        Cli.ok("show", 250, "-w", workspace);
        database.execute("UPDATE edrsr_fulltext SET full_text = 'Інше.' WHERE doc_id = 250");
        Cli.run("show", 250, "-w", workspace).failed(1, "has changed since");
        database.execute("DELETE FROM edrsr_fulltext WHERE doc_id = 250");
        Cli.run("show", 250, "-w", workspace).failed(1, "no longer where it stood");
    }

    @Test
    void aCourtHasTheRegionOfItsTableOrOfItsCode() throws Exception {
        Postgres database = generated();
        database.execute("CREATE TABLE edrsr_regions AS SELECT 1 AS region_code, 'Крим' AS name");
        Cli.ok("extract", database.url(), "-w", workspace);

        assertThat(Records.rows(workspace, Schema.COURT))
                .extracting(row -> row.get("region"))
                .contains("Крим", "Львівська область")
                .doesNotContain("");
    }

    @Test
    void anEmptiedPartitionIsRefused() throws Exception {
        Postgres database = generated();
        Cli.ok("extract", database.url(), "-w", workspace);
        database.execute("TRUNCATE edrsr_fulltext_p_2010");

        Cli.run("update", database.url(), "-w", workspace, "--stop-after", "extract")
                .failed(2, "edrsr_fulltext_p_2010 has lost", "--allow-withdrawals");
        assertThat(Records.manifest(workspace).loaded()).isEqualTo(400);
    }

    private static Postgres generated() throws Exception {
        Postgres database = Postgres.create("");
        Cli.ok("generate", "--decisions", 400, "--short", "--with", "courts", "--to", database.url());
        return database;
    }
}
