package edrsr.graph.schema;

import edrsr.graph.citation.Citation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The whole graph. The CSV writers, the count checks and the overview follow from this, and tests check {@code import/},
 * the documentation and a loaded graph against it.
 */
public final class Schema {
    private static final List<GraphTable> DECLARED = new ArrayList<>();
    private static final List<TargetType> TYPES = new ArrayList<>();

    public static final Nodes.Decision DECISION = declare(new Nodes.Decision());
    public static final Nodes.Article ARTICLE = declare(new Nodes.Article());
    public static final Nodes.Act ACT = declare(new Nodes.Act());
    public static final Nodes.Case CASE = declare(new Nodes.Case());
    public static final Nodes.Court COURT = declare(new Nodes.Court());
    public static final Nodes.Named FORUM = declare(new Nodes.Named("Forum", "forums"));

    public static final Nodes.Ruling RULING = declare(new Nodes.Ruling());
    public static final Nodes.Source SOURCE = declare(new Nodes.Source());

    public static final Relationships.CitesArticle CITES = declare(new Relationships.CitesArticle(DECISION, ARTICLE));
    public static final GraphTable.Relationship PART_OF = plain(ARTICLE, "PART_OF", ACT);
    public static final Relationships.Cites CITES_ACT = cites("CITES_ACT", ACT);
    public static final Relationships.Cites CITES_CASE = cites("CITES_CASE", CASE);
    public static final GraphTable.Relationship IN_CASE = plain(DECISION, "IN_CASE", CASE);
    public static final Relationships.Cites CITES_RULING = cites("CITES_RULING", FORUM);
    public static final GraphTable.Relationship DECIDED_BY = plain(DECISION, "DECIDED_BY", COURT);
    public static final Relationships.CoCited CO_CITED = declare(new Relationships.CoCited(ARTICLE));

    public static final Relationships.Suggests SUGGESTS = declare(new Relationships.Suggests(ARTICLE));
    public static final Relationships.CitesPrecedent CITES_PRECEDENT =
            declare(new Relationships.CitesPrecedent(DECISION, RULING));
    public static final GraphTable.Relationship PUBLISHED_AS = plain(RULING, "PUBLISHED_AS", DECISION);
    public static final Relationships.Reviews REVIEWS = declare(new Relationships.Reviews(DECISION));
    public static final Relationships.MayReview MAY_REVIEW = declare(new Relationships.MayReview(DECISION));
    public static final Relationships.LeadsOn LEADS_ON = declare(new Relationships.LeadsOn(RULING, ARTICLE));
    public static final Relationships.Cites CITES_SOURCE = cites("CITES_SOURCE", SOURCE);
    public static final GraphTable.Relationship PROVISION_OF = plain(SOURCE, "PROVISION_OF", SOURCE);
    public static final GraphTable.Relationship PROVISION_OF_ACT =
            declare(new GraphTable.Relationship(SOURCE, "PROVISION_OF", ACT, true, "PROVISION_OF Act"));

    public static final TargetType CODEX_ARTICLE = article("codex_article", "CodeArticle");
    public static final TargetType LAW_ARTICLE = article("law_article", "LawArticle");
    public static final TargetType CONSTITUTION = article("constitution", "ConstitutionArticle");
    public static final TargetType TREATY_ARTICLE = article("treaty_article", "TreatyArticle");
    public static final TargetType CASE_REFERENCE =
            type("case_reference", TargetType.Family.CASE, CITES_CASE, CASE.citedBy);
    public static final TargetType LAW_BY_NUMBER = type("law_by_number", TargetType.Family.ACT, CITES_ACT, ACT.citedBy);
    public static final TargetType SUPREME_COURT_RULING =
            type("supreme_court_ruling", TargetType.Family.NAMED, CITES_RULING, FORUM.citedBy);

    /** Every type of citation. They are declared above, since a cohort has a column for each. */
    public static final List<TargetType> TARGET_TYPES = List.copyOf(TYPES);

    public static final Nodes.Cohort COHORT = declare(new Nodes.Cohort(TARGET_TYPES));
    public static final Nodes.ListedDeparture LISTED_DEPARTURE = declare(new Nodes.ListedDeparture());
    public static final Nodes.Corpus CORPUS = declare(new Nodes.Corpus());
    public static final Relationships.CitedIn CITED_IN = declare(new Relationships.CitedIn(ARTICLE, COHORT));
    public static final Relationships.CitedAt CITED_AT = declare(new Relationships.CitedAt(ARTICLE, COURT));

    static {
        GraphTable.Node domain = declare(new GraphTable.Node("Domain", null));
        domain.writtenByStudies("id", "name", "nameUk", "anchor", "justiceKind", "articles", "citations");
        declare(new GraphTable.Relationship(ARTICLE, "IN_DOMAIN", domain, false));
        declare(new GraphTable.Relationship(domain, "RELATED", domain, false)).writtenByStudies("weight");
        declare(new GraphTable.Relationship(ARTICLE, "SIMILAR", ARTICLE, false)).writtenByStudies("score");
    }

    /** Every label, and then every type of relationship. */
    public static final List<GraphTable> TABLES = DECLARED.stream()
            .sorted(Comparator.comparing(table -> table instanceof GraphTable.Relationship))
            .toList();

    /** Those that have a CSV file. */
    public static final List<GraphTable> IMPORTED =
            TABLES.stream().filter(GraphTable::isImported).toList();

    private Schema() {}

    /** The declaration of one of the library's types. */
    public static TargetType typeOf(Citation.Type type) {
        return switch (type) {
            case CODEX_ARTICLE -> CODEX_ARTICLE;
            case LAW_ARTICLE -> LAW_ARTICLE;
            case CONSTITUTION -> CONSTITUTION;
            case TREATY_ARTICLE -> TREATY_ARTICLE;
            case CASE_REFERENCE -> CASE_REFERENCE;
            case LAW_BY_NUMBER -> LAW_BY_NUMBER;
            case SUPREME_COURT_RULING -> SUPREME_COURT_RULING;
        };
    }

    private static <T extends GraphTable> T declare(T table) {
        DECLARED.add(table);
        return table;
    }

    private static Relationships.Cites cites(String type, GraphTable.Node target) {
        return declare(new Relationships.Cites(DECISION, type, target));
    }

    private static GraphTable.Relationship plain(GraphTable.Node from, String type, GraphTable.Node to) {
        return declare(new GraphTable.Relationship(from, type, to, true));
    }

    /** Articles have a second label, by which GDS can leave one type out. */
    private static TargetType article(String label, String nodeLabel) {
        return add(new TargetType(TYPES.size(), label, TargetType.Family.ARTICLE, nodeLabel, CITES, ARTICLE.decisions));
    }

    private static TargetType type(
            String label, TargetType.Family family, Relationships.Cites edge, Column.Whole degree) {
        return add(new TargetType(TYPES.size(), label, family, edge.to().label(), edge, degree));
    }

    private static TargetType add(TargetType type) {
        TYPES.add(type);
        return type;
    }
}
