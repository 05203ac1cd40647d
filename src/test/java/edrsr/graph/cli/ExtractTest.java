package edrsr.graph.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractTest {
    private static final String GOOD = Records.line(1, "2024-03-01", "ст. 625 ЦК");

    @TempDir
    Path folder;

    @Test
    void givesTheSameBytesWithAnyNumberOfThreads() throws IOException {
        Path source = generated(5000);
        Cli.ok("extract", source, "-w", workspace(), "--threads", 1);
        Cli.ok("extract", source, "-w", folder.resolve("five"), "--threads", 5);

        assertThat(Records.shards(workspace())).hasSizeGreaterThan(4);
        assertThat(Records.csvDigests(folder.resolve("five"))).isEqualTo(Records.csvDigests(workspace()));
        assertThat(Records.manifest(workspace()).synthetic()).isEqualTo(5000);
    }

    @Test
    void accountsForEveryRecord() throws IOException {
        Path source = source(
                Records.line(1, "2024-03-01", "ст.\\~625\\~ЦК, ст. 999 КК"),
                Records.line(1, "2020-01-01", "ст. 1 КК"),
                "{\"doc_id\": 2, \"full_text\": \"cut\n",
                Records.line(3, "01/02/2024", "ст. 1 ЦК"),
                Records.line(4, "2024-01-01", "Сервер перевантажений запитами"),
                "{\"doc_id\": 5, \"full_text\": null}\n",
                Records.line(6, "2024-01-01", "ст. 2 Закону «Про <b>мед</b>, \\ віск»"),
                "{\"doc_id\": 7, \"full_text\": \"x\", \"more\": " + "[".repeat(100) + "]".repeat(100) + "}\n",
                Records.line(
                        8,
                        "2024-01-01",
                        IntStream.range(0, 2001)
                                .mapToObj(i -> "ст. 1 Закону № " + (5000 + i) + "-IX ")
                                .collect(joining())));
        Cli run = Cli.ok("extract", source, "-w", workspace());

        assertThat(run.out())
                .contains("Read 9 = 2 loaded + 1 duplicate + 6 rejected", "rtf escapes 1", "overload page 1");
        assertThat(Records.citations(workspace()))
                .containsExactly("1 2024-03-01 ЦК@2003:625", "6 2024-01-01 про мед віск:2");
        assertThat(Files.readString(workspace().resolve("lists/rejects.csv")))
                .containsSubsequence(
                        "line 3",
                        "not one JSON object",
                        "line 4",
                        "day or the month first",
                        "line 5",
                        "overload page",
                        "line 6",
                        "no text",
                        "line 8",
                        "nesting depth",
                        "line 9",
                        "limit of 2000 articles");
        assertThat(workspace().resolve("lists/refetch.csv")).hasContent("doc_id\n4\n5\n");
        assertThat(workspace().resolve("lists/impossible-articles.csv"))
                .content()
                .contains("КК@2001,999,1,1");
    }

    @Test
    void readsPastInvalidBytes() throws IOException {
        byte[] bytes = Records.line(1, "2024-03-01", "Суд ?? вирішив за ст. 625 ЦК")
                .replace("??", "\0?")
                .getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('?')] = (byte) 0xff;
        Cli run = Cli.ok("extract", Files.write(folder.resolve("d.jsonl"), bytes), "-w", workspace());

        assertThat(run.out()).contains("invalid characters 1", "codex article 1");
    }

    @Test
    void endsWhenALargeShareIsMalformed() throws IOException {
        Path source = source(GOOD.repeat(20), "broken\n".repeat(10));

        Cli.run("extract", source, "-w", workspace())
                .failed(2, "10 of 30 records are malformed", "line 21", "--max-rejected");
        assertThat(workspace().resolve("csv")).doesNotExist();
        assertThat(Cli.ok("extract", source, "-w", workspace(), "--max-rejected", 0.5)
                        .out())
                .contains("1 loaded + 19 duplicate + 10 rejected");
    }

    @Test
    void makesOneActOfAnUnknownLawHoweverItIsCited() throws IOException {
        Cli.ok(
                "extract",
                source(
                        Records.line(1, "2024-01-01", "ст. 2 Закону «Про бджільництво»"),
                        Records.line(2, "2024-01-01", "ст. 2 Закону № 1492-III"),
                        Records.line(3, "2024-01-01", "ст. 2 Закону «ПРО БДЖІЛЬНИЦТВО» № 1492-ІІІ")),
                "-w",
                workspace());

        assertThat(Records.citations(workspace())).hasSize(3).allMatch(edge -> edge.endsWith(" 1492-III:2"));
        assertThat(workspace().resolve("lists/unknown-laws.csv")).content().endsWith("\nПро бджільництво,1492-III,5\n");
    }

    @Test
    void givesTitlesOnlyToTodaysEdition() throws IOException {
        Path titles = Records.write(
                folder.resolve("titles.tsv"),
                "rada_id\tarticle\ttitle\n1618-15\t175\tПозовна заява\n80731-10\t124\tПорушення\n");
        Cli.ok(
                "extract",
                source(
                        Records.line(1, "2016-01-01", "ст. 175 ЦПК"),
                        Records.line(2, "2024-01-01", "ст. 175 ЦПК, ст. 124 КУпАП")),
                "-w",
                workspace(),
                "--titles",
                titles);

        assertThat(Records.rows(workspace(), Schema.ARTICLE))
                .extracting(row -> row.get("name") + "|" + row.get("title"))
                .containsExactly("КУпАП 124|Порушення", "ЦПК (2004) 175|", "ЦПК 175|Позовна заява");
    }

    @Test
    void updateScansOnlyWhatChangedAndEqualsAFreshRun() throws IOException {
        Path source = generated(5000);
        Cli.ok("extract", source, "-w", workspace(), "--years", "2008-2026");
        List<String> lines = new ArrayList<>(Files.readAllLines(source));
        lines.subList(400, 1800).clear();
        lines.set(2000, lines.get(2000).replace("Справа", "ст. 625 ЦК. Справа"));
        lines.add(
                1000,
                Records.line(900_001, "2010-01-01", "Пізній текст: ст. 185 КК").strip());
        lines.add(Records.line(900_002, "2026-07-01", "Новий текст: ст. 124 КУпАП")
                .strip());
        Files.write(source, lines);

        Cli.ok("update", source, "-w", workspace(), "--stop-after", "extract", "--allow-withdrawals");
        Cli.ok("extract", source, "-w", folder.resolve("fresh"), "--years", "2008-2026");

        assertThat(Records.manifest(workspace()).scanned()).isEqualTo(3);
        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(folder.resolve("fresh")));
        assertThat(Records.shards(workspace())).hasSameSizeAs(Records.shards(folder.resolve("fresh")));
        assertThat(Records.rows(workspace(), Schema.DECISION))
                .noneMatch(row -> row.get("year:int").equals("2007"));
    }

    @Test
    void namesAndRemakesADamagedOrMissingShard() throws IOException {
        Path source = generated(2500);
        Cli.ok("extract", source, "-w", workspace());
        Map<String, String> before = Records.csvDigests(workspace());
        List<Path> shards = Records.shards(workspace());
        byte[] bytes = Files.readAllBytes(shards.get(0));
        bytes[bytes.length / 2] ^= 1;
        Files.write(shards.get(0), bytes);
        Files.delete(shards.get(1));

        assertThat(Cli.ok("status", "-w", workspace()).out())
                .contains("damaged or missing: " + shards.get(0).getFileName() + ", "
                        + shards.get(1).getFileName());
        assertThat(Cli.ok("extract", source, "-w", workspace()).err())
                .contains(shards.get(0).toString(), "is damaged", shards.get(1).toString(), "is missing");
        assertThat(Records.csvDigests(workspace())).isEqualTo(before);
    }

    @Test
    void neverMixesSourcesCatalogsOrExtractors() throws IOException {
        Path source = source(GOOD);
        Path other = Records.write(folder.resolve("other.jsonl"), Records.line(2, "2024-03-01", "ст. 1 КК"));
        Cli.ok("extract", source, "-w", workspace());

        Path recipe = workspace().resolve("shards/recipe.json");
        Files.writeString(recipe, Files.readString(recipe).replace(ScanFingerprint.currentExtractor(), "earlier"));
        assertThat(Cli.ok("extract", source, "-w", workspace()).err()).contains("The extractor has changed");
        assertThat(Cli.ok(
                                "extract",
                                source,
                                "-w",
                                workspace(),
                                "--catalog",
                                Records.write(folder.resolve("c.csv"), "act;number\nПро мед;1-IX\n"))
                        .err())
                .contains("The catalog has changed");
        assertThat(Records.manifest(workspace()).scanned()).isOne();
        Cli.run("extract", other, "-w", workspace()).failed(2, "The workspace holds", "--fresh");
        Cli.ok("extract", other, "-w", workspace(), "--fresh");
        assertThat(Records.citations(workspace())).containsExactly("2 2024-03-01 КК@2001:1");
    }

    @Test
    void anotherReaderCostsAReadingAndNoScan() throws IOException {
        Path source = generated(300);
        Cli.ok("extract", source, "-w", workspace());
        Map<String, String> before = Records.csvDigests(workspace());
        Path recipe = workspace().resolve("shards/recipe.json");
        Files.writeString(
                recipe,
                Files.readString(recipe)
                        .replace(Records.manifest(workspace()).recipe().reader(), "earlier"));
        for (Path shard : Records.shards(workspace())) {
            Files.move(shard, shard.resolveSibling("earlier-" + shard.getFileName()));
        }

        assertThat(Cli.ok("extract", source, "-w", workspace()).err()).contains("every text is read again");
        assertThat(Records.manifest(workspace()).scanned()).isZero();
        assertThat(Records.csvDigests(workspace())).isEqualTo(before);
    }

    @Test
    void aCatalogThatTellsTheFinderNothingNewCostsNoScan() throws IOException {
        Path catalog = Records.write(folder.resolve("c.csv"), "act;number\nПро мед;1-IX\n");
        Cli.ok("extract", source(GOOD), "-w", workspace(), "--catalog", catalog);
        Records.write(catalog, "number,act,names\n1-IX,Про мед,\n");
        assertThat(Cli.ok("extract", source(GOOD), "-w", workspace(), "--catalog", catalog)
                        .out())
                .contains("scanning 0 records");
        Records.write(catalog, "number,act,names\n1-IX,Про мед,Про віск\n");
        assertThat(Cli.ok("extract", source(GOOD), "-w", workspace(), "--catalog", catalog)
                        .out())
                .contains("scanning 1 record");
    }

    @Test
    void doesNotEmptyAWorkspaceForASourceThatWasEmptied() throws IOException {
        Cli.ok("extract", source(GOOD), "-w", workspace());

        Cli.run("update", source(), "-w", workspace()).failed(2, "no records");
        Cli.run("update", source("{\"doc_id\": 1, \"full_text\": null}"), "-w", workspace())
                .failed(2, "no records with a text");
        Cli.run("update", source(GOOD), "-w", workspace(), "--years", 2020).failed(2, "would drop");
        assertThat(Records.citations(workspace())).hasSize(1);
        assertThat(workspace().resolve("lists/refetch.csv")).hasContent("doc_id");
    }

    @Test
    void warnsOfAFirstSourceThatIsEmpty() throws IOException {
        assertThat(Cli.ok("extract", source(), "-w", workspace()).err()).contains("Warning", "gave no records");
    }

    @Test
    void takesWhatDataFramesAndSheetsWriteForAGapAsNoValue() throws IOException {
        String line =
                "{\"doc_id\": 1, \"date\": \"NaT\", \"justice_kind\": \"n/a\", \"court_code\": \"<NA>\", \"category_code\": \"#N/A\", \"text\": \"ст. 625 ЦК\"}";

        assertThat(Cli.ok("extract", source(line), "-w", workspace()).out()).contains("1 loaded");
    }

    @Test
    void theDemoGivesWayToAnotherSource() throws IOException {
        Cli.ok("demo", "--decisions", 10, "--stop-after", "extract", "-w", workspace());

        assertThat(Cli.ok("extract", source(GOOD), "-w", workspace()).err()).contains("replaces the demo");
        assertThat(Records.citations(workspace())).hasSize(1);
        Cli.run(
                        "extract",
                        source(GOOD),
                        "-w",
                        workspace(),
                        "--catalog",
                        workspace().resolve("lists/unknown-laws.csv"))
                .failed(2, "Copy the catalog");
    }

    @Test
    void refusesWhatIsNotItsWorkspace() throws IOException {
        Path source = source(GOOD);
        Records.write(folder.resolve("thesis/results/mine.txt"), "mine");
        Records.write(folder.resolve("later/workspace.json"), "{\"format\": 99}");

        Cli.run("extract", source, "-w", folder.resolve("thesis")).failed(2, "no workspace", "results");
        Cli.run("status", "-w", folder.resolve("later")).failed(2, "format 99");
        Cli.run("query", "top-articles", "-w", workspace()).failed(2, "no workspace", "demo");
        Cli.run("extract", folder.resolve("none.jsonl"), "-w", workspace()).failed(2, "There is no file or folder");
        assertThat(workspace()).doesNotExist();
    }

    @Test
    void importRefusesCsvsThatWereChanged() throws IOException {
        Cli.ok("extract", source(GOOD), "-w", workspace());
        Files.writeString(workspace().resolve("csv/cites.csv"), "");

        Cli.run("import", "-w", workspace()).failed(1, "cites.csv", "differs");
    }

    private Path generated(int decisions) {
        Cli.ok("generate", "--decisions", decisions, "--to", folder.resolve("synthetic.jsonl"));
        return folder.resolve("synthetic.jsonl");
    }

    private Path source(String... lines) throws IOException {
        return Records.write(folder.resolve("decisions.jsonl"), lines);
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
