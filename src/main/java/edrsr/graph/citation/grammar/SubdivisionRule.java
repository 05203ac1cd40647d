package edrsr.graph.citation.grammar;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule for what lies inside an article: parts, points and paragraphs. */
final class SubdivisionRule {
    /** No article has more parts; a higher number in their list is the next article. */
    private static final int MOST_PARTS = 19;

    private static final int MOST_POINTS = 60;

    /** In tokens, the most that «ч. ч.» and its like have. */
    private static final int LONGEST_DESIGNATOR = 6;

    /** In tokens, «ч.». A longer designator, as «ч. ч.» is, stands before several values. */
    private static final int SHORT_DESIGNATOR = 2;

    /** In letters, «част». A longer word may be a plural. */
    private static final int LONGEST_ABBREVIATION = 4;

    /** In tokens, «, та». */
    private static final int LONGEST_SEPARATOR = 2;

    /** The least ordinal that another may follow: «двадцять першої». */
    private static final int TWENTY = 20;

    /** In characters, the longest label of a subpoint in quotes. */
    private static final int LONGEST_LABEL = 2;

    private static final TokenSet SEPARATORS = TokenSet.of(Token.COMMA, Token.AND, Token.DASH);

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

    SubdivisionRule(Tokens tokens) {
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
            boolean plural =
                    first - i > SHORT_DESIGNATOR || tokens.value(i) > 1 || tokens.width(i) > LONGEST_ABBREVIATION;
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
        while (i < index + LONGEST_DESIGNATOR && (tokens.is(i, Token.DOT, kind) || tokens.pair(i, Token.SLASH, kind))) {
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
            int next = tokens.skipRun(i, SEPARATORS, LONGEST_SEPARATOR);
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

    /** One part or point. Returns the same index if there is none. */
    private int value(int index, StringBuilder list) {
        return switch (tokens.kind(index)) {
            case ORDINAL -> ordinal(index, list);
            case NUMBER -> number(index, list);
            default -> letter(index, list);
        };
    }

    /** «другої», «двадцять першої». */
    private int ordinal(int index, StringBuilder list) {
        int i = index;
        boolean compound = tokens.value(i) >= TWENTY && tokens.is(i + 1, Token.ORDINAL);
        list.append(compound ? tokens.value(i) + tokens.value(++i) : tokens.value(i));
        return i + 1;
    }

    /** «2», «14.1.175.», «1¹». */
    private int number(int index, StringBuilder list) {
        int i = index;
        list.append(tokens.value(i));
        while (isDecimal(i)) {
            i += 2;
            list.append('.').append(tokens.value(i));
        }
        if (tokens.is(i + 1, Token.SUPERSCRIPT)) {
            list.append('-').append(tokens.value(++i));
        }
        int next = i + 1;
        boolean strayDot = tokens.is(next, Token.DOT) && leadsOn(next + 1) && !tokens.endsSentence(next);
        return strayDot ? next + 1 : next;
    }

    /** «"г"», «г)», and a bare «г» before the next subdivision or the article. */
    private int letter(int index, StringBuilder list) {
        int letter = tokens.skip(index, Token.QUOTE);
        int next = letter + 1;
        boolean quoted = letter > index && tokens.is(next, Token.QUOTE) && tokens.width(letter) <= LONGEST_LABEL;
        boolean bare = tokens.isWord(index)
                && tokens.width(index) == 1
                && !beginAt(index)
                && (leadsOn(next) || tokens.is(next, Token.CLOSE));
        if (!quoted && !bare) {
            return index;
        }
        list.append(tokens.text.slice(tokens.start(letter), tokens.end(letter)).toLowerCase(Locale.ROOT));
        return tokens.skip(next, quoted ? Token.QUOTE : Token.CLOSE);
    }

    private boolean leadsOn(int index) {
        return beginAt(index) || tokens.is(index, Token.ARTICLE);
    }

    /** Whether a dot and more digits follow this number without a space. */
    boolean isDecimal(int index) {
        return tokens.is(index + 1, Token.DOT) && tokens.is(index + 2, Token.NUMBER) && tokens.isGlued(index + 2);
    }
}
