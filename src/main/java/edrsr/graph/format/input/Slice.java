package edrsr.graph.format.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A stretch of an open file. Many can be read at once, since none moves the file's own position or closes it. */
public final class Slice extends InputStream {
    /** What can be read at any place, as {@link FileChannel#read(ByteBuffer, long)} does. */
    public interface Bytes {
        int read(ByteBuffer buffer, long place) throws IOException;
    }

    private final Bytes file;
    private final long end;
    private long place;

    public Slice(FileChannel file, long from, long length) {
        this(file::read, from, length);
    }

    public Slice(Bytes file, long from, long length) {
        this.file = file;
        this.place = from;
        this.end = from + length;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (place >= end || length == 0) {
            return length == 0 ? 0 : -1;
        }
        // The JDK copies through a native buffer of the size that is asked for, and keeps that buffer.
        int read = file.read(
                ByteBuffer.wrap(buffer, offset, (int) Math.min(Math.min(length, 1 << 20), end - place)), place);
        if (read < 0) {
            throw new EOFException("it ends too early");
        }
        place += read;
        return read;
    }

    @Override
    public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, end - place));
        place += skipped;
        return skipped;
    }
}
