package edrsr.graph.authority.source;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rule for the points of a source, which stand before its name: «абзацу 2 пунктів 2.3 «б», 10.1 розділу II». */
final class PointRule extends Rule {
    /** In tokens. */
    private static final int LONGEST = 44;

    /** A wider range gives only its ends. */
    private static final int WIDEST_RANGE = 30;

    private static final int MOST_DIGITS = 3;

    private static final Words SUBPOINT = Words.of("підпункт* подпункт* підп ппп");
    private static final Words PLURAL =
            Words.of("пп пункти пунктів пунктами пунктах пунктам підпунктів підпунктами підпункти");
    private static final Words SUBSECTION = Words.of("підрозд*");
    private static final Words SECTION = Words.of("розд*");
    private static final Words POINTING = Words.of(
            "цього цієї цих даного даної вказан* указан* означен* зазначен* вищевказан* вищезазначен* згадан* наведен* названого чинн* діюч* того ж");
    private static final TokenSet UNITS = TokenSet.of(Token.POINT, Token.PART, Token.PARAGRAPH, Token.DIVISION);
    private static final TokenSet SIGNS = TokenSet.of(
            Token.NUMBER,
            Token.DOT,
            Token.COMMA,
            Token.DASH,
            Token.AND,
            Token.QUOTE,
            Token.CLOSE,
            Token.OPEN,
            Token.ORDINAL,
            Token.SUPERSCRIPT,
            Token.SEMICOLON,
            Token.NUMERO);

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
        int end = name;
        while (end > name - 3 && (is(end - 1, POINTING) || (is(end - 1, Token.QUOTE) && end == name))) {
            end--;
        }
        int first = end;
        if (roman(end - 1) != null
                || (!is(end - 1, Token.COMMA, Token.AND) && !is(end - 1, Token.OPEN, Token.SEMICOLON))) {
            for (int i = end - 1; i > end - LONGEST && isInside(i); i--) {
                first = is(i, UNITS) ? i : first;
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

    private boolean isInside(int index) {
        if (is(index, Token.DOT)) {
            return !tokens.endsSentence(index)
                    || (is(index - 1, Token.NUMBER, Token.DIVISION)
                            && !(is(index + 1, Token.POINT) && tokens.width(index + 1) > 2));
        }
        return is(index, UNITS)
                || is(index, SIGNS)
                || (tokens.isWord(index)
                        && ((tokens.width(index) == 1 && isLetterOfPoint(index)) || roman(index) != null));
    }

    /** «б)», «"а"», «2.9а». */
    private boolean isLetterOfPoint(int index) {
        return tokens.isGlued(index)
                || is(index + 1, Token.CLOSE, Token.QUOTE)
                || (is(index - 1, Token.NUMBER) && !is(index, Token.IN, Token.SINCE));
    }

    private Points read(int first, int end) {
        List<String> points = new ArrayList<>();
        List<String> subpoints = new ArrayList<>();
        String section = null;
        String subsection = null;
        for (int i = first; i < end; ) {
            int unit = i++;
            if (!is(unit, UNITS)) {
                continue;
            }
            boolean isDoubled = is(unit, Token.POINT) && is(skip(i, Token.DOT), Token.POINT);
            i = isDoubled ? skip(i, Token.DOT) + 1 : i;
            int next = tokens.seek(i, UNITS, end - i);
            if (is(unit, Token.POINT)) {
                // «пп.» is a subpoint only where a point follows with no comma between.
                boolean isInner = is(next, Token.POINT)
                        && next < end
                        && !is(next - 1, Token.COMMA, Token.AND)
                        && !is(next - 1, Token.SEMICOLON);
                List<String> numbers = numbers(i, next, isDoubled || is(unit, PLURAL));
                if (isInner || (is(unit, SUBPOINT) && numbers.stream().noneMatch(number -> number.contains(".")))) {
                    subpoints.addAll(numbers);
                } else {
                    numbers.forEach(point -> addNarrowest(point, subpoints, points));
                    subpoints.clear();
                }
            } else if (is(unit, SUBSECTION)) {
                subsection = is(skip(i, Token.DOT), Token.NUMBER)
                        ? written(skip(i, Token.DOT), skip(i, Token.DOT) + 1)
                        : null;
            } else if (is(unit, SECTION)) {
                section = sectionAt(skip(i, Token.DOT));
            }
            i = next;
        }
        return new Points(
                points.stream().distinct().toList(),
                section != null && subsection != null ? section + "." + subsection : section,
                first);
    }

    /** «підпункт 69.22 пункту 69» is point 69.22, and «підпункт 2 пункту 19» is point 19. */
    private static void addNarrowest(String point, List<String> subpoints, List<String> points) {
        List<String> own = subpoints.stream()
                .filter(inner -> inner.startsWith(point + "."))
                .toList();
        points.addAll(own.isEmpty() ? List.of(point) : own);
    }

    private List<String> numbers(int from, int to, boolean isPlural) {
        List<String> numbers = new ArrayList<>();
        for (int i = from; i < to; ) {
            if (is(i, Token.ORDINAL)) {
                numbers.add(Integer.toString(tokens.value(i++)));
            } else if (!tokens.isNumber(i, MOST_DIGITS)) {
                i++;
            } else {
                int end = afterNumber(i);
                String number = written(i, end).replace(" ", "");
                if (is(end, Token.SUPERSCRIPT)) {
                    numbers.add(number + "-" + tokens.value(end++));
                } else if (tokens.pair(end, Token.DASH, Token.NUMBER) && end + 1 < to) {
                    int last = afterNumber(end + 1);
                    addDashed(number, written(end + 1, last).replace(" ", ""), isPlural, numbers);
                    end = last;
                } else {
                    numbers.add(number);
                }
                i = end;
            }
        }
        return numbers;
    }

    private int afterNumber(int index) {
        int end = index + 1;
        while (end < index + LONGEST
                && is(end, Token.DOT)
                && tokens.isNumber(end + 1, MOST_DIGITS)
                && tokens.isGlued(end + 1)) {
            end += 2;
        }
        return end;
    }

    /** «пункти 1-9» and «2.1-2.3» are ranges; «16-1» and «пунктом 2-6» are inserted points. */
    private static void addDashed(String low, String high, boolean isPlural, List<String> numbers) {
        String stem = low.substring(0, low.lastIndexOf('.') + 1);
        if (!high.startsWith(stem) || high.indexOf('.', stem.length()) >= 0) {
            numbers.addAll(high.contains(".") ? List.of(low, high) : List.of(low + "-" + high));
            return;
        }
        int from = Integer.parseInt(low.substring(stem.length()));
        int to = Integer.parseInt(high.substring(stem.length()));
        if (to <= from || (!isPlural && stem.isEmpty())) {
            numbers.add(low + "-" + high);
        } else {
            IntStream.rangeClosed(from, to)
                    .filter(n -> to - from <= WIDEST_RANGE || n == from || n == to)
                    .forEach(n -> numbers.add(stem + n));
        }
    }

    /** «XX», «ХІІІ», «2». */
    @Nullable
    String sectionAt(int index) {
        String roman = roman(index);
        return roman != null ? roman : tokens.isNumber(index, 2) ? Numerals.roman(tokens.value(index)) : null;
    }

    private @Nullable String roman(int index) {
        if (!tokens.isAbbreviation(index) || !is(index - 1, Token.DIVISION, Token.DOT)) {
            return null;
        }
        return Numerals.typed(tokens, index);
    }
}
