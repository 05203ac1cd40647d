package edrsr.graph.format.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Glyphs on one baseline, from left to right. Places are in points, from the left and the top of the page. */
record PdfLine(List<Glyph> glyphs) {
    /** A superscript is smaller than this share of the glyph beside it. */
    private static final double SMALLER = 0.9;

    /** A superscript stands higher than the glyph beside it by this share of that glyph's size. */
    private static final double HIGHER = 0.15;

    /** In sizes of the type, the least gap that is a space. */
    private static final double SPACE = 0.14;

    record Glyph(String text, double left, double right, double down, double size) {}

    double left() {
        return glyphs.get(0).left;
    }

    double right() {
        return glyphs.get(glyphs.size() - 1).right;
    }

    double down() {
        return usual().down;
    }

    double size() {
        return usual().size;
    }

    /** Whether the two share some of their width. */
    boolean overlaps(PdfLine other) {
        return left() < other.right() && other.left() < right();
    }

    boolean isLevelWith(PdfLine other) {
        return Math.abs(down() - other.down()) < Math.max(size(), other.size()) / 2;
    }

    PdfLine and(PdfLine other) {
        return new PdfLine(Stream.concat(glyphs.stream(), other.glyphs.stream())
                .sorted(Comparator.comparingDouble(Glyph::left))
                .toList());
    }

    /** Cut at each gap that is wider than so many sizes of the type. */
    List<PdfLine> cut(double gap) {
        List<PdfLine> pieces = new ArrayList<>();
        double least = gap * size();
        for (int first = 0, i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || glyphs.get(i).left - glyphs.get(i - 1).right > least) {
                pieces.add(new PdfLine(glyphs.subList(first, i)));
                first = i;
            }
        }
        return pieces;
    }

    String text() {
        Glyph usual = usual();
        RunningText text = new RunningText();
        for (int i = 0; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            text.add(
                    (i > 0 && !glyph.text.startsWith(" ") && glyph.left - glyphs.get(i - 1).right > SPACE * usual.size
                                    ? " "
                                    : "")
                            + glyph.text,
                    glyph.size < SMALLER * usual.size && usual.down - glyph.down > HIGHER * usual.size,
                    false);
        }
        return text.toString().strip();
    }

    /** The largest of a few, since a superscript is never all of them. */
    private Glyph usual() {
        return Collections.max(
                List.of(
                        glyphs.get(glyphs.size() / 2),
                        glyphs.get(glyphs.size() / 4),
                        glyphs.get(3 * glyphs.size() / 4)),
                Comparator.comparingDouble(Glyph::size));
    }
}
