package edrsr.graph.study.prediction;

import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.base.stats.LogisticRegression;
import edrsr.graph.format.input.Years;
import edrsr.graph.study.History;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.YearCoverage;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Whether an article's past tells if it will be among the most cited, any better than its count alone. */
public final class Prediction implements Study<Prediction.Found> {
    private static final Parameter<Integer> SPLIT_YEAR =
            Parameter.whole("split-year", "YEAR", "The first year that is predicted", 2020);
    private static final Threshold RISER_CITATIONS =
            Threshold.of("riser-citations", "A surprise riser had fewer", 100, 3);
    private static final Threshold TOP = Threshold.of("top", "The size of the top that is predicted", 1000, 1)
            .scaledBy((decisions, articles) -> articles / 10);

    private static final List<String> FEATURES = List.of("log total", "active years", "growth", "variation");
    private static final List<Integer> CUTS = List.of(100, 500, 1000);
    private static final int FIRST_YEAR = 2007;
    private static final int ENDS = 3;
    private static final int LEAST_ARTICLES = 20;

    /** A precision is left out where there are fewer articles than its cut. */
    public record Measured(
            String evaluation,
            String ranking,
            double auc,
            double precisionAtTop,
            @Nullable Double precisionAt100,
            @Nullable Double precisionAt500,
            @Nullable Double precisionAt1000) {}

    public record Coefficient(
            String feature, double inSample, @Nullable Double outOfTime) {}

    public record Riser(String article, long before, long after) {}

    /**
     * The articles are those cited in the training years.
     *
     * @param positives how many of them are in the top afterwards
     * @param earlierSplit the first year of the labels on which the out-of-time model was fitted
     */
    public record Found(
            String training,
            String test,
            int articles,
            long top,
            long positives,
            @Nullable Integer earlierSplit,
            @Nullable String outOfTimeLacking,
            List<Measured> scores,
            List<Coefficient> coefficients,
            List<Riser> risers)
            implements Result {
        @Override
        public List<String> findings() {
            String inSample =
                    "Fitted and scored on the same articles, as in the paper, the model tells which will be in the top of "
                            + test + " with AUC "
                            + Numbers.decimal(scores.get(0).auc(), 3) + "; past frequency alone gives "
                            + Numbers.decimal(scores.get(1).auc(), 3) + ".";
            String outOfTime = outOfTimeLacking != null
                    ? "There is no out-of-time score. " + outOfTimeLacking
                    : "Fitted on an earlier split, without sight of " + test + ", it reaches "
                            + Numbers.decimal(scores.get(2).auc(), 3) + ".";
            return List.of(
                    inSample,
                    outOfTime,
                    "The top has " + Numbers.count(top, "article") + ", and the model can judge the "
                            + Numbers.count(positives) + " of them that were cited before.",
                    Numbers.count(risers.size(), "article") + " rose to the top from next to nothing.");
        }
    }

    /** The articles that are cited before a split, with their features and whether they are in the top after it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Split(double[][] features, boolean[] labels, Set<String> top) {
        static Split at(List<History> histories, int first, int split, int last, long topSize) {
            Set<String> top = histories.stream()
                    .filter(h -> h.total(split, last) > 0)
                    .sorted(Comparator.comparingLong(h -> -h.total(split, last)))
                    .limit(topSize)
                    .map(History::key)
                    .collect(toSet());
            List<History> known = histories.stream()
                    .filter(h -> h.total(first, split - 1) > 0)
                    .toList();
            boolean[] labels = new boolean[known.size()];
            for (int i = 0; i < labels.length; i++) {
                labels[i] = top.contains(known.get(i).key());
            }
            Split made = new Split(
                    known.stream()
                            .map(h -> Prediction.features(h.within(first, split - 1)))
                            .toArray(double[][]::new),
                    labels,
                    top);
            if (known.size() < LEAST_ARTICLES || made.positives() == 0 || made.positives() == known.size()) {
                throw new NotEnoughData("A model needs " + LEAST_ARTICLES + " articles cited before " + split
                        + ", some in the top afterwards and some not; there are " + known.size() + ", with "
                        + made.positives() + " in the top.");
            }
            return made;
        }

        int positives() {
            return (int)
                    IntStream.range(0, labels.length).filter(i -> labels[i]).count();
        }

        /** The model beside the baseline, which ranks by the total alone. */
        List<Measured> measure(String evaluation, LogisticRegression model) {
            return List.of(measure(evaluation, "model", model::score), measure(evaluation, "frequency", row -> row[0]));
        }

        private Measured measure(String evaluation, String ranking, ToDoubleFunction<double[]> score) {
            double[] scores = Arrays.stream(features).mapToDouble(score).toArray();
            List<@Nullable Double> at = CUTS.stream()
                    .<@Nullable Double>map(k -> k > scores.length ? null : Agreement.precisionAt(k, scores, labels))
                    .toList();
            return new Measured(
                    evaluation,
                    ranking,
                    Agreement.auc(scores, labels),
                    Agreement.precisionAt(positives(), scores, labels),
                    at.get(0),
                    at.get(1),
                    at.get(2));
        }
    }

    @Override
    public String name() {
        return "prediction";
    }

    @Override
    public String title() {
        return "Predicting the most cited";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPLIT_YEAR);
    }

    @Override
    public List<Threshold> thresholds() {
        return List.of(RISER_CITATIONS, TOP);
    }

    @Override
    public List<Figure> figures(Found found) {
        return PredictionFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        YearCoverage coverage = context.coverage();
        List<Integer> years = coverage.requireYears();
        int first = context.years().equals(Years.ALL) ? Math.max(FIRST_YEAR, years.get(0)) : years.get(0);
        int last = years.get(years.size() - 1);
        int split = context.get(SPLIT_YEAR);
        if (split <= first || split > last) {
            throw new NotEnoughData(
                    "It needs decisions both before " + split + " and from then on, and the corpus spans "
                            + new Years(years.get(0), last) + ". Move the split with --split-year.");
        }
        long before = coverage.decisions(new Years(first, split - 1));
        long after = coverage.decisions(new Years(split, last));
        if (Math.min(before, after) < StudyContext.ENOUGH_DECISIONS) {
            throw new NotEnoughData(
                    "A score would be mostly chance. It needs " + Numbers.count(StudyContext.ENOUGH_DECISIONS)
                            + " decisions before " + split + " and as many from then on; there are "
                            + Numbers.count(before) + " and " + Numbers.count(after) + ".");
        }
        return of(
                context.histories(),
                new Years(first, last),
                split,
                context.threshold(TOP),
                context.threshold(RISER_CITATIONS));
    }

    /** Predicts the {@code top} from {@code split} to the end of a span, from the years before it. */
    static Found of(List<History> histories, Years span, int split, long top, long riserCitations) {
        int first = span.first();
        int last = span.last();
        Split actual = Split.at(histories, first, split, last, top);
        LogisticRegression inSample = new LogisticRegression(actual.features(), actual.labels());
        List<Measured> scores = new ArrayList<>(actual.measure("in-sample", inSample));

        // The earlier labels span as many years as the real ones, but leave at least half of the past for features.
        int earlier = split - Math.max(1, Math.min(last - split + 1, (split - first) / 2));
        LogisticRegression outOfTime = null;
        String lacking = null;
        try {
            Split past = Split.at(histories, first, earlier, split - 1, top);
            outOfTime = new LogisticRegression(past.features(), past.labels());
            scores.addAll(actual.measure("out-of-time", outOfTime));
        } catch (NotEnoughData e) {
            lacking = e.getMessage();
        }
        List<Coefficient> coefficients = new ArrayList<>();
        for (int i = 0; i < FEATURES.size(); i++) {
            coefficients.add(new Coefficient(
                    FEATURES.get(i), inSample.coefficient(i), outOfTime == null ? null : outOfTime.coefficient(i)));
        }
        List<Riser> risers = histories.stream()
                .filter(h -> actual.top().contains(h.key()) && h.total(first, split - 1) < riserCitations)
                .map(h -> new Riser(h.name(), h.total(first, split - 1), h.total(split, last)))
                .sorted(Comparator.comparingLong(Riser::after).reversed())
                .toList();
        return new Found(
                new Years(first, split - 1).toString(),
                new Years(split, last).toString(),
                actual.labels().length,
                top,
                actual.positives(),
                outOfTime == null ? null : earlier,
                lacking,
                scores,
                coefficients,
                risers);
    }

    /** From the citations of each active year. */
    static double[] features(long[] active) {
        double total = (double) Arrays.stream(active).sum();
        double mean = total / active.length;
        int ends = Math.min(ENDS, active.length);
        double growth = (double) Arrays.stream(active, active.length - ends, active.length)
                        .sum()
                / Arrays.stream(active, 0, ends).sum();
        double deviation = Math.sqrt(Arrays.stream(active)
                        .mapToDouble(count -> Math.pow(count - mean, 2))
                        .sum()
                / active.length);
        return new double[] {Math.log(total), active.length, growth, deviation / mean};
    }
}
