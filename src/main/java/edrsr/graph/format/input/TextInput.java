package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;

/** A text file as it was really saved, in any usual encoding, with a look at its beginning. */
public final class TextInput implements Closeable {
    /** In bytes, the most that is read whole: a query, a draft, a file of settings. */
    public static final int LARGEST_WHOLE = 64 << 20;

    private final Content content;
    private final Encodings.Encoding encoding;
    private final String head;

    /** Takes over the content, which must be a text. Nothing of it is used up until it is read. */
    public TextInput(Content content) throws IOException {
        this.content = content;
        try {
            if (content.kind() != FileKind.TEXT) {
                throw content.kind().refusal(content.name(), "a plain text or a table");
            }
            byte[] sample = content.sample();
            this.encoding = Encodings.of(sample, 0, sample.length, content.name());
            this.head = decoded(sample);
        } catch (BadInputException e) {
            content.close();
            throw e;
        }
    }

    /** A text; or the one file of a zip, or the one sheet of a workbook. */
    public static TextInput open(Path file) throws IOException {
        Content content = Content.open(file);
        if (content.kind() != FileKind.ZIP && content.kind() != FileKind.XLSX) {
            return new TextInput(content);
        }
        try (content) {
            return new TextInput(new Content(content.name(), Channels.newInputStream(onlyPart(content))));
        }
    }

    /** The whole of a small file. */
    public static String read(Path file) throws IOException {
        try (TextInput input = open(file)) {
            return input.whole();
        }
    }

    public String name() {
        return content.name();
    }

    /** The beginning of the text, which may end in the middle of a line. */
    public String head() {
        return head;
    }

    /** How many bytes of the file itself have been read. */
    public long position() {
        return content.position();
    }

    public String whole() throws IOException {
        byte[] all = content.whole(LARGEST_WHOLE);
        if (all == null) {
            throw tooLarge(name());
        }
        return decoded(all);
    }

    public static BadInputException tooLarge(String name) {
        return new BadInputException(
                name + " is larger than " + (LARGEST_WHOLE >> 20) + " MiB, the limit for one text. Split it.");
    }

    /**
     * The text. A beginning that is all ASCII does not tell UTF-8 from windows-1251, so then bytes that turn out to be no
     * UTF-8 are an error rather than damage.
     */
    public Reader reader() {
        InputStream bytes = content.bytes(encoding.markLength());
        boolean undecided = encoding.charset().equals(UTF_8) && head.chars().allMatch(c -> c < 0x80);
        return undecided
                ? new InputStreamReader(bytes, UTF_8.newDecoder())
                : new InputStreamReader(bytes, encoding.charset());
    }

    /** The text as UTF-8, which costs nothing if it was saved so. */
    public InputStream utf8() throws IOException {
        return encoding.charset().equals(UTF_8)
                ? content.bytes(encoding.markLength())
                : ReaderInputStream.builder()
                        .setReader(reader())
                        .setCharset(UTF_8)
                        .get();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private String decoded(byte[] bytes) {
        return new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
    }

    private static FileChannel onlyPart(Content content) throws IOException {
        if (content.kind() == FileKind.XLSX) {
            List<Sheet> sheets = Sheet.of(content);
            if (sheets.size() != 1) {
                IOUtils.close(sheets.toArray(new Closeable[0]));
                throw new BadInputException(content.name() + " has " + Numbers.count(sheets.size(), "sheet")
                        + " with values. Save the one that is wanted as a file of its own.");
            }
            return sheets.get(0).csv().position(0);
        }
        List<ZipArchiveEntry> files = content.zip().entries().stream()
                .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
                .toList();
        BadInputException.require(
                files.size() == 1,
                content.name() + " holds " + Numbers.count(files.size(), "file")
                        + ". Unpack it, and name each file that is wanted.");
        try (InputStream in = content.zip().open(files.get(0))) {
            return ScratchFiles.copyOf(content.name(), in);
        }
    }
}
