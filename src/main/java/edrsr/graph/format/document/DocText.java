package edrsr.graph.format.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.OldWordFileFormatException;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The text of a document of Word 97 to 2003 with its tracked changes accepted. */
final class DocText {
    private static final char FIELD_BEGINS = 0x13;
    private static final char FIELD_SHOWS = 0x14;
    private static final char FIELD_ENDS = 0x15;
    private static final char NO_BREAK_HYPHEN = 0x1e;
    private static final char CELL_ENDS = 0x07;
    private static final int SUPERSCRIPT = 1;

    /** In half points, the least by which a digit is lifted to make a superscript by hand. */
    private static final int LIFTED = 4;

    private final RunningText text = new RunningText();

    /** For each open field, whether its code is being read and not yet what it shows. */
    private final Deque<Boolean> fields = new ArrayDeque<>();

    private DocText() {}

    static String of(byte[] bytes) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = file.getRoot();
            if (!root.hasEntryCaseInsensitive("WordDocument")) {
                throw new IOException(
                        root.hasEntryCaseInsensitive("EncryptedPackage")
                                ? "it is protected by a password"
                                : root.hasEntryCaseInsensitive("Workbook") || root.hasEntryCaseInsensitive("Book")
                                        ? "it is an Excel 97 workbook (.xls); save it as .xlsx or CSV"
                                        : "it is no Word document");
            }
            HWPFDocument document = new HWPFDocument(root);
            DocText reader = new DocText();
            reader.read(document.getRange(), false);
            for (Range notes :
                    List.of(document.getFootnoteRange(), document.getEndnoteRange(), document.getMainTextboxRange())) {
                reader.read(notes, true);
            }
            return reader.text.toString();
        } catch (OldWordFileFormatException e) {
            throw new IOException("it is of Word 6 or 95; save it as .docx", e);
        }
    }

    private void read(Range range, boolean isNote) {
        fields.clear();
        for (int i = 0; range.getEndOffset() > range.getStartOffset() && i < range.numCharacterRuns(); i++) {
            CharacterRun run = range.getCharacterRun(i);
            String shown = shown(run.text());
            if (!run.isMarkedDeleted() && !run.isVanished()) {
                text.add(
                        shown,
                        run.getSubSuperScriptIndex() == SUPERSCRIPT || run.getVerticalOffset() >= LIFTED,
                        isNote);
            }
        }
    }

    /** Without the codes of fields and the control characters that stand for footnotes, pictures and soft hyphens. */
    private String shown(String run) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < run.length(); i++) {
            char c = run.charAt(i);
            if (c == FIELD_SHOWS || c == FIELD_ENDS) {
                fields.poll();
            }
            if (c == FIELD_BEGINS || c == FIELD_SHOWS) {
                fields.push(c == FIELD_BEGINS);
            } else if (!fields.contains(true)) {
                shown.append(
                        switch (c) {
                            case NO_BREAK_HYPHEN -> "-";
                            case '\t' -> " ";
                            case '\r', '\f', 0x0b, CELL_ENDS -> "\n";
                            default -> c < ' ' ? "" : String.valueOf(c);
                        });
            }
        }
        return shown.toString();
    }
}
