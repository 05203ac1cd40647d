package edrsr.graph.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.format.input.Years;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The counts of one selection, in all years. They are the graph's own where it has them, and are otherwise counted from its decisions. Thread-safe. */
final class SelectedCounts implements AutoCloseable {
    /** How many articles' cells one query reads. */
    private static final int BATCH = 2000;

    private record Months(String key, int year, List<Long> months) {}

    final Selection selection;
    final StoredArticles articles;
    final List<Cohort> cohorts;

    /** By the place of their article. */
    final List<Cells> cells;

    final CoCitations pairs;

    private final Graph graph;
    private final List<SelectedDecisions> read = new ArrayList<>();

    SelectedCounts(Graph graph, Selection selection) {
        this.graph = graph;
        this.selection = selection;
        this.articles = new StoredArticles(graph);
        this.pairs = new CoCitations(graph, articles, selection.hasStoredPairs() ? null : taker -> forEach(1, taker));
        if (selection.hasStoredCounts()) {
            cohorts = graph.list(
                    "study/cohorts",
                    with(
                            "types",
                            Schema.TARGET_TYPES.stream().map(TargetType::label).toList()),
                    Cohort.class);
            cells = Gds.sideBySide(
                            ListUtils.partition(articles.all, BATCH),
                            batch -> graph.list(
                                    "study/article-cells",
                                    with(
                                            "keys",
                                            batch.stream()
                                                    .map(StoredArticles.Facts::key)
                                                    .toList()),
                                    Cells.class))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        } else {
            CohortCounter counter = new CohortCounter(articles.all.size());
            forEach(1, counter::add);
            cohorts = counter.cohorts();
            cells = counter.cells();
        }
    }

    List<CitedArticle> articlesIn(Years years) {
        return IntStream.range(0, cells.size())
                .boxed()
                .flatMap(place -> Stream.ofNullable(cells.get(place).within(years, articles.all.get(place))))
                .toList();
    }

    /** The citations of these articles in each month that has any. */
    Map<String, NavigableMap<YearMonth, Long>> months(Set<String> keys) {
        Map<String, NavigableMap<YearMonth, Long>> months =
                keys.stream().collect(toMap(key -> key, key -> new TreeMap<>()));
        if (selection.hasStoredCounts()) {
            for (Months row : graph.list("study/article-months", with("keys", List.copyOf(keys)), Months.class)) {
                IntStream.range(0, row.months.size())
                        .filter(month -> row.months.get(month) > 0)
                        .forEach(month -> requireNonNull(months.get(row.key))
                                .merge(YearMonth.of(row.year, month + 1), row.months.get(month), Long::sum));
            }
            return months;
        }
        List<@Nullable NavigableMap<YearMonth, Long>> byPlace = articles.all.stream()
                .<@Nullable NavigableMap<YearMonth, Long>>map(article -> months.get(article.key()))
                .toList();
        forEach(1, decision -> {
            for (int i = 0; i < decision.articles().length && decision.month() > 0; i++) {
                NavigableMap<YearMonth, Long> own = byPlace.get(decision.articles()[i]);
                if (own != null) {
                    own.merge(
                            YearMonth.of(decision.year(), decision.month()), (long) decision.mentions()[i], Long::sum);
                }
            }
        });
        return months;
    }

    /** Gives a share of the decisions, which is the same in each run. */
    void forEach(double share, Workers.Sink<SelectedDecisions.Decision> taker) {
        try {
            decisions(share).forEach(share, taker);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        read.forEach(IOUtils::closeQuietly);
    }

    private synchronized SelectedDecisions decisions(double share) throws IOException {
        if (read.isEmpty() || read.get(read.size() - 1).share < share) {
            read.add(new SelectedDecisions(graph, articles, selection, share));
        }
        return read.get(read.size() - 1);
    }

    private Map<String, @Nullable Object> with(String name, Object value) {
        Map<String, @Nullable Object> parameters = selection.parameters(Years.ALL);
        parameters.put(name, value);
        return parameters;
    }
}
