package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Tells how bytes were saved: by a byte-order mark, by the zeros of UTF-16, or by whether they are UTF-8. */
public final class Encodings {
    public static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

    /** A character set, and the length of its mark. */
    public record Encoding(Charset charset, int markLength) {}

    private Encodings() {}

    /** The text of a whole file. Invalid bytes become U+FFFD. */
    public static String decode(byte[] bytes, int from, int to, String place) {
        Encoding encoding = of(bytes, from, to, place);
        return new String(bytes, from + encoding.markLength(), to - from - encoding.markLength(), encoding.charset());
    }

    /** Judges by a sample from the start of a file. */
    public static Encoding of(byte[] bytes, int from, int to, String place) {
        ByteOrderMark mark = markOf(bytes, from, to);
        if (mark != null) {
            return new Encoding(Charset.forName(mark.getCharsetName()), mark.length());
        }
        Charset wide = utf16(bytes, from, Math.min(to, from + 4096));
        return new Encoding(
                wide != null ? wide : isMostlyUtf8(bytes, from, to) ? UTF_8 : legacy(bytes, from, to, place), 0);
    }

    /** In UTF-16 the high byte of a Latin or Cyrillic character is 0 or 4. */
    private static @Nullable Charset utf16(byte[] bytes, int from, int to) {
        int[] high = new int[2];
        for (int i = from; i < to; i++) {
            high[(i - from) % 2] += bytes[i] == 0 || bytes[i] == 4 ? 1 : 0;
        }
        int most = (to - from) * 3 / 8;
        if (most == 0 || (high[0] > most) == (high[1] > most)) {
            return null;
        }
        return high[1] > most ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** A few invalid bytes are damage; a legacy code page has hardly any valid sequence. */
    private static boolean isMostlyUtf8(byte[] bytes, int from, int to) {
        int balance = 0;
        for (int i = from; i < to; i++) {
            if (bytes[i] >= 0) {
                continue;
            }
            int lead = bytes[i] & 0xff;
            int more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc2 ? 1 : -1;
            int seen = 0;
            while (seen < more && i + 1 < to && (bytes[i + 1] & 0xc0) == 0x80) {
                seen++;
                i++;
            }
            balance += seen == more ? 1 : -1;
        }
        return balance >= 0;
    }

    /** Windows-1251, unless the bytes are plainly DOS or KOI8 text, which would be misread without a sign. */
    private static Charset legacy(byte[] bytes, int from, int to, String place) {
        int dosSmall = 0;
        int upperHalf = 0;
        int capitalsAfterSmall = 0;
        int smallAfterCapitals = 0;
        for (int i = from + 1; i < to; i++) {
            int now = bytes[i] & 0xff;
            int before = bytes[i - 1] & 0xff;
            dosSmall += now > 0xa0 && now <= 0xaf && now != 0xab ? 1 : 0;
            upperHalf += now >= 0xc0 ? 1 : 0;
            capitalsAfterSmall += before >= 0xe0 && now >= 0xc0 && now < 0xe0 ? 1 : 0;
            smallAfterCapitals += before >= 0xc0 && before < 0xe0 && now >= 0xe0 ? 1 : 0;
        }
        if (dosSmall > 8 + upperHalf / 2 || capitalsAfterSmall > 2 + 2 * smallAfterCapitals) {
            throw new BadInputException(
                    place + " seems to be in " + (dosSmall > upperHalf / 2 ? "the DOS code page 866" : "KOI8")
                            + ". Save it as UTF-8, UTF-16 or windows-1251.");
        }
        return WINDOWS_1251;
    }

    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    /** Whether the first bytes are no text in any encoding. Damaged texts have a few control characters too. */
    static boolean isBinary(byte[] bytes, int length) {
        int controls = 0;
        int zeros = 0;
        for (int i = 0; i < length; i++) {
            controls += bytes[i] > 0 && bytes[i] < ' ' && (bytes[i] < '\t' || bytes[i] > '\r') ? 1 : 0;
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return (controls > 2 + length / 25 || zeros > 2 + length / 5)
                && markOf(bytes, 0, length) == null
                && utf16(bytes, 0, length) == null;
    }

    private static @Nullable ByteOrderMark markOf(byte[] bytes, int from, int to) {
        for (ByteOrderMark mark : MARKS) {
            if (to - from >= mark.length()
                    && Arrays.equals(bytes, from, from + mark.length(), mark.getBytes(), 0, mark.length())) {
                return mark;
            }
        }
        return null;
    }
}
