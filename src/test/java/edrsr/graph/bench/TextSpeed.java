package edrsr.graph.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.DuckDb;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.spark.RealSpark;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;

/** Whole {@code extract} processes on the shared decisions, repeated to 6 GB of text. */
final class TextSpeed {
    private static final int COPIES = 5400;

    /** Copies the decisions under new ids. PostgreSQL compresses each text once and copies it so. */
    private static final String REPEAT = """
            INSERT INTO edrsr_fulltext (doc_id, full_text, adj_year)
            SELECT copy * 85 + n, full_text, 2015 + copy / 500 FROM generate_series(%1$d, %2$d) copy, seed ORDER BY 1;
            INSERT INTO edrsr_documents (doc_id, adjudication_date, justice_kind, court_code, cause_num)
            SELECT copy * 85 + n, make_timestamptz(2015 + copy / 500, 1 + n::int %% 12, 2, 0, 0, 0), justice_kind, 100 + copy %% 700, cause_num
            FROM generate_series(%1$d, %2$d) copy, seed""";

    private TextSpeed() {}

    static Postgres repeatedInPostgres(int copies) throws Exception {
        Postgres database = Postgres.withSchema();
        database.insert(Shared.decisions());
        database.execute("""
                CREATE TABLE seed AS SELECT row_number() OVER () AS n, full_text, justice_kind, cause_num FROM edrsr_fulltext JOIN edrsr_documents USING (doc_id);
                TRUNCATE edrsr_fulltext, edrsr_documents""");
        database.execute(REPEAT.formatted(0, copies - 1));
        database.execute("VACUUM ANALYZE");
        return database;
    }

    static void postgres(Path folder) throws Exception {
        Postgres database = repeatedInPostgres(COPIES);
        System.out.println("PostgreSQL holds "
                + Numbers.bytes(database.number("SELECT sum(octet_length(full_text)) FROM edrsr_fulltext"))
                + " of text");
        Path workspace = folder.resolve("workspace");

        double[] times = Benchmarks.inTurns(
                Benchmarks.ROUNDS,
                () -> extract(database.url(), workspace, "--threads", 2, "--connections", 2),
                () -> copyToNowhere(database, 2, "text"),
                () -> copyToNowhere(database, 2, "binary"),
                () -> extract(database.url(), workspace, "--threads", 2, "--connections", 1),
                () -> copyToNowhere(database, 1, "binary"));
        Benchmarks.ratio("extract / COPY, two connections", times[0], times[1], "s");
        Benchmarks.ratio("extract / binary COPY, two connections", times[0], times[2], "s");
        Benchmarks.ratio("extract / binary COPY, one connection", times[3], times[4], "s");

        double[] updates = new double[Benchmarks.ROUNDS];
        for (int round = 0; round < Benchmarks.ROUNDS; round++) {
            database.execute(REPEAT.formatted(COPIES + round * COPIES / 100, COPIES + (round + 1) * COPIES / 100 - 1));
            updates[round] = Benchmarks.seconds(() ->
                    run("update", database.url(), "-w", workspace, "--connections", 2, "--stop-after", "extract"));
        }
        Benchmarks.ratio("update with 1% new / full extract", Benchmarks.median(updates), times[0], "s");
    }

    static Path repeated(Path file, int copies) throws IOException {
        List<byte[]> tails = new ArrayList<>();
        for (JsonNode decision : Shared.decisions()) {
            tails.add(
                    ("," + ((ObjectNode) decision).without("doc_id").toString().substring(1) + "\n").getBytes(UTF_8));
        }
        try (OutputStream out = Disk.create(file)) {
            for (int id = 0; id < copies * tails.size(); id++) {
                out.write(("{\"doc_id\":" + id).getBytes(UTF_8));
                out.write(tails.get(id % tails.size()));
            }
        }
        return file;
    }

    static void threads(Path folder) throws Exception {
        Path file = repeated(folder.resolve("repeated.jsonl"), COPIES);
        System.out.println("The file holds " + Numbers.bytes(Files.size(file)));
        Path workspace = folder.resolve("workspace");
        double[] times = Benchmarks.inTurns(
                Benchmarks.ROUNDS,
                () -> extract(file, workspace, "--threads", 1),
                () -> extract(file, workspace, "--threads", 2));
        Benchmarks.ratio("extract from JSON Lines, one thread / two", times[0], times[1], "s");
    }

    /**
     * Each text ends in the number of its copy, so that Parquet cannot keep the texts in a dictionary. They stand in the order of the other
     * sources: with the copies of one text in a row, the processor would learn its branches.
     */
    static Path repeatedInParquet(Path file, int copies) throws Exception {
        return DuckDb.write(file, """
SELECT * EXCLUDE (n, place) REPLACE (n * 85 + place AS doc_id, full_text || ' ' || n AS full_text)
FROM range(%d) t(n), (SELECT *, row_number() OVER () AS place FROM read_json('%s')) ORDER BY n, place""".formatted(copies, Shared.decisionsFile()), "");
    }

    /** Two sizes tell what Spark costs once from what it costs for each text. */
    static void spark(Path folder) throws Exception {
        System.setProperty("edrsr.spark.jvm", "-XX:FreqInlineSize=60 -XX:InlineSmallCode=300");
        Path workspace = folder.resolve("workspace");
        for (int copies : List.of(1, COPIES / 2)) {
            Path parquet = repeatedInParquet(folder.resolve(copies + ".parquet"), copies);
            double[] times = Benchmarks.inTurns(
                    1,
                    () -> RealSpark.submit(Map.of(), Map.of(), "extract", parquet, "-w", workspace, "--fresh")
                            .end()
                            .succeeded(),
                    () -> extract(parquet, workspace, "--threads", 2));
            Benchmarks.ratio(
                    "two executors / two threads, "
                            + Numbers.count(Records.manifest(workspace).loaded(), "decision"),
                    times[0],
                    times[1],
                    "s");
        }
    }

    static void parquet(Path folder) throws Exception {
        Path parquet = repeatedInParquet(folder.resolve("repeated.parquet"), COPIES / 2);
        Path lines = folder.resolve("repeated.jsonl");
        DuckDb.rows("COPY (FROM '" + parquet + "') TO '" + lines + "'");
        System.out.println(
                "The files hold " + Numbers.bytes(Files.size(parquet)) + " and " + Numbers.bytes(Files.size(lines)));
        Path workspace = folder.resolve("workspace");
        double[] times = Benchmarks.inTurns(
                Benchmarks.ROUNDS,
                () -> extract(parquet, workspace, "--threads", 2),
                () -> extract(lines, workspace, "--threads", 2));
        Benchmarks.ratio("extract from Parquet / from JSON Lines", times[0], times[1], "s");
    }

    private static Cli extract(Object source, Path workspace, Object... options) throws Exception {
        return run("extract", source, "-w", workspace, "--fresh", List.of(options));
    }

    private static Cli run(Object... args) throws Exception {
        return Program.start(Map.of(), args).end().succeeded();
    }

    /** The rows are shared evenly among the connections. */
    private static long copyToNowhere(Postgres database, int connections, String format) throws IOException {
        AtomicLong rows = new AtomicLong();
        new Workers(connections)
                .map(
                        IntStream.range(0, connections).boxed().toList(),
                        share -> {
                            try (Connection connection = database.connect()) {
                                return connection
                                        .unwrap(PGConnection.class)
                                        .getCopyAPI()
                                        .copyOut(
                                                "COPY (SELECT doc_id, full_text FROM edrsr_fulltext WHERE doc_id % "
                                                        + connections + " = " + share + ") TO STDOUT (FORMAT " + format
                                                        + ")",
                                                OutputStream.nullOutputStream());
                            } catch (SQLException e) {
                                throw new IOException(e);
                            }
                        },
                        rows::addAndGet);
        return rows.get();
    }
}
