package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A growing buffer for the binary files of a workspace and for lines of numbers. */
public final class Bytes {
    /** The strings of one character, which most parts and points are. */
    private static final String[] ASCII =
            IntStream.range(0, 0x80).mapToObj(Character::toString).toArray(String[]::new);

    private byte[] bytes = new byte[256];
    private int length;

    /** Seven bits a byte, lowest first; the high bit says that more follow. */
    public Bytes varint(long value) {
        reserve(10);
        long rest = value;
        while ((rest & ~0x7fL) != 0) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
        return this;
    }

    /** 0 for null, else a varint of the value plus one. */
    public Bytes optional(@Nullable Number value) {
        return varint(value == null ? 0 : value.longValue() + 1);
    }

    /** The {@link #optional} length of the UTF-8 bytes, then those. */
    public Bytes string(@Nullable String text) {
        if (text == null || (text.length() == 1 && text.charAt(0) < ASCII.length)) {
            return text == null ? varint(0) : varint(2).ascii(text.charAt(0));
        }
        byte[] utf8 = text.getBytes(UTF_8);
        return varint(utf8.length + 1L).raw(utf8, 0, utf8.length);
    }

    public Bytes raw(byte[] more, int from, int to) {
        reserve(to - from);
        System.arraycopy(more, from, bytes, length, to - from);
        length += to - from;
        return this;
    }

    /** The length of some bytes and then those, so that a reader can pass over them. */
    public Bytes section(Bytes more) {
        return varint(more.length).raw(more.bytes, 0, more.length);
    }

    public Bytes section(byte[] more) {
        return varint(more.length).raw(more, 0, more.length);
    }

    public Bytes clear() {
        length = 0;
        return this;
    }

    public Bytes ascii(char c) {
        reserve(1);
        bytes[length++] = (byte) c;
        return this;
    }

    /** A number that is not negative, in decimal digits. */
    public Bytes decimal(long value) {
        reserve(19);
        int digits = 1;
        for (long bound = 10; digits < 19 && value >= bound; bound *= 10) {
            digits++;
        }
        long rest = value;
        int i = length + digits - 1;
        // Two digits for each division of a long, which is the slow step.
        for (; i > length; i -= 2) {
            long above = rest / 100;
            int pair = (int) (rest - 100 * above);
            bytes[i] = (byte) ('0' + pair % 10);
            bytes[i - 1] = (byte) ('0' + pair / 10);
            rest = above;
        }
        if (i == length) {
            bytes[i] = (byte) ('0' + rest);
        }
        length += digits;
        return this;
    }

    public int length() {
        return length;
    }

    /** The buffer itself, of which {@link #length} bytes count. */
    public byte[] array() {
        return bytes;
    }

    /** Writes the bytes out and forgets them. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
        }
    }

    /** Reads what {@link Bytes} wrote. */
    public static final class Cursor {
        private final byte[] bytes;
        private final int end;
        private int position;

        public Cursor(byte[] bytes) {
            this(bytes, 0, bytes.length);
        }

        public Cursor(byte[] bytes, int from, int to) {
            this.bytes = bytes;
            this.position = from;
            this.end = to;
        }

        /** Passes over a {@linkplain Bytes#section section}, and returns a cursor on it. */
        public Cursor section() {
            int length = count();
            position += length;
            return new Cursor(bytes, position - length, position);
        }

        /** The bytes that are left. It does not move. */
        public byte[] rest() {
            return Arrays.copyOfRange(bytes, position, end);
        }

        /** Writes what is left as a section. */
        public void copyTo(Bytes out) {
            out.varint(end - position).raw(bytes, position, end);
        }

        public long varint() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[position++];
                value |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return value;
                }
            }
        }

        public int count() {
            return (int) varint();
        }

        public @Nullable Integer optional() {
            long value = varint();
            return value == 0 ? null : (int) (value - 1);
        }

        public @Nullable String string() {
            int length = count() - 1;
            position += Math.max(0, length);
            if (length == 1 && bytes[position - 1] >= 0) {
                return ASCII[bytes[position - 1]];
            }
            return length < 0 ? null : new String(bytes, position - length, length, UTF_8);
        }

        public boolean hasMore() {
            return position < end;
        }
    }
}
