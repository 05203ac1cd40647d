package edrsr.graph.citation;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule for what lies inside an article: parts, points and paragraphs. */
final class Subdivisions {
    /** No article has more parts; a higher number in their list is the next article. */
    private static final int MOST_PARTS = 19;

    private static final int MOST_POINTS = 60;

    /** The parts and points of one article, as {@code 1,2} or {@code 1-3}. */
    record Found(@Nullable String part, @Nullable String point) {
        static final Found NONE = new Found(null, null);

        boolean isEmpty() {
            return part == null && point == null;
        }

        Found or(Found other) {
            return new Found(part != null ? part : other.part, point != null ? point : other.point);
        }
    }

    private final Tokens tokens;

    Subdivisions(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean beginAt(int index) {
        Token kind = tokens.kind(index);
        return kind == Token.PART || kind == Token.POINT || kind == Token.PARAGRAPH;
    }

    /**
     * «п. 2 ч. 1», «пунктами 1, 4 частини другої», «ч. ч. 1-3», «підпункту "г" пункту 3».
     *
     * @param article the article that they follow, or 0 if they stand before theirs
     */
    Parsed<Found> at(int index, int article) {
        String part = null;
        String point = null;
        int i = index;
        while (beginAt(i)) {
            Token kind = tokens.kind(i);
            if (article > 0 && ((kind == Token.PART && part != null) || (kind == Token.POINT && point != null))) {
                break;
            }
            int first = afterDesignator(i);
            boolean plural = first - i > 2 || tokens.value(i) > 1 || tokens.width(i) > 4;
            StringBuilder list = new StringBuilder();
            i = values(
                    first,
                    list,
                    kind == Token.PART ? MOST_PARTS : MOST_POINTS,
                    plural ? Tokens.HUGE : article,
                    article > 0);
            if (kind == Token.PART && list.length() > 0) {
                part = list.toString();
            } else if (kind == Token.POINT && list.length() > 0) {
                // «пп. 14.1.175 п. 14.1» is the former, and «підпункт "г" пункту 3» the latter.
                point = point != null && point.startsWith(list + ".") ? point : list.toString();
            }
        }
        return new Parsed<>(new Found(part, point), i);
    }

    /** The first token of the subdivisions that end just before token 0, or 0 if none do. Stays after {@code floor}. */
    int startBeforeAnchor(int floor) {
        int start = 0;
        for (int i = -1; i > -Tokens.REACH_BACK && tokens.start(i) >= floor; i--) {
            if (beginAt(i)) {
                start = i;
            } else if (!mayStandInside(i)
                    || (start == i + 1 && !tokens.is(i, Token.DOT) && !isValue(i) && !tokens.is(i, Token.QUOTE))) {
                break;
            }
        }
        return start;
    }

    private boolean mayStandInside(int index) {
        return switch (tokens.kind(index)) {
            case DOT, COMMA, DASH, QUOTE, AND, SUPERSCRIPT, CLOSE -> true;
            default -> isValue(index);
        };
    }

    private boolean isValue(int index) {
        return tokens.is(index, Token.NUMBER)
                || tokens.is(index, Token.ORDINAL)
                || (tokens.isWord(index) && tokens.width(index) == 1 && tokens.is(index - 1, Token.QUOTE));
    }

    /** «ч.», «ч. ч.», «п/п», «частинами». */
    private int afterDesignator(int index) {
        Token kind = tokens.kind(index);
        int i = index + 1;
        while (i < index + 6
                && (tokens.is(i, Token.DOT)
                        || tokens.is(i, kind)
                        || (tokens.is(i, Token.SLASH) && tokens.is(i + 1, kind)))) {
            i++;
        }
        return i;
    }

    /**
     * «1, 2 і 4», «першої-третьої». After an article the list may run on into more articles, so there it ends at a number
     * that does not rise, passes {@code most} or {@code ceiling}, or has subdivisions of its own.
     */
    private int values(int index, StringBuilder list, int most, int ceiling, boolean afterArticle) {
        int i = value(index, list);
        for (int previous = index; i > index; ) {
            int next = i;
            while (next < i + 2
                    && (tokens.is(next, Token.COMMA) || tokens.is(next, Token.AND) || tokens.is(next, Token.DASH))) {
                next++;
            }
            if (next == i
                    || (tokens.is(next, Token.NUMBER) && !continues(previous, next, most, ceiling, afterArticle))) {
                return i;
            }
            int mark = list.length();
            int end = value(next, list.append(tokens.is(i, Token.DASH) ? '-' : ','));
            if (end == next) {
                list.setLength(mark);
                return i;
            }
            previous = next;
            i = end;
        }
        return i;
    }

    private boolean continues(int previous, int next, int most, int ceiling, boolean afterArticle) {
        int value = tokens.value(next);
        if (tokens.is(next - 1, Token.DASH) && value <= most) {
            return true;
        }
        if (!afterArticle) {
            return value <= most || isDecimal(next) || tokens.is(next + 1, Token.ARTICLE);
        }
        boolean ownsSubdivisions =
                tokens.is(next + 1, Token.PART) && !tokens.is(afterDesignator(next + 1) + 1, Token.ARTICLE);
        return isDecimal(next)
                || (value > tokens.value(previous) && value <= Math.min(most, ceiling) && !ownsSubdivisions);
    }

    /** «2», «14.1.175.», «1¹», «двадцять першої», «"г"». Returns the same index if there is none. */
    private int value(int index, StringBuilder list) {
        int i = index;
        if (tokens.is(i, Token.ORDINAL)) {
            boolean compound = tokens.value(i) >= 20 && tokens.is(i + 1, Token.ORDINAL);
            list.append(compound ? tokens.value(i) + tokens.value(++i) : tokens.value(i));
            return i + 1;
        }
        if (tokens.is(i, Token.NUMBER)) {
            list.append(tokens.value(i));
            while (isDecimal(i)) {
                i += 2;
                list.append('.').append(tokens.value(i));
            }
            if (tokens.is(i + 1, Token.SUPERSCRIPT)) {
                list.append('-').append(tokens.value(++i));
            }
            boolean strayDot = tokens.is(i + 1, Token.DOT)
                    && (tokens.is(i + 2, Token.ARTICLE) || beginAt(i + 2))
                    && !tokens.endsSentence(i + 1);
            return strayDot ? i + 2 : i + 1;
        }
        boolean quoted = tokens.is(i, Token.QUOTE) && tokens.is(i + 2, Token.QUOTE) && tokens.width(i + 1) <= 2;
        int letter = quoted ? i + 1 : i;
        if (quoted
                || (tokens.isWord(i)
                        && tokens.width(i) == 1
                        && !beginAt(i)
                        && (beginAt(i + 1) || tokens.is(i + 1, Token.ARTICLE) || tokens.is(i + 1, Token.CLOSE)))) {
            list.append(
                    tokens.text.slice(tokens.start(letter), tokens.end(letter)).toLowerCase(Locale.ROOT));
            return quoted ? i + 3 : tokens.skip(i + 1, Token.CLOSE);
        }
        return index;
    }

    /** Whether a dot and more digits follow this number without a space. */
    boolean isDecimal(int index) {
        return tokens.is(index + 1, Token.DOT) && tokens.is(index + 2, Token.NUMBER) && tokens.isGlued(index + 2);
    }
}
