package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Short names for content, to tell whether it has changed. */
public final class Digest {
    /** In characters. A text is copied in pieces that stay in the processor's cache. */
    private static final int PIECE = 4096;

    private static final ThreadLocal<Pieces> PIECES = ThreadLocal.withInitial(Pieces::new);

    private static final class Pieces {
        final char[] piece = new char[PIECE];
        final byte[] bytes = new byte[Character.BYTES * PIECE];
        final CharBuffer chars =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
    }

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

    /** Of the files at any depth under a folder whose names from there fit. */
    public static String ofFiles(Path root, Predicate<String> names) throws IOException {
        List<byte[]> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(one -> names.test(root.relativize(one).toString()) && Files.isRegularFile(one))
                    .sorted()
                    .toList()) {
                files.add(Files.readAllBytes(file));
            }
        }
        return of(files.toArray());
    }

    /** 64 bits at the speed of memory: two CRCs with different polynomials, both of which processors compute. */
    public static long stamp(byte[] bytes, int from, int to) {
        CRC32C high = new CRC32C();
        CRC32 low = new CRC32();
        high.update(bytes, from, to - from);
        low.update(bytes, from, to - from);
        return joined(high, low);
    }

    private static long joined(CRC32C high, CRC32 low) {
        return HashCommon.murmurHash3(high.getValue() << 32 | low.getValue());
    }

    /** The same for a long text, which is not encoded for it. */
    public static long stampOfChars(String text) {
        Pieces own = PIECES.get();
        CRC32C high = new CRC32C();
        CRC32 low = new CRC32();
        for (int from = 0; from < text.length(); from += PIECE) {
            int size = Math.min(PIECE, text.length() - from);
            text.getChars(from, from + size, own.piece, 0);
            own.chars.put(0, own.piece, 0, size);
            high.update(own.bytes, 0, Character.BYTES * size);
            low.update(own.bytes, 0, Character.BYTES * size);
        }
        return joined(high, low);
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
