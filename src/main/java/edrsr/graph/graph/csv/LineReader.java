package edrsr.graph.graph.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.storage.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The lines of a data file, as bytes in a buffer. Moving on allocates nothing. */
public final class LineReader implements Closeable {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int filled;

    /** The line that it stands on begins at {@code from}, and {@code next} is after its line feed. */
    private int from;

    private int next;

    /** Stands before the first line. */
    public LineReader(InputStream in) {
        this.in = in;
    }

    /** Whether it stands on a line, after reading on if it has {@linkplain #pass passed} the last one. */
    public boolean hasLine() throws IOException {
        while (next == from) {
            int end = lineFeed();
            if (end >= 0) {
                next = end + 1;
            } else if (!refill()) {
                return false;
            }
        }
        return true;
    }

    public void pass() {
        from = next;
    }

    /** The number with which the line begins. */
    public long id() {
        long value = 0;
        for (int i = from; buffer[i] >= '0'; i++) {
            value = 10 * value + buffer[i] - '0';
        }
        return value;
    }

    /** Without its line feed. */
    public String line() {
        return new String(buffer, from, next - 1 - from, UTF_8);
    }

    public void copyTo(Bytes out) {
        out.raw(buffer, from, next);
    }

    /** Passes all lines from this one on that some other lines begin with too, as far as they are read. Returns their bytes. */
    int passSame(byte[] lines, int first, int end) {
        int most = Math.min(filled - from, end - first);
        int differs = Arrays.mismatch(buffer, from, from + most, lines, first, first + most);
        int same = differs < 0 ? most : differs;
        while (same > 0 && buffer[from + same - 1] != '\n') {
            same--;
        }
        if (same > 0) {
            from += same;
            next = from;
        }
        return same;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int lineFeed() {
        int i = from;
        for (; i + Long.BYTES <= filled; i += Long.BYTES) {
            long other = (long) LONGS.get(buffer, i) ^ ('\n' * EACH_BYTE);
            long zeros = (other - EACH_BYTE) & ~other & (EACH_BYTE << 7);
            if (zeros != 0) {
                return i + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        while (i < filled && buffer[i] != '\n') {
            i++;
        }
        return i < filled ? i : -1;
    }

    private boolean refill() throws IOException {
        filled -= from;
        System.arraycopy(buffer, from, buffer, 0, filled);
        from = 0;
        next = 0;
        buffer = filled == buffer.length ? Arrays.copyOf(buffer, 2 * filled) : buffer;
        int read = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, read);
        return read > 0;
    }
}
