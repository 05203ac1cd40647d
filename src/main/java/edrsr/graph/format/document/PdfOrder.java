package edrsr.graph.format.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the lines of a page into the order of reading. Nearly all programs draw a column or a cell whole, so the order of drawing is
 * the best evidence. Where a page is drawn straight across its columns, the gutter between them tells.
 */
final class PdfOrder {
    /** In sizes of the type. A space of justified text may be as wide, but the next line has none in the same place. */
    private static final double GUTTER = 0.9;

    /** In sizes of the type, a gap that is a gutter even in two lines. */
    private static final double WIDE = 1.8;

    /** In sizes of the type. Lines that are further below each other are of different tables or columns. */
    private static final int APART = 5;

    /** In lines and characters, the least that is taken for running text and not for a table. */
    private static final int PROSE_LINES = 5;

    private static final int PROSE_WIDTH = 22;

    /** A line that ends with the number of an article, whose act must stand somewhere else. */
    private static final Pattern OPEN = Pattern.compile("(?iu).*(ст\\.|статт\\S+|статей) *\\d[\\d ,–-]*");

    private static final Pattern ACT =
            Pattern.compile("(\\p{Lu}\\p{Ll}{0,2}\\p{Lu}|Закон|Кодекс|Конституц|Конвенц|\\p{Lu}\\S+ого ).*");

    private final List<PdfLine> ordered = new ArrayList<>();
    private boolean isInDoubt;

    PdfOrder(List<PdfLine> drawn) {
        List<List<PdfLine>> blocks = new ArrayList<>();
        for (PdfLine line : drawn) {
            List<PdfLine> open = blocks.isEmpty() ? List.of() : blocks.get(blocks.size() - 1);
            PdfLine last = open.isEmpty() ? null : open.get(open.size() - 1);
            if (last == null
                    || line.down() <= last.down()
                    || !(line.overlaps(last) || line.overlaps(open.get(Math.max(0, open.size() - 2))))) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(line);
        }
        // Blocks that stand side by side keep the order of drawing, and such a band comes before all that is below it.
        List<Integer> downward = IntStream.range(0, blocks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        block -> blocks.get(block).get(0).down()))
                .toList();
        SortedSet<Integer> band = new TreeSet<>();
        List<PdfLine> lines = new ArrayList<>();
        double bottom = 0;
        for (int block : downward) {
            PdfLine first = blocks.get(block).get(0);
            if (first.down() - first.size() / 2 > bottom) {
                take(band, blocks, lines);
            }
            band.add(block);
            bottom = Math.max(
                    bottom, blocks.get(block).get(blocks.get(block).size() - 1).down());
        }
        take(band, blocks, lines);
        part(lines);
    }

    List<PdfLine> lines() {
        return ordered;
    }

    /** Whether it is not clear in which cell a citation goes on. */
    boolean isInDoubt() {
        return isInDoubt;
    }

    /** Blocks that are wholly apart from left to right are read so, whichever was drawn first. */
    private static void take(SortedSet<Integer> band, List<List<PdfLine>> blocks, List<PdfLine> lines) {
        List<List<PdfLine>> across = band.stream()
                .map(blocks::get)
                .sorted(Comparator.comparingDouble(PdfOrder::left))
                .toList();
        boolean isApart =
                IntStream.range(1, across.size()).allMatch(i -> right(across.get(i - 1)) <= left(across.get(i)));
        (isApart ? across.stream() : band.stream().map(blocks::get)).forEach(lines::addAll);
        band.clear();
    }

    private void part(List<PdfLine> lines) {
        for (int first = 0; first < lines.size(); ) {
            int end = first + 1;
            List<PdfLine> pieces = lines.get(first).cut(GUTTER);
            double gutter = 0;
            for (int piece = 1; piece < pieces.size() && gutter == 0; piece++) {
                double place =
                        pieces.get(piece).left() - GUTTER * lines.get(first).size() / 2;
                int next = endOfBand(lines, first, place);
                if (isGutter(lines.subList(first, next), place)) {
                    gutter = place;
                    end = next;
                }
            }
            if (gutter > 0 && readsDown(lines.subList(first, end), gutter)) {
                part(side(lines.subList(first, end), gutter, true));
                part(side(lines.subList(first, end), gutter, false));
            } else {
                ordered.addAll(lines.subList(first, end));
            }
            first = end;
        }
    }

    private static int endOfBand(List<PdfLine> lines, int first, double place) {
        int end = first + 1;
        while (end < lines.size()
                && lines.get(end).down() > lines.get(end - 1).down()
                && lines.get(end).down() - lines.get(end - 1).down()
                        < APART * lines.get(end).size()
                && lines.get(end).cut(GUTTER).stream()
                        .noneMatch(piece -> piece.left() < place && piece.right() > place)) {
            end++;
        }
        return end;
    }

    /** Lines on its right begin at one place. The wider it is, the fewer lines prove it. */
    private static boolean isGutter(List<PdfLine> band, double place) {
        List<PdfLine> right = side(band, place, false);
        double size = band.get(0).size();
        double edge = left(right);
        long flush =
                right.stream().filter(line -> line.left() - edge < size / 4).count();
        return band.size() > 1 && (edge - right(side(band, place, true)) >= WIDE * size || flush >= PROSE_LINES - 1);
    }

    /** Running text is read by columns. In a table, a citation that breaks off goes on where the name of an act stands. */
    private boolean readsDown(List<PdfLine> band, double gutter) {
        List<String> left = texts(band, gutter, true);
        List<String> right = texts(band, gutter, false);
        if (Stream.of(left, right)
                .allMatch(column -> column.stream()
                                .filter(text -> text.length() >= PROSE_WIDTH)
                                .count()
                        >= PROSE_LINES)) {
            return true;
        }
        int down = 0;
        int across = 0;
        for (int i = 0; i < band.size(); i++) {
            boolean isBeside = OPEN.matcher(left.get(i)).matches()
                    && ACT.matcher(right.get(i)).matches();
            boolean isBelow = i + 1 < band.size() && (goesOn(left, i) || goesOn(right, i));
            across += isBeside ? 1 : 0;
            down += isBelow ? 1 : 0;
        }
        isInDoubt |= down > 0 && across > 0;
        return across == 0
                && (down > 0
                        || Stream.of(left, right)
                                .flatMap(column -> column.stream().skip(1))
                                .anyMatch(text -> text.matches("\\p{Ll}{3}.*")));
    }

    private static boolean goesOn(List<String> column, int line) {
        return (OPEN.matcher(column.get(line)).matches()
                        && ACT.matcher(column.get(line + 1)).matches())
                || (column.get(line).matches("(?iu).*(ст\\.|статт\\S+|статей)")
                        && column.get(line + 1).matches("\\d.*"));
    }

    private static List<String> texts(List<PdfLine> band, double gutter, boolean isLeft) {
        return band.stream()
                .map(line -> side(List.of(line), gutter, isLeft).stream()
                        .map(PdfLine::text)
                        .collect(Collectors.joining()))
                .toList();
    }

    private static List<PdfLine> side(List<PdfLine> band, double gutter, boolean isLeft) {
        return band.stream()
                .map(line -> line.glyphs().stream()
                        .filter(glyph -> (glyph.left() < gutter) == isLeft)
                        .toList())
                .filter(glyphs -> !glyphs.isEmpty())
                .map(PdfLine::new)
                .toList();
    }

    private static double left(List<PdfLine> lines) {
        return lines.stream().mapToDouble(PdfLine::left).min().orElse(0);
    }

    private static double right(List<PdfLine> lines) {
        return lines.stream().mapToDouble(PdfLine::right).max().orElse(0);
    }
}
