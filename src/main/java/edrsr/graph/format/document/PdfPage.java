package edrsr.graph.format.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of one page of a PDF, in the order of reading. Footnotes are told by how they stand. */
final class PdfPage {
    private static final Pattern RAISED_NUMBER = Pattern.compile("[⁰¹²³⁴-⁹]+");
    private static final Pattern NOTE_BEGINS = Pattern.compile(" *([⁰¹²³⁴-⁹]+|\\d{1,3}(?![\\d.,)]))");

    private record Line(String text, double size) {}

    private final List<Line> lines;

    PdfPage(List<PdfLine> lines) {
        this.lines =
                lines.stream().map(line -> new Line(line.text(), line.size())).toList();
    }

    void addTo(RunningText text) {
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
