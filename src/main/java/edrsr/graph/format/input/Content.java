package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.luben.zstd.ZstdInputStream;
import edrsr.graph.base.error.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** The one way in: an open file or stream, unpacked if it was packed, that knows what {@link FileKind} it is. */
public final class Content implements Closeable {
    /** In bytes, the beginning by which kind, encoding and format are judged. */
    private static final int SAMPLE = 1 << 20;

    /** A file may be packed twice by mistake. More is a trap. */
    private static final int MOST_LAYERS = 3;

    /** In KiB. The strongest setting of xz needs 65 MiB. */
    private static final int XZ_MEMORY = 256 << 10;

    private final String name;
    private final BoundedInputStream counted;
    private final InputStream rest;
    private final byte[] sample;

    /** The file, if its bytes are the content as they stand. */
    private final @Nullable Path plainFile;

    private FileKind kind;
    private @Nullable FileChannel channel;
    private @Nullable Zip zip;
    private byte @Nullable [] whole;

    /** Takes over a stream; {@code name} is what messages call it. */
    public Content(String name, InputStream raw) throws IOException {
        this(name, raw, null);
    }

    private Content(String name, InputStream raw, @Nullable Path file) throws IOException {
        this.name = name;
        this.counted = BoundedInputStream.builder().setInputStream(raw).get();
        InputStream in = counted;
        try {
            byte[] start = in.readNBytes(SAMPLE);
            kind = FileKind.of(start);
            int layers = 0;
            for (InputStream inner; layers < MOST_LAYERS && (inner = unpacked(kind, start, in)) != null; layers++) {
                in = inner;
                start = in.readNBytes(SAMPLE);
                kind = FileKind.of(start);
            }
            this.rest = layers == 0 ? in : ScratchFiles.modest(name, in, counted::getCount);
            this.sample = start;
            this.plainFile = layers == 0 ? file : null;
            if (kind == FileKind.ZIP) {
                zip = new Zip(name, channel());
                kind = zip.kind();
            }
        } catch (IOException | BadInputException e) {
            IOUtils.close(in, raw, channel);
            throw e instanceof BadInputException known ? known : unreadable(name, e);
        }
    }

    public static Content open(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInputException(
                    (Files.exists(file) ? file + " is a folder, not a file" : "There is no file " + file)
                            + ". Check the path.");
        }
        return new Content(file.toString(), Files.newInputStream(file), Files.isRegularFile(file) ? file : null);
    }

    /** For a file that breaks off, as a cut gzip or zip does. */
    public static BadInputException unreadable(String name, Exception cause) {
        String why = requireNonNullElse(cause.getMessage(), "it ends too early");
        return new BadInputException(name + " cannot be read to its end (" + why + "). Fetch or make it again.", cause);
    }

    public String name() {
        return name;
    }

    public FileKind kind() {
        return kind;
    }

    public boolean beginsWith(String ascii) {
        return new String(sample, 0, Math.min(sample.length, ascii.length()), UTF_8).equals(ascii);
    }

    /** How many bytes of the file itself have been read. */
    public long position() {
        return counted.getCount();
    }

    /** All of it, or null if it has more than {@code most} bytes. */
    public byte @Nullable [] whole(int most) throws IOException {
        if (whole == null) {
            try {
                whole = sample.length < SAMPLE ? sample : bytes(0).readNBytes(most + 1);
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        }
        return whole.length > most ? null : whole;
    }

    /** The content for reading at any place. What was packed or came through a pipe is copied to a scratch file first. */
    public FileChannel channel() throws IOException {
        if (channel == null) {
            channel = plainFile != null ? FileChannel.open(plainFile) : ScratchFiles.copyOf(name, bytes(0));
        }
        return channel;
    }

    /** The file on disk whose bytes these are, if there is one. */
    public Optional<Path> plainFile() {
        return Optional.ofNullable(plainFile);
    }

    /** The entries of a zip, or of a document that is one. */
    public Zip zip() {
        return requireNonNull(zip, name);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(rest, counted, channel);
    }

    byte[] sample() {
        return sample;
    }

    /** The content from a place in the sample on. It can be read once. */
    InputStream bytes(int from) {
        return joined(sample, from, rest);
    }

    private static InputStream joined(byte[] start, int from, InputStream rest) {
        InputStream first = new ByteArrayInputStream(start, from, start.length - from);
        return new SequenceInputStream(first, rest) {
            /** A plain file then skips without reading. */
            @Override
            public long skip(long count) throws IOException {
                long skipped = first.skip(count);
                return skipped + rest.skip(count - skipped);
            }
        };
    }

    private static @Nullable InputStream unpacked(FileKind kind, byte[] start, InputStream rest) throws IOException {
        Supplier<InputStream> packed = () -> new BufferedInputStream(joined(start, 0, rest), 1 << 16);
        return switch (kind) {
            case GZIP ->
                GzipCompressorInputStream.builder()
                        .setInputStream(packed.get())
                        .setDecompressConcatenated(true)
                        .get();
            case ZSTD -> new ZstdInputStream(packed.get());
            case XZ ->
                XZCompressorInputStream.builder()
                        .setInputStream(packed.get())
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(XZ_MEMORY)
                        .get();
            case BZIP2 -> new BZip2CompressorInputStream(packed.get(), true);
            default -> null;
        };
    }
}
