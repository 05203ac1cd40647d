package edrsr.graph.study.courts;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.base.stats.RateRatio;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.StoredCourt;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** What the courts of a region or an instance cite more or less than others do, in the same justice kind and year. */
public final class CourtStudy implements Study<CourtStudy.Found> {
    private static final Parameter<Integer> SAMPLE = Parameter.whole(
                    "court-decisions", "N", "About how many decisions the study courts reads at most", 200_000)
            .where(count -> count >= 1, "must be at least 1");

    /** The share of the listed differences that may be chance. */
    private static final double LEVEL = 0.01;

    /** In decisions. A rarer article could show no difference, and would only add to the correction. */
    private static final int LEAST_CITING = 10;

    private static final List<String> INSTANCES = List.of("cassation", "appeal", "first instance");

    /**
     * One article in one region or instance.
     *
     * @param expected how many of its decisions would cite the article at the rate of all courts
     * @param ratio its rate over that of the other courts, with the 95% interval from {@code low} to {@code high}; none if no other court cites it
     * @param q {@code p} after the correction for all comparisons
     */
    public record Difference(
            String place,
            String article,
            String key,
            long decisions,
            double expected,
            @Nullable Double ratio,
            @Nullable Double low,
            @Nullable Double high,
            double p,
            double q) {
        String sentence() {
            return place + ": " + article + " is cited in " + Numbers.count(decisions, "decision") + ", where "
                    + Numbers.decimal(expected, 1) + " are expected.";
        }
    }

    /** Each list has the surest difference first. */
    public record Found(long decisions, long comparisons, List<Difference> regions, List<Difference> instances)
            implements Result {
        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add(
                    regions.isEmpty() && instances.isEmpty()
                            ? "No region or instance cites an article more or less often than chance allows."
                            : "There are " + Numbers.count(regions.size(), "difference")
                                    + " between regions in how often an article is cited, and "
                                    + Numbers.count(instances.size()) + " between instances.");
            Stream.concat(regions.stream().limit(2), instances.stream().limit(1))
                    .map(Difference::sentence)
                    .forEach(sentences::add);
            sentences.add("Decisions are compared within a justice kind and year, and the "
                    + Numbers.count(comparisons, "comparison") + " are corrected to a false discovery rate of " + LEVEL
                    + ".");
            sentences.add(
                    "A difference may come from the cases that the courts are given, and is no measure of their quality.");
            return sentences;
        }

        @Override
        public Optional<Map.Entry<String, Double>> headline() {
            return Optional.of(Map.entry("differences", (double) (regions.size() + instances.size())));
        }
    }

    private record Tested(boolean isRegion, String place, CitedArticle article, RateRatio rates, double p) {
        Difference at(double q) {
            Agreement.Interval interval = rates.interval();
            return new Difference(
                    place,
                    article.name(),
                    article.key(),
                    rates.observed(),
                    rates.expected(),
                    rates.ratio(),
                    interval == null ? null : interval.low(),
                    interval == null ? null : interval.high(),
                    p,
                    q);
        }
    }

    @Override
    public String name() {
        return "courts";
    }

    @Override
    public String title() {
        return "Regions and instances";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SAMPLE);
    }

    @Override
    public List<Figure> figures(Found found) {
        return Stream.of(figure("regions", found.regions), figure("instances", found.instances))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Found run(StudyContext context) {
        List<StoredCourt> courts = StoredCourt.all(context.graph());
        List<CitedArticle> articles = context.articles().stream()
                .filter(article -> article.decisions() >= LEAST_CITING)
                .toList();
        Places regions = new Places(courts, StoredCourt::region, articles.size());
        Places instances = new Places(courts, CourtStudy::instanceOf, articles.size());
        if (!regions.hasSeveral() && !instances.hasSeveral()) {
            throw new NotEnoughData(
                    "It needs courts of two regions or two instances. Give the open data's courts.csv with --metadata, or edrsr_courts in PostgreSQL, and run «update».");
        }
        AtomicLong read = new AtomicLong();
        context.sample(context.get(SAMPLE), articles, (decision, cited) -> {
            read.incrementAndGet();
            regions.add(decision, cited);
            instances.add(decision, cited);
        });

        AtomicLong comparisons = new AtomicLong();
        List<Tested> likely = new ArrayList<>();
        for (Places places : List.of(regions, instances)) {
            places.compare((place, article, rates) -> {
                comparisons.addAndGet(rates.expected() > 0 ? 1 : 0);
                double p = rates.p();
                if (p <= LEVEL) {
                    likely.add(new Tested(places.equals(regions), place, articles.get(article), rates, p));
                }
            });
        }
        if (comparisons.get() == 0) {
            throw new NotEnoughData("No article that " + LEAST_CITING
                    + " decisions cite can be compared between regions or instances in one justice kind and year.");
        }
        context.leaveOut(context.decisions() - read.get(), "decision", "outside the sample of court-decisions");
        context.leaveOut(
                read.get() - regions.counted,
                "decision",
                "without a year, a justice kind or a region, from the regions");
        context.leaveOut(
                read.get() - instances.counted,
                "decision",
                "without a year, a justice kind or an instance, from the instances");
        context.leaveOut(
                (long) context.articles().size() - articles.size(),
                "article",
                "that fewer than " + LEAST_CITING + " decisions cite");

        likely.sort(Comparator.comparingDouble(Tested::p)
                .thenComparingDouble(test -> -Math.abs(test.rates.observed() - test.rates.expected())));
        double[] q = RateRatio.adjusted(likely.stream().mapToDouble(Tested::p).toArray(), comparisons.get());
        Map<Boolean, List<Difference>> sure = IntStream.range(0, q.length)
                .filter(i -> q[i] <= LEVEL)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> likely.get(i).isRegion,
                        Collectors.mapping(i -> likely.get(i).at(q[i]), Collectors.toList())));
        return new Found(
                read.get(), comparisons.get(), requireNonNull(sure.get(true)), requireNonNull(sure.get(false)));
    }

    private static @Nullable String instanceOf(StoredCourt court) {
        Integer code = court.instance();
        return code == null || code < 1 || code > INSTANCES.size() ? null : INSTANCES.get(code - 1);
    }

    private static Optional<Figure> figure(String table, List<Difference> differences) {
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "differences-of-" + table,
                        "The surest differences of " + table
                                + ". The ratio in the table is against the other courts, with its 95% interval.",
                        table,
                        () -> {
                            Chart.Bars bars = new Chart.Bars("decisions");
                            differences.stream()
                                    .limit(CommonCharts.ROWS)
                                    .forEach(row -> bars.add("decisions", row.place + ": " + row.article, row.decisions)
                                            .add("expected", row.place + ": " + row.article, row.expected));
                            return bars.rows(false);
                        }));
    }
}
