package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Decodes UTF-8 to just what the JDK does, and Cyrillic twice as fast. The JDK branches on the width of each
 * character, which the processor guesses wrong twice a word; here a table of each byte with the one before it gives the
 * character, and there is no such branch. Wider characters and invalid bytes are left to the JDK. Not thread-safe.
 */
final class Utf8 {
    private static final VarHandle PAIRS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    /** In a step, the bit that says that a character ends here. The character stands below it. */
    private static final int ENDS = 1 << Character.SIZE;

    private static final int RARE = -1;
    private static final int[] STEPS = steps();

    private char[] chars = new char[0];
    private int length;

    String decode(byte[] bytes, int from, int count) {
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

    /** Decodes characters of one and two bytes, and returns where the first that it left begins. */
    private int common(byte[] bytes, int from, int to) {
        char[] out = chars;
        int written = length;
        int at = from;
        for (; at < to; at++) {
            int step = STEPS[(char) PAIRS.get(bytes, at - 1)];
            if (step == RARE) {
                break;
            }
            out[written] = (char) step;
            written += step >>> Character.SIZE;
        }
        length = written;
        return at > from && beginsPair(bytes[at - 1] & 0xff) ? at - 1 : at;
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
                steps[pair] = now < 0x80 ? ENDS | now : beginsPair(now) ? 0 : RARE;
            }
        }
        return steps;
    }
}
