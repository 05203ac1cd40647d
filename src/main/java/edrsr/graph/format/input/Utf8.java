package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Decodes UTF-8 to just what the JDK does, and Cyrillic faster. The JDK branches on the width of each character, which the
 * processor guesses wrong twice a word; here eight bytes are decoded at once in a long, and there is no such branch.
 * Wider characters and invalid bytes are left to the JDK. Not thread-safe.
 */
public final class Utf8 {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;
    private static final long HIGH_BITS = EACH_BYTE << 7;

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private char[] chars = new char[0];
    private int length;

    public String decode(byte[] bytes, int from, int count) {
        if (chars.length <= count) {
            chars = new char[count + 1];
        }
        int to = from + count;
        length = 0;
        for (int at = from; at < to; ) {
            at = common(bytes, rare(bytes, at, to), to, 0);
        }
        return new String(chars, 0, length);
    }

    /**
     * Decodes the JSON string whose opening quote stands at a place, for {@link #text}. Returns the place of its closing quote,
     * or -1 at anything that is not plainly right, which a parser must then judge.
     */
    public int jsonString(byte[] bytes, int quote, int to) {
        if (chars.length < to - quote) {
            chars = new char[to - quote];
        }
        length = 0;
        int at = quote + 1;
        while (at >= 0) {
            at = common(bytes, at, to, HIGH_BITS);
            if (at == to || bytes[at] == '"') {
                return at == to ? -1 : at;
            }
            at = bytes[at] == '\\' ? escape(bytes, at + 1, to) : threeBytes(bytes, at, to);
        }
        return -1;
    }

    public String text() {
        return new String(chars, 0, length);
    }

    private int escape(byte[] bytes, int at, int to) {
        int known = at < to ? ESCAPES.indexOf(bytes[at]) : -1;
        if (known >= 0) {
            chars[length++] = ESCAPED.charAt(known);
            return at + 1;
        }
        int end = at + "uXXXX".length();
        int code = end <= to && bytes[at] == 'u' ? 0 : -1;
        for (int i = at + 1; i < end && code >= 0; i++) {
            code = HexFormat.isHexDigit(bytes[i]) ? code << 4 | HexFormat.fromHexDigit(bytes[i]) : -1;
        }
        chars[length++] = (char) code;
        return code < 0 ? -1 : end;
    }

    /** «№», a dash or a quote. */
    private int threeBytes(byte[] bytes, int at, int to) {
        if (at + 2 >= to
                || (bytes[at] & 0xf0) != 0xe0
                || (bytes[at + 1] & 0xc0) != 0x80
                || (bytes[at + 2] & 0xc0) != 0x80) {
            return -1;
        }
        char c = (char) ((bytes[at] & 0x0f) << 12 | (bytes[at + 1] & 0x3f) << 6 | (bytes[at + 2] & 0x3f));
        chars[length++] = c;
        return c < 0x800 || Character.isSurrogate(c) ? -1 : at + 3;
    }

    /**
     * Decodes characters of one and two bytes, and returns where the first that it left begins. Each mask has the high bit of the bytes that it names.
     *
     * @param inJson all bytes if a quote and a backslash are left too, and else none
     */
    private int common(byte[] bytes, int from, int to, long inJson) {
        char[] out = chars;
        int written = length;
        long last = 0;
        for (int at = from; ; at += Long.BYTES) {
            long now = at + Long.BYTES <= to ? (long) LONGS.get(bytes, at) : lastBytes(bytes, at, to);
            long before = now << Byte.SIZE | last >>> (Long.SIZE - Byte.SIZE);
            long first = now & (now << 1) & HIGH_BITS;
            long second = now & ~first & HIGH_BITS;
            long wrong = (first & (now << 2 | zeros(now & (0x1e * EACH_BYTE))))
                    | (second ^ (before & (before << 1) & HIGH_BITS))
                    | (inJson & (zeros(now ^ ('"' * EACH_BYTE)) | zeros(now ^ ('\\' * EACH_BYTE))));
            long ofPairs = (second >>> 7) * 0xff;
            long low = (now & ~HIGH_BITS) | ((before << 6) & (HIGH_BITS | HIGH_BITS >>> 1) & ofPairs);
            long high = (before >>> 2) & (0x07 * EACH_BYTE) & ofPairs;
            written = write(out, written, low, high, ~first & HIGH_BITS & (wrong - 1) & ~wrong);
            if (wrong != 0) {
                length = written;
                int stop = at + Long.numberOfTrailingZeros(wrong) / Byte.SIZE;
                return stop > from && (bytes[stop - 1] & 0xc0) == 0xc0 ? stop - 1 : stop;
            }
            last = now;
        }
    }

    /** Writes the characters that end at some of eight bytes, from their halves. It may spoil the place after them. */
    private static int write(char[] out, int from, long low, long high, long ends) {
        long even = (low & EVEN_BYTES) | (high & EVEN_BYTES) << Byte.SIZE;
        long odd = ((low >>> Byte.SIZE) & EVEN_BYTES) | (high & ~EVEN_BYTES);
        int written = from;
        for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
            out[written] = (char) (even >>> shift);
            written += (int) (ends >>> (shift + 7)) & 1;
            out[written] = (char) (odd >>> shift);
            written += (int) (ends >>> (shift + 15)) & 1;
        }
        return written;
    }

    /** The high bit of each byte that is 0. */
    private static long zeros(long eight) {
        return ~(((eight & ~HIGH_BITS) + ~HIGH_BITS) | eight) & HIGH_BITS;
    }

    /** Fewer than eight, and after them bytes that UTF-8 never has. */
    private static long lastBytes(byte[] bytes, int from, int to) {
        long eight = -1;
        for (int at = to - 1; at >= from; at--) {
            eight = eight << Byte.SIZE | (bytes[at] & 0xff);
        }
        return eight;
    }

    /** Decodes up to and including the next ASCII byte, after which no character can be unfinished. */
    private int rare(byte[] bytes, int from, int to) {
        int end = from + 1;
        while (end < to && bytes[end - 1] < 0) {
            end++;
        }
        String decoded = new String(bytes, from, end - from, UTF_8);
        decoded.getChars(0, decoded.length(), chars, length);
        length += decoded.length();
        return end;
    }
}
