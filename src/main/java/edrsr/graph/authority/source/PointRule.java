package edrsr.graph.authority.source;

import edrsr.graph.text.Numerals;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rule for the points of a source, which stand before its name: «абзацу 2 пунктів 2.3 «б», 10.1 розділу II». */
final class PointRule extends Rule {
    /** In tokens. */
    private static final int LONGEST = 44;

    /** A wider range gives only its ends. */
    private static final int WIDEST_RANGE = 30;

    /**
     * What was read.
     *
     * @param section as {@code XX}, or with its subsection as {@code XX.10}
     * @param first the first token; that of the name itself if there are no points
     */
    record Points(List<String> points, @Nullable String section, int first) {}

    PointRule(Tokens tokens) {
        super(tokens);
    }

    /** The points that stand right before a name. */
    Points before(int name) {
        int end = before(name, "POINTING{2} « || POINTING{3}");
        int first = end;
        if (roman(end - 1) != null || !follows(end, ",|AND|(|;")) {
            for (int i = end - 1; i > end - LONGEST && isInside(i); i--) {
                first = at(i, "UNIT|DIVISION") ? i : first;
            }
        }
        return first == end ? new Points(List.of(), null, name) : read(first, end);
    }

    /** The points that begin at a token, as in «доповнено пунктом 18». */
    Points at(int first) {
        int end = first;
        while (end < first + LONGEST && isInside(end) && !tokens.endsSentence(end)) {
            end++;
        }
        return is(first, Token.POINT) ? read(first, end) : new Points(List.of(), null, first);
    }

    /** «XX», «ХІІІ», «2». */
    @Nullable
    String sectionAt(int index) {
        return at(index, "9&≤2") ? Numerals.roman(tokens.value(index)) : roman(index);
    }

    /** With the letters of «б)», «"а"» and «2.9а». */
    private boolean isInside(int index) {
        if (is(index, Token.DOT)) {
            return !tokens.endsSentence(index) || at(index, "9|DIVISION @ . !POINT || 9|DIVISION @ . ≤2");
        }
        return at(index, "AMONG_POINTS")
                || (tokens.width(index) == 1 && at(index, "_&+ || _ )|« || 9 @ _&!IN|SINCE"))
                || roman(index) != null;
    }

    private Points read(int first, int end) {
        List<String> points = new ArrayList<>();
        List<String> subpoints = new ArrayList<>();
        String section = null;
        String subsection = null;
        for (int unit = first, next; unit < end; unit = next) {
            int from = after(unit, "POINT .? POINT || _");
            next = until("UNIT|DIVISION", from, Math.max(from, end));
            int value = skip(from, Token.DOT);
            if (is(unit, Token.POINT)) {
                // «пп.» is a subpoint only where a point follows with no comma between.
                boolean isInner = next < end && at(next, "!,|AND|; @ POINT");
                List<String> numbers = numbers(from, next, from > unit + 1 || at(unit, "POINTS"));
                if (isInner
                        || (at(unit, "підп*|подпункт*|ппп")
                                && numbers.stream().noneMatch(number -> number.contains(".")))) {
                    subpoints.addAll(numbers);
                } else {
                    numbers.forEach(point -> addNarrowest(point, subpoints, points));
                    subpoints.clear();
                }
            } else if (at(unit, "підрозд*")) {
                subsection = is(value, Token.NUMBER) ? tokens.written(value) : null;
            } else if (at(unit, "розд*")) {
                section = sectionAt(value);
            }
        }
        return new Points(
                List.copyOf(points.size() < 2 ? points : new LinkedHashSet<>(points)),
                section != null && subsection != null ? section + "." + subsection : section,
                first);
    }

    /** «підпункт 69.22 пункту 69» is point 69.22, and «підпункт 2 пункту 19» is point 19. */
    private static void addNarrowest(String point, List<String> subpoints, List<String> points) {
        int before = points.size();
        for (String inner : subpoints) {
            if (inner.startsWith(point + ".")) {
                points.add(inner);
            }
        }
        if (points.size() == before) {
            points.add(point);
        }
    }

    private List<String> numbers(int from, int to, boolean isPlural) {
        List<String> numbers = new ArrayList<>();
        for (int i = first("ORDINAL || 9&≤3", from, to), end; i != NONE; i = first("ORDINAL || 9&≤3", end, to)) {
            end = is(i, Token.ORDINAL) ? i + 1 : afterNumber(i);
            String number = is(i, Token.ORDINAL)
                    ? Integer.toString(tokens.value(i))
                    : written(i, end).replace(" ", "");
            if (at(end, "9 @ SUPERSCRIPT")) {
                numbers.add(number + "-" + tokens.value(end++));
            } else if (at(end, "9 @ - 9") && end + 1 < to) {
                int last = afterNumber(end + 1);
                addDashed(number, written(end + 1, last).replace(" ", ""), isPlural, numbers);
                end = last;
            } else {
                numbers.add(number);
            }
        }
        return numbers;
    }

    private int afterNumber(int index) {
        int end = index + 1;
        while (end < index + LONGEST && at(end, ". 9&≤3&+")) {
            end = after(end, ". 9");
        }
        return end;
    }

    /** «пункти 1-9» and «2.1-2.3» are ranges; «16-1» and «пунктом 2-6» are inserted points. */
    private static void addDashed(String low, String high, boolean isPlural, List<String> numbers) {
        String stem = low.substring(0, low.lastIndexOf('.') + 1);
        if (!high.startsWith(stem)
                || high.indexOf('.', stem.length()) >= 0
                || high.length() - stem.length() > "999999".length()) {
            numbers.addAll(high.contains(".") ? List.of(low, high) : List.of(low + "-" + high));
            return;
        }
        int from = Integer.parseInt(low.substring(stem.length()));
        int to = Integer.parseInt(high.substring(stem.length()));
        if (to <= from || (!isPlural && stem.isEmpty())) {
            numbers.add(low + "-" + high);
        } else {
            (to - from <= WIDEST_RANGE ? IntStream.rangeClosed(from, to) : IntStream.of(from, to))
                    .forEach(n -> numbers.add(stem + n));
        }
    }

    private @Nullable String roman(int index) {
        int number = at(index, "DIVISION|. @ ^^") ? Numerals.typed(tokens, index, index + 1) : 0;
        return number == 0 ? null : Numerals.roman(number);
    }
}
