package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a list of articles, up to where the name of their act may begin. */
final class ArticleListRule {
    /** How many tokens a remark in brackets or an article's quoted title may have. */
    private static final int LONGEST_REMARK = 30;

    /** In tokens, the most that «ст. ст.. №» and its like have. */
    private static final int LONGEST_DESIGNATOR = 8;

    /** In steps, the longest way from one article of a list to the next. */
    private static final int LONGEST_GAP = 24;

    /** Of the number of an inserted article after its dash, and of a month. */
    private static final int FEW_DIGITS = 2;

    /** In tokens, the most between the name of a gazette and the item of its issue. */
    private static final int LONGEST_ISSUE = 24;

    private static final TokenSet IN_ISSUE = TokenSet.of(
            Token.COMMA,
            Token.DASH,
            Token.DOT,
            Token.NUMBER,
            Token.NUMERO,
            Token.YEAR,
            Token.UKRAINE,
            Token.UKRAINIAN,
            Token.SOVIET,
            Token.OPEN,
            Token.CLOSE,
            Token.FROM,
            Token.MONTH,
            Token.QUOTE);
    private static final TokenSet IN_DESIGNATOR = TokenSet.of(Token.DOT, Token.ARTICLE, Token.NUMERO, Token.COLON);

    /** The tokens of a list: {@code first} up to but not including {@code next}. */
    record ArticleList(List<Mention.Item> items, int first, int next) {}

    private final Tokens tokens;
    private final SubdivisionRule subdivisions;

    ArticleListRule(Tokens tokens) {
        this.tokens = tokens;
        this.subdivisions = new SubdivisionRule(tokens);
    }

    /**
     * «п. 2 ч. 1 ст. 263, ст. 15 ч. 2, ст.ст. 33-35, 40-1», where token 0 is the first «ст.».
     *
     * @param floor the place before which the text is taken
     */
    @Nullable
    ArticleList atAnchor(int floor) {
        int i = afterDesignator(0);
        if (!isArticleNumber(i) || isOfGazette()) {
            return null;
        }
        int first = subdivisions.startBeforeAnchor(floor);
        Parsed<SubdivisionRule.Found> leading = subdivisions.at(first, 0);
        while (first < 0 && afterLink(leading.next()) != 0) {
            // What was read belongs to something else: «ч. 1 та ч. 2 ст. 5».
            first = Math.min(0, Math.max(first + 1, leading.next()));
            while (first < 0 && !subdivisions.beginAt(first)) {
                first++;
            }
            leading = subdivisions.at(first, 0);
        }
        return list(first, i, leading.value());
    }

    /** «Відомості Верховної Ради України, 2003 р., № 40-44, ст. 356»: an item of an issue, and no article. */
    private boolean isOfGazette() {
        if (!tokens.spells(0, "ст") || !tokens.is(-1, Token.COMMA, Token.DASH)) {
            return false;
        }
        int i = -1;
        boolean hasIssue = false;
        for (; i > -LONGEST_ISSUE && tokens.is(i, IN_ISSUE); i--) {
            hasIssue |= tokens.is(i, Token.NUMERO);
        }
        return hasIssue
                && (tokens.beginsWith(i, "вісник")
                        || tokens.spells(i, "ввр")
                        || (tokens.spells(i, "ради") && tokens.beginsWith(i - 2, "відомост")));
    }

    /** «, 12, 81», « та 109»: a list that goes on after an act without a new «ст.». */
    @Nullable
    ArticleList continued(int index) {
        int number = tokens.skip(tokens.skip(index, Token.COMMA), Token.AND);
        return number > index && isArticleNumber(number) ? list(number, number, SubdivisionRule.Found.NONE) : null;
    }

    private ArticleList list(int first, int firstNumber, SubdivisionRule.Found leading) {
        List<Mention.Item> items = new ArrayList<>();
        SubdivisionRule.Found before = leading;
        int i = firstNumber;
        while (true) {
            int end = item(i, before, items);
            Parsed<SubdivisionRule.Found> next = nextItem(end);
            if (next == null) {
                return new ArticleList(items, first, end);
            }
            before = next.value();
            i = next.next();
        }
    }

    /** «(крадіжка)», «"Право на справедливий суд"». Returns the same index if there is no remark. */
    int afterRemark(int index) {
        if (!tokens.is(index, Token.OPEN, Token.QUOTE)) {
            return index;
        }
        Token closing = tokens.is(index, Token.OPEN) ? Token.CLOSE : Token.QUOTE;
        for (int i = index + 1;
                i < index + LONGEST_REMARK && !tokens.endsSentence(i) && !tokens.is(i, Token.ARTICLE);
                i++) {
            if (tokens.is(i, closing)) {
                return i + 1;
            }
            if (tokens.is(i, Token.CODE, Token.LAW)) {
                break;
            }
        }
        return index;
    }

    /** «ст.», «ст.ст.», «ст. ст», «ст..», «ст,», «статтями», «ст. №». */
    private int afterDesignator(int index) {
        boolean maySlip = tokens.spells(index, "ст");
        int i = index + 1;
        while (i < index + LONGEST_DESIGNATOR
                && (tokens.is(i, IN_DESIGNATOR) || (maySlip && tokens.is(i, Token.COMMA, Token.DASH)))) {
            i++;
        }
        return beginsRangeInWords(i) ? i + 1 : i;
    }

    /** «з 212 по 215». */
    private boolean beginsRangeInWords(int index) {
        int afterFirst = index + 2;
        return tokens.is(index, Token.SINCE) && afterDash(afterFirst) > afterFirst;
    }

    /** «примітка до статті». */
    private int afterLink(int index) {
        return tokens.pair(index, Token.UNTIL, Token.ARTICLE) ? index + 1 : index;
    }

    private boolean isArticleNumber(int index) {
        return tokens.is(index, Token.NUMBER)
                && tokens.value(index) > 0
                && tokens.value(index) < Tokens.HUGE
                && !isDate(index);
    }

    /** «14.1.17» is a point of the Tax Code, while dates have two digits for the month. */
    private boolean isDate(int index) {
        return (tokens.is(index + 1, Token.MONTH)
                        || (tokens.is(index + 1, Token.DOT) && tokens.width(index + 2) == FEW_DIGITS))
                && DateRule.at(tokens, index) != null;
    }

    /** «15», «33-35», «111-9 - 111-11», «15 ч. 2». */
    private int item(int index, SubdivisionRule.Found before, List<Mention.Item> items) {
        List<ArticleNumber> chain = new ArrayList<>(2);
        Mention.Joint joint = Mention.Joint.DASH;
        int i = number(index, chain);
        if (subdivisions.isDecimal(index)) {
            joint = Mention.Joint.DOT;
            for (i = index; subdivisions.isDecimal(i); i += 2) {
                chain.add(ArticleNumber.of(tokens.value(i + 2)));
            }
            i++;
        } else if (i == index + 1 && isSmall(i) && isArticleNumber(i) && tokens.value(i) <= tokens.value(index)) {
            joint = Mention.Joint.SPACE;
            i = number(i, chain);
        }
        for (int next = afterDash(i); joint == Mention.Joint.DASH && next > i; next = afterDash(i)) {
            i = number(next, chain);
        }
        SubdivisionRule.Found found = before;
        if (before.isEmpty() && tokens.pair(i, Token.COMMA, Token.PART)) {
            // «ст. 132, ч. 3 КПК»: with no article of its own, a part after a comma is still this one's.
            Parsed<SubdivisionRule.Found> after = subdivisions.at(i + 1, 0);
            if (tokens.isCapitalised(after.next())
                    && !tokens.is(after.next(), Token.ARTICLE)
                    && after.value().part() != null) {
                found = after.value();
                i = after.next();
            }
        } else if (subdivisions.beginAt(i)) {
            Parsed<SubdivisionRule.Found> after = subdivisions.at(i, tokens.value(index));
            // In «ч. 2 ст. 15 ч. 1 ст. 185» each part stands before its article.
            if (before.isEmpty() || !tokens.is(afterLink(after.next()), Token.ARTICLE)) {
                found = before.or(after.value());
                i = after.next();
            }
        }
        items.add(new Mention.Item(chain, joint, found.part(), found.point()));
        return i;
    }

    /** «-», «по», «до», and «- ст.» in «ст. 10 - ст. 12». */
    private int afterDash(int index) {
        boolean inWords = tokens.is(index, Token.UNTIL) || tokens.spells(index, "по");
        if (!tokens.is(index, Token.DASH) && !inWords) {
            return index;
        }
        int next = tokens.skip(index + 1, Token.DASH);
        return isArticleNumber(next) && (!inWords || tokens.value(next) > tokens.value(index - 1)) ? next : index;
    }

    /** «111», and the inserted article that is plainly one: «111¹», «111-¹», «111/1», «111_1», «111(1)», «111 прим. 1». */
    private int number(int index, List<ArticleNumber> chain) {
        int i = index + 1;
        int inserted = 0;
        if (tokens.is(tokens.skip(i, Token.DASH), Token.SUPERSCRIPT)) {
            i = tokens.skip(i, Token.DASH);
            inserted = tokens.value(i++);
        } else if (tokens.is(i, Token.SLASH) && isSmall(i + 1)) {
            inserted = tokens.value(++i);
            i++;
        } else if (isSmall(i) && tokens.start(i) == tokens.end(index) + 1 && tokens.text.at(tokens.end(index)) == '_') {
            inserted = tokens.value(i++);
        } else if (tokens.is(i, Token.OPEN) && isSmall(i + 1) && tokens.is(i + 2, Token.CLOSE)) {
            inserted = tokens.value(++i);
            i = tokens.skip(i + 1, Token.CLOSE);
        } else if (tokens.spells(i, "прим")) {
            i = tokens.skip(i + 1, Token.DOT);
            inserted = isSmall(i) ? tokens.value(i++) : 1;
        }
        chain.add(new ArticleNumber(tokens.value(index), inserted));
        return i;
    }

    private boolean isSmall(int index) {
        return tokens.isNumber(index, FEW_DIGITS);
    }

    /** «, », « та ч. 2 ст. », «, а також статті »: the way to the next number, with the subdivisions before it. */
    private @Nullable Parsed<SubdivisionRule.Found> nextItem(int index) {
        SubdivisionRule.Found before = SubdivisionRule.Found.NONE;
        int i = afterRemark(index);
        boolean needsDesignator = false;
        for (int steps = 0; steps < LONGEST_GAP; steps++) {
            switch (tokens.kind(i)) {
                case COMMA, AND, SEMICOLON -> i++;
                case DOT -> {
                    if (tokens.endsSentence(i)) {
                        return null;
                    }
                    // A dot for a comma, as in «ст. 10. 11, 60», or a paragraph that ends before a numbered one.
                    needsDesignator |= !tokens.is(i + 2, Token.COMMA) && !tokens.isAbbreviation(i + 2);
                    i++;
                }
                case ALSO, PROVISION, DASH, BY, SINCE, UNTIL, IN, SLASH -> {
                    needsDesignator = true;
                    i++;
                }
                case ORDINAL -> {
                    // «першого речення частини першої статті 54».
                    if (!subdivisions.beginAt(++i)) {
                        return null;
                    }
                }
                case PART, POINT, PARAGRAPH -> {
                    Parsed<SubdivisionRule.Found> found = subdivisions.at(i, 0);
                    before = found.value();
                    i = afterLink(found.next());
                }
                case ARTICLE -> {
                    int number = afterDesignator(i);
                    if (!subdivisions.beginAt(number)) {
                        return isArticleNumber(number) ? new Parsed<>(before, number) : null;
                    }
                    i = number;
                }
                case NUMBER -> {
                    boolean marked = !needsDesignator || tokens.is(i + 1, Token.PART);
                    return isArticleNumber(i) && marked ? new Parsed<>(before, i) : null;
                }
                default -> {
                    return null;
                }
            }
        }
        return null;
    }
}
