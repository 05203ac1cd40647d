package edrsr.graph.format.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes from the pages of a PDF what is no part of their text: running heads and feet, and the numbers of pages and of lines. */
final class PdfFurniture {
    /** In lines, the deepest head or foot. */
    private static final int DEEPEST = 3;

    /** In sizes of the type. A head or a foot stands further from the text than its lines do from each other. */
    private static final double SET_OFF = 1.7;

    private static final int FEWEST_LINE_NUMBERS = 3;
    private static final int LONGEST_STEP = 10;
    private static final Pattern STAMP =
            Pattern.compile("(?iu)Документ сформований в системі .?Електронний суд.{0,30}");
    private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{1,4}(?!\\d)");

    private PdfFurniture() {}

    static void remove(List<List<PdfLine>> pages) {
        List<List<PdfLine>> edges = pages.stream().map(PdfFurniture::edges).toList();
        Map<String, Set<Integer>> seen = new HashMap<>();
        IntStream.range(0, pages.size())
                .forEach(page -> edges.get(page)
                        .forEach(line -> keys(line, page)
                                .forEach(key -> seen.computeIfAbsent(key, absent -> new HashSet<>())
                                        .add(page))));
        // Left and right pages may differ, and the first may have none.
        int fewest = Math.max(2, pages.size() / 3);
        for (int page = 0; page < pages.size(); page++) {
            int index = page;
            List<PdfLine> lines = pages.get(page);
            Pattern own = Pattern.compile(
                    "(?iu)[-– ]*(сторінка|стор\\.|page)? *" + (page + 1) + "( *(з|із|of|/) *\\d+)?[-– ]*");
            DoubleSummaryStatistics extent =
                    lines.stream().mapToDouble(PdfLine::down).summaryStatistics();
            lines.removeIf(line -> STAMP.matcher(line.text()).matches()
                    || ((line.down() == extent.getMin() || line.down() == extent.getMax())
                            && own.matcher(line.text()).matches())
                    || (edges.get(index).contains(line)
                            && keys(line, index)
                                    .anyMatch(key ->
                                            seen.getOrDefault(key, Set.of()).size() >= fewest)));
            removeLineNumbers(lines);
        }
    }

    /** The first and the last few lines, where they are set off from the rest by a gap or by smaller type. */
    private static List<PdfLine> edges(List<PdfLine> page) {
        List<PdfLine> downward =
                page.stream().sorted(Comparator.comparingDouble(PdfLine::down)).toList();
        List<PdfLine> upward = new ArrayList<>(downward);
        Collections.reverse(upward);
        double[] pitches = IntStream.range(1, downward.size())
                .mapToDouble(i -> downward.get(i).down() - downward.get(i - 1).down())
                .filter(pitch -> pitch > 1)
                .sorted()
                .toArray();
        double usual = pitches.length > DEEPEST ? pitches[pitches.length / 2] : 0;
        List<PdfLine> edges = new ArrayList<>();
        for (List<PdfLine> inward : List.of(downward, upward)) {
            for (int depth = Math.min(DEEPEST, inward.size() - 1); depth > 0; depth--) {
                PdfLine last = inward.get(depth - 1);
                PdfLine next = inward.get(depth);
                if (Math.abs(next.down() - last.down()) > Math.max(SET_OFF * next.size(), 1.2 * usual)
                        || last.size() < 0.95 * next.size()) {
                    edges.addAll(inward.subList(0, depth));
                    break;
                }
            }
        }
        return edges;
    }

    /** Its height with its text, as it is and with each number taken for that of the page. */
    private static Stream<String> keys(PdfLine line, int page) {
        String text = line.text();
        return Stream.concat(
                        Stream.of(text),
                        NUMBER.matcher(text)
                                .results()
                                .limit(12)
                                .map(number -> text.substring(0, number.start()) + "\0"
                                        + (Integer.parseInt(number.group()) - page) + text.substring(number.end())))
                .map(key -> Math.round(line.down() / 4) + " " + key);
    }

    /** Rising numbers that stand in a margin, outside all other text. */
    private static void removeLineNumbers(List<PdfLine> lines) {
        List<List<PdfLine>> pieces = lines.stream().map(line -> line.cut(0.45)).toList();
        List<PdfLine> words = pieces.stream()
                .flatMap(List::stream)
                .filter(piece -> !NUMBER.matcher(piece.text()).matches())
                .toList();
        double left = words.stream().mapToDouble(PdfLine::left).min().orElse(0);
        double right = words.stream().mapToDouble(PdfLine::right).max().orElse(Double.MAX_VALUE);
        List<PdfLine> numbers = pieces.stream()
                .flatMap(List::stream)
                .filter(piece -> (piece.right() < left || piece.left() > right)
                        && NUMBER.matcher(piece.text()).matches())
                .sorted(Comparator.comparingDouble(PdfLine::down))
                .toList();
        // Amounts in the last column of a table do not rise by small steps.
        int[] steps = IntStream.range(1, numbers.size())
                .map(i -> Integer.parseInt(numbers.get(i).text())
                        - Integer.parseInt(numbers.get(i - 1).text()))
                .sorted()
                .toArray();
        if (numbers.size() >= FEWEST_LINE_NUMBERS && steps[0] > 0 && steps[steps.length / 2] <= LONGEST_STEP) {
            Set<PdfLine> gone = Set.copyOf(numbers);
            lines.clear();
            pieces.forEach(line -> line.stream()
                    .filter(piece -> !gone.contains(piece))
                    .reduce(PdfLine::and)
                    .ifPresent(lines::add));
        }
    }
}
