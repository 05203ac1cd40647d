package edrsr.graph.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.error.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** A text file as it was really saved, perhaps gzipped and in any usual encoding, with a look at its beginning. */
public final class TextInput implements Closeable {
    /** In bytes, the beginning by which encoding and format are judged. */
    private static final int SAMPLE = 1 << 20;

    /** In bytes, the most that is read whole: a query, a draft, a file of settings. */
    private static final int LARGEST_WHOLE = 64 << 20;

    private final String name;
    private final BoundedInputStream counted;
    private final InputStream bytes;
    private final Charset charset;
    private final String head;

    /** Takes over a stream; {@code name} is what messages call it. */
    public TextInput(String name, InputStream raw) throws IOException {
        this.name = name;
        this.counted = BoundedInputStream.builder().setInputStream(raw).get();
        try {
            byte[] magic = counted.readNBytes(2);
            InputStream in = new SequenceInputStream(new ByteArrayInputStream(magic), counted);
            if (magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
                in = GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(in, 1 << 16))
                        .setDecompressConcatenated(true)
                        .get();
            }
            byte[] sample = in.readNBytes(SAMPLE);
            Encodings.Encoding encoding = Encodings.of(sample, 0, sample.length, name);
            int mark = encoding.markLength();
            this.charset = encoding.charset();
            this.head = new String(sample, mark, sample.length - mark, charset);
            this.bytes = new SequenceInputStream(new ByteArrayInputStream(sample, mark, sample.length - mark), in);
        } catch (IOException e) {
            raw.close();
            throw unreadable(name, e);
        }
    }

    public static TextInput open(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInputException(
                    (Files.exists(file) ? file + " is a folder, not a file" : "There is no file " + file)
                            + ". Check the path.");
        }
        return new TextInput(file.toString(), Files.newInputStream(file));
    }

    /** The whole of a small file. */
    public static String read(Path file) throws IOException {
        try (TextInput input = open(file)) {
            return input.whole();
        }
    }

    /** For a stream that breaks off, as a cut gzip or zip does. */
    public static BadInputException unreadable(String name, IOException cause) {
        String why = requireNonNullElse(cause.getMessage(), "it ends too early");
        return new BadInputException(name + " cannot be read to its end (" + why + "). Fetch or make it again.", cause);
    }

    public String name() {
        return name;
    }

    /** The beginning of the text, which may end in the middle of a line. */
    public String head() {
        return head;
    }

    /** How many bytes of the file itself have been read. */
    public long position() {
        return counted.getCount();
    }

    public String whole() throws IOException {
        byte[] all = bytes.readNBytes(LARGEST_WHOLE + 1);
        if (all.length > LARGEST_WHOLE) {
            throw new BadInputException(
                    name + " is larger than " + (LARGEST_WHOLE >> 20) + " MiB, the limit for one text. Split it.");
        }
        return new String(all, charset);
    }

    /**
     * The text. A beginning that is all ASCII does not tell UTF-8 from windows-1251, so then bytes that turn out to be
     * no UTF-8 are an error rather than damage.
     */
    public Reader reader() {
        boolean undecided = charset.equals(UTF_8) && head.chars().allMatch(c -> c < 0x80);
        return undecided ? new InputStreamReader(bytes, UTF_8.newDecoder()) : new InputStreamReader(bytes, charset);
    }

    /** The text as UTF-8, which costs nothing if it was saved so. */
    public InputStream utf8() throws IOException {
        return charset.equals(UTF_8)
                ? bytes
                : ReaderInputStream.builder()
                        .setReader(reader())
                        .setCharset(UTF_8)
                        .get();
    }

    @Override
    public void close() throws IOException {
        counted.close();
    }
}
