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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the studies of one analysis share: the graph, the parameters, and what several of them need, read once. */
public final class StudyContext implements AutoCloseable {
    private final Graph graph;
    private final Gds gds;
    private final boolean writesGraph;
    private final DomainNames names;
    private final StudyParameters parameters;
    private final List<Cohort> cohorts;
    private final List<CitedArticle> articles;

    private @Nullable List<History> histories;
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

    public YearCoverage coverage() {
        return new YearCoverage(cohorts);
    }

    /** In the order of their keys. */
    public List<CitedArticle> articles() {
        return articles;
    }

    public List<CitedArticle> articlesIn(Years years) {
        return graph.list("study/articles", selection(years), CitedArticle.class);
    }

    public List<History> histories() {
        if (histories == null) {
            histories = query("study/article-years", Map.of(), History.class);
        }
        return histories;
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
        return domains;
    }

    /** The co-citation graph of the articles with enough decisions. */
    public WeightedGraph<CitedArticle> coCitation() {
        return coCitation(articles.stream()
                .filter(a -> a.decisions() >= threshold(Threshold.MIN_DECISIONS))
                .toList());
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
