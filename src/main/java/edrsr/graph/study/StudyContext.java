package edrsr.graph.study;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Years;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Pairs;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    private final Consumer<String> told;
    private final SelectedCounts counts;
    private final List<Cohort> cohorts;
    private final List<CitedArticle> articles;

    private final GraphWrites writes = new GraphWrites();
    private final Shared shared;
    private final List<Runnable> owned = new ArrayList<>();

    /** Each is made by the first study that asks, while the others wait. */
    private static final class Shared {
        final Once<Histories> histories = new Once<>();

        final Map<Object, Once<Object>> others = new ConcurrentHashMap<>();
        final Map<List<String>, WeightedGraph<CitedArticle>> graphs = new HashMap<>();
        final Object writing = new Object();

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
    public StudyContext(
            Graph graph,
            Gds gds,
            StudyParameters given,
            DomainNames names,
            boolean writesGraph,
            Consumer<String> told) {
        this(graph, gds, given, names, writesGraph, told, new SelectedCounts(graph, Selection.of(given, graph, told)));
        owned.add(counts::close);
    }

    private StudyContext(
            Graph graph,
            Gds gds,
            StudyParameters given,
            DomainNames names,
            boolean writesGraph,
            Consumer<String> told,
            SelectedCounts counts) {
        this.graph = graph;
        this.gds = gds;
        this.names = names;
        this.writesGraph = writesGraph;
        this.told = told;
        this.counts = counts;
        Years years = given.get(StudyParameters.YEARS);
        this.cohorts = counts.cohorts.stream()
                .filter(cohort -> years.contains(cohort.year()))
                .toList();
        this.articles = counts.articlesIn(years);
        this.parameters = given.resolved(decisions(), articles.size());
        this.shared = new Shared();
        owned.add(shared::close);
    }

    private StudyContext(StudyContext whole, StudyParameters parameters) {
        graph = whole.graph;
        gds = whole.gds;
        names = whole.names;
        writesGraph = whole.writesGraph;
        cohorts = whole.cohorts;
        articles = whole.articles;
        this.parameters = parameters;
        told = whole.told;
        counts = whole.counts;
        shared = whole.shared;
    }

    /** The context of another run of a sweep. It shares all that the two runs have in common, and the caller closes it first. */
    public StudyContext with(StudyParameters given) {
        if (!Selection.of(given, graph, taken -> {}).equals(counts.selection)) {
            return new StudyContext(graph, gds, given, names, writesGraph, told);
        }
        StudyParameters next = given.resolved(decisions(), articles.size());
        boolean isAlike = next.get(StudyParameters.YEARS).equals(years())
                && Threshold.SHARED.stream()
                        .allMatch(threshold -> next.get(threshold.option()).equals(get(threshold.option())));
        return isAlike
                ? new StudyContext(this, next)
                : new StudyContext(graph, gds, given, names, writesGraph, told, counts);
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

    /** The rows of a query, which also gets the {@linkplain #selection selection}. */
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
        own.leaveOut(graph.corpus().decisions() - decisions(), "decision", "outside the selection");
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
        return counts.articlesIn(years);
    }

    /** By key, how many selected decisions cite each article in each year, also outside the selected years. */
    public Map<String, SortedMap<Integer, Long>> decisionsByYear() {
        return IntStream.range(0, counts.cells.size())
                .boxed()
                .collect(toMap(
                        place -> counts.articles.all.get(place).key(),
                        place -> counts.cells.get(place).decisionsByYear()));
    }

    /** The same for the pairs among some articles, which are numbered by their places in the list. */
    public void pairsByYear(List<String> keys, CoCitations.InYear taker) {
        counts.pairs.byYear(keys, taker);
    }

    /** The citations of an act in each year, by the key of its edition. */
    public SortedMap<String, SortedMap<Integer, Long>> editionsOf(String act) {
        SortedMap<String, SortedMap<Integer, Long>> editions = new TreeMap<>();
        for (int place = 0; place < counts.cells.size(); place++) {
            StoredArticles.Facts article = counts.articles.all.get(place);
            String edition = article.edition();
            if (edition != null && article.act().equals(act)) {
                counts.cells
                        .get(place)
                        .citationsByYear(years())
                        .forEach((year, citations) -> editions.computeIfAbsent(edition, key -> new TreeMap<>())
                                .merge(year, citations, Long::sum));
            }
        }
        return editions;
    }

    /** By key, the citations of these articles in each selected month that has any. */
    public Map<String, NavigableMap<YearMonth, Long>> months(Set<String> keys) {
        Map<String, NavigableMap<YearMonth, Long>> months = counts.months(keys);
        months.values().forEach(own -> own.keySet().removeIf(month -> !years().contains(month.getYear())));
        return months;
    }

    /** Gives all selected decisions, or a sample of about so many. Each comes with the places in {@code among} of those articles that it cites. */
    public void sample(long size, List<CitedArticle> among, BiConsumer<SelectedDecisions.Decision, int[]> taker) {
        int[] numbers = counts.pairs.numbers(CitedArticle.keys(among));
        Years years = years();
        counts.forEach(Math.min(1, (double) size / Math.max(1, decisions())), decision -> {
            if (years.contains(decision.year() == 0 ? null : decision.year())) {
                taker.accept(
                        decision,
                        Arrays.stream(decision.articles())
                                .map(place -> numbers[place])
                                .filter(number -> number >= 0)
                                .toArray());
            }
        });
    }

    public List<History> histories() {
        long least = threshold(Threshold.UNKNOWN_LAW_DECISIONS);
        Histories histories = shared.histories.get(() -> Histories.of(historyRows(), least));
        leaveOut(
                histories.ofRareLaws(),
                "article",
                "of laws that the catalog lacks and fewer than " + least + " decisions cite");
        leaveOut(histories.strayCitations(), "citation", "dated far from all others of the same article");
        return histories.kept();
    }

    private List<Histories.Row> historyRows() {
        List<Histories.Row> rows = new ArrayList<>();
        for (int place = 0; place < counts.cells.size(); place++) {
            StoredArticles.Facts article = counts.articles.all.get(place);
            SortedMap<Integer, Long> citations = counts.cells.get(place).citationsByYear(years());
            if (!citations.isEmpty()) {
                rows.add(new Histories.Row(
                        article.key(),
                        article.name(),
                        List.copyOf(citations.keySet()),
                        List.copyOf(citations.values()),
                        article.firstYear(),
                        article.lastYear(),
                        article.unknownLawDecisions()));
            }
        }
        return rows;
    }

    /** The communities of all selected years, which are also written to the graph. */
    public Domains domains() {
        Domains domains = once(Domains.method(this), Domains.class, () -> {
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
        counts.pairs.expect(CitedArticle.keys(some), minWeight, byYear || !years().equals(Years.ALL));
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
                    CitedArticle.keys(some), keys -> project(some, years(), threshold(Threshold.MIN_WEIGHT)));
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
        Pairs pairs = some.size() < 2 ? new Pairs(0) : counts.pairs.of(CitedArticle.keys(some), years, minWeight);
        if (pairs.size() == 0) {
            throw new NotEnoughData(lacking);
        }
        return new WeightedGraph<>(gds, some, pairs);
    }

    /** The parameters {@code $from}, {@code $to}, {@code $kinds}, {@code $forms}, {@code $courts} and {@code $roles}. */
    public Map<String, @Nullable Object> selection(Years years) {
        return counts.selection.parameters(years);
    }

    @Override
    public void close() {
        owned.forEach(Runnable::run);
    }
}
