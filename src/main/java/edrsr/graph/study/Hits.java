package edrsr.graph.study;

import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * HITS on decision → article, with authorities of unit length.
 *
 * @param authorities one for each of the lab's articles
 * @param hubs the decisions with the highest hub scores; only the direct method gives them
 */
record Hits(String method, ArticleGraph.Scores authorities, List<Centrality.Hub> hubs) {
    /** Up to this many edges {@code gds.hits} runs on the citations themselves, which takes seconds here and hours on the register. */
    private static final long LARGEST_DIRECT = 50_000;

    private static final int FIRST_ROUND = 25;
    private static final int MOST_ITERATIONS = 400;
    private static final double TOLERANCE = 1e-4;
    private static final int HUBS = 10;

    static Hits of(Lab lab) {
        return edges(lab) <= LARGEST_DIRECT ? direct(lab) : byCoCitation(lab);
    }

    /** GDS runs a fixed number of iterations, so that is doubled until the result stands still. */
    static Hits direct(Lab lab) {
        int articles = lab.articles().size();
        Map<String, @Nullable Object> parameters =
                lab.selection(lab.parameters().years());
        parameters.putAll(ArticleGraph.numbered(lab.articles()));
        try (Projection citations =
                lab.gds().project("gds/project-citations", parameters, lab.decisions() + articles, 2 * edges(lab))) {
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
                            new ArticleGraph.Scores(now, new ArticleGraph.Run(iterations, converged)),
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
    static Hits byCoCitation(Lab lab) {
        try (ArticleGraph all =
                ArticleGraph.project(lab, lab.articles(), lab.parameters().years(), 1)) {
            return new Hits(
                    "gds.eigenvector on AᵀA",
                    all.eigenvector(id -> (double) lab.articles().get(id).decisions()),
                    List.of());
        }
    }

    private static long edges(Lab lab) {
        return lab.articles().stream().mapToLong(CitedArticle::decisions).sum();
    }
}
