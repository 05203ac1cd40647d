package edrsr.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Small sources, and what a workspace made of them. */
public final class Records {
    private Records() {}

    public static String line(long docId, String date, String text) {
        return Json.MAPPER
                        .createObjectNode()
                        .put("doc_id", docId)
                        .put("adjudication_date", date)
                        .put("full_text", text) + "\n";
    }

    public static Path write(Path file, String... lines) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, String.join("", lines));
    }

    public static Manifest manifest(Path workspace) throws IOException {
        return Manifest.of(Workspace.open(workspace)).orElseThrow();
    }

    /** A digest of the bytes of each file in {@code csv/}. */
    public static Map<String, String> csvDigests(Path workspace) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        for (GraphTable file : Schema.IMPORTED) {
            digests.put(file.fileName(), Digest.of((Object)
                    Files.readAllBytes(workspace.resolve("csv").resolve(file.fileName()))));
        }
        return digests;
    }

    /** The rows of a data file, by the names in its header file. */
    public static List<Map<String, String>> rows(Path workspace, GraphTable file) throws IOException {
        String[] header = Files.readString(workspace.resolve("csv/headers").resolve(file.fileName()))
                .strip()
                .split(",", -1);
        try (CSVParser parser = CSVParser.parse(
                workspace.resolve("csv").resolve(file.fileName()),
                UTF_8,
                CSVFormat.RFC4180.builder().setHeader(header).get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    /** Each edge to an article, as «docId date key». */
    public static List<String> citations(Path workspace) throws IOException {
        Map<String, String> keys = rows(workspace, Schema.ARTICLE).stream()
                .collect(toMap(row -> row.get(":ID(Article)"), row -> row.get("key")));
        Map<String, String> dates = rows(workspace, Schema.DECISION).stream()
                .collect(toMap(row -> row.get("docId:ID(Decision)"), row -> row.get("date:date")));
        return rows(workspace, Schema.CITES).stream()
                .map(row -> row.get(":START_ID(Decision)") + " " + dates.get(row.get(":START_ID(Decision)")) + " "
                        + keys.get(row.get(":END_ID(Article)")))
                .sorted()
                .toList();
    }

    public static List<Path> shards(Path workspace) throws IOException {
        return Disk.list(workspace.resolve("shards")).stream()
                .filter(file -> file.toString().endsWith(".shard"))
                .toList();
    }
}
