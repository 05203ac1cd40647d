package edrsr.graph.study.retrieval;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Years;
import edrsr.graph.store.gds.Pairs;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.Cohort;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.YearCoverage;
import edrsr.graph.study.chart.Figure;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** How well the rest of a decision's articles tell one that is hidden, with counts only from earlier years. */
public final class Retrieval implements Study<Retrieval.Found> {
    static final String POPULARITY = "popularity";
    static final String RECENT_SHARE = "recent-share";
    static final String VECTORS = "vectors";
    static final String ALL = "all";

    private static final Parameter<Integer> SAMPLE = Parameter.whole(
                    "retrieval-decisions", "N", "About how many decisions of each year are tested", 1000)
            .where(count -> count >= 1, "must be at least 1");
    private static final Parameter<Integer> CANDIDATES = Parameter.whole(
                    "retrieval-articles", "N", "How many of the most cited articles are ranked", 5000)
            .where(count -> count >= 2, "must be at least 2");

    private static final int FEWEST_ARTICLES = 3;
    private static final int MOST_ARTICLES = 200;

    /**
     * One ranker in one year, or with no year in all of them.
     *
     * @param articles {@code all}; {@code hubs}, the most cited hundredth of the candidates; or {@code rare}, their less cited half and all others
     * @param cases how many articles were hidden
     */
    public record Measured(
            @Nullable Integer year, String ranker, String articles, long cases, double mrr, double hitAt10) {}

    /** {@code best} is the ranker with the highest MRR over all years. The vectors are tried only in the last. */
    public record Found(long decisions, String best, List<Measured> totals, List<Measured> years) implements Result {
        @Override
        public Map<String, List<?>> shown() {
            return Map.of(
                    "years",
                    years.stream()
                            .filter(row ->
                                    row.ranker().equals(best) && row.articles().equals(ALL))
                            .toList());
        }

        @Override
        public List<String> findings() {
            List<String> findings = new ArrayList<>(List.of(
                    "A hidden article is found best by " + best + ", with an MRR of " + mrr(best, ALL)
                            + ". The ranker co-citation gives " + mrr("co-citation", ALL) + ", adamic-adar "
                            + mrr("adamic-adar", ALL) + " and popularity " + mrr(POPULARITY, ALL) + ".",
                    "«check» and «suggest-articles» use " + RECENT_SHARE + ", which gives " + mrr(RECENT_SHARE, ALL)
                            + ": " + mrr(RECENT_SHARE, "hubs") + " for hubs and " + mrr(RECENT_SHARE, "rare")
                            + " for rare articles."));
            years.stream()
                    .filter(row ->
                            row.ranker().equals(VECTORS) && row.articles().equals(ALL))
                    .forEach(vectors -> years.stream()
                            .filter(row -> row.ranker().equals(RECENT_SHARE)
                                    && row.articles().equals(ALL)
                                    && Objects.equals(row.year(), vectors.year()))
                            .forEach(own -> findings.add(
                                    "In " + own.year() + " the vectors give " + Numbers.decimal(vectors.mrr(), 3)
                                            + ", and " + RECENT_SHARE + " " + Numbers.decimal(own.mrr(), 3) + ".")));
            return findings;
        }

        private String mrr(String ranker, String articles) {
            return totals.stream()
                    .filter(row -> row.ranker().equals(ranker) && row.articles().equals(articles))
                    .map(row -> Numbers.decimal(row.mrr(), 3))
                    .findFirst()
                    .orElse("no figure");
        }
    }

    private record Sampled(int year, List<String> keys) {}

    private record Embedded(int node, List<Double> vector) {}

    @Override
    public String name() {
        return "retrieval";
    }

    @Override
    public String title() {
        return "What to cite next";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SAMPLE, CANDIDATES);
    }

    @Override
    public List<Figure> figures(Found found) {
        return RetrievalFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        NavigableMap<Integer, List<Sampled>> tested = sample(context);
        Candidates candidates = new Candidates(
                context.decisionsByYear().entrySet().stream()
                        .map(article -> new Candidates.Counts(
                                article.getKey(),
                                article.getValue().keySet().stream()
                                        .mapToInt(year -> year)
                                        .toArray(),
                                article.getValue().values().stream()
                                        .mapToInt(Long::intValue)
                                        .toArray()))
                        .toList(),
                tested.keySet(),
                context.get(CANDIDATES));
        tested.keySet().removeIf(year -> candidates.of(year).length == 0);
        if (tested.isEmpty()) {
            throw new NotEnoughData("No decision with " + FEWEST_ARTICLES + " to " + MOST_ARTICLES
                    + " articles has an earlier year to learn from.");
        }
        Past past = past(context, candidates);
        List<Measured> years = new ArrayList<>();
        tested.forEach((year, decisions) -> {
            past.advanceTo(year);
            Map<String, Ranker> rankers = Ranker.on(past);
            if (year.equals(tested.lastKey())) {
                vectors(context, candidates, past, year).ifPresent(ranker -> rankers.put(VECTORS, ranker));
            }
            List<int[]> cited = decisions.stream()
                    .map(decision -> decision.keys().stream()
                            .mapToInt(key -> candidates.ids.getOrDefault(key, -1))
                            .sorted()
                            .toArray())
                    .toList();
            rankers.forEach((name, ranker) -> years.addAll(measure(year, name, ranker, cited, candidates)));
        });
        List<Measured> totals = totals(years);
        String best = totals.stream()
                .filter(row -> row.articles().equals(ALL))
                .max(Comparator.comparingDouble(Measured::mrr))
                .orElseThrow()
                .ranker();
        return new Found(tested.values().stream().mapToLong(List::size).sum(), best, totals, years);
    }

    /** The first year that has enough decisions is only learnt from. */
    private static NavigableMap<Integer, List<Sampled>> sample(StudyContext context) {
        YearCoverage coverage = context.coverage();
        Set<Integer> years = Set.copyOf(coverage.requireYears());
        NavigableMap<Integer, Long> sizes = context.cohorts().stream()
                .filter(cohort -> cohort.year() != null && years.contains(cohort.year()))
                .collect(groupingBy(
                        cohort -> requireNonNull(cohort.year()),
                        TreeMap::new,
                        Collectors.summingLong(Cohort::decisions)));
        if (context.years().equals(Years.ALL)) {
            sizes.pollFirstEntry();
        }
        Map<String, Double> shares = new HashMap<>();
        sizes.forEach((year, size) -> shares.put(year.toString(), (double) context.get(SAMPLE) / size));
        List<Sampled> drawn = context.query("study/retrieval-sample", Map.of("shares", shares), Sampled.class);
        List<Sampled> fit = drawn.stream()
                .filter(decision -> decision.keys().size() >= FEWEST_ARTICLES
                        && decision.keys().size() <= MOST_ARTICLES)
                .toList();
        context.leaveOut(
                sizes.values().stream().mapToLong(Long::longValue).sum() - drawn.size(),
                "decision",
                "outside the sample of retrieval-decisions");
        context.leaveOut(
                drawn.size() - fit.size(),
                "decision",
                "with fewer than " + FEWEST_ARTICLES + " or more than " + MOST_ARTICLES + " articles");
        return fit.stream().collect(groupingBy(Sampled::year, TreeMap::new, Collectors.toList()));
    }

    private static Past past(StudyContext context, Candidates candidates) {
        Past past = new Past(candidates.all.size());
        for (int article = 0; article < candidates.all.size(); article++) {
            Candidates.Counts counts = candidates.all.get(article);
            for (int i = 0; i < counts.years().length; i++) {
                past.add(article, counts.years()[i], counts.decisions()[i]);
            }
        }
        List<String> keys = candidates.all.stream().map(Candidates.Counts::key).toList();
        context.pairsByYear(keys, past::add);
        return past;
    }

    /** FastRP as the ontology has it, on the co-citation graph of the earlier years. */
    private static Optional<Ranker> vectors(StudyContext context, Candidates candidates, Past past, int year) {
        int[] ranked = candidates.of(year);
        Pairs pairs = past.among(ranked);
        if (pairs.size() == 0) {
            return Optional.empty();
        }
        List<float @Nullable []> vectors = new ArrayList<>(Collections.nCopies(candidates.all.size(), null));
        try (WeightedGraph<Integer> graph = new WeightedGraph<>(context.gds(), IntList.of(ranked), pairs)) {
            for (Embedded row : graph.projection()
                    .list(
                            "gds/fastrp",
                            Map.of("dimensions", WeightedGraph.DIMENSIONS, "seed", context.get(StudyParameters.SEED)),
                            Embedded.class)) {
                double length =
                        Math.sqrt(row.vector().stream().mapToDouble(x -> x * x).sum());
                float[] unit = new float[row.vector().size()];
                for (int i = 0; i < unit.length; i++) {
                    unit[i] = (float) (row.vector().get(i) / length);
                }
                vectors.set(ranked[row.node()], length > 0 ? unit : null);
            }
            return Optional.of(Ranker.byVectors(vectors));
        }
    }

    private static List<Measured> measure(
            int year, String name, Ranker ranker, List<int[]> cited, Candidates candidates) {
        Trial trial = new Trial(candidates.of(year), candidates.all.size());
        Set<Integer> hubs = candidates.hubs(year);
        Set<Integer> common = candidates.common(year);
        List<Trial.Hidden> hidden = cited.parallelStream()
                .flatMap(articles -> trial.run(articles, ranker).stream())
                .toList();
        Map<String, Predicate<Integer>> groups = new TreeMap<>(
                Map.of(ALL, article -> true, "hubs", hubs::contains, "rare", article -> !common.contains(article)));
        List<Measured> rows = new ArrayList<>();
        groups.forEach((group, holds) -> {
            List<Trial.Hidden> cases =
                    hidden.stream().filter(one -> holds.test(one.article())).toList();
            if (!cases.isEmpty()) {
                rows.add(new Measured(
                        year,
                        name,
                        group,
                        cases.size(),
                        cases.stream().mapToDouble(Trial.Hidden::reciprocalRank).sum() / cases.size(),
                        cases.stream().mapToDouble(Trial.Hidden::hit).sum() / cases.size()));
            }
        });
        return rows;
    }

    private static List<Measured> totals(List<Measured> years) {
        return years.stream()
                .filter(row -> !row.ranker().equals(VECTORS))
                .collect(groupingBy(
                        row -> List.of(row.ranker(), row.articles()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> {
                    long cases = rows.stream().mapToLong(Measured::cases).sum();
                    return new Measured(
                            null,
                            rows.get(0).ranker(),
                            rows.get(0).articles(),
                            cases,
                            rows.stream()
                                            .mapToDouble(row -> row.mrr() * row.cases())
                                            .sum()
                                    / cases,
                            rows.stream()
                                            .mapToDouble(row -> row.hitAt10() * row.cases())
                                            .sum()
                                    / cases);
                })
                .toList();
    }
}
