package edrsr.graph.answer.export.tables;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.count.Usage;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Relationships;
import edrsr.graph.schema.Schema;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.apache.parquet.hadoop.ParquetWriter;

/** Writes one Parquet file for each label and each type of relationship. A relationship has the keys and names of its ends. */
public final class TableExport {
    /** It is missing from the export of a workspace that a release before 1.2.0 extracted. */
    public static final String MENTIONS = "mentions.parquet";

    private final Path csv;
    private final Path folder;

    private TableExport(Path csv, Path folder) {
        this.csv = csv;
        this.folder = folder;
    }

    /**
     * Returns the rows of each file. The files take their names only when all are whole.
     *
     * <p>It takes no lock, which would fail an update. So it checks the CSVs again when it has read them.
     */
    public static Map<String, Long> write(Workspace workspace, Path folder) throws IOException {
        BadInputException.require(
                !Files.exists(folder) || Files.isDirectory(folder), folder + " is a file. Name a folder with --to.");
        Manifest manifest = Manifest.of(workspace)
                .orElseThrow(() -> new BadInputException("Nothing has been extracted yet. Run «extract» first."));
        try {
            return write(manifest, workspace.csv(), folder);
        } catch (IOException | RuntimeException e) {
            if (Manifest.of(workspace)
                    .filter(now -> !now.finished().equals(manifest.finished()))
                    .isPresent()) {
                throw new FailureException("An extraction replaced the CSVs while they were read. Export again.", e);
            }
            throw e;
        }
    }

    private static Map<String, Long> write(Manifest manifest, Path csv, Path folder) throws IOException {
        manifest.verify(csv);
        Files.createDirectories(folder);
        TableExport export = new TableExport(csv, folder);
        Map<String, Workers.Step<Path, Long>> files = new LinkedHashMap<>();
        if (Files.readString(csv.resolve("headers").resolve(Schema.CITES.fileName()))
                .strip()
                .equals(Schema.CITES.header())) {
            files.put(MENTIONS, export::writeMentions);
        }
        Schema.IMPORTED.stream()
                .filter(table -> manifest.files().containsKey(table.name()))
                .forEach(table ->
                        files.put(table.fileName().replace(".csv", ".parquet"), file -> export.write(table, file)));
        try {
            Map<String, Long> rows = new LinkedHashMap<>();
            new Workers(Runtime.getRuntime().availableProcessors())
                    .map(
                            List.copyOf(files.entrySet()),
                            file -> Map.entry(file.getKey(), file.getValue().apply(export.partial(file.getKey()))),
                            done -> rows.put(done.getKey(), done.getValue()));
            manifest.verify(csv);
            for (String name : files.keySet()) {
                Files.move(export.partial(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            return rows;
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(export.partial(name));
            }
        }
    }

    private long writeMentions(Path file) throws IOException {
        List<ParquetRows.Typed> columns = List.of(
                new ParquetRows.Typed("docId", "long"),
                new ParquetRows.Typed("key", ""),
                new ParquetRows.Typed("part", ""),
                new ParquetRows.Typed("point", ""),
                new ParquetRows.Typed("role", ""),
                new ParquetRows.Typed("count", "int"));
        Relationships.CitesArticle cites = Schema.CITES;
        long written = 0;
        try (NodeNames articles = new NodeNames(StoredTable.of(Schema.ARTICLE, csv), Schema.ARTICLE, null);
                CSVParser rows = StoredTable.of(cites, csv).rows();
                ParquetWriter<List<String>> out = ParquetRows.writer(file, columns)) {
            for (CSVRecord row : rows) {
                String key =
                        articles.of(Long.parseLong(row.get(cites.end.index()))).get(0);
                for (Usage.Mentions same : Usage.read(
                        Integer.parseInt(row.get(cites.count.index())),
                        row.get(cites.parts.index()),
                        row.get(cites.role.index()),
                        row.get(cites.mentions.index()))) {
                    out.write(List.of(
                            row.get(cites.start.index()),
                            key,
                            same.part(),
                            same.point(),
                            same.role(),
                            Integer.toString(same.count())));
                    written++;
                }
            }
        }
        return written;
    }

    private long write(GraphTable table, Path file) throws IOException {
        StoredTable stored = StoredTable.of(table, csv);
        if (!(table instanceof GraphTable.Relationship relationship)) {
            return write(stored, List.of(), file);
        }
        try (NodeNames start = new NodeNames(
                        StoredTable.of(relationship.from(), csv),
                        relationship.from(),
                        table.equals(Schema.LEADS_ON) ? starts(stored) : null);
                NodeNames end = new NodeNames(StoredTable.of(relationship.to(), csv), relationship.to(), null)) {
            return write(stored, List.of(start, end), file);
        }
    }

    private static LongSet starts(StoredTable relationships) throws IOException {
        try (CSVParser rows = relationships.rows()) {
            return LongOpenHashSet.toSet(rows.stream().mapToLong(row -> Long.parseLong(row.get(0))));
        }
    }

    /** The first columns of a relationship are the ids of its {@code ends}. */
    private long write(StoredTable stored, List<NodeNames> ends, Path file) throws IOException {
        List<ParquetRows.Typed> columns = new ArrayList<>();
        for (int end = 0; end < ends.size(); end++) {
            String side = end == 0 ? "start" : "end";
            StoredTable nodes = ends.get(end).nodes();
            columns.add(new ParquetRows.Typed(side + "Id", "long"));
            ends.get(end)
                    .columns()
                    .forEach(column -> columns.add(new ParquetRows.Typed(
                            side + StringUtils.capitalize(nodes.property(column)), nodes.type(column))));
        }
        int[] own = IntStream.range(ends.size(), stored.headers().size())
                .filter(column -> !stored.type(column).matches("LABEL|IGNORE"))
                .toArray();
        for (int column : own) {
            columns.add(
                    stored.type(column).equals("ID")
                            ? new ParquetRows.Typed(StringUtils.defaultIfEmpty(stored.property(column), "id"), "long")
                            : new ParquetRows.Typed(stored.property(column), stored.type(column)));
        }
        try (CSVParser rows = stored.rows();
                ParquetWriter<List<String>> out = ParquetRows.writer(file, columns)) {
            for (CSVRecord row : rows) {
                List<String> cells = new ArrayList<>(columns.size());
                for (int end = 0; end < ends.size(); end++) {
                    cells.add(row.get(end));
                    cells.addAll(ends.get(end).of(Long.parseLong(row.get(end))));
                }
                Arrays.stream(own).forEach(column -> cells.add(row.get(column)));
                out.write(cells);
            }
            return rows.getRecordNumber();
        }
    }

    private Path partial(String name) {
        return folder.resolve(name + Disk.PARTIAL);
    }
}
