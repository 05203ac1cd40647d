package edrsr.graph.bulk;

import static java.util.Objects.requireNonNull;

import edrsr.graph.io.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.IOUtils;

/** The open data files of one build. For one thread at a time. */
final class CsvFiles implements Closeable {
    private final Map<CsvFile, CheckedOutputStream> streams = new EnumMap<>(CsvFile.class);
    private final Map<CsvFile, Long> rows = new EnumMap<>(CsvFile.class);

    CsvFiles(Path folder) throws IOException {
        for (CsvFile file : CsvFile.values()) {
            streams.put(file, new CheckedOutputStream(Disk.create(folder.resolve(file.fileName())), new CRC32C()));
            rows.put(file, 0L);
        }
    }

    void append(CsvFile file, Lines lines) throws IOException {
        rows.merge(file, lines.drainTo(requireNonNull(streams.get(file))), Long::sum);
    }

    /** What has been written to each file, by the label of its rows. */
    Map<String, Manifest.FileFacts> facts() {
        Map<String, Manifest.FileFacts> facts = new LinkedHashMap<>();
        streams.forEach((file, out) -> facts.put(
                file.label(),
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
