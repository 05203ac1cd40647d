package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Decodes UTF-8 to just what the JDK does, and Cyrillic faster. The JDK branches on the width of each
 * character, which the processor guesses wrong twice a word; here a table of each byte with the one before it gives the
 * character, and there is no such branch. Wider characters and invalid bytes are left to the JDK. Not thread-safe.
 */
public final class Utf8 {

    /** In a step, the bit that says that a character ends here. The character stands below it. */
    private static final int ENDS = 1 << Character.SIZE;

    private static final int RARE = -1;
    /** By a byte and, below it, the one before. A quote and a backslash are rare, since they end a stretch of JSON. */
    private static final int[] STEPS = steps();

    private static final VarHandle PAIRS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private char[] chars = new char[0];
    private int length;

    public String decode(byte[] bytes, int from, int count) {
        if (chars.length < count) {
            chars = new char[count];
        }
        int to = from + count;
        length = 0;
        for (int at = from; at < to; ) {
            at = common(bytes, rare(bytes, at, to), to);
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
            at = common(bytes, at, to);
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
        if (at < to && bytes[at] == 'n') {
            chars[length++] = '\n';
            return at + 1;
        }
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
        if (c < 0x800 || Character.isSurrogate(c)) {
            return -1;
        }
        chars[length++] = c;
        return at + 3;
    }

    /** Decodes characters of one and two bytes, from the end of a character on, and returns where the first that it left begins. */
    private int common(byte[] bytes, int from, int to) {
        char[] out = chars;
        int written = length;
        int at = from;
        for (; at < to; at++) {
            int step = STEPS[(char) PAIRS.get(bytes, at - 1)];
            if (step < 0) {
                break;
            }
            out[written] = (char) step;
            written += step >>> Character.SIZE;
        }
        length = written;
        return at > from && beginsPair(bytes[at - 1] & 0xff) ? at - 1 : at;
    }

    /** Decodes one character. If that is not plain, it goes up to and including the next ASCII byte, after which no character can be unfinished. */
    private int rare(byte[] bytes, int from, int to) {
        if (bytes[from] >= 0) {
            chars[length++] = (char) bytes[from];
            return from + 1;
        }
        int end = threeBytes(bytes, from, to);
        if (end >= 0) {
            return end;
        }
        end = from + 1;
        while (end < to && bytes[end - 1] < 0) {
            end++;
        }
        String decoded = new String(bytes, from, end - from, UTF_8);
        decoded.getChars(0, decoded.length(), chars, length);
        length += decoded.length();
        return end;
    }

    private static boolean beginsPair(int unsigned) {
        return unsigned >= 0xc2 && unsigned < 0xe0;
    }

    private static int[] steps() {
        int[] steps = new int[1 << Character.SIZE];
        for (int pair = 0; pair < steps.length; pair++) {
            int before = pair & 0xff;
            int now = pair >>> Byte.SIZE;
            if (beginsPair(before)) {
                steps[pair] = (now & 0xc0) == 0x80 ? ENDS | (before & 0x1f) << 6 | (now & 0x3f) : RARE;
            } else {
                steps[pair] = now < 0x80 && now != '"' && now != '\\' ? ENDS | now : beginsPair(now) ? 0 : RARE;
            }
        }
        return steps;
    }
}
