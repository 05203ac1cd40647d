package edrsr.graph.schema;

import java.util.List;

/** The columns of each label. {@code docs/graph.md} says what they mean. */
public final class Nodes {
    private Nodes() {}

    /** A decision. Its id is the register's. */
    public static final class Decision extends GraphTable.Node {
        public final Column.Day date = day("date");
        public final Column.Whole year = integer("year");
        public final Column.Whole justiceKind = integer("justiceKind");
        public final Column.Whole form = integer("form");
        public final Column.Whole categoryCode = integer("categoryCode");
        public final Column.Flag impossibleDate = flag("impossibleDate");
        public final Column.Text outcome = text("outcome");

        Decision() {
            super("Decision", "decisions", "docId");
        }
    }

    /** An article of one edition. */
    public static final class Article extends GraphTable.Node {
        public final Column.Text key = text("key");
        public final Column.Text name = text("name");
        public final Column.Text act = text("act");
        public final Column.Whole edition = integer("edition");
        public final Column.Text number = text("number");
        public final Column.Text title = text("title");
        public final Column.Text type = text("type");
        public final Column.Whole citations = total("citations");
        public final Column.Whole decisions = total("decisions");
        public final Column.Day firstCited = day("firstCited");
        public final Column.Day lastCited = day("lastCited");
        public final Column.Wholes latest = array("latest", "long");
        public final Column.Text typeLabel = secondLabel();
        public final Column.Whole strays = integer("strays");
        public final Column.Day insertedOn = day("insertedOn");
        public final Column.Day insertedNotBefore = day("insertedNotBefore");
        public final Column.Text insertedBy = text("insertedBy");
        public final Column.Day excludedOn = day("excludedOn");
        public final Column.Day excludedNotBefore = day("excludedNotBefore");
        public final Column.Text excludedBy = text("excludedBy");
        public final Column.Day voidedOn = day("voidedOn");
        public final Column.Text voidedBy = text("voidedBy");
        public final Column.Whole recent = total("recent");

        Article() {
            super("Article", "articles");
            writtenByStudies("pagerank", "eigenvector", "authority", "community", "embedding");
        }
    }

    /** One edition of an act. */
    public static final class Act extends GraphTable.Node {
        public final Column.Text key = text("key");
        public final Column.Text name = text("name");
        public final Column.Text title = text("title");
        public final Column.Text number = text("number");
        public final Column.Text radaId = text("radaId");
        public final Column.Text kind = text("kind");
        public final Column.Whole edition = integer("edition");
        public final Column.Day inForceFrom = day("inForceFrom");
        public final Column.Day inForceUntil = day("inForceUntil");
        public final Column.Flag newest = flag("newest");
        public final Column.Flag catalogued = flag("catalogued");
        public final Column.Whole citations = total("citations");
        public final Column.Whole citedBy = total("citedBy");
        public final Column.Whole decisions = total("decisions");
        public final Column.Day firstCited = day("firstCited");
        public final Column.Text otherKeys = text("otherKeys");

        Act() {
            super("Act", "acts");
        }
    }

    /** A case, by one spelling of its number. */
    public static final class Case extends GraphTable.Node {
        public final Column.Text number = text("number");
        public final Column.Whole citedBy = integer("citedBy");
        public final Column.Wholes latest = array("latest", "long");

        Case() {
            super("Case", "cases");
        }

        @Override
        public boolean isNumerous() {
            return true;
        }
    }

    /** A ruling that decisions cite: a case, a day and a forum. */
    public static final class Ruling extends GraphTable.Node {
        public final Column.Text key = text("key");
        public final Column.Text number = text("case");
        public final Column.Day date = day("date");
        public final Column.Text forum = text("forum");
        public final Column.Whole citedBy = integer("citedBy");
        public final Column.Whole reliedOnBy = integer("reliedOnBy");
        public final Column.Wholes latest = array("latest", "long");
        public final Column.Text status = text("status");
        public final Column.Whole by = total("by");
        public final Column.Whole departedBy = total("departedBy");
        public final Column.Flag isReported = flag("departureReported");
        public final Column.Whole reliedAfter = integer("reliedAfter");
        public final Column.Wholes latestAfter = array("latestAfter", "long");
        public final Column.Whole doubtedBy = total("doubtedBy");
        public final Column.Day departedOn = day("departedOn");

        Ruling() {
            super("Ruling", "rulings");
            writtenByStudies("pagerank", "authority", "ageRank");
        }

        @Override
        public boolean isNumerous() {
            return true;
        }
    }

    /** A source of law that is neither an act nor a ruling. Its second label says which kind. */
    public static final class Source extends GraphTable.Node {
        public final Column.Text key = text("key");
        public final Column.Text name = text("name");
        public final Column.Text type = text("type");
        public final Column.Text typeLabel = secondLabel();
        public final Column.Text issuer = text("issuer");
        public final Column.Text number = text("number");
        public final Column.Day date = day("date");
        public final Column.Text title = text("title");
        public final Column.Text application = text("application");
        public final Column.Text section = text("section");
        public final Column.Text point = text("point");
        public final Column.Text radaId = text("radaId");
        public final Column.Text status = text("status");
        public final Column.Whole citedBy = total("citedBy");
        public final Column.Wholes latest = array("latest", "long");
        public final Column.Text otherKeys = text("otherKeys");

        Source() {
            super("Source", "sources");
        }
    }

    /** A court. Its id is the register's code. */
    public static final class Court extends GraphTable.Node {
        public final Column.Text name = text("name");
        public final Column.Whole decisions = total("decisions");
        public final Column.Whole instance = integer("instance");
        public final Column.Text region = text("region");

        Court() {
            super("Court", "courts", "code");
        }
    }

    /** A ruling that the Supreme Court lists as departed from, whether or not the corpus has it. */
    public static final class ListedDeparture extends GraphTable.Node {
        public final Column.Text key = text("key");
        public final Column.Text number = text("case");
        public final Column.Day date = day("date");
        public final Column.Text byCase = text("byCase");
        public final Column.Day byDate = day("byDate");
        public final Column.Text byForum = text("byForum");
        public final Column.Text source = text("source");

        ListedDeparture() {
            super("ListedDeparture", "listed_departures");
        }
    }

    /** Targets that have nothing but a name, and are few enough to be held in memory. */
    public static final class Named extends GraphTable.Node {
        public final Column.Text name = text("name");
        public final Column.Whole citedBy = total("citedBy");

        Named(String label, String file) {
            super(label, file);
        }
    }

    /** The decisions of one year and justice kind. */
    public static final class Cohort extends GraphTable.Node {
        public final Column.Whole year = integer("year");
        public final Column.Whole justiceKind = integer("justiceKind");
        public final Column.Whole decisions = total("decisions");
        public final Column.Whole citing = total("citing");
        public final Column.Wholes months = array("months", "long");

        private final List<Column.Whole> mentions;
        public final Column.Wholes sizes;
        public final Column.Wholes sizeCounts;
        public final Column.Wholes outcomes;

        Cohort(List<TargetType> types) {
            super("Cohort", "cohorts");
            mentions = types.stream().map(type -> total(type.label())).toList();
            sizes = array("sizes", "int");
            sizeCounts = array("sizeCounts", "long");
            outcomes = array("outcomes", "long");
        }

        @Override
        public List<Column> key() {
            return List.of(year, justiceKind);
        }

        public Column.Whole mentions(TargetType type) {
            return mentions.get(type.index());
        }
    }

    /** The one node that says which extraction the graph is made of. */
    public static final class Corpus extends GraphTable.Node {
        public final Column.Text digest = text("digest");
        public final Column.Whole decisions = total("decisions");
        public final Column.Whole synthetic = total("synthetic");
        public final Column.Whole impossibleDates = total("impossibleDates");
        public final Column.Day lastDay = day("lastDay");
        public final Column.Whole precedents = total("precedents");
        public final Column.Whole linked = total("linked");
        public final Column.Flag hasParts = flag("hasParts");

        Corpus() {
            super("Corpus", "corpus");
        }

        @Override
        public List<Column> key() {
            return List.of();
        }
    }
}
