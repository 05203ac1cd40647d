package edrsr.graph;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.register.postgres.PostgresUrl;
import edrsr.graph.register.sample.SampleDatabase;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** One empty database on a real PostgreSQL server. */
public record Postgres(int port, String database) {
    /** The lock of a test class that uses the server, since classes run side by side. */
    public static final String SERVER = "postgres";

    private static final AtomicInteger MADE = new AtomicInteger();
    private static EmbeddedPostgres shared;

    /** A server of the installed PostgreSQL. Where there is none, it is of a build that Maven has fetched. */
    public static EmbeddedPostgres.Builder server() throws IOException {
        EmbeddedPostgres.Builder server = EmbeddedPostgres.builder().setServerConfig("unix_socket_directories", "/tmp");
        InstalledPostgres.find().ifPresent(server::setPgBinaryResolver);
        return server;
    }

    public static synchronized Postgres create(String options) throws IOException, SQLException {
        if (shared == null) {
            // The limit would end any cursor that a reader held open.
            shared = Scratch.closedAtExit(server().setServerConfig("timezone", "UTC")
                    .setServerConfig("idle_in_transaction_session_timeout", "30s")
                    .start());
        }
        return new Postgres(shared.getPort(), "postgres").another(options);
    }

    /** With the register's tables. */
    public static Postgres withSchema() throws IOException, SQLException {
        Postgres database = create("");
        try (Connection connection = database.connect()) {
            SampleDatabase.createSchema(connection);
        }
        return database;
    }

    public Postgres another(String options) throws SQLException {
        String name = "register" + MADE.incrementAndGet();
        execute("CREATE DATABASE " + name + " " + options);
        return new Postgres(port, name);
    }

    public String url() {
        return "postgresql://postgres@localhost:" + port + "/" + database;
    }

    public Connection connect() throws SQLException {
        return PostgresUrl.parse(url()).connect();
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    public long number(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getLong(1);
        }
    }

    /** Adds decisions as a loader in a UTC session does, which files 1 January under the year before. */
    public void insert(List<JsonNode> decisions) throws SQLException {
        try (Connection connection = connect();
                PreparedStatement insert = connection.prepareStatement("""
                        WITH d AS (INSERT INTO edrsr_documents (doc_id, adjudication_date, justice_kind, cause_num)
                                   VALUES (?, ?::date::timestamp AT TIME ZONE 'Europe/Kiev', ?::smallint, ?) RETURNING *)
                        INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year)
                        SELECT doc_id, ?, extract(year FROM adjudication_date AT TIME ZONE 'UTC') FROM d""")) {
            for (JsonNode decision : decisions) {
                insert.setLong(1, decision.get("doc_id").asLong());
                insert.setString(2, decision.path("adjudication_date").asText(null));
                insert.setString(3, decision.path("justice_kind").asText(null));
                insert.setString(4, decision.path("cause_num").asText(null));
                // PostgreSQL cannot store NUL.
                insert.setString(5, decision.get("full_text").asText().replace("\0", ""));
                insert.execute();
            }
        }
    }
}
