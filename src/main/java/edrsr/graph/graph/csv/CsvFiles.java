package edrsr.graph.graph.csv;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.IOUtils;

/** The open data files of one build. For one thread at a time. */
public final class CsvFiles implements Closeable {
    private final Map<GraphTable, CheckedOutputStream> streams = new LinkedHashMap<>();
    private final Map<GraphTable, Long> rows = new HashMap<>();

    public CsvFiles(Path folder) throws IOException {
        for (GraphTable file : Schema.IMPORTED) {
            streams.put(file, new CheckedOutputStream(Disk.create(folder.resolve(file.fileName())), new CRC32C()));
            rows.put(file, 0L);
        }
    }

    public void append(CsvLines lines) throws IOException {
        rows.merge(lines.table(), lines.drainTo(requireNonNull(streams.get(lines.table()))), Long::sum);
    }

    /** What has been written to each file, by the label of its rows. */
    public Map<String, Manifest.FileFacts> facts() {
        Map<String, Manifest.FileFacts> facts = new LinkedHashMap<>();
        streams.forEach((file, out) -> facts.put(
                file.name(),
                new Manifest.FileFacts(
                        file.fileName(),
                        rows.getOrDefault(file, 0L),
                        Long.toHexString(out.getChecksum().getValue()))));
        return facts;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(streams.values().toArray(new Closeable[0]));
    }
}
