package edrsr.graph.graph.csv;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Disk;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** One data file while it is written from the bytes of its old self and from new lines. For one thread at a time. */
final class CsvFile implements Closeable {
    private static final int BUFFER = 1 << 18;

    /** A file of the last extraction, whose checksum was found right. */
    record Old(Path file, Manifest.FileFacts facts) {}

    private final Path file;
    private final @Nullable Old old;
    private final @Nullable LineDifference difference;
    private final CRC32C checksum = new CRC32C();
    private @Nullable OutputStream out;
    private @Nullable InputStream in;
    private byte[] buffer = {};
    private long position;
    private long rows;

    /**
     * @param old null unless it is patched
     * @param difference is told of the lines that go and come
     */
    CsvFile(Path file, @Nullable Old old, @Nullable LineDifference difference) {
        this.file = file;
        this.old = old;
        this.difference = difference;
        this.rows = old == null ? 0 : old.facts.rows();
    }

    /** Nothing is copied before the first change, so a file that has none is only linked. */
    void keep(long bytes) throws IOException {
        if (out != null) {
            copy(bytes, out);
        }
        position += bytes;
    }

    void drop(long bytes) throws IOException {
        if (bytes == 0) {
            return;
        }
        opened();
        for (long left = bytes; left > 0; ) {
            int read = read(left);
            for (int i = 0; i < read; i++) {
                rows -= buffer[i] == '\n' ? 1 : 0;
            }
            left -= read;
        }
        if (difference != null) {
            difference.drop(position, bytes);
        }
        position += bytes;
    }

    /** Whole lines. */
    void write(byte[] lines, int from, int to) throws IOException {
        if (from < to) {
            opened().write(lines, from, to - from);
            if (difference != null) {
                difference.add(lines, from, to);
            }
        }
    }

    void count(long written) {
        rows += written;
    }

    /** Ends the file. All of the old one must have been kept or dropped. */
    Manifest.FileFacts finish() throws IOException {
        if (old != null && position != Files.size(old.file)) {
            throw new IllegalStateException("the patches of " + old.file + " end at " + position);
        }
        if (old != null && out == null && link(old.file)) {
            return old.facts;
        }
        opened().close();
        return new Manifest.FileFacts(String.valueOf(file.getFileName()), rows, Long.toHexString(checksum.getValue()));
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(in, out);
    }

    private boolean link(Path existing) {
        try {
            Files.createLink(file, existing);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            // Some file systems have no links, and there it is copied.
            return false;
        }
    }

    private OutputStream opened() throws IOException {
        if (out != null) {
            return out;
        }
        OutputStream created = new CheckedOutputStream(Disk.create(file), checksum);
        out = created;
        if (old != null) {
            in = new BufferedInputStream(Files.newInputStream(old.file), BUFFER / 4);
            buffer = new byte[BUFFER];
            copy(position, created);
        }
        return created;
    }

    private void copy(long bytes, OutputStream to) throws IOException {
        for (long left = bytes; left > 0; ) {
            int read = read(left);
            to.write(buffer, 0, read);
            left -= read;
        }
    }

    private int read(long most) throws IOException {
        int wanted = (int) Math.min(most, buffer.length);
        IOUtils.readFully(requireNonNull(in), buffer, 0, wanted);
        return wanted;
    }
}
