package edrsr.graph.citation.grammar;

import static java.util.stream.Collectors.joining;

import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.ArticleNumber;
import java.util.List;

/** What the rules read at one place, before the rest of the text is taken into account. */
public sealed interface Mention {
    /** Its first token. */
    int first();

    /** The token after it. */
    int next();

    /** A list of articles with whatever names their act. */
    record Articles(List<Item> items, ActRef act, int first, int next) implements Mention {}

    /** «частиною другою цієї статті». */
    record SameArticle(Subdivisions inside, int first, int next) implements Mention {}

    /** An act on its own. One that follows a list of articles is reported as well, after that list. */
    record OfAct(ActRef act, Standing standing, int first, int next) implements Mention {}

    /** A case, which is {@code inHeading} if it stands as a heading gives the decision's own. */
    record OfCase(String number, boolean inHeading, int first, int next) implements Mention {}

    record OfRuling(Citation.Forum forum, int first, int next) implements Mention {}

    /** Why an act is named. */
    enum Standing {
        /** For itself. */
        NAMED,
        /** «зі змінами, внесеними Законом …». */
        AMENDING,
        /** «в редакції Закону …». */
        OF_EDITION
    }

    /**
     * One entry of a list.
     *
     * @param chain the numbers that dashes join: «7-9» and «111-1» look alike until the act is known
     * @param joint what joined them
     */
    record Item(List<ArticleNumber> chain, Joint joint, Subdivisions inside) {
        public String written() {
            return chain.stream().map(ArticleNumber::toString).collect(joining("-"));
        }
    }

    /** What joins the numbers of an item. */
    enum Joint {
        /** A range, or an inserted article. */
        DASH,
        /** A dash after «Стаття» in the singular, so «111-15» is not short for 111-115. */
        DASH_OF_ONE,
        /** An inserted article that lost its superscript, or two articles that lost their comma. */
        SPACE,
        /** An article and its point, an inserted article, or two articles with a slip for their comma. */
        DOT
    }
}
