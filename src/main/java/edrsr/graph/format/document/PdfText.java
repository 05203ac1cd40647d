package edrsr.graph.format.document;

import edrsr.graph.base.console.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** The text layer of a PDF. PDFBox gives the glyphs of each page. Its own order is either that of drawing or straight across the page,
 * so the lines are made and put in order here. */
final class PdfText extends PDFTextStripper {
    /** A page with fewer letters has at most a stamp or a running head. */
    private static final int FEW_LETTERS = 40;

    /** The share of a page that a picture must cover to be taken for a scan. */
    private static final double SCAN = 0.4;

    private final RunningText text = new RunningText();
    private final List<Integer> scans = new ArrayList<>();
    private final List<List<PdfLine>> pages = new ArrayList<>();
    private final List<Integer> doubtful = new ArrayList<>();
    private final Set<String> sideways = new LinkedHashSet<>();
    private double pictured;
    private long glyphs;
    private long unnamedGlyphs;

    private PdfText() {
        setShouldSeparateByBeads(false);
    }

    static Document of(byte[] bytes) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            PdfText reader = new PdfText();
            reader.writeText(pdf, Writer.nullWriter());
            String text = reader.inOrder();
            if (reader.unnamedGlyphs > reader.glyphs / 4) {
                throw new IOException("its fonts do not say which letters they draw; recognise its text first (OCR)");
            }
            if (text.isBlank() || reader.scans.size() == pdf.getNumberOfPages()) {
                throw new IOException("it has no text layer, as a scan has none; recognise its text first (OCR)");
            }
            return new Document(
                    text,
                    text,
                    reader.scans.isEmpty()
                            ? null
                            : Numbers.count(reader.scans.size(), "page") + " of the PDF, first page "
                                    + reader.scans.get(0) + ", "
                                    + (reader.scans.size() == 1 ? "is a picture" : "are pictures")
                                    + " with no text layer",
                    reader.doubtful.isEmpty()
                            ? null
                            : "On page "
                                    + reader.doubtful.stream()
                                            .map(String::valueOf)
                                            .collect(Collectors.joining(", "))
                                    + " of the PDF it is not clear in which order the cells are read, so an article may have got the wrong act.");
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
    protected void writePage() throws IOException {
        List<List<TextPosition>> directions = PdfGlyphs.byDirection(
                charactersByArticle.stream().flatMap(List::stream).toList());
        List<PdfLine> lines = PdfGlyphs.lines(directions.isEmpty() ? List.of() : directions.get(0));
        directions.stream()
                .skip(1)
                .forEach(turned -> sideways.add(PdfGlyphs.lines(turned).stream()
                        .map(line -> line.text() + "\n")
                        .collect(Collectors.joining())));
        PDPage page = getCurrentPage();
        // As it stands: mending the form would load fonts and change the file's objects.
        PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
        if (form != null) {
            PdfGlyphs.addFields(page, form, lines);
        }
        if (lines.stream()
                                .flatMapToInt(line -> line.text().chars())
                                .filter(Character::isLetter)
                                .count()
                        < FEW_LETTERS
                && pictured
                        > SCAN
                                * page.getCropBox().getWidth()
                                * page.getCropBox().getHeight()) {
            scans.add(getCurrentPageNo());
        }
        pages.add(lines);
        pictured = 0;
    }

    /** PDFBox passes over a page with no content, which may still have fields. */
    @Override
    protected void processPages(PDPageTree all) throws IOException {
        for (PDPage page : all) {
            if (!page.hasContents()) {
                page.setContents(new PDStream(document, new ByteArrayInputStream(new byte[] {' '})));
            }
        }
        super.processPages(all);
    }

    private String inOrder() {
        PdfFurniture.remove(pages);
        for (int page = 0; page < pages.size(); page++) {
            PdfOrder order = new PdfOrder(pages.get(page));
            new PdfPage(order.lines()).addTo(text);
            if (order.isInDoubt()) {
                doubtful.add(page + 1);
            }
        }
        sideways.forEach(turned -> text.add(turned, false, true));
        return text.toString();
    }
}
