package edrsr.graph.extract;

import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.Act;
import org.jspecify.annotations.Nullable;

/**
 * Something that a decision cites.
 *
 * @param act for an article, a law or an impossible article, its act
 * @param label the article's number, the case's number or the forum's name; empty for a law
 */
public record Target(Kind kind, @Nullable ActName act, String label) {

    /** The order is part of the format of shards. */
    public enum Kind {
        ARTICLE,
        LAW,
        CASE,
        FORUM,
        /** A number that its act cannot have. It is listed, and becomes no node. */
        IMPOSSIBLE_ARTICLE
    }

    /** An act by its key. The name and number matter only for a law that the catalog lacks. */
    public record ActName(String key, String name, @Nullable String number) {
        static ActName of(Act act) {
            return new ActName(act.key(), act.name(), act.number());
        }
    }

    static Target of(Citation citation) {
        if (citation instanceof Citation.OfArticle article) {
            return new Target(
                    Kind.ARTICLE, ActName.of(article.act()), article.article().toString());
        }
        if (citation instanceof Citation.OfLaw law) {
            return new Target(Kind.LAW, ActName.of(law.act()), "");
        }
        return citation instanceof Citation.OfCase cited
                ? new Target(Kind.CASE, null, cited.number())
                : new Target(
                        Kind.FORUM, null, ((Citation.OfRuling) citation).forum().label());
    }
}
