package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Short names for content, to tell whether it has changed. */
public final class Digest {
    private Digest() {}

    /** 24 hex digits of the SHA-256 of the parts. */
    public static String of(Object... parts) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            for (Object part : parts) {
                sha.update(
                        part instanceof byte[] bytes
                                ? bytes
                                : String.valueOf(part).getBytes(UTF_8));
                sha.update((byte) 0);
            }
            return HexFormat.of().formatHex(sha.digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** 64 bits at the speed of memory: two CRCs with different polynomials, both of which processors compute. */
    public static long stamp(byte[] bytes, int from, int to) {
        CRC32C high = new CRC32C();
        CRC32 low = new CRC32();
        high.update(bytes, from, to - from);
        low.update(bytes, from, to - from);
        return HashCommon.murmurHash3(high.getValue() << 32 | low.getValue());
    }

    public static long stamp(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return stamp(bytes, 0, bytes.length);
    }

    /** A stamp of two, in order. */
    public static long combine(long first, long second) {
        return HashCommon.murmurHash3(31 * first + second);
    }

    /** The CRC-32C of a file, in hex. */
    public static String crc32c(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        byte[] buffer = new byte[1 << 18];

        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                crc.update(buffer, 0, read);
            }
        }
        return Long.toHexString(crc.getValue());
    }
}
