package edrsr.graph.study;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Years;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Pairs;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one study works with: the graph, the parameters, and what several studies need, which is read once for all. */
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

    private final GraphWrites writes = new GraphWrites();
    private final Shared shared;
    private final boolean ownsShared;

    /** Each is made by the first study that asks, while the others wait. */
    private static final class Shared {
        final Once<Histories> histories = new Once<>();
        final Once<Domains> domains = new Once<>();
        final Once<CoCitations> pairs;
        final Map<Object, Once<Object>> others = new ConcurrentHashMap<>();
        final Map<List<String>, WeightedGraph<CitedArticle>> graphs = new HashMap<>();
        final Object writing = new Object();

        Shared(Once<CoCitations> pairs) {
            this.pairs = pairs;
        }

        void close() {
            graphs.values().forEach(WeightedGraph::close);
            others.values().forEach(once -> {
                if (once.value instanceof Projection projection) {
                    projection.close();
                }
            });
        }
    }

    private static final class Once<T> {
        private @Nullable T value;

        synchronized T get(Supplier<T> maker) {
            if (value == null) {
                value = maker.get();
            }
            return value;
        }
    }

    /** With {@code writesGraph} false, as in an experiment, the graph is left as it is. */
    public StudyContext(Graph graph, Gds gds, StudyParameters given, DomainNames names, boolean writesGraph) {
        this(graph, gds, given, names, writesGraph, new Once<>());
    }

    private StudyContext(
            Graph graph,
            Gds gds,
            StudyParameters given,
            DomainNames names,
            boolean writesGraph,
            Once<CoCitations> pairs) {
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
        this.shared = new Shared(pairs);
        this.ownsShared = true;
    }

    private StudyContext(StudyContext whole, StudyParameters parameters) {
        graph = whole.graph;
        gds = whole.gds;
        names = whole.names;
        writesGraph = whole.writesGraph;
        cohorts = whole.cohorts;
        articles = whole.articles;
        this.parameters = parameters;
        ownsShared = false;
        shared = whole.shared;
    }

    /** The context of another run of a sweep. It shares all that the two runs have in common, and the caller closes it first. */
    public StudyContext with(StudyParameters given) {
        StudyParameters next = given.resolved(decisions(), articles.size());
        boolean isAlike = selection(next.get(StudyParameters.YEARS), next).equals(selection(years()))
                && Threshold.SHARED.stream()
                        .allMatch(threshold -> next.get(threshold.option()).equals(get(threshold.option())));
        return isAlike
                ? new StudyContext(this, next)
                : new StudyContext(graph, gds, given, names, writesGraph, shared.pairs);
    }

    /** Makes something once for all runs with this selection and these shared thresholds. A projection is dropped with the context. */
    public <T> T once(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(
                shared.others.computeIfAbsent(key, absent -> new Once<>()).get(maker::get));
    }

    /** Projects decision → ruling, of which there are so many citations. The caller closes it. */
    public Projection precedents(long citations) {
        long rulings = graph.counts().getOrDefault(Schema.RULING.label(), 0L);
        return gds.project(
                "gds/project-precedents",
                selection(years()),
                Math.min(citations, decisions()) + Math.min(citations, rulings),
                2 * citations);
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

    /** Will run a query that removes what a study wrote before. */
    public void clear(String name) {
        writes.clear(name);
    }

    /** Will run a query that writes {@code $rows}. */
    public void write(String name, List<?> rows) {
        writes.write(name, rows);
    }

    /** Runs those queries in one transaction. */
    public void commit() {
        if (writesGraph) {
            writes.commit(graph, shared.writing);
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

    /** The context of one more study, with its own account of what it leaves out and writes. It needs no closing. */
    public StudyContext begin() {
        StudyContext own = new StudyContext(this, parameters);
        own.leaveOut(
                graph.corpus().decisions() - decisions(), "decision", "outside the selected years and justice kinds");
        return own;
    }

    public void leaveOut(long count, String unit, String why) {
        if (count > 0) {
            leftOut.add(new LeftOut(count, unit, why));
        }
    }

    /** What the study has left out so far. */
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
        Histories histories = shared.histories.get(
                () -> Histories.of(query("study/article-years", Map.of(), Histories.Row.class), least));
        leaveOut(
                histories.ofRareLaws(),
                "article",
                "of laws that the catalog lacks and fewer than " + least + " decisions cite");
        leaveOut(histories.strayCitations(), "citation", "dated far from all others of the same article");
        return histories.kept();
    }

    /** The communities of all selected years, which are also written to the graph. */
    public Domains domains() {
        Domains domains = shared.domains.get(() -> {
            StudyContext own = new StudyContext(this, parameters);
            own.clear("write/clear-domains");
            try {
                Domains found = Domains.of(coCitation(ofDomains()), own);
                found.writeTo(own);
                own.commit();
                return found;
            } catch (NotEnoughData e) {
                own.commit();
                throw e;
            }
        });
        leaveOut(articles.size() - domains.members().size(), "article", "below min-citations or with no edge");
        return domains;
    }

    /** The articles with enough citations for a domain. */
    public List<CitedArticle> ofDomains() {
        return articles.stream()
                .filter(a -> a.citations() >= threshold(Threshold.MIN_CITATIONS))
                .toList();
    }

    /** Reads the pairs of some articles ahead, for a study that will {@link #project} several parts of them. */
    public void expect(List<CitedArticle> some, long minWeight, boolean byYear) {
        if (get(StudyParameters.JUSTICE_KINDS).isEmpty()) {
            pairs().expect(some, minWeight, byYear || !years().equals(Years.ALL));
        }
    }

    private CoCitations pairs() {
        return shared.pairs.get(() -> new CoCitations(graph));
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
        synchronized (shared.graphs) {
            return shared.graphs.computeIfAbsent(
                    some.stream().map(CitedArticle::key).toList(),
                    keys -> project(some, years(), threshold(Threshold.MIN_WEIGHT)));
        }
    }

    /**
     * The co-citation graph of some articles, with its weights in some years. The caller closes it.
     *
     * @throws NotEnoughData if it has no edge
     */
    public WeightedGraph<CitedArticle> project(List<CitedArticle> some, Years years, long minWeight) {
        String lacking = "No two of the " + Numbers.count(some.size(), "article")
                + " that pass the thresholds are cited together by at least " + Numbers.count(minWeight, "decision")
                + ".";
        Pairs pairs = some.size() < 2 ? new Pairs(0) : pairs().of(some, years, minWeight, selection(years));
        if (pairs.size() == 0) {
            throw new NotEnoughData(lacking);
        }
        return new WeightedGraph<>(gds, some, pairs);
    }

    public Map<String, @Nullable Object> selection(Years years) {
        return selection(years, parameters);
    }

    @Override
    public void close() {
        if (ownsShared) {
            shared.close();
        }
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
