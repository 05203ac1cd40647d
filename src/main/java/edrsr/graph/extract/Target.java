package edrsr.graph.extract;

import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.Act;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that a decision cites.
 *
 * @param act for an article or a law, its act
 * @param label the article's number, the case's number or the forum's name; empty for a law
 */
public record Target(TargetType type, @Nullable ActName act, String label) {
    /** An act by its key. The name and number matter only for a law that the catalog lacks. */
    public record ActName(String key, String name, @Nullable String number) {
        static ActName of(Act act) {
            return new ActName(act.key(), act.name(), act.number());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ActName act
                    && key.equals(act.key)
                    && name.equals(act.name)
                    && Objects.equals(number, act.number);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    /** One mention of numbers that their act cannot have. It is listed, and becomes no node. */
    public record Impossible(ActName act, String numbers) {}

    static Target of(Citation citation) {
        TargetType type = Schema.typeOf(citation.type());
        if (citation instanceof Citation.OfArticle article) {
            return new Target(type, ActName.of(article.act()), article.article().toString());
        } else if (citation instanceof Citation.OfLaw law) {
            return new Target(type, ActName.of(law.act()), "");
        } else if (citation instanceof Citation.OfCase cited) {
            return new Target(type, null, cited.number());
        } else if (citation instanceof Citation.OfRuling ruling) {
            return new Target(type, null, ruling.forum().label());
        }
        throw new IllegalArgumentException("no target is declared for " + citation);
    }

    /** Targets are compared by the hundred million, and a record's own methods take several times as long. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target target
                && type.equals(target.type)
                && label.equals(target.label)
                && Objects.equals(act, target.act);
    }

    @Override
    public int hashCode() {
        return 31 * label.hashCode() + (act == null ? type.index() : 961 * act.hashCode());
    }
}
