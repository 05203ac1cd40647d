package edrsr.graph.format.document;

import edrsr.graph.base.console.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** The text layer of a PDF. PDFBox gives lines of glyphs, and {@link PdfPage} tells what they are. */
final class PdfText extends PDFTextStripper {
    /** A page with fewer letters has at most a stamp or a running head. */
    private static final int FEW_LETTERS = 40;

    /** The share of a page that a picture must cover to be taken for a scan. */
    private static final double SCAN = 0.4;

    private final RunningText text = new RunningText();
    private final List<Integer> scans = new ArrayList<>();
    private PdfPage page = new PdfPage();
    private double pictured;
    private long glyphs;
    private long unnamedGlyphs;

    private PdfText() {
        setSortByPosition(true);
    }

    static Document of(byte[] bytes) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            PdfText reader = new PdfText();
            reader.writeText(pdf, Writer.nullWriter());
            String text = reader.text.toString();
            if (reader.unnamedGlyphs > reader.glyphs / 4) {
                throw new IOException("its fonts do not say which letters they draw; recognise its text first (OCR)");
            }
            if (text.isBlank() || reader.scans.size() == pdf.getNumberOfPages()) {
                throw new IOException("it has no text layer, as a scan has none; recognise its text first (OCR)");
            }
            return new Document(
                    text,
                    reader.scans.isEmpty()
                            ? null
                            : Numbers.count(reader.scans.size(), "page") + " of the PDF, first page "
                                    + reader.scans.get(0) + ", "
                                    + (reader.scans.size() == 1 ? "is a picture" : "are pictures")
                                    + " with no text layer");
        } catch (InvalidPasswordException e) {
            throw new IOException("it is protected by a password", e);
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        boolean isPicture = operator.getName().equals("BI")
                || (operator.getName().equals("Do")
                        && !operands.isEmpty()
                        && operands.get(0) instanceof COSName name
                        && getResources().isImageXObject(name));
        if (isPicture) {
            Matrix size = getGraphicsState().getCurrentTransformationMatrix();
            pictured += Math.abs(size.getScalingFactorX() * size.getScalingFactorY());
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector displacement) throws IOException {
        glyphs++;
        unnamedGlyphs += font.toUnicode(code) == null ? 1 : 0;
        super.showGlyph(matrix, font, code, displacement);
    }

    @Override
    protected void writeString(String word, List<TextPosition> positions) {
        positions.forEach(glyph -> page.add(glyph.getUnicode(), Math.abs(glyph.getYScale()), glyph.getYDirAdj()));
    }

    @Override
    protected void writeWordSeparator() {
        page.space();
    }

    @Override
    protected void writeLineSeparator() {
        page.endLine();
    }

    @Override
    protected void endPage(PDPage ended) {
        if (page.letters() < FEW_LETTERS
                && pictured
                        > SCAN
                                * ended.getCropBox().getWidth()
                                * ended.getCropBox().getHeight()) {
            scans.add(getCurrentPageNo());
        }
        page.addTo(text, getCurrentPageNo());
        page = new PdfPage();
        pictured = 0;
    }
}
