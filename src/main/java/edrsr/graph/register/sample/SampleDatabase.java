package edrsr.graph.register.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.input.Days;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.apache.commons.csv.CSVFormat;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** A synthetic register in PostgreSQL, in the partitioned schema that operators have. */
public final class SampleDatabase {
    private static final CSVFormat CSV = CSVFormat.POSTGRESQL_CSV;

    private SampleDatabase() {}

    /** Makes the tables and fills them in one transaction. A database that has them already is refused. */
    public static void write(SyntheticRegister register, PostgresUrl url, Workers workers, Console console)
            throws IOException {
        url.warnings().forEach(console::warn);
        try (Connection connection = connect(url);
                Statement sql = connection.createStatement();
                Progress progress = new Progress(console, "Generating", 2 * register.size())) {
            connection.setAutoCommit(false);
            createSchema(connection);
            try (OutputStream out = copyInto("edrsr_fulltext (doc_id, full_text, text_length, adj_year)", connection)) {
                SampleFile.stream(
                        register,
                        (d, line) -> CSV.printRecord(
                                line,
                                d.docId(),
                                d.text(),
                                d.text().length(),
                                d.date() == null ? null : d.date().getYear()),
                        out,
                        workers,
                        progress);
            }
            try (OutputStream out = copyInto(
                    "edrsr_documents (doc_id, court_code, judgment_code, justice_kind, category_code, cause_num, adjudication_date)",
                    connection)) {
                SampleFile.stream(
                        register,
                        (d, line) -> CSV.printRecord(
                                line,
                                d.docId(),
                                d.courtCode(),
                                d.form(),
                                d.justiceKind(),
                                d.categoryCode(),
                                d.causeNumber(),
                                d.date() == null
                                        ? null
                                        : d.date().atStartOfDay(Days.KYIV).toOffsetDateTime()),
                        out,
                        workers,
                        progress);
            }
            try (Writer out = new OutputStreamWriter(
                    copyInto("edrsr_courts (court_code, name, instance_code, region_code)", connection), UTF_8)) {
                register.writeCourts(CSV, out);
            }
            sql.execute("ANALYZE edrsr_fulltext, edrsr_documents");
            connection.commit();
        } catch (SQLException e) {
            if ("42P07".equals(e.getSQLState())) {
                throw new BadInputException(
                        url
                                + " has a register already, and synthetic decisions are never mixed into one. Name an empty database.",
                        e);
            }
            throw new FailureException("Writing to " + url + " failed, and it is as it was: " + e.getMessage(), e);
        }
    }

    /** Makes the register's tables, empty. */
    public static void createSchema(Connection connection) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.execute(Installation.resource(SampleDatabase.class, "schema.sql"));
        }
    }

    private static Connection connect(PostgresUrl url) {
        try {
            return url.connect();
        } catch (SQLException e) {
            throw url.unreachable(e);
        }
    }

    private static OutputStream copyInto(String table, Connection connection) throws SQLException {
        return new PGCopyOutputStream(
                connection.unwrap(PGConnection.class), "COPY " + table + " FROM STDIN (FORMAT csv)");
    }
}
