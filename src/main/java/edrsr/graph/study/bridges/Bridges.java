package edrsr.graph.study.bridges;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Information;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Cohort;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.chart.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Result;

/** Which articles are cited across justice kinds. */
public final class Bridges implements Study<Bridges.Found> {
    private static final Threshold CITATIONS =
            Threshold.of("bridge-citations", "A bridge has more citations", 1000, 20);

    private static final int KINDS = 3;
    private static final double STRICT_SHARE = 0.05;

    /**
     * A bridge as the paper has it, with its citations in each of the register's kinds.
     *
     * @param entropy in bits, over the kinds
     */
    public record Bridge(
            String article,
            String key,
            long citations,
            int kinds,
            boolean strict,
            double entropy,
            long civil,
            long criminal,
            long commercial,
            long administrative,
            long offences) {}

    /** Shares are of all citations of articles. */
    public record Found(int count, double share, int strictCount, double strictShare, List<Bridge> bridges)
            implements Result {
        @Override
        public int summarised() {
            return 2;
        }

        @Override
        public List<String> findings() {
            return List.of(
                    "By the paper's rule, which one stray citation can meet, there are "
                            + Numbers.count(count, "bridge") + ", with " + Numbers.percent(share)
                            + " of the citations of articles.",
                    "With at least 5% of their citations in each of three justice kinds there are "
                            + Numbers.count(strictCount) + ", with " + Numbers.percent(strictShare) + ".");
        }
    }

    @Override
    public String name() {
        return "bridges";
    }

    @Override
    public String title() {
        return "Bridges between justice kinds";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Threshold> thresholds() {
        return List.of(CITATIONS);
    }

    @Override
    public List<Figure> figures(Found found) {
        return BridgesFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        long kinds = context.articles().stream()
                .flatMap(article -> article.kinds().stream())
                .map(CitedArticle.InKind::justiceKind)
                .distinct()
                .count();
        if (kinds < KINDS) {
            throw new NotEnoughData("A bridge spans three justice kinds, and articles are cited in " + kinds + ".");
        }
        context.leaveOut(
                context.cohorts().stream()
                        .filter(cohort -> cohort.justiceKind() == null)
                        .mapToLong(Cohort::decisions)
                        .sum(),
                "decision",
                "without a justice kind, from the counts by kind");
        List<Bridge> bridges = context.articles().stream()
                .filter(article -> article.citations() > context.threshold(CITATIONS)
                        && article.kinds().size() >= KINDS)
                .sorted(CitedArticle.MOST_CITED_FIRST)
                .map(Bridges::bridge)
                .sorted(Comparator.comparing(bridge -> !bridge.strict()))
                .toList();
        List<Bridge> strict = bridges.stream().filter(Bridge::strict).toList();
        double total =
                context.articles().stream().mapToLong(CitedArticle::citations).sum();
        return new Found(
                bridges.size(),
                bridges.stream().mapToLong(Bridge::citations).sum() / total,
                strict.size(),
                strict.stream().mapToLong(Bridge::citations).sum() / total,
                bridges);
    }

    private static Bridge bridge(CitedArticle article) {
        Map<Integer, Long> byKind = article.kinds().stream()
                .collect(toMap(CitedArticle.InKind::justiceKind, CitedArticle.InKind::citations));
        long known = byKind.values().stream().mapToLong(Long::longValue).sum();
        boolean strict = byKind.values().stream()
                        .filter(count -> (double) count / known >= STRICT_SHARE)
                        .count()
                >= KINDS;
        return new Bridge(
                article.name(),
                article.key(),
                article.citations(),
                byKind.size(),
                strict,
                Information.entropy(byKind.values()),
                byKind.getOrDefault(1, 0L),
                byKind.getOrDefault(2, 0L),
                byKind.getOrDefault(3, 0L),
                byKind.getOrDefault(4, 0L),
                byKind.getOrDefault(5, 0L));
    }
}
