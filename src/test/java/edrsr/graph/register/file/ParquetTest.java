package edrsr.graph.register.file;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.DuckDb;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.EndianUtils;
import org.apache.parquet.format.AesGcmV1;
import org.apache.parquet.format.EncryptionAlgorithm;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet files that DuckDB wrote. */
class ParquetTest {
    private static final String TEXT = "'ст. 175 ЦПК' AS text";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "snappy",
                "zstd",
                "gzip",
                "brotli, PARQUET_VERSION v2",
                "lz4_raw",
                "uncompressed",
                "snappy, PARQUET_VERSION v2"
            })
    void givesTheCsvsOfJsonLines(String codec) throws Exception {
        Path file = DuckDb.write(
                folder.resolve("d.bin"),
                "SELECT [{'a': 1}] AS beside, * FROM read_json('" + Shared.decisionsFile() + "')",
                ", COMPRESSION " + codec);

        Cli.ok("extract", Shared.decisionsFile(), "-w", folder.resolve("json"));
        assertThat(Cli.ok("extract", file, "-w", workspace()).out()).contains("85 loaded");

        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(folder.resolve("json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7::TINYINT         | DATE '2016-12-31'
            7::UINTEGER        | '2016-12-31'
            7::UBIGINT         | '31.12.2016'
            '7'                | TIMESTAMP '2016-12-31 00:00:00'
            7::DOUBLE          | TIMESTAMP '2016-12-31 23:30:00'
            7::FLOAT           | TIMESTAMP '2016-12-30 22:00:00'
            7::DECIMAL(9, 2)   | TIMESTAMPTZ '2016-12-30 22:00:00+00'
            7::DECIMAL(18, 0)  | TIMESTAMP_NS '2016-12-31 00:00:00'
            7::DECIMAL(38, 3)  | TIMESTAMP_MS '2016-12-31 00:00:00'
            '7'::BLOB          | 1483135200000
            7::HUGEINT         | 20161231
            """)
    void readsEachTypeOfAnIdAndADate(String id, String date) throws Exception {
        Path file = DuckDb.write(
                folder.resolve("d.parquet"),
                "SELECT " + id + " AS doc_id, " + date
                        + " AS adjudication_date, NULL AS court_code, 'NaN'::DOUBLE AS category_code, encode('ст. 175 ЦПК') AS text",
                "");

        Cli.ok("extract", file, "-w", workspace());

        assertThat(Records.citations(workspace())).containsExactly("7 2016-12-31 ЦПК@2004:175");
    }

    @Test
    void cutsAGroupIntoChunksAndScansOnlyWhatChanged() throws Exception {
        String rows =
                "SELECT i AS doc_id, DATE '2020-01-01' AS date, CASE WHEN i %% 1000 > 0 THEN 'ст. ' || (1 + i %% 700) || ' ЦК, ' || i END AS text FROM range(%d) t(i)";
        Path file = DuckDb.write(folder.resolve("d.parquet"), rows.formatted(40_000), "");

        assertThat(Cli.ok("extract", file, "-w", workspace()).out()).contains("Read 40,000 = 39,960 loaded");
        assertThat(Records.shards(workspace())).hasSize(3);
        assertThat(Records.citations(workspace()))
                .hasSize(39_960)
                .allMatch(row -> row.endsWith(":" + (1 + Integer.parseInt(row.substring(0, row.indexOf(' '))) % 700)));

        Cli.ok("extract", file, "-w", workspace());
        assertThat(Records.manifest(workspace()).scanned()).isZero();

        DuckDb.write(file, rows.formatted(40_010), ", COMPRESSION zstd, ROW_GROUP_SIZE 10000");
        Cli.ok("update", file, "-w", workspace(), "--stop-after", "extract");
        // The rows without a text are looked at again.
        assertThat(Records.manifest(workspace()).scanned()).isEqualTo(10 + 40);
    }

    /** DuckDB ends a page at 100 MB. One thread reads both, so the second is unpacked over the first. */
    @Test
    void makesOneChunkOfEachLargePage() throws Exception {
        Path file = DuckDb.write(
                folder.resolve("d.parquet"),
                "SELECT i AS doc_id, DATE '2020-01-01' AS date, repeat(' ', 50000) || 'ст. ' || (1 + i % 700) || ' ЦК, ' || i AS text FROM range(3000) t(i)",
                "");

        Cli.ok("extract", file, "-w", workspace(), "--threads", 1);

        assertThat(Records.shards(workspace())).hasSize(2);
        assertThat(Records.citations(workspace()))
                .hasSize(3000)
                .allMatch(row -> row.endsWith(":" + (1 + Integer.parseInt(row.substring(0, row.indexOf(' '))) % 700)));
    }

    @Test
    void readsAFolderOfPartitions() throws Exception {
        Path all = DuckDb.write(
                folder.resolve("all"),
                "SELECT i AS doc_id, 2016 + 4 * i AS year, " + TEXT + " FROM range(2) t(i)",
                ", PARTITION_BY (year)");
        Records.write(all.resolve("_SUCCESS"));

        assertThat(Cli.ok("extract", all, "-w", workspace()).err()).doesNotContain("Warning");
        assertThat(Records.citations(workspace())).containsExactly("0  ЦПК@2004:175", "1  ЦПК@2017:175");
        assertThat(Cli.ok("extract", all, "-w", folder.resolve("late"), "--years", "2020")
                        .out())
                .contains("Read 1 ");
    }

    @Test
    void namesWhatIsWrong() throws Exception {
        Path other = DuckDb.write(folder.resolve("other.parquet"), "SELECT 1 AS doc_id, ['a'] AS text", "");
        Cli.run("cite", other).failed(2, "without the column full_text", "text (a list or a struct)");

        Path inexact = DuckDb.write(folder.resolve("float.parquet"), "SELECT 123456789::FLOAT AS doc_id, " + TEXT, "");
        Cli.run("cite", inexact).failed(2, "row 1", "is not a whole number");

        byte[] whole = Files.readAllBytes(DuckDb.write(folder.resolve("d.parquet"), "SELECT 1 AS doc_id, " + TEXT, ""));
        Cli.run("cite", Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length - 20)))
                .failed(2, "without its footer");
        Arrays.fill(whole, 4, 30, (byte) -1);
        Cli.run("cite", Files.write(folder.resolve("hurt.parquet"), whole))
                .failed(2, "hurt.parquet, row 1 cannot be read");

        Cli.run(
                        "extract",
                        Records.write(folder.resolve("lfs.parquet"), "version https://git-lfs.github.com/spec/v1\n"),
                        "-w",
                        workspace())
                .failed(2, "Git LFS pointer");
    }

    @Test
    void exportsTablesThatDuckDbReadsAndThatAreReadBack() throws Exception {
        Cli.ok("extract", Shared.decisionsFile(), "-w", workspace());
        Path to = folder.resolve("tables");

        try (Lock ofAnUpdate = Workspace.open(workspace()).lock()) {
            Cli.ok("export", "tables", "--to", to, "-w", workspace());
        }

        for (GraphTable table : Schema.IMPORTED) {
            assertThat(DuckDb.rows("SELECT count(*) FROM '"
                            + to.resolve(table.fileName().replace("csv", "parquet")) + "'"))
                    .as(table.label())
                    .containsExactly(String.valueOf(Records.manifest(workspace())
                            .files()
                            .get(table.name())
                            .rows()));
        }
        assertThat(DuckDb.rows(
                        "SELECT concat(d.docId, ' ', d.date, ' ', c.endKey) FROM '%1$s/cites.parquet' c JOIN '%1$s/decisions.parquet' d ON d.docId = c.startId"
                                .formatted(to)))
                .containsExactlyInAnyOrderElementsOf(Records.citations(workspace()));
        assertThat(DuckDb.rows(
                        "SELECT bool_and(n.number = c.endNumber) FROM '%1$s/cites_case.parquet' c JOIN '%1$s/cases.parquet' n ON n.id = c.endId"
                                .formatted(to)))
                .containsExactly("true");
        assertThat(DuckDb.rows("SELECT DISTINCT typeof(weights), list_sum(weights) <= weight, typeof(startName) FROM '"
                        + to + "/co_cited.parquet' WHERE weights IS NOT NULL"))
                .containsExactly("BIGINT[]|true|VARCHAR");
        // Names such as «ЦК 625» are no citations, but they are texts that the first implementation wrote.
        assertThat(Cli.ok(
                                "extract",
                                to.resolve("articles.parquet"),
                                "--column=full_text=name",
                                "--column=adjudication_date=lastCited",
                                "-w",
                                folder.resolve("back"))
                        .out())
                .contains(Records.manifest(workspace()).counts().get("Article") + " loaded");
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }

    @Test
    void passesOverAColumnOfANewerTypeAndNamesOnlyWhatIsMissing() {
        assertThat(Cli.ok("cite", Shared.file("faults/register/newer-type.parquet"))
                        .jsonLines())
                .isNotEmpty();
        assertThat(Cli.run("cite", Shared.file("faults/register/range-index.parquet"))
                        .failed(2, "without the column doc_id")
                        .err())
                .doesNotContain("and full_text");
    }

    @Test
    void saysThatAFileWithAPlainFooterIsEncrypted() throws Exception {
        byte[] plain = Files.readAllBytes(DuckDb.write(folder.resolve("d.parquet"), "SELECT 1 AS doc_id, " + TEXT, ""));
        int start = plain.length - 8 - EndianUtils.readSwappedInteger(plain, plain.length - 8);
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(plain, start, plain.length - start));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(plain, 0, start);
        Util.writeFileMetaData(footer.setEncryption_algorithm(EncryptionAlgorithm.AES_GCM_V1(new AesGcmV1())), out);
        EndianUtils.writeSwappedInteger(out, out.size() - start);
        out.write(plain, 0, 4);
        Cli.run("cite", Files.write(folder.resolve("locked.parquet"), out.toByteArray()))
                .failed(2, "encrypted");
    }

    @Test
    void hidesWhatSparkHidesAndRefusesATableWithDeletedRows() throws Exception {
        Path lake = Files.createDirectory(folder.resolve("lake"));
        DuckDb.write(lake.resolve("part-0.parquet"), "SELECT 7 AS doc_id, " + TEXT, "");
        Records.write(Files.createDirectory(lake.resolve("_spark_metadata")).resolve("0"), "v1\n");
        assertThat(Cli.ok("extract", lake, "-w", workspace()).out()).contains("Read 1 ");
        Records.write(Files.createDirectory(lake.resolve("_delta_log")).resolve("0.json"), "{}\n");
        Cli.run("extract", lake, "-w", folder.resolve("delta")).failed(2, "Delta");
    }
}
