package edrsr.graph.study.communities;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.graph.count.CoCitation;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Pairs;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Domains;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.Threshold;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The modularity that chance gives.
 *
 * @param modularity the mean of the rewired graphs, whose standard deviation is {@code deviation}
 * @param decisions how many were rewired: all that are selected, or a sample
 * @param observed the modularity of the same decisions as they are
 * @param z by how many deviations that is above the mean; none if the rewired graphs do not differ
 * @param p the one-sided p that one more rewired graph is as high, by Student's t
 */
public record Chance(
        double modularity,
        double deviation,
        int graphs,
        long decisions,
        boolean sampled,
        double observed,
        @Nullable Double z,
        @Nullable Double p) {
    static final Parameter<Integer> GRAPHS = Parameter.whole(
                    "rewirings", "N", "Rewired graphs that modularity is held against, or 0 for none", 5)
            .where(count -> count == 0 || (count >= 3 && count <= 10_000), "must be 0, or from 3 to 10000");
    static final Parameter<Integer> DECISIONS = Parameter.whole(
                    "rewired-decisions", "N", "About how many decisions are rewired at most", 20_000)
            .where(count -> count >= 100, "must be at least 100");

    private static final double LEVEL = 0.01;

    /** Rewired graphs of many decisions hardly differ, and then a gain of no weight would pass for structure. */
    private static final double LEAST_GAIN = 0.02;

    /** None if it is not asked for, or if some graph has no edge. */
    static @Nullable Chance of(Domains domains, StudyContext context) {
        if (context.get(GRAPHS) == 0) {
            return null;
        }
        List<CitedArticle> articles = domains.graph().nodes();
        List<Rewiring.Cited> decisions = new ArrayList<>();
        context.sample(
                context.get(DECISIONS),
                articles,
                (decision, cited) -> decisions.add(new Rewiring.Cited(decision.year(), cited)));
        Rewiring rewiring = new Rewiring(decisions);
        boolean isSampled = decisions.size() < context.decisions();
        long minWeight = Math.max(
                1,
                Math.round((double) context.threshold(Threshold.MIN_WEIGHT) * decisions.size() / context.decisions()));
        long[] seeds = new SplittableRandom(context.get(StudyParameters.SEED))
                .longs(context.get(GRAPHS))
                .toArray();
        List<Double> found =
                Gds.sideBySide(IntStream.rangeClosed(0, seeds.length).boxed().toList(), i -> {
                    if (i == seeds.length && !isSampled) {
                        return domains.modularity();
                    }
                    Pairs pairs = pairs(
                            i == seeds.length ? rewiring.given() : rewiring.rewired(seeds[i]),
                            articles.size(),
                            minWeight);
                    try (WeightedGraph<CitedArticle> graph = new WeightedGraph<>(context.gds(), articles, pairs)) {
                        return pairs.size() == 0
                                ? Double.NaN
                                : Domains.method(context).apply(graph).modularity();
                    }
                });
        return found.contains(Double.NaN)
                ? null
                : of(
                        found.get(seeds.length),
                        found.stream()
                                .limit(seeds.length)
                                .mapToDouble(value -> value)
                                .toArray(),
                        decisions.size(),
                        isSampled);
    }

    static Chance of(double observed, double[] rewired, long decisions, boolean isSampled) {
        double mean = StatUtils.mean(rewired);
        double deviation = Math.sqrt(StatUtils.variance(rewired));
        Double z = deviation < 1e-12 ? null : (observed - mean) / deviation;
        return new Chance(
                mean,
                deviation,
                rewired.length,
                decisions,
                isSampled,
                observed,
                z,
                z == null
                        ? null
                        : new TDistribution(rewired.length - 1)
                                .cumulativeProbability(-z / Math.sqrt(1 + 1.0 / rewired.length)));
    }

    boolean isBeaten() {
        return p != null && p < LEVEL && observed - modularity >= LEAST_GAIN;
    }

    List<String> findings() {
        List<String> sentences = new ArrayList<>();
        if (sampled) {
            sentences.add("A sample of " + Numbers.count(decisions, "decision") + " has modularity "
                    + Numbers.decimal(observed, 2) + ".");
        }
        sentences.add("With the same citations dealt out by chance, modularity is " + Numbers.decimal(modularity, 2)
                + " ± " + Numbers.decimal(deviation, 3) + " in " + graphs + " rewired graphs"
                + (z == null ? "." : ", so z = " + Numbers.decimal(z, 1) + "."));
        return sentences;
    }

    private static Pairs pairs(List<int[]> decisions, int articles, long minWeight) {
        Pairs pairs = new Pairs(articles);
        // One batch takes all, so nothing is written to the folder.
        CoCitation counter = new CoCitation(articles, Path.of(""), new Workers(1), Integer.MAX_VALUE);
        try {
            for (int[] cited : decisions) {
                counter.add(1, 0, cited);
            }
            counter.<CoCitation.Pairs>finish(
                    block -> (first, second, years, weights) -> {
                        if (weights.getLong(0) >= minWeight) {
                            pairs.add(first, second, (int) weights.getLong(0));
                        }
                    },
                    block -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pairs;
    }
}
