package edrsr.graph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.DuckDb;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.Commit;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest {
    private static final String TEXT = """
            ВСТАНОВИВ:
            Позивач посилається на ч. 2 ст.\\~625 ЦК. Суд бере до уваги висновок у постанові Верховного Суду від 03.02.2021 у справі № 200/11/20.
            Суд застосовує ч. 1, 3 ст. 625 ЦК та ст. 175 ЦПК.
            УХВАЛИВ:
            Позов задовольнити.""";

    @TempDir
    Path folder;

    /** The wanted decision stands beyond the first chunk. */
    @ParameterizedTest
    @ValueSource(strings = {"d.jsonl", "d.jsonl.gz", "utf16.jsonl", "d.json", "d.csv", "d.parquet"})
    void readsADecisionAgainFromAFileOfMany(String name) throws Exception {
        String filler = "Текст. ".repeat(name.endsWith("parquet") ? 1 : 500);
        int count = name.endsWith("parquet") ? 20_000 : 1600;
        List<String> lines = IntStream.rangeClosed(1, count)
                .mapToObj(id -> Records.line(id, "2024-03-01", id + filler))
                .toList();
        Path plain = Records.write(folder.resolve("all.jsonl"), String.join("", lines));
        Path file = Files.createDirectories(folder.resolve("source")).resolve(name);
        switch (name) {
            case "d.jsonl" -> Files.copy(plain, file);
            case "utf16.jsonl" -> Files.writeString(file, Files.readString(plain), StandardCharsets.UTF_16);
            case "d.json" -> Files.writeString(file, "[" + String.join(",", lines) + "]");
            case "d.csv" ->
                Files.writeString(
                        file,
                        IntStream.rangeClosed(1, count)
                                .mapToObj(id -> id + "," + id + filler + "\n")
                                .collect(joining("", "doc_id,full_text\n", "")));
            case "d.parquet" ->
                DuckDb.write(
                        file,
                        "SELECT range + 1 AS doc_id, (range + 1) || '" + filler + "' AS full_text FROM range(" + count
                                + ")",
                        "");
            default -> {
                try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                    Files.copy(plain, out);
                }
            }
        }
        extract(file.getParent());

        assertThat(Records.shards(workspace())).hasSizeGreaterThan(1);
        for (int id : List.of(1, count - 1)) {
            assertThat(show(id).succeeded().out().strip()).isEqualTo((id + filler).strip());
        }
    }

    @Test
    void opensNothingButTheDecisionsOwnPlace() throws IOException {
        String filler = "Текст. ".repeat(500);
        Path file = Records.write(
                folder.resolve("source/b.jsonl"),
                IntStream.rangeClosed(1, 1600)
                        .mapToObj(id -> Records.line(id, "2024-03-01", id + filler))
                        .toArray(String[]::new));
        Records.write(folder.resolve("source/a.jsonl"), Records.line(5000, "2024-03-01", TEXT));
        extract(folder.resolve("source"));
        Records.write(folder.resolve("source/a.jsonl.zip"), "This would fail a listing of the folder.");
        try (RandomAccessFile damaged = new RandomAccessFile(file.toFile(), "rw")) {
            damaged.seek(2 << 20);
            damaged.write(new byte[4 << 20]);
        }

        assertThat(show(1599).succeeded().out()).startsWith("1599Текст.");
    }

    @Test
    void readsADocumentOfAFolderOrOfAnArchive() throws IOException {
        Records.write(folder.resolve("source/2024/77.txt"), "Перший текст.");
        Records.write(folder.resolve("source/позов.html"), "<html><body><p>Другий текст.</p></body></html>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("source/more.zip")))) {
            zip.putNextEntry(new ZipEntry("inner/78.txt"));
            zip.write("Третій текст.".getBytes(UTF_8));
        }
        extract(folder.resolve("source"));

        assertThat(Records.rows(workspace(), Schema.DECISION))
                .extracting(row ->
                        show(row.get("docId:ID(Decision)")).succeeded().out().strip())
                .containsExactlyInAnyOrder("Перший текст.", "Другий текст.", "Третій текст.");
    }

    @Test
    void givesTheSentencesThatCiteAnArticleAPartOrARuling() throws IOException {
        extract(Records.write(folder.resolve("d.jsonl"), Records.line(7, "2010-03-01", TEXT)));

        assertThat(show(7, "--article", "ЦК 625", "--format", "csv").out())
                .contains(
                        "ЦК@2003:625,2,retold,Позивач посилається на ч. 2 ст. 625 ЦК.,",
                        "\"1,3\",reasoning,\"Суд застосовує ч. 1, 3 ст. 625 ЦК та ст. 175 ЦПК.\"");
        assertThat(show(7, "--article", "ЦК 625 ч. 3", "--format", "json")
                        .json()
                        .findValuesAsText("role"))
                .containsExactly("reasoning");
        assertThat(show("https://reyestr.court.gov.ua/Review/7", "--article", "ЦПК 175")
                        .out())
                .startsWith("ЦПК@2004:175 (reasoning)");
        assertThat(show(7, "--case", "200/11/2020").out())
                .contains("200/11/20 2021-02-03 (relied)", "Суд бере до уваги")
                .doesNotContain("625");
        assertThat(show(7, "--article", "ЦК 626").succeeded().err()).contains("does not cite", "ЦК@2003:625");
        Document page = Jsoup.parse(
                show(7, "--format", "html", "--lang", "en").succeeded().out());
        assertThat(page.select("mark").eachText()).contains("ст. 175 ЦПК");
        assertThat(page.text()).containsSubsequence("625 ч. 2", "Cited in: retold", "625 ч. 1", "Cited in: reasoning");
        assertThat(Jsoup.parse(show(7, "--format", "html", "--article", "ЦПК 175")
                                .out())
                        .select("mark"))
                .hasSize(1);
    }

    @Test
    void saysWhenTheSourceIsGoneOrHasChanged() throws IOException {
        String other = Records.line(8, "2024-03-01", "Інший текст.");
        Path file = Records.write(
                folder.resolve("d.jsonl"),
                Records.line(7, "2024-03-01", "Пізній текст."),
                Records.line(7, "2023-03-01", "Ранній текст."),
                other);
        extract(file);
        assertThat(show(7).succeeded().out()).contains("Пізній");
        show(9).failed(2, "no decision 9");

        Records.write(file, other, Records.line(7, "2024-03-02", "Пізній текст."));
        show(7).succeeded();
        Records.write(file, Records.line(7, "2024-03-01", "Новий текст."));
        assertThat(show(7).failed(1, "has changed since").out()).contains("Новий");
        show(8).failed(1, "no longer where it stood");

        Path moved = Records.write(folder.resolve("moved.jsonl"), other);
        Files.delete(file);
        show(8).failed(2, "The source is gone", file.toString());
        assertThat(show(8, "--source", moved).succeeded().out()).contains("Інший");
    }

    @Test
    void onTheRealDecisionsItAndTheTablesAgreeWithCite() throws Exception {
        extract(Shared.decisionsFile());
        Cli.ok("export", "tables", "--to", folder.resolve("tables"), "-w", workspace());
        Map<String, String> lawKeys = new Commit(Workspace.open(workspace())).lawKeys();
        List<String> cited = Cli.ok("cite", Shared.decisionsFile()).jsonLines().stream()
                .filter(line -> line.has("article"))
                .map(line -> {
                    String act = StringUtils.substringBeforeLast(line.get("key").asText(), ":");
                    return mention(
                            line.get("doc_id"),
                            lawKeys.getOrDefault(act, act) + ":"
                                    + line.get("article").asText(),
                            line);
                })
                .sorted()
                .toList();

        List<String> shown = new ArrayList<>();
        for (JsonNode decision : Shared.decisions()) {
            for (JsonNode row :
                    show(decision.get("doc_id"), "--format", "json").succeeded().json()) {
                shown.add(mention(decision.get("doc_id"), row.get("key").asText(), row));
                assertThat(row.get("sentence").asText()).containsPattern("(?iu)ст|\\d");
            }
        }

        assertThat(cited)
                .hasSizeGreaterThan(1200)
                .isEqualTo(shown.stream().sorted().toList());
        String tables = folder.resolve("tables").toString();
        assertThat(DuckDb.rows("SELECT docId, key, part, point, role FROM '" + tables
                                + "/mentions.parquet', range(count)")
                        .stream()
                        .sorted()
                        .toList())
                .isEqualTo(cited);
        assertThat(DuckDb.rows("SELECT docId, key, sum(count) FROM '" + tables
                        + "/mentions.parquet' GROUP BY ALL ORDER BY ALL"))
                .isEqualTo(
                        DuckDb.rows("SELECT startId, endKey, count FROM '" + tables + "/cites.parquet' ORDER BY ALL"));
    }

    private static String mention(JsonNode docId, String key, JsonNode row) {
        return String.join(
                "|",
                docId.asText(),
                key,
                row.path("part").asText("null"),
                row.path("point").asText("null"),
                row.path("role").asText("null"));
    }

    private void extract(Path source) {
        Cli.ok("extract", source, "-w", workspace());
    }

    private Cli show(Object... args) {
        return Cli.run("show", List.of(args), "-w", workspace());
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
