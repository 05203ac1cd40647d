package edrsr.graph.study;

import static java.util.Objects.requireNonNull;

import edrsr.graph.io.Years;
import edrsr.graph.neo4j.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the studies of one analysis share: the graph, the parameters, and what several of them need, read once. */
public final class Lab implements AutoCloseable {
    private final Graph graph;
    private final Gds gds;
    private final boolean writesGraph;
    private final DomainNames names;
    private final StudyParameters parameters;
    private final List<Cohort> cohorts;
    private final List<CitedArticle> articles;

    private @Nullable List<History> histories;
    private @Nullable Domains domains;
    private final Map<List<String>, ArticleGraph> projections = new HashMap<>();

    /** With {@code writesGraph} false, as in an experiment, the graph is left as it is. */
    Lab(Graph graph, Gds gds, StudyParameters given, DomainNames names, boolean writesGraph) {
        this.graph = graph;
        this.gds = gds;
        this.names = names;
        this.writesGraph = writesGraph;
        this.cohorts = graph.list("study/cohorts", selection(given.years(), given), Cohort.class);
        this.articles = graph.list("study/articles", selection(given.years(), given), CitedArticle.class);
        this.parameters = given.resolved(decisions(), articles.size());
    }

    /** With every threshold set. */
    public StudyParameters parameters() {
        return parameters;
    }

    public long threshold(Threshold threshold) {
        return requireNonNull(parameters.thresholds().get(threshold));
    }

    /** The rows of a query, which also gets the selection as {@code $from}, {@code $to} and {@code $kinds}. */
    public <R> List<R> query(String name, Map<String, ?> more, Class<R> type) {
        Map<String, @Nullable Object> all = selection(parameters.years());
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

    Graph graph() {
        return graph;
    }

    Gds gds() {
        return gds;
    }

    DomainNames names() {
        return names;
    }

    List<Cohort> cohorts() {
        return cohorts;
    }

    Calendar calendar() {
        return new Calendar(cohorts);
    }

    /** In the order of their keys. */
    List<CitedArticle> articles() {
        return articles;
    }

    List<CitedArticle> articlesIn(Years years) {
        return graph.list("study/articles", selection(years), CitedArticle.class);
    }

    List<History> histories() {
        if (histories == null) {
            histories = query("study/article-years", Map.of(), History.class);
        }
        return histories;
    }

    /** The communities of all selected years, which are also written to the graph. */
    Domains domains() {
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
    ArticleGraph coCitation() {
        return coCitation(articles.stream()
                .filter(a -> a.decisions() >= threshold(Threshold.MIN_DECISIONS))
                .toList());
    }

    /** The co-citation graph of some articles. It is projected once, and dropped with the lab. */
    ArticleGraph coCitation(List<CitedArticle> some) {
        return projections.computeIfAbsent(
                some.stream().map(CitedArticle::key).toList(),
                keys -> ArticleGraph.project(this, some, parameters.years(), threshold(Threshold.MIN_WEIGHT)));
    }

    Map<String, @Nullable Object> selection(Years years) {
        return selection(years, parameters);
    }

    @Override
    public void close() {
        projections.values().forEach(ArticleGraph::close);
    }

    private static Map<String, @Nullable Object> selection(Years years, StudyParameters parameters) {
        Map<String, @Nullable Object> values = new HashMap<>();
        values.put("from", years.first());
        values.put("to", years.last());
        values.put("kinds", parameters.justiceKinds().isEmpty() ? null : parameters.justiceKinds());
        return values;
    }
}
