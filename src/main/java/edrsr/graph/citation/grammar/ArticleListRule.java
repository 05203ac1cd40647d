package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a list of articles, up to where the name of their act may begin. */
final class ArticleListRule extends Rule {
    /** How many tokens a remark in brackets or an article's quoted title may have. */
    private static final int LONGEST_REMARK = 30;

    /** In steps, the longest way from one article of a list to the next. */
    private static final int LONGEST_GAP = 24;

    /** The tokens of a list: {@code first} up to but not including {@code next}. */
    record ArticleList(List<Mention.Item> items, int first, int next) {}

    private final SubdivisionRule subdivisions;

    ArticleListRule(Tokens tokens) {
        super(tokens);
        this.subdivisions = new SubdivisionRule(tokens);
    }

    /**
     * «п. 2 ч. 1 ст. 263, ст. 15 ч. 2, ст.ст. 33-35, 40-1», where the anchor is the first «ст.».
     *
     * @param floor the token before which the text is taken
     */
    @Nullable
    ArticleList atAnchor(int anchor, int floor) {
        int number = afterDesignator(anchor);
        if (!isArticleNumber(number) || isOfGazette(anchor)) {
            return null;
        }
        Parsed<Subdivisions> leading = subdivisions.endingAt(anchor, floor);
        return list(leading.next(), number, leading.value());
    }

    /** «частиною другою цієї статті», where the anchor is the last word. */
    Mention.@Nullable SameArticle sameArticle(int anchor, int floor) {
        int pointer = before(anchor, "THIS|SAID SAME?");
        Parsed<Subdivisions> inside = pointer < anchor ? subdivisions.endingAt(pointer, floor) : null;
        return inside == null || inside.value().isEmpty()
                ? null
                : new Mention.SameArticle(inside.value(), inside.next(), anchor + 1);
    }

    /** «, 12, 81», « та 109»: a list that goes on after an act without a new «ст.». */
    @Nullable
    ArticleList continued(int index) {
        int number = skip(skip(index, Token.COMMA), Token.AND);
        return number > index && isArticleNumber(number) ? list(number, number, Subdivisions.NONE) : null;
    }

    /** «(крадіжка)», «"Право на справедливий суд"», «[1]». Returns the same index if there is no remark. */
    int afterRemark(int index) {
        boolean isQuoted = is(index, Token.QUOTE);
        if (!isQuoted && !is(index, Token.OPEN)) {
            return index;
        }
        int end = first(isQuoted ? "«|$|ARTICLE|CODE|LAW" : ")|$|ARTICLE|CODE|LAW", index + 1, index + LONGEST_REMARK);
        return is(end, isQuoted ? Token.QUOTE : Token.CLOSE) ? end + 1 : index;
    }

    /** «Відомості Верховної Ради України, 2003 р., № 40-44, ст. 356»: an item of an issue, and no article. */
    private boolean isOfGazette(int anchor) {
        int issue = at(anchor, ",|- @ ст") ? before(anchor, "IN_ISSUE{23}") : anchor;
        return has("№", issue, anchor) && follows(issue, "вісник*|ввр || відомост* _ ради");
    }

    private ArticleList list(int first, int firstNumber, Subdivisions leading) {
        List<Mention.Item> items = new ArrayList<>();
        Parsed<Subdivisions> next = new Parsed<>(leading, firstNumber);
        while (true) {
            int end = item(next.next(), next.value(), items);
            next = nextItem(end);
            if (next == null) {
                return new ArticleList(items, first, end);
            }
        }
    }

    /** «ст.», «ст.ст.», «ст. ст», «ст..», «ст,», «статтями», «ст. №», «статті з» before «212 по 215». */
    private int afterDesignator(int index) {
        int next = after(index, "ст .|ARTICLE|№|:|,|-{7} || ARTICLE .|ARTICLE|№|:{7}");
        int afterFirst = after(next, "SINCE 9");
        return afterFirst > next && afterDash(afterFirst) > afterFirst ? next + 1 : next;
    }

    /** «14.1.17» is a point of the Tax Code, while dates have two digits for the month. */
    private boolean isArticleNumber(int index) {
        int value = is(index, Token.NUMBER) ? tokens.value(index) : 0;
        return value > 0 && value < Tokens.HUGE && !(at(index + 1, "MONTH || . =2") && date(index) != null);
    }

    /** «15», «33-35», «111-9 - 111-11», «15 ч. 2». */
    private int item(int index, Subdivisions leading, List<Mention.Item> items) {
        List<ArticleNumber> chain = new ArrayList<>(2);
        Mention.Joint joint = Mention.Joint.DASH;
        int i = number(index, chain);
        if (subdivisions.isDecimal(index)) {
            joint = Mention.Joint.DOT;
            for (i = index; subdivisions.isDecimal(i); ) {
                i = after(i, "9 .");
                chain.add(ArticleNumber.of(tokens.value(i)));
            }
            i++;
        } else if (i == index + 1 && isSmall(i) && isArticleNumber(i) && tokens.value(i) <= tokens.value(index)) {
            joint = Mention.Joint.SPACE;
            i = number(i, chain);
        }
        for (int next = afterDash(i); joint == Mention.Joint.DASH && next > i; next = afterDash(i)) {
            i = number(next, chain);
        }
        joint = joint == Mention.Joint.DASH && follows(index, "стаття") ? Mention.Joint.DASH_OF_ONE : joint;
        Parsed<Subdivisions> inside = withTrailing(leading, i, tokens.value(index));
        items.add(new Mention.Item(chain, joint, inside.value()));
        return inside.next();
    }

    private Parsed<Subdivisions> withTrailing(Subdivisions leading, int index, int article) {
        if (leading.isEmpty() && at(index, ", PART")) {
            // «ст. 132, ч. 3 КПК»: with no article of its own, a part after a comma is still this one's.
            Parsed<Subdivisions> trailing = subdivisions.at(index + 1, SubdivisionRule.LEADING);
            if (at(trailing.next(), "^&!ARTICLE") && trailing.value().part() != null) {
                return trailing;
            }
        } else if (subdivisions.beginAt(index)) {
            Parsed<Subdivisions> trailing = subdivisions.at(index, article);
            // In «ч. 2 ст. 15 ч. 1 ст. 185» each part stands before its article.
            if (leading.isEmpty() || !at(trailing.next(), "UNTIL? ARTICLE")) {
                return new Parsed<>(leading.or(trailing.value()), trailing.next());
            }
        }
        return new Parsed<>(leading, index);
    }

    /** «-», «по», «до». */
    private int afterDash(int index) {
        int next = after(index, "-|UNTIL|по -?");
        return next > index
                        && isArticleNumber(next)
                        && (is(index, Token.DASH) || tokens.value(next) > tokens.value(index - 1))
                ? next
                : index;
    }

    /** «111», and the inserted article that is plainly one: «111¹», «111-¹», «111/1», «111_1», «111(1)», «111 прим. 1». */
    private int number(int index, List<ArticleNumber> chain) {
        int suffix = index + 1;
        char joint = tokens.text.at(tokens.end(index));
        boolean isUnderscored = joint == '_' && isSmall(suffix) && tokens.start(suffix) == tokens.end(index) + 1;
        // In square brackets it is the mark of a footnote.
        boolean isFootnote = tokens.text.at(tokens.start(suffix)) == '[';
        int next = isUnderscored
                ? suffix + 1
                : isFootnote ? suffix : after(suffix, "-? SUPERSCRIPT || / 9&≤2 || ( 9&≤2 ) || прим .? 9&≤2?");
        int digits = next == suffix ? NONE : first("9|SUPERSCRIPT", suffix, next);
        chain.add(
                new ArticleNumber(tokens.value(index), digits != NONE ? tokens.value(digits) : next > suffix ? 1 : 0));
        return next;
    }

    private boolean isSmall(int index) {
        return is(index, Token.NUMBER) && tokens.width(index) <= "99".length();
    }

    /** «, », « та ч. 2 ст. », «, а також статті », «, …, »: the way to the next number, with the subdivisions before it. */
    private @Nullable Parsed<Subdivisions> nextItem(int index) {
        Subdivisions leading = Subdivisions.NONE;
        int i = afterRemark(index);
        boolean needsDesignator = false;
        for (int steps = 0; steps < LONGEST_GAP; steps++) {
            i = afterEllipsis(i);
            switch (tokens.kind(i)) {
                case COMMA, AND, SEMICOLON -> i++;
                case DOT -> {
                    if (tokens.endsSentence(i)) {
                        return null;
                    }
                    // A dot for a comma, as in «ст. 10. 11, 60», or a paragraph that ends before a numbered one.
                    needsDesignator |= !at(++i, "!END ,|^^");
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
                    Parsed<Subdivisions> found = subdivisions.at(i, SubdivisionRule.LEADING);
                    leading = found.value();
                    i = at(found.next(), "UNTIL ARTICLE") ? found.next() + 1 : found.next();
                }
                case ARTICLE -> {
                    i = afterDesignator(i);
                    if (!subdivisions.beginAt(i)) {
                        return isArticleNumber(i) ? new Parsed<>(leading, i) : null;
                    }
                }
                default -> {
                    return isArticleNumber(i) && (!needsDesignator || at(i, "9 PART"))
                            ? new Parsed<>(leading, i)
                            : null;
                }
            }
        }
        return null;
    }

    private int afterEllipsis(int index) {
        if (!is(index - 1, Token.COMMA)) {
            return index;
        }
        return tokens.text.at(tokens.start(index)) == '…' ? index + 1 : after(index, ". .&+ .&+");
    }
}
