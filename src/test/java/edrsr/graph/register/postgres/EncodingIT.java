package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Records;
import edrsr.graph.schema.Schema;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ResourceLock(Postgres.SERVER)
class EncodingIT {
    private static final Charset WINDOWS = Charset.forName("windows-1251");

    /** It is no character in windows-1251, and begins none in UTF-8. */
    private static final String BAD_BYTE = "E'\\x98'";

    @TempDir
    Path workspace;

    @ParameterizedTest
    @CsvSource({"WIN1251, windows-1251", "SQL_ASCII, windows-1251", "SQL_ASCII, UTF-8"})
    void aBadByteCostsAtMostItsDecision(String encoding, Charset charset) throws Exception {
        Postgres database = database(encoding, "text");
        String text = stored("Суд застосував ст. 625 ЦК ", charset);
        database.execute("INSERT INTO edrsr_fulltext VALUES (1, " + text + " || " + BAD_BYTE + "), (2, " + text + ");"
                + "INSERT INTO edrsr_documents VALUES (1, " + stored("761/1/20-ц", charset) + ", 7), (2, '761/2/20' || "
                + BAD_BYTE + ", 7);"
                + "CREATE TABLE edrsr_courts AS SELECT 7 court_code, " + stored("Київський суд", charset) + " || "
                + BAD_BYTE + " AS name");

        Cli run = Cli.ok("extract", database.url(), "-w", workspace);

        assertThat(run.out()).contains("1 loaded", "1 rejected", "invalid characters 1");
        assertThat(run.err()).contains("doc_id 2 is rejected: cause_num has a byte that is no character");
        assertThat(Records.citations(workspace)).containsExactly("1  ЦК@2003:625");
        assertThat(Records.rows(workspace, Schema.CASE))
                .singleElement()
                .satisfies(row -> assertThat(row).containsValue("761/1/20-ц"));
        assertThat(Records.rows(workspace, Schema.COURT).get(0)).containsEntry("name", "Київський суд\ufffd");
    }

    @ParameterizedTest
    @CsvSource({"SQL_ASCII, text", "WIN1251, bytea", "UTF8, bytea"})
    void judgesEachTextWhoseEncodingTheServerDoesNotKnow(String encoding, String type) throws Exception {
        Postgres database = database(encoding, type);
        String row = type.equals("text") ? "(%d, convert_from(%s, 'SQL_ASCII'))" : "(%d, %s)";
        database.execute("INSERT INTO edrsr_fulltext VALUES "
                + String.join(
                        ", ",
                        row.formatted(1, bytes("ст. 1 КК", UTF_8)),
                        row.formatted(2, bytes("ст. 2 КК", WINDOWS)),
                        row.formatted(3, bytes("Суд Міста Києва Вирішив За ст. 3 КК", Charset.forName("KOI8-U")))));

        assertThat(Cli.ok("extract", database.url(), "-w", workspace).err()).contains("doc_id 3 is rejected", "KOI8");
        assertThat(Records.citations(workspace)).containsExactly("1  КК@2001:1", "2  КК@2001:2");
    }

    /** In UTF-8 the second byte of «И» is the bad one. */
    @Test
    void readsUtf8ThatWasLoadedAsWindows1251() throws Exception {
        Postgres database = database("WIN1251", "text");
        database.execute("INSERT INTO edrsr_fulltext VALUES (1, "
                + stored("ІМЕНЕМ УКРАЇНИ. Суд керується ст. 1 КК", UTF_8) + ")");

        Cli.ok("extract", database.url(), "-w", workspace);

        assertThat(Records.citations(workspace)).containsExactly("1  КК@2001:1");
    }

    private static Postgres database(String encoding, String type) throws Exception {
        Postgres database = Postgres.create("ENCODING '" + encoding + "' LOCALE 'C' TEMPLATE template0");
        database.execute("CREATE TABLE edrsr_fulltext (doc_id bigint, full_text " + type
                + "); CREATE TABLE edrsr_documents (doc_id bigint, cause_num text, court_code int)");
        return database;
    }

    /** A text of just these bytes. */
    private static String stored(String text, Charset charset) {
        return "convert_from(" + bytes(text, charset) + ", 'SQL_ASCII')";
    }

    private static String bytes(String text, Charset charset) {
        return "'\\x" + HexFormat.of().formatHex(text.getBytes(charset)) + "'::bytea";
    }
}
