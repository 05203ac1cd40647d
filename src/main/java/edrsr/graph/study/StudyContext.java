package edrsr.graph.study;

import edrsr.graph.console.Numbers;
import edrsr.graph.gds.Gds;
import edrsr.graph.gds.Projection;
import edrsr.graph.gds.WeightedGraph;
import edrsr.graph.input.Years;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the studies of one analysis share: the graph, the parameters, and what several of them need, read once. */
public final class StudyContext implements AutoCloseable {
    /** With fewer decisions, a study describes them and can say nothing of the courts. */
    public static final long ENOUGH_DECISIONS = 1000;

    private final Set<LeftOut> leftOut = new LinkedHashSet<>();
    private final Graph graph;
    private final Gds gds;
    private final boolean writesGraph;
    private final DomainNames names;
    private final StudyParameters parameters;
    private final List<Cohort> cohorts;
    private final List<CitedArticle> articles;

    private @Nullable Histories histories;
    private @Nullable Domains domains;
    private final Map<List<String>, WeightedGraph<CitedArticle>> projections = new HashMap<>();

    /** With {@code writesGraph} false, as in an experiment, the graph is left as it is. */
    public StudyContext(Graph graph, Gds gds, StudyParameters given, DomainNames names, boolean writesGraph) {
        this.graph = graph;
        this.gds = gds;
        this.names = names;
        this.writesGraph = writesGraph;
        Map<String, @Nullable Object> selected = selection(given.get(StudyParameters.YEARS), given);
        selected.put(
                "types", Schema.TARGET_TYPES.stream().map(TargetType::label).toList());
        this.cohorts = graph.list("study/cohorts", selected, Cohort.class);
        this.articles = graph.list("study/articles", selected, CitedArticle.class);
        this.parameters = given.resolved(decisions(), articles.size());
    }

    /** With every threshold set. */
    public StudyParameters parameters() {
        return parameters;
    }

    public <T> T get(Parameter<T> parameter) {
        return parameters.get(parameter);
    }

    public long threshold(Threshold threshold) {
        return get(threshold.option()).orElseThrow();
    }

    /** The selected years. */
    public Years years() {
        return get(StudyParameters.YEARS);
    }

    /** The rows of a query, which also gets the selection as {@code $from}, {@code $to} and {@code $kinds}. */
    public <R> List<R> query(String name, Map<String, ?> more, Class<R> type) {
        Map<String, @Nullable Object> all = selection(years());
        all.putAll(more);
        return graph.list(name, all, type);
    }

    /** How many decisions are selected. */
    public long decisions() {
        return cohorts.stream().mapToLong(Cohort::decisions).sum();
    }

    /** Runs a query that removes what a study wrote before. */
    public void clear(String name) {
        if (writesGraph) {
            graph.run(name, Map.of());
        }
    }

    /** Runs a query that writes {@code $rows}. */
    public void write(String name, List<?> rows) {
        if (writesGraph) {
            graph.write(name, rows);
        }
    }

    public Graph graph() {
        return graph;
    }

    public Gds gds() {
        return gds;
    }

    public DomainNames names() {
        return names;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** A study that asks for this goes by years, and so leaves out what has none. */
    public YearCoverage coverage() {
        YearCoverage coverage = new YearCoverage(cohorts);
        leaveOut(
                cohorts.stream()
                        .filter(cohort -> cohort.year() == null)
                        .mapToLong(Cohort::decisions)
                        .sum(),
                "decision",
                "whose date is missing or impossible, from what is counted by year");
        leaveOut(coverage.outside(), "decision", "of years that have next to none, from what is counted by year");
        return coverage;
    }

    /** Starts the account of what the next study leaves out. */
    public void begin() {
        leftOut.clear();
        leaveOut(graph.corpus().decisions() - decisions(), "decision", "outside the selected years and justice kinds");
    }

    public void leaveOut(long count, String unit, String why) {
        if (count > 0) {
            leftOut.add(new LeftOut(count, unit, why));
        }
    }

    /** What the study has left out since {@link #begin}. */
    public List<LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }

    /** In the order of their keys. */
    public List<CitedArticle> articles() {
        return articles;
    }

    public List<CitedArticle> articlesIn(Years years) {
        return graph.list("study/articles", selection(years), CitedArticle.class);
    }

    public List<History> histories() {
        long least = threshold(Threshold.UNKNOWN_LAW_DECISIONS);
        if (histories == null) {
            histories = Histories.of(query("study/article-years", Map.of(), Histories.Row.class), least);
        }
        leaveOut(
                histories.ofRareLaws(),
                "article",
                "of laws that the catalog lacks and fewer than " + least + " decisions cite");
        leaveOut(histories.strayCitations(), "citation", "dated far from all others of the same article");
        return histories.kept();
    }

    /** The communities of all selected years, which are also written to the graph. */
    public Domains domains() {
        if (domains == null) {
            clear("write/clear-domains");
            Domains found = Domains.of(
                    coCitation(articles.stream()
                            .filter(a -> a.citations() >= threshold(Threshold.MIN_CITATIONS))
                            .toList()),
                    this);
            found.writeTo(this);
            domains = found;
        }
        leaveOut(articles.size() - domains.members().size(), "article", "below min-citations or with no edge");
        return domains;
    }

    /** The co-citation graph of the articles with enough decisions. */
    public WeightedGraph<CitedArticle> coCitation() {
        WeightedGraph<CitedArticle> found = coCitation(articles.stream()
                .filter(a -> a.decisions() >= threshold(Threshold.MIN_DECISIONS))
                .toList());
        leaveOut(articles.size() - found.connected().length, "article", "below min-decisions or with no edge");
        return found;
    }

    /** The co-citation graph of some articles. It is projected once, and dropped with the context. */
    public WeightedGraph<CitedArticle> coCitation(List<CitedArticle> some) {
        return projections.computeIfAbsent(
                some.stream().map(CitedArticle::key).toList(),
                keys -> project(some, years(), threshold(Threshold.MIN_WEIGHT)));
    }

    /**
     * Projects the co-citation graph of some articles, with its weights in some years. The caller closes it.
     *
     * @throws NotEnoughData if it has no edge
     */
    public WeightedGraph<CitedArticle> project(List<CitedArticle> some, Years years, long minWeight) {
        String lacking = "No two of the " + Numbers.count(some.size(), "article")
                + " that pass the thresholds are cited together by at least " + Numbers.count(minWeight, "decision")
                + ".";
        if (some.size() < 2) {
            throw new NotEnoughData(lacking);
        }
        Map<String, @Nullable Object> values = selection(years);
        values.putAll(CitedArticle.numbered(some));
        values.put("minWeight", minWeight);
        long pairs = Math.min(
                graph.counts().getOrDefault(Schema.CO_CITED.label(), 0L), (long) some.size() * (some.size() - 1) / 2);
        String query = get(StudyParameters.JUSTICE_KINDS).isEmpty()
                ? "gds/project-co-citation"
                : "gds/project-co-citation-of-kinds";
        Projection projection = gds.project(query, values, some.size(), 2 * pairs);
        try {
            if (projection.relationships() == 0) {
                throw new NotEnoughData(lacking);
            }
            return new WeightedGraph<>(gds, projection, some);
        } catch (RuntimeException e) {
            projection.close();
            throw e;
        }
    }

    public Map<String, @Nullable Object> selection(Years years) {
        return selection(years, parameters);
    }

    @Override
    public void close() {
        projections.values().forEach(WeightedGraph::close);
    }

    private static Map<String, @Nullable Object> selection(Years years, StudyParameters parameters) {
        Map<String, @Nullable Object> values = new HashMap<>();
        values.put("from", years.first());
        values.put("to", years.last());
        List<Integer> kinds = parameters.get(StudyParameters.JUSTICE_KINDS);
        values.put("kinds", kinds.isEmpty() ? null : kinds);
        return values;
    }
}
