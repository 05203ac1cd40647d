package edrsr.graph.study.precedents;

import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.StudyContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** PageRank and HITS over decision → ruling, and PageRank against the rulings of like age. */
record RulingRanks(List<PrecedentStudy.Ranked> rulings, WeightedGraph.Run hits) {
    /** The usual choice for citations, whose chains are short. */
    private static final double DAMPING = 0.5;

    private static final int FIRST_ROUND = 10;
    private static final int MOST_ITERATIONS = 160;
    private static final double TOLERANCE = 1e-4;

    /** The fewest and the most rulings of like age, which are otherwise a tenth of all. */
    private static final int FEWEST_PEERS = 20;

    private static final int MOST_PEERS = 1000;

    private record Row(
            String key,
            String caseNumber,
            @Nullable String date,
            @Nullable String forum,
            long citedBy,
            String status,
            double score) {}

    static RulingRanks of(StudyContext context, long citations, long least) {
        Map<String, Object> parameters = new HashMap<>(Map.of("least", least, "damping", DAMPING));
        try (Projection graph = context.precedents(citations)) {
            List<Row> rows = graph.list("gds/ruling-pagerank", parameters, Row.class);
            double[] before = new double[rows.size()];
            // GDS runs a fixed number of iterations, so that is doubled until the result stands still.
            for (int iterations = FIRST_ROUND; ; iterations *= 2) {
                parameters.put("iterations", iterations);
                double[] now = graph.list("gds/ruling-hits", parameters, Double.class).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                boolean converged = MathArrays.distanceInf(before, now) < TOLERANCE;
                if (converged || iterations >= MOST_ITERATIONS) {
                    return new RulingRanks(ranked(rows, now), new WeightedGraph.Run(iterations, converged));
                }
                before = now;
            }
        }
    }

    /** The rows are by their days, and the undated are last. */
    private static List<PrecedentStudy.Ranked> ranked(List<Row> rows, double[] authorities) {
        double sum = rows.stream().mapToDouble(Row::score).sum();
        double[] byAge = againstPeers(rows.stream()
                .filter(row -> row.date() != null)
                .mapToDouble(Row::score)
                .toArray());
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Row row = rows.get(i);
                    return new PrecedentStudy.Ranked(
                            row.key(),
                            row.caseNumber(),
                            row.date(),
                            row.forum(),
                            row.citedBy(),
                            row.status(),
                            row.score() / sum,
                            authorities[i],
                            i < byAge.length ? Double.valueOf(byAge[i]) : null);
                })
                .toList();
    }

    /**
     * Rescaled PageRank (Mariani, Medo and Zhang, 2016): by how many standard deviations each score passes the mean of its
     * neighbours in time. With too few scores there is none.
     */
    static double[] againstPeers(double[] scores) {
        int peers = Math.min(MOST_PEERS, Math.max(FEWEST_PEERS, scores.length / 10));
        double[] rescaled = new double[scores.length < peers ? 0 : scores.length];
        Arrays.parallelSetAll(rescaled, i -> {
            int first = Math.max(0, Math.min(scores.length - peers, i - peers / 2));
            double mean = StatUtils.mean(scores, first, peers);
            double deviation = Math.sqrt(StatUtils.populationVariance(scores, mean, first, peers));
            return deviation <= mean * TOLERANCE ? 0 : (scores[i] - mean) / deviation;
        });
        return rescaled;
    }
}
