package edrsr.graph.citation.grammar;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Numerals;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.List;
import java.util.Locale;

/** The rule for what lies inside an article: parts, points and paragraphs. */
final class SubdivisionRule extends Rule {
    /** No article has more parts; a higher number in their list is the next article. */
    private static final int MOST_PARTS = 19;

    private static final int MOST_POINTS = 60;

    /** In tokens, the most that the subdivisions of one article take. */
    private static final int LONGEST = 64;

    /** The least ordinal that another may follow: «двадцять першої». */
    private static final int TWENTY = 20;

    /** The number that is given for the article of subdivisions which stand before theirs. */
    static final int LEADING = 0;

    private static final List<String> DIGITS = List.of("0123456789".split("", 0));

    SubdivisionRule(Tokens tokens) {
        super(tokens);
    }

    boolean beginAt(int index) {
        Token kind = tokens.kind(index);
        return kind == Token.PART || kind == Token.POINT || kind == Token.PARAGRAPH;
    }

    /** The subdivisions that end just before a token, and not before {@code floor}. Its {@code next} is their first token. */
    Parsed<Subdivisions> endingAt(int end, int floor) {
        int first = end;
        for (int i = end - 1; i >= Math.max(floor, end - LONGEST) && mayStandInside(i); i--) {
            first = beginAt(i) ? i : first;
        }
        while (first < end) {
            Parsed<Subdivisions> found = at(first, LEADING);
            if (found.next() == end) {
                return new Parsed<>(found.value(), first);
            }
            // What was read belongs to something else.
            first = until("UNIT", Math.max(first + 1, found.next()), end);
        }
        return new Parsed<>(Subdivisions.NONE, end);
    }

    /**
     * «п. 2 ч. 1», «ч. 1, ч. 2», «з ч. 3 на ч. 2». After an article, a list that leads on to the next article is that one's: «ст. 15
     * ч. 1, ч. 2 ст. 185».
     *
     * @param article the article that they follow, or {@link #LEADING}
     */
    Parsed<Subdivisions> at(int index, int article) {
        Parsed<Subdivisions> first = group(index, article);
        Parsed<Subdivisions> all = first;
        while (all.next() < index + LONGEST && at(all.next(), "IN_UNIT_LIST IN_UNIT_LIST? UNIT")) {
            Parsed<Subdivisions> more = group(after(all.next(), "IN_UNIT_LIST{2}"), article);
            if (!all.value().goOnWith(more.value())) {
                break;
            }
            all = new Parsed<>(all.value().and(more.value()), more.next());
        }
        return article != LEADING && at(all.next(), "UNTIL? ARTICLE") ? first : all;
    }

    /** Whether a dot and more digits follow this number without a space. */
    boolean isDecimal(int index) {
        return is(index + 1, Token.DOT) && at(index + 1, ". 9&+");
    }

    /** «п. 2 ч. 1», «пунктами 1, 4 частини другої», «ч. ч. 1-3», «підпункту "г" пункту 3». */
    private Parsed<Subdivisions> group(int index, int article) {
        String part = null;
        String point = null;
        int i = index;
        while (beginAt(i)) {
            Token kind = tokens.kind(i);
            if (article != LEADING
                    && ((kind == Token.PART && part != null) || (kind == Token.POINT && point != null))) {
                break;
            }
            StringBuilder list = new StringBuilder();
            i = values(i, list, article);
            if (kind == Token.PART && !list.isEmpty()) {
                part = written(list);
            } else if (kind == Token.POINT && !list.isEmpty()) {
                // «пп. 14.1.175 п. 14.1» is the former, and «підпункт "г" пункту 3» the latter.
                point = point != null && point.startsWith(list + ".") ? point : written(list);
            }
        }
        return new Parsed<>(new Subdivisions(part, point), i);
    }

    /** Most lists are one digit, and all citations share its string. */
    private static String written(StringBuilder list) {
        return list.length() == 1 && Letters.isDigit(list.charAt(0))
                ? DIGITS.get(list.charAt(0) - '0')
                : list.toString();
    }

    private boolean mayStandInside(int index) {
        return switch (tokens.kind(index)) {
            case PART, POINT, PARAGRAPH, DOT, COMMA, DASH, QUOTE, AND, SUPERSCRIPT, CLOSE, NUMBER, ORDINAL -> true;
            default ->
                tokens.width(index) <= "VIII".length()
                        && (at(index, "« @ _&=1 || _&=1 ) || IN_UNIT_LIST UNIT") || roman(index) > 0);
        };
    }

    /** «ч.», «ч. ч.», «п/п», «частинами». */
    private int afterDesignator(int unit) {
        return after(
                unit + 1,
                switch (tokens.kind(unit)) {
                    case PART -> "/ PART .|PART{3} || .|PART{5}";
                    case POINT -> "/ POINT .|POINT{3} || .|POINT{5}";
                    default -> ".|PARAGRAPH{5}";
                });
    }

    /** «ч. 1, 2 і 4», «частини першої-третьої». Returns the token after them. */
    private int values(int unit, StringBuilder list, int article) {
        int first = afterDesignator(unit);
        int i = value(first, list);
        for (int previous = first; i > first; ) {
            int next = after(i, ",|AND|-{2}");
            if (next == i || (is(next, Token.NUMBER) && !continues(unit, previous, next, article))) {
                return i;
            }
            int mark = list.length();
            int end = value(next, list.append(is(i, Token.DASH) ? '-' : ','));
            if (end == next) {
                list.setLength(mark);
                return i;
            }
            previous = next;
            i = end;
        }
        return i;
    }

    /**
     * After an article the list may run on into more articles. So there it ends at a number that does not rise, is too high, or
     * has a part of its own. After a short «ч.» in the singular, a number above the article's own is too high.
     */
    private boolean continues(int unit, int previous, int next, int article) {
        int value = tokens.value(next);
        int most = is(unit, Token.PART) ? MOST_PARTS : MOST_POINTS;
        if (isDecimal(next) || (is(next - 1, Token.DASH) && value <= most)) {
            return true;
        }
        if (article == LEADING) {
            return value <= most || at(next, "9 ARTICLE");
        }
        boolean isSingular = tokens.value(unit) <= 1 && at(unit, "≤4 .? !.|/|UNIT");
        boolean hasOwnPart = at(next, "9 PART") && !is(afterDesignator(next + 1) + 1, Token.ARTICLE);
        return value > tokens.value(previous) && value <= Math.min(most, isSingular ? article : most) && !hasOwnPart;
    }

    /** One part or point. Returns the same index if there is none. */
    private int value(int index, StringBuilder list) {
        if (is(index, Token.NUMBER) || is(index, Token.ORDINAL)) {
            return is(index, Token.NUMBER) ? number(index, list) : ordinal(index, list);
        }
        int roman = roman(index);
        if (roman > 0) {
            list.append(roman);
            return index + 1;
        }
        return letter(index, list);
    }

    /** «ч. ІІ». */
    private int roman(int index) {
        return at(index, "PART .? @ ^^ UNIT|ARTICLE|^|,") ? Numerals.typed(tokens, index, index + 1) : 0;
    }

    /** «другої», «двадцять першої». */
    private int ordinal(int index, StringBuilder list) {
        boolean isCompound = tokens.value(index) >= TWENTY && is(index + 1, Token.ORDINAL);
        int last = isCompound ? index + 1 : index;
        list.append(tokens.value(last) + (isCompound ? tokens.value(index) : 0));
        return last + 1;
    }

    /** «2», «14.1.175.», «1¹». */
    private int number(int index, StringBuilder list) {
        int i = index;
        list.append(tokens.value(i));
        while (isDecimal(i)) {
            i = after(i, "9 .");
            list.append('.').append(tokens.value(i));
        }
        if (is(i + 1, Token.SUPERSCRIPT)) {
            list.append('-').append(tokens.value(++i));
        }
        return at(i + 1, ".&!$ UNIT|ARTICLE") ? skip(i + 1, Token.DOT) : i + 1;
    }

    /** «"г"», «г)», and a bare «г» before the next subdivision or the article. */
    private int letter(int index, StringBuilder list) {
        int next = at(index, "_&=1&!UNIT UNIT|ARTICLE") ? index + 1 : after(index, "« _|9&≤2 « || _&=1&!UNIT )");
        if (next > index) {
            list.append(tokens.written(skip(index, Token.QUOTE)).toLowerCase(Locale.ROOT));
        }
        return next;
    }
}
