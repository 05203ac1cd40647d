package edrsr.graph.format.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDChoice;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.apache.pdfbox.text.TextPosition;

/** Makes the lines of one page from its glyphs and its filled fields, in the order in which they are drawn. */
final class PdfGlyphs {
    /** In sizes of the type, the widest gap between pieces of one line that were drawn apart. */
    private static final double NEAR = 0.5;

    /** Type that is so many times as large as the text under it is a watermark. */
    private static final double WATERMARK = 2.5;

    /** In degrees. A scan's text layer is a little askew, and a watermark far more. */
    private static final int ASKEW = 8;

    private PdfGlyphs() {}

    /** By their direction, the commonest first. Text that runs on a diagonal is left out. */
    static List<List<TextPosition>> byDirection(List<TextPosition> glyphs) {
        return glyphs.stream()
                .filter(glyph -> Math.abs(Math.IEEEremainder(angle(glyph), 90)) < ASKEW)
                .collect(Collectors.groupingBy(
                        glyph -> Math.floorMod(Math.round(angle(glyph) / 90), 4), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(same -> -same.size()))
                .toList();
    }

    static List<PdfLine> lines(List<TextPosition> drawn) {
        List<List<PdfLine.Glyph>> runs = new ArrayList<>();
        PdfLine.Glyph last = null;
        boolean isSpaced = false;
        for (TextPosition position : drawn) {
            if (position.getUnicode().isBlank() || position.getUnicode().equals("\u00a0")) {
                isSpaced = true;
                continue;
            }
            PdfLine.Glyph glyph = new PdfLine.Glyph(
                    (isSpaced ? " " : "") + position.getUnicode(),
                    position.getXDirAdj(),
                    position.getXDirAdj() + position.getWidthDirAdj(),
                    position.getYDirAdj(),
                    Math.abs(position.getYScale()));
            if (last == null
                    || Math.abs(glyph.down() - last.down()) > 0.6 * Math.max(glyph.size(), last.size())
                    || glyph.left() < last.left() - last.size() / 2) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(glyph);
            last = glyph;
            isSpaced = false;
        }
        List<PdfLine> pieces = runs.stream().map(PdfLine::new).toList();
        List<PdfLine> lines = new ArrayList<>();
        pieces.stream()
                .filter(piece -> pieces.stream().noneMatch(under -> covers(piece, under)))
                .forEach(piece -> join(lines, piece, NEAR * piece.size(), lines.size()));
        return lines;
    }

    /** Each value goes into the line that it stands in, or after the last line above it. */
    static void addFields(PDPage page, PDAcroForm form, List<PdfLine> lines) throws IOException {
        Set<COSDictionary> own = page.getAnnotations().stream()
                .filter(widget -> !widget.isHidden())
                .map(PDAnnotation::getCOSObject)
                .collect(Collectors.toSet());
        for (PDField field : form.getFieldTree()) {
            String value = field instanceof PDTextField text && !text.isPassword()
                    ? text.getValue()
                    : field instanceof PDChoice choice ? String.join(", ", choice.getValue()) : "";
            for (PDAnnotationWidget widget : value.isBlank() ? List.<PDAnnotationWidget>of() : field.getWidgets()) {
                PDRectangle box = widget.getRectangle();
                if (own.contains(widget.getCOSObject()) && box != null) {
                    double size = Math.min(box.getHeight(), 14);
                    double left = box.getLowerLeftX() - page.getCropBox().getLowerLeftX();
                    PdfLine piece = new PdfLine(List.of(new PdfLine.Glyph(
                            " " + value.replace('\r', '\n') + " ",
                            left,
                            left + box.getWidth(),
                            page.getCropBox().getUpperRightY() - box.getUpperRightY() + size,
                            size)));
                    join(
                            lines,
                            piece,
                            Double.MAX_VALUE,
                            1
                                    + ListUtils.indexOf(
                                            lines,
                                            line -> line.equals(lines.stream()
                                                    .filter(above -> above.down() < piece.down())
                                                    .max(Comparator.comparingDouble(PdfLine::down))
                                                    .orElse(null))));
                }
            }
        }
    }

    /** A word that was put in later belongs to the line that it touches, and may close a gap in it. */
    private static void join(List<PdfLine> lines, PdfLine piece, double near, int otherwise) {
        int home = -1;
        for (int i = 0; i < lines.size(); i++) {
            PdfLine line = lines.get(i);
            PdfLine grown = home < 0 ? piece : lines.get(home);
            if (grown.left() - line.right() < near && line.left() - grown.right() < near && line.isLevelWith(grown)) {
                home = home < 0 ? i : home;
                lines.set(home, line.and(grown));
                if (home != i) {
                    lines.remove(i--);
                }
            }
        }
        if (home < 0) {
            lines.add(otherwise, piece);
        }
    }

    private static boolean covers(PdfLine large, PdfLine under) {
        return large.overlaps(under)
                && large.size() > WATERMARK * under.size()
                && under.down() <= large.down() + under.size()
                && under.down() > large.down() - large.size()
                && under.glyphs().size() > 3;
    }

    private static double angle(TextPosition glyph) {
        return Math.toDegrees(Math.atan2(
                glyph.getTextMatrix().getShearY(), glyph.getTextMatrix().getScaleX()));
    }
}
