package edrsr.graph.register.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Scratch;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two servers: PLAIN is the shared one, a primary without TLS, and SAFE is a standby with TLS and passwords. */
@ResourceLock(Postgres.SERVER)
class ConnectionIT {
    private static final String SESSION = """
            SELECT concat_ws(' ', CASE WHEN pg_is_in_recovery() THEN 'standby' ELSE 'primary' END,
              CASE WHEN ssl THEN 'tls' ELSE 'clear' END, current_user, current_database(), current_setting('application_name'))
            FROM pg_stat_ssl WHERE pid = pg_backend_pid()""";

    private static Path keys;
    private static Postgres plain;
    private static EmbeddedPostgres safe;

    @BeforeAll
    static void start() throws Exception {
        plain = Postgres.create("");
        keys = Scratch.folder();
        makeCertificate("own");
        makeCertificate("other");
        Path usual = Files.createDirectories(keys.resolve("home/.postgresql"));
        Files.copy(keys.resolve("own.crt"), usual.resolve("root.crt"));
        Files.copy(keys.resolve("own.crt"), usual.resolve("postgresql.crt"));
        Files.copy(keys.resolve("own.key"), usual.resolve("postgresql.key"), StandardCopyOption.COPY_ATTRIBUTES);
        Path data = Scratch.folder().resolve("data");
        EmbeddedPostgres.Builder server = Postgres.server()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setServerConfig("ssl", "on")
                .setServerConfig("ssl_cert_file", keys + "/own.crt")
                .setServerConfig("ssl_key_file", keys + "/own.key")
                .setServerConfig("ssl_ca_file", keys + "/own.crt");
        try (EmbeddedPostgres primary = server.start()) {
            new Postgres(primary.getPort(), "postgres")
                    .execute("CREATE ROLE reader LOGIN PASSWORD 'secret'; CREATE ROLE localhost LOGIN");
        }
        Files.writeString(data.resolve("pg_hba.conf"), """
                host all reader all scram-sha-256
                hostssl all localhost all cert
                host all postgres all trust
                """);
        Files.createFile(data.resolve("standby.signal"));
        safe = server.start();
    }

    @AfterAll
    static void stop() throws IOException {
        safe.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLAIN/postgres                                      | ''                                | primary clear postgres postgres edrsr-graph
            PLAIN/postgres                                      | PGSSLMODE=require                 | does not support SSL
            PLAIN/postgres                                      | PGREQUIRESSL=1                    | does not support SSL
            PLAIN/postgres?ssl                                  | PGSSLMODE=disable                 | does not support SSL
            PLAIN/postgres?ssl=1                                | ''                                | Invalid ssl value
            PLAIN/postgres?sslmode=disable&sslmode=require      | ''                                | does not support SSL
            PLAIN/postgres?sslmode=disable                      | PGSSLMODE=require                 | primary clear
            SAFE/postgres                                       | PGSSLMODE=require                 | standby tls
            SAFE/postgres                                       | PGSSLMODE=disable                 | standby clear
            SAFE/postgres?sslmode=verify-full                   | PGSSLROOTCERT=KEYS/own.crt        | standby tls
            SAFE/postgres?sslmode=verify-full                   | PGSSLROOTCERT=KEYS/other.crt      | SSL error
            SAFE/postgres?sslmode=require                       | PGSSLROOTCERT=KEYS/other.crt      | SSL error
            SAFE/postgres?sslrootcert=system                    | ''                                | SSL error
            localhost@SAFE/postgres?sslcert=KEYS/own.crt        | PGSSLKEY=KEYS/own.key             | standby tls localhost
            localhost@SAFE/postgres?sslmode=verify-full         | HOME=KEYS/home                    | standby tls localhost
            localhost@SAFE/postgres?sslcert=KEYS/own.crt&sslcertmode=disable | PGSSLKEY=KEYS/own.key | requires a valid client certificate
            PLAIN/postgres?channel_binding=require              | ''                                | Channel binding is required
            PLAIN/postgres                                      | PGCHANNELBINDING=require          | Channel binding is required
            PLAIN/postgres?channelBinding=disable               | PGCHANNELBINDING=require          | primary clear
            reader@SAFE/postgres?channel_binding=require        | PGPASSWORD=secret                 | standby tls reader
            reader:@SAFE/postgres?require_auth=scram-sha-256    | PGPASSWORD=secret                 | standby tls reader
            PLAIN/postgres                                      | PGREQUIREAUTH=scram-sha-256       | not allowed by requireAuth
            PLAIN/postgres?gssencmode=require                   | ''                                | GSS
            PLAIN/postgres                                      | PGGSSENCMODE=prefer               | primary clear
            PLAIN/postgres?dbname=template1                     | ''                                | postgres template1
            PLAIN                                               | PGDATABASE=template1              | postgres template1
            PLAIN/postgres                                      | PGDATABASE=template1              | postgres postgres
            PLAIN/postgres                                      | PGAPPNAME=nightly                 | nightly
            SAFE,PLAIN/postgres                                 | ''                                | standby tls
            SAFE,PLAIN/postgres?target_session_attrs=primary    | ''                                | primary clear
            SAFE,PLAIN/postgres?target_session_attrs=read-write | ''                                | primary clear
            SAFE,PLAIN/postgres?targetServerType=primary        | ''                                | primary clear
            PLAIN,SAFE/postgres?target_session_attrs=read-only  | ''                                | standby tls
            PLAIN,SAFE/postgres                                 | PGTARGETSESSIONATTRS=prefer-standby | standby tls
            PLAIN/postgres?target_session_attrs=prefer-standby  | ''                                | primary clear
            PLAIN/postgres?target_session_attrs=read-only       | PGOPTIONS=-cdefault_transaction_read_only=on | primary clear
            PLAIN/postgres?target_session_attrs=standby         | PGOPTIONS=-cdefault_transaction_read_only=on | asks for a standby server
            """)
    void connectsAsLibpqWouldOrNotAtAll(String location, String variable, String outcome) {
        Map<String, String> environment = new HashMap<>(Map.of("HOME", keys.toString(), "PGUSER", "postgres"));
        String[] halves = filledIn(variable).split("=", 2);
        environment.put(halves[0], halves[halves.length - 1]);

        assertThat(session(PostgresUrl.parse("postgresql://" + filledIn(location), environment)))
                .contains(outcome)
                .doesNotContain("secret");
    }

    @Test
    void theProgramReadsItsEnvironment() throws Exception {
        Program.start(Map.of("PGSSLMODE", "require"), "extract", plain.url(), "-w", keys.resolve("workspace"))
                .end()
                .failed(2, "does not support SSL");
    }

    /** What the server says of the session, or the error. */
    private static String session(PostgresUrl url) {
        try (Connection connection = url.connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(SESSION)) {
            result.next();
            return result.getString(1);
        } catch (SQLException e) {
            return String.valueOf(url.unreachable(e).getMessage());
        }
    }

    private static String filledIn(String text) {
        return text.replace("PLAIN", "localhost:" + plain.port())
                .replace("SAFE", "localhost:" + safe.getPort())
                .replace("KEYS", keys.toString());
    }

    /** Self-signed, for «localhost», which is both the server and a role. */
    private static void makeCertificate(String name) throws Exception {
        Path store = keys.resolve(name + ".p12");
        new Program(
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin", "keytool"),
                        List.of("-genkeypair", "-keyalg", "RSA", "-keysize", 2048, "-alias", name),
                        List.of("-dname", "CN=localhost", "-keystore", store, "-storepass", "unused"))
                .end()
                .succeeded();
        char[] password = "unused".toCharArray();
        KeyStore made = KeyStore.getInstance(store.toFile(), password);
        writePem(name + ".crt", "CERTIFICATE", made.getCertificate(name).getEncoded());
        writePem(name + ".key", "PRIVATE KEY", made.getKey(name, password).getEncoded());
    }

    private static void writePem(String name, String kind, byte[] bytes) throws IOException {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes);
        Files.setPosixFilePermissions(
                Files.writeString(
                        keys.resolve(name), "-----BEGIN " + kind + "-----\n" + body + "\n-----END " + kind + "-----\n"),
                PosixFilePermissions.fromString("rw-------"));
    }
}
