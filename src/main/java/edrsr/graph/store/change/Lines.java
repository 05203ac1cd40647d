package edrsr.graph.store.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import edrsr.graph.graph.csv.EarlierCsvs;
import edrsr.graph.schema.GraphTable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The lines of one table's CSV, as one or two ids and the bytes that follow. Moving on allocates nothing. */
final class Lines implements Closeable {
    private final Path file;
    private final String checksum;
    private final CheckedInputStream in;
    private final boolean hasTwoIds;
    private byte[] buffer = new byte[1 << 18];
    private int filled;
    private int from;
    private int end = -1;
    private boolean hasLine = true;

    long first;
    long second;

    /** Stands on the first line. */
    Lines(EarlierCsvs.Csvs csvs, GraphTable table) throws IOException {
        this.file = csvs.folder().resolve(table.fileName());
        this.checksum =
                requireNonNull(csvs.manifest().files().get(table.name())).crc32c();
        this.hasTwoIds = table instanceof GraphTable.Relationship;
        if (!Files.exists(file)) {
            throw damaged();
        }
        this.in = new CheckedInputStream(Files.newInputStream(file), new CRC32C());
        next();
    }

    boolean hasLine() {
        return hasLine;
    }

    void next() throws IOException {
        int start = end + 1;
        for (end = start; ; ) {
            while (end < filled && buffer[end] != '\n') {
                end++;
            }
            if (end < filled) {
                break;
            }
            if (!refill(start)) {
                return;
            }
            end -= start;
            start = 0;
        }
        from = start;
        first = number();
        second = hasTwoIds ? number() : 0;
    }

    boolean hasValuesOf(Lines other) {
        return Arrays.equals(buffer, from, end, other.buffer, other.from, other.end);
    }

    /** What follows the ids. */
    String values() {
        return new String(buffer, from, end - from, UTF_8);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private long number() {
        long value = 0;
        for (; from < end && buffer[from] != ','; from++) {
            value = 10 * value + buffer[from] - '0';
        }
        from = Math.min(end, from + 1);
        return value;
    }

    /** Keeps the bytes from {@code start} on, at the front. At the end of the file it checks all that was read. */
    private boolean refill(int start) throws IOException {
        filled -= start;
        System.arraycopy(buffer, start, buffer, 0, filled);
        buffer = filled == buffer.length ? Arrays.copyOf(buffer, 2 * filled) : buffer;
        int read = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, read);
        hasLine = read > 0;
        if (!hasLine && !Long.toHexString(in.getChecksum().getValue()).equals(checksum)) {
            throw damaged();
        }
        return hasLine;
    }

    NotInPlace damaged() {
        return new NotInPlace(file + " is missing or differs from what was extracted");
    }
}
