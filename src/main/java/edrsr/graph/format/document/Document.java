package edrsr.graph.format.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.format.input.FileKind;
import edrsr.graph.format.input.TextInput;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of one decision or draft, in whatever form it was saved.
 *
 * @param source for a plain text or a web page the file's own characters, into which offsets can point; else the text
 * @param gap what of it could not be read, if anything
 * @param doubt a sentence on what may have been read in the wrong order, if anything
 */
public record Document(
        String text,
        String source,
        @Nullable String gap,
        @Nullable String doubt) {
    /** The endings of the names of such files, as a pattern. */
    public static final String ENDINGS = "rtf|html?|txt|docx?|odt|pdf";

    private static final Pattern FLAT = Pattern.compile(
            "(?s)\\s*<\\?xml.{0,400}?<(?:(?<open>office:document)|w:wordDocument|w:document|pkg:package)[\\s>]");

    Document(String text) {
        this(text, text, null, null);
    }

    /** Whether a text is a document by its own markup. */
    public static boolean isMarkedUp(String head) {
        return isRtf(head)
                || FLAT.matcher(head).lookingAt()
                || (head.stripLeading().startsWith("<") && HtmlText.begins(head));
    }

    /**
     * Reads a document, or nothing if it is a plain text, RTF or web page of more than {@code most} bytes.
     *
     * @throws BadInputException with the name of the format, if that cannot be read
     */
    public static Optional<Document> read(Content content, int most) throws IOException {
        FileKind kind = content.kind();
        try {
            return switch (kind) {
                case TEXT -> {
                    byte[] bytes = content.whole(most);
                    yield bytes == null ? Optional.empty() : Optional.of(ofText(bytes, content.name()));
                }
                case DOCX -> Optional.of(new Document(DocxText.of(content.zip())));
                case ODT -> Optional.of(new Document(OdtText.of(content.zip())));
                case DOC -> Optional.of(new Document(DocText.of(whole(content))));
                case PDF -> Optional.of(PdfText.of(whole(content)));
                default -> throw kind.refusal(content.name(), "one document");
            };
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries throw all manner of exceptions at a damaged file.
            throw new BadInputException(
                    content.name() + " is " + (kind == FileKind.TEXT ? "a document" : kind.description())
                            + " that cannot be read: "
                            + requireNonNullElse(e.getMessage(), "it is damaged")
                                    .replaceFirst("\\.?\\s*$", "."),
                    e);
        }
    }

    private static byte[] whole(Content content) throws IOException {
        byte[] bytes = content.whole(TextInput.LARGEST_WHOLE);
        if (bytes == null) {
            throw TextInput.tooLarge(content.name());
        }
        return bytes;
    }

    private static Document ofText(byte[] bytes, String place) throws IOException {
        // RTF names its own code pages, so its bytes are not decoded first.
        if (isRtf(new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1))) {
            return new Document(RtfText.of(bytes));
        }
        String text = Encodings.decode(bytes, 0, bytes.length, place);
        if (isRtf(text)) {
            return new Document(RtfText.of(text.stripLeading().getBytes(Encodings.WINDOWS_1251)));
        }
        Matcher flat = FLAT.matcher(text);
        if (flat.lookingAt()) {
            return new Document(flat.group("open") != null ? OdtText.ofFlat(bytes) : DocxText.ofFlat(bytes));
        }
        return new Document(HtmlText.begins(text) ? HtmlText.of(text) : text, text, null, null);
    }

    private static boolean isRtf(String text) {
        return text.stripLeading().startsWith("{\\rtf");
    }
}
