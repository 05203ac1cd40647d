package edrsr.graph.format.input;

import edrsr.graph.base.error.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file holds, told by its first bytes. Names mislead: many a «.doc» is RTF, and many a «.txt» is packed. */
public enum FileKind {
    GZIP("a gzip file", "\u001f\u008b"),
    ZSTD("a zstd file", "\\(\u00b5/\u00fd|[P-_]\\*M\u0018"),
    XZ("an xz file", "\u00fd7zXZ\0"),
    BZIP2("a bzip2 file", "BZh[1-9](1AY&SY|\u0017rE8P)"),
    ZIP("a zip archive", "PK(\u0003\u0004|\u0005\u0006)"),
    TAR("a tar archive", ".{257}ustar[\0 ]"),
    PARQUET("a Parquet file", "PAR1"),
    /** A reader takes up to 1,024 bytes before the header. A text that only speaks of one has no object after it. */
    PDF("a PDF", "[^{<]{0,64}%PDF-\\d|.{0,1024}%PDF-\\d\\.\\d\\s.{0,200}\\d \\d+ obj"),
    /** Also an Excel 97 workbook or a document with a password, which only its reader can tell apart. */
    DOC("a file of Microsoft Office", "\u00d0\u00cf\u0011\u00e0"),

    // These are zips, and are told by their entries.
    DOCX("a Word document"),
    ODT("an OpenDocument text"),
    XLSX("an Excel workbook"),
    ODS("an OpenDocument spreadsheet (.ods)", null, "Save it as .xlsx or CSV."),
    OTHER_OFFICE("a presentation, a drawing, an e-book or a binary workbook", null, "Save its text as .docx or .xlsx."),

    PNG("a PNG picture", "\u0089PNG", FileKind.RECOGNISE),
    JPEG("a JPEG picture", "\u00ff\u00d8\u00ff", FileKind.RECOGNISE),
    GIF("a GIF picture", "GIF8[79]a", FileKind.RECOGNISE),
    TIFF("a TIFF picture", "II\\*\0|MM\0\\*", FileKind.RECOGNISE),
    BMP("a BMP picture", "BM.{4}\0{4}", FileKind.RECOGNISE),
    WEBP("a WebP picture", "RIFF.{4}WEBP", FileKind.RECOGNISE),
    HEIF("a HEIF picture or a video", "\0.{3}ftyp", FileKind.RECOGNISE),
    DJVU("a DjVu scan", "AT&TFORM", FileKind.RECOGNISE),
    RAR("a RAR archive", "Rar!\u001a", FileKind.UNPACK),
    SEVEN_ZIP("a 7z archive", "7z\u00bc\u00af", FileKind.UNPACK),
    LZ4("an LZ4 file", "\u0004\"M\u0018", FileKind.UNPACK),
    SIGNED(
            "a signed container (PKCS #7)",
            "0.{1,5}\u0006\t\\*\u0086H\u0086\u00f7\r\u0001\u0007",
            "Take the document out of it."),
    WEB_ARCHIVE(
            "a web archive or a letter (MIME)",
            "([\\w-]+:[^\n]*\n([ \t][^\n]*\n)*){0,12}(?i:MIME-Version): ?1\\.0",
            "Save it as .docx or HTML."),
    ENCRYPTED_PARQUET("an encrypted Parquet file", "PARE(?=.{0,64}[\0-\b])", "Decrypt it first."),
    ARROW("an Arrow file", "ARROW1|\u00ff{4}", FileKind.CONVERT),
    AVRO("an Avro file", "Obj\u0001", FileKind.CONVERT),
    SQLITE("an SQLite database", "SQLite format 3", FileKind.CONVERT),
    PG_DUMP("a dump of PostgreSQL", "PGDMP", "Restore it, and give the database's URL."),
    LFS_POINTER("a Git LFS pointer", "version https://git-lfs", "Fetch the file itself with «git lfs pull»."),
    BINARY("a binary file of no known format", null, "Check that it is the right file."),
    TEXT("a text");

    private static final String RECOGNISE = "Recognise its text first (OCR).";
    private static final String UNPACK = "Unpack it first.";
    private static final String CONVERT = "Save its table as Parquet, JSON Lines or CSV.";

    /** In bytes, the beginning that is looked at. */
    private static final int LOOK = 4096;

    private final String description;
    private final @Nullable Pattern beginning;
    private final @Nullable String remedy;

    FileKind(String description) {
        this(description, null, null);
    }

    FileKind(String description, String beginning) {
        this(description, beginning, null);
    }

    /** With a {@code remedy} it is a kind that nothing here reads. */
    FileKind(String description, @Nullable String beginning, @Nullable String remedy) {
        this.description = description;
        this.beginning = beginning == null ? null : Pattern.compile(beginning, Pattern.DOTALL);
        this.remedy = remedy;
    }

    static FileKind of(byte[] sample) {
        String start = new String(sample, 0, Math.min(sample.length, LOOK), StandardCharsets.ISO_8859_1);
        for (FileKind kind : values()) {
            if (kind.beginning != null && kind.beginning.matcher(start).lookingAt()) {
                return kind;
            }
        }
        return Encodings.isBinary(sample, start.length()) ? BINARY : TEXT;
    }

    /** With its article: «a PDF». */
    public String description() {
        return description;
    }

    /** Whether it is one document that is no plain text. */
    public boolean isDocument() {
        return this == PDF || this == DOC || this == DOCX || this == ODT;
    }

    /** The error for a file of this kind that was given in the place of {@code wanted}. */
    public BadInputException refusal(String name, String wanted) {
        return new BadInputException(name + " is " + description
                + (remedy != null ? ", which cannot be read. " + remedy : ", and " + wanted + " is needed here."));
    }
}
