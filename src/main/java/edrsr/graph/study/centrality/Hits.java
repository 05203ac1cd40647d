package edrsr.graph.study.centrality;

import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.StudyContext;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * HITS on decision → article, with authorities of unit length.
 *
 * @param authorities one for each of the context's articles
 * @param hubs the decisions with the highest hub scores; only the direct method gives them
 */
record Hits(String method, WeightedGraph.Scores authorities, List<Centrality.Hub> hubs) {
    /** Up to this many edges {@code gds.hits} runs on the citations themselves, which takes seconds here and hours on the register. */
    private static final long LARGEST_DIRECT = 50_000;

    private static final int FIRST_ROUND = 25;
    private static final int MOST_ITERATIONS = 400;
    private static final double TOLERANCE = 1e-4;
    private static final int HUBS = 10;

    /** If it will need every pair, they are read first, and the other scores take theirs from those. */
    static void expect(StudyContext context) {
        if (edges(context) > LARGEST_DIRECT) {
            context.expect(context.articles(), 1, false);
        }
    }

    static Hits of(StudyContext context) {
        return edges(context) <= LARGEST_DIRECT ? direct(context) : byCoCitation(context);
    }

    /** GDS runs a fixed number of iterations, so that is doubled until the result stands still. */
    static Hits direct(StudyContext context) {
        int articles = context.articles().size();
        Map<String, @Nullable Object> parameters = context.selection(context.years());
        parameters.putAll(CitedArticle.numbered(context.articles()));
        try (Projection citations = context.gds()
                .project("gds/project-citations", parameters, context.decisions() + articles, 2 * edges(context))) {
            double[] before = new double[articles];
            for (int iterations = FIRST_ROUND; ; iterations *= 2) {
                List<Projection.Value> scores = citations.list(
                        "gds/hits",
                        Map.of("iterations", iterations, "articles", articles, "hubs", HUBS),
                        Projection.Value.class);
                double[] now = new double[articles];
                scores.subList(0, articles).forEach(score -> now[(int) score.node()] = score.value());
                boolean converged = MathArrays.distanceInf(before, now) < TOLERANCE;
                if (converged || iterations >= MOST_ITERATIONS) {
                    List<Centrality.Hub> hubs = scores.stream()
                            .skip(articles)
                            .map(hub -> new Centrality.Hub(hub.node() - articles, hub.value()))
                            .toList();
                    return new Hits(
                            "gds.hits",
                            new WeightedGraph.Scores(now, new WeightedGraph.Run(iterations, converged)),
                            hubs);
                }
                before = now;
            }
        }
    }

    /**
     * Authorities are the principal eigenvector of AᵀA, which is all co-citation weights with each article's degree on the
     * diagonal. That graph does not grow with the decisions.
     */
    static Hits byCoCitation(StudyContext context) {
        try (WeightedGraph<CitedArticle> all = context.project(context.articles(), context.years(), 1)) {
            return new Hits(
                    "gds.eigenvector on AᵀA",
                    all.eigenvector(id -> (double) context.articles().get(id).decisions()),
                    List.of());
        }
    }

    private static long edges(StudyContext context) {
        return context.articles().stream().mapToLong(CitedArticle::decisions).sum();
    }
}
