package edrsr.graph.schema;

import org.neo4j.graphdb.Node;

/** The columns of each type of relationship that has any. {@code docs/graph.md} says what they mean. */
public final class Relationships {
    private Relationships() {}

    /** From a decision to what it cites, with the number of mentions. */
    public static sealed class Cites extends GraphTable.Relationship {
        public final Column.Whole count = integer("count");

        Cites(Nodes.Decision decision, String type, Node target) {
            super(decision, type, target, true);
        }
    }

    /** The same for an article, with the parts and the strongest role of its mentions. Neo4j keeps a few small numbers inside a
     * relationship's record, and gives any list of texts 128 bytes more. So only the rare parts that are no plain numbers are texts.
     */
    public static final class CitesArticle extends Cites {
        public final Column.Wholes parts = array("parts", "int");
        public final Column.Texts otherParts = texts("otherParts");
        public final Column.Text role = text("role");
        public final Column.Ignored mentions = new Column.Ignored(this);

        CitesArticle(Nodes.Decision decision, Nodes.Article article) {
            super(decision, "CITES", article);
        }
    }

    /** From a decision to a ruling, with the strongest of its treatments. */
    public static final class CitesPrecedent extends GraphTable.Relationship {
        public final Column.Text treatment = text("treatment");
        public final Column.Whole count = integer("count");
        public final Column.Wholes evidence = array("evidence", "int");

        CitesPrecedent(Nodes.Decision decision, Nodes.Ruling ruling) {
            super(decision, "CITES_PRECEDENT", ruling, true);
        }
    }

    /** From an appeal or cassation to a decision below. */
    public static final class Reviews extends GraphTable.Relationship {
        public final Column.Text outcome = text("outcome");
        public final Column.Text effect = text("effect");

        Reviews(Nodes.Decision decision) {
            super(decision, "REVIEWS", decision, true);
        }
    }

    /** The same where it is not clear that a reversal or a change holds for that decision. */
    public static final class MayReview extends GraphTable.Relationship {
        public final Column.Text outcome = text("outcome");

        MayReview(Nodes.Decision decision) {
            super(decision, "MAY_REVIEW", decision, true);
        }
    }

    /** From a ruling to one of the articles on which it leads. */
    public static final class LeadsOn extends GraphTable.Relationship {
        public final Column.Whole decisions = integer("decisions");

        LeadsOn(Nodes.Ruling ruling, Nodes.Article article) {
            super(ruling, "LEADS_ON", article, true);
        }
    }

    /** Between two articles, once a pair. */
    public static final class CoCited extends GraphTable.Relationship {
        public final Column.Whole weight = integer("weight");
        public final Column.Wholes years = array("years", "short");
        public final Column.Wholes weights = array("weights", "int");

        CoCited(Nodes.Article article) {
            super(article, "CO_CITED", article, true);
        }
    }

    /** From an article to one of its strongest companions. */
    public static final class Suggests extends GraphTable.Relationship {
        public final Column.Whole recent = total("recent");

        Suggests(Nodes.Article article) {
            super(article, "SUGGESTS", article, true);
        }
    }

    /** An article's counts in one cohort. */
    public static final class CitedIn extends GraphTable.Relationship {
        public final Column.Whole citations = integer("citations");
        public final Column.Whole decisions = integer("decisions");
        public final Column.Wholes months = array("months", "int");
        public final Column.Texts parts = texts("parts");
        public final Column.Wholes partDecisions = array("partDecisions", "int");
        public final Column.Wholes partCitations = array("partCitations", "int");
        public final Column.Wholes roles = array("roles", "int");

        CitedIn(Nodes.Article article, Nodes.Cohort cohort) {
            super(article, "CITED_IN", cohort, true);
        }
    }

    /** One of the articles that a court cites most. */
    public static final class CitedAt extends GraphTable.Relationship {
        public final Column.Whole decisions = integer("decisions");

        CitedAt(Nodes.Article article, Nodes.Court court) {
            super(article, "CITED_AT", court, true);
        }
    }
}
