package edrsr.graph.format.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The glyphs of one page of a PDF. A PDF has only their places and sizes, so superscripts, footnotes and the page's
 * number are told by how they stand.
 */
final class PdfPage {
    /** A superscript is smaller than this share of the glyph beside it. */
    private static final double SMALLER = 0.9;

    /** A superscript stands higher than the glyph beside it by this share of that glyph's size. */
    private static final double HIGHER = 0.15;

    private static final Pattern RAISED_NUMBER = Pattern.compile("[⁰¹²³⁴-⁹]+");
    private static final Pattern NOTE_BEGINS = Pattern.compile(" *([⁰¹²³⁴-⁹]+|\\d{1,3}(?![\\d.,)]))");

    private record Line(String text, double size) {}

    private record Glyph(String text, double size, double down) {
        boolean isRaisedBeside(Glyph other) {
            return size < SMALLER * other.size && other.down - down > HIGHER * other.size;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final List<Glyph> glyphs = new ArrayList<>();

    /** Adds a glyph, whose baseline is {@code down} from the top of the page. */
    void add(String text, double size, double down) {
        glyphs.add(new Glyph(text, size, down));
    }

    void space() {
        glyphs.add(new Glyph(" ", 0, 0));
    }

    void endLine() {
        List<Glyph> bySize = glyphs.stream()
                .filter(glyph -> !glyph.text().isBlank())
                .sorted(Comparator.comparingDouble(Glyph::size))
                .toList();
        if (!bySize.isEmpty()) {
            Glyph usual = bySize.get(bySize.size() / 2);
            RunningText text = new RunningText();
            glyphs.forEach(glyph -> text.add(glyph.text(), glyph.isRaisedBeside(usual), false));
            lines.add(new Line(text.toString().stripTrailing(), usual.size()));
        }
        glyphs.clear();
    }

    long letters() {
        endLine();
        return lines.stream()
                .flatMapToInt(line -> line.text().chars())
                .filter(Character::isLetter)
                .count();
    }

    void addTo(RunningText text, int number) {
        endLine();
        Pattern own =
                Pattern.compile("(?iu)[-– ]*(сторінка|стор\\.|page)? *" + number + "( *(з|із|of|/) *\\d+)?[-– ]*");
        for (int end : new int[] {lines.size() - 1, 0}) {
            if (!lines.isEmpty() && own.matcher(lines.get(end).text()).matches()) {
                lines.remove(end);
            }
        }
        int firstNote = firstNote();
        String body = lines.subList(0, firstNote).stream()
                .map(line -> line.text() + "\n")
                .collect(joining());
        for (Line line : lines.subList(firstNote, lines.size())) {
            Matcher mark = NOTE_BEGINS.matcher(line.text());
            String without = mark.lookingAt() ? withoutMark(body, raised(mark.group(1))) : body;
            text.add(
                    (without.equals(body) ? line.text() : "\n" + line.text().substring(mark.end())) + "\n",
                    false,
                    true);
            body = without;
        }
        text.add(body, false, false);
    }

    /** Footnotes are the last lines, in smaller type, and begin with a number that stands raised above them. */
    private int firstNote() {
        int first = lines.size();
        double bodySize = lines.stream()
                .filter(line -> RAISED_NUMBER.matcher(line.text()).find())
                .mapToDouble(Line::size)
                .max()
                .orElse(0);
        for (int i = lines.size() - 1; i > 0 && lines.get(i).size() < bodySize; i--) {
            Matcher mark = NOTE_BEGINS.matcher(lines.get(i).text());
            if (mark.lookingAt()
                    && lines.subList(0, i).stream().anyMatch(line -> line.text().contains(raised(mark.group(1))))) {
                first = i;
            }
        }
        return first;
    }

    /** Takes out a footnote's mark. Of several numbers like it, the mark is one that follows no digit, as «111¹» does. */
    private static String withoutMark(String body, String mark) {
        List<MatchResult> alike = RAISED_NUMBER
                .matcher(body)
                .results()
                .filter(found -> found.group().equals(mark))
                .toList();
        return alike.stream()
                .filter(found ->
                        alike.size() == 1 || found.start() == 0 || !Character.isDigit(body.charAt(found.start() - 1)))
                .findFirst()
                .map(found -> body.substring(0, found.start()) + body.substring(found.end()))
                .orElse(body);
    }

    private static String raised(String number) {
        RunningText text = new RunningText();
        text.add(number, true, false);
        return text.toString();
    }
}
