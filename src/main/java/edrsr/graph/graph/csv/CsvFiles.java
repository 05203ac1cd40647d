package edrsr.graph.graph.csv;

import static java.util.Objects.requireNonNull;

import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The open data files of one extraction. Each is for one thread at a time. */
public final class CsvFiles implements Closeable {
    /** In bytes of this program's heap, a line that differs, with what is made of it later. */
    private static final int LINE = 500;

    /** The files of the last extraction, whose checksums were found right. */
    public record Earlier(Path folder, Manifest manifest) {
        Path fileOf(GraphTable table) {
            return folder.resolve(table.fileName());
        }
    }

    private final Map<GraphTable, CsvFile> files = new LinkedHashMap<>();
    private final Map<GraphTable, CsvFile.Old> patched = new HashMap<>();
    private final Map<GraphTable, LineDifference> differences = new HashMap<>();

    /**
     * @param toPatch the tables that go on from the earlier files; the others are written whole
     * @param notesDifferences whether some graph will ask what has changed
     */
    public CsvFiles(Path folder, @Nullable Earlier earlier, Set<GraphTable> toPatch, boolean notesDifferences)
            throws IOException {
        AtomicLong room = new AtomicLong(mostDifferences());
        for (GraphTable table : Schema.IMPORTED) {
            if (earlier != null && toPatch.contains(table)) {
                patched.put(
                        table,
                        new CsvFile.Old(
                                earlier.fileOf(table),
                                requireNonNull(earlier.manifest.files().get(table.name()))));
            }
            if (earlier != null && notesDifferences) {
                LineDifference difference = new LineDifference(earlier.fileOf(table), room);
                differences.put(table, difference);
                difference.drop(0, patched.containsKey(table) ? 0 : Files.size(earlier.fileOf(table)));
            }
            files.put(table, new CsvFile(folder.resolve(table.fileName()), patched.get(table), differences.get(table)));
        }
    }

    /** How many lines may differ before they are no longer noted. */
    public static long mostDifferences() {
        return Runtime.getRuntime().maxMemory() / LINE;
    }

    /** Writes the lines and forgets them. */
    public void append(CsvLines lines) throws IOException {
        CsvFile file = requireNonNull(files.get(lines.table()));
        file.write(lines.bytes().array(), 0, lines.length());
        file.count(lines.clear());
    }

    public void apply(Patch patch) throws IOException {
        patch.applyTo(requireNonNull(files.get(patch.lines.table())));
    }

    /** The lines that a table's patches apply to. There are none if it is written whole. */
    public LineReader oldLines(GraphTable table) throws IOException {
        CsvFile.Old old = patched.get(table);
        return new LineReader(old == null ? InputStream.nullInputStream() : Files.newInputStream(old.file()));
    }

    /** Ends a table's file, and returns its account. */
    public Manifest.FileFacts finish(GraphTable table) throws IOException {
        LineDifference difference = differences.get(table);
        if (difference != null) {
            difference.finish();
        }
        return requireNonNull(files.get(table)).finish();
    }

    /** When all files have ended. It is empty if they were not asked for, or were too many. */
    public Map<GraphTable, LineDifference> differences() {
        return differences.values().stream().anyMatch(LineDifference::isGivenUp) ? Map.of() : differences;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(Stream.concat(files.values().stream(), differences.values().stream())
                .toArray(Closeable[]::new));
    }
}
