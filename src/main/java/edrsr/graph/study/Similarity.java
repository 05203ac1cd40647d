package edrsr.graph.study;

import static java.util.Objects.requireNonNull;

import edrsr.graph.io.Figures;
import edrsr.graph.io.Years;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which articles keep the same company, and which decisions of a slice rest on the same articles. */
public final class Similarity implements Study<Similarity.Found> {
    private static final int NEAREST = 10;

    /** Every pair of a slice is compared, so its size is bounded. */
    private static final int LARGEST_SLICE = 20_000;

    public record ArticlePair(String article, String other, double score, String key, String otherKey) {}

    public record DecisionPair(long docId, long otherDocId, long shared, double jaccard) {}

    /** Each article and each decision of the slice has its ten nearest. */
    public record Found(
            int articles,
            @Nullable Integer sliceDecisions,
            @Nullable String sliceLacking,
            List<ArticlePair> articlePairs,
            List<DecisionPair> decisionPairs)
            implements Result {
        @Override
        public List<String> findings() {
            String closest = articlePairs.isEmpty()
                    ? "No two articles share a neighbour."
                    : "Of " + Figures.count(articles, "article") + ", the most alike in their company are "
                            + articlePairs.get(0).article() + " and "
                            + articlePairs.get(0).other() + " ("
                            + Figures.decimal(articlePairs.get(0).score(), 2) + ").";
            return List.of(
                    closest,
                    sliceLacking != null
                            ? sliceLacking
                            : "Among the " + Figures.count(requireNonNull(sliceDecisions), "decision")
                                    + " of the slice, " + Figures.count(decisionPairs.size(), "pair")
                                    + " of near neighbours share enough articles.");
        }
    }

    private record Pair(int first, int second, double score) {}

    private record Sliced(long docId, long articles) {}

    @Override
    public String name() {
        return "similarity";
    }

    @Override
    public String title() {
        return "Similar articles and decisions";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public Found run(Lab lab) {
        lab.clear("write/clear-similar");
        ArticleGraph graph = lab.coCitation();
        List<CitedArticle> articles = graph.articles();
        List<ArticlePair> pairs = nearest(graph.projection(), "weight").stream()
                .map(pair -> new ArticlePair(
                        articles.get(pair.first()).name(),
                        articles.get(pair.second()).name(),
                        pair.score(),
                        articles.get(pair.first()).key(),
                        articles.get(pair.second()).key()))
                .sorted(Comparator.comparingDouble(ArticlePair::score).reversed())
                .toList();
        lab.write("write/similar", pairs);
        try {
            List<Sliced> slice = slice(lab);
            return new Found(graph.connected().length, slice.size(), null, pairs, decisionPairs(lab, slice));
        } catch (NotEnoughData e) {
            return new Found(graph.connected().length, null, e.getMessage(), pairs, List.of());
        }
    }

    private static List<Sliced> slice(Lab lab) {
        StudyParameters.Slice slice = lab.parameters().slice();
        if (slice.court() == null && slice.year() == null && slice.category() == null) {
            throw new NotEnoughData(
                    "Similar decisions are found for a slice: give --slice-court, --slice-year or --slice-category.");
        }
        Years years = lab.parameters().years();
        Map<String, @Nullable Object> parameters = lab.selection(
                slice.year() == null
                        ? years
                        : new Years(Math.max(years.first(), slice.year()), Math.min(years.last(), slice.year())));
        parameters.putAll(Map.of("k", slice.shared(), "limit", LARGEST_SLICE + 1));
        parameters.put("court", slice.court());
        parameters.put("category", slice.category());
        List<Sliced> decisions = lab.query("study/slice", parameters, Sliced.class);
        if (decisions.size() < 2 || decisions.size() > LARGEST_SLICE) {
            throw new NotEnoughData("The slice has "
                    + (decisions.size() < 2 ? "fewer than two" : "more than " + Figures.count(LARGEST_SLICE))
                    + " decisions that cite " + Figures.count(slice.shared(), "article") + ". Choose another.");
        }
        return decisions;
    }

    private static List<DecisionPair> decisionPairs(Lab lab, List<Sliced> slice) {
        Map<String, Object> parameters = new HashMap<>(ArticleGraph.numbered(lab.articles()));
        parameters.put("docIds", slice.stream().map(Sliced::docId).toList());
        try (Projection citations = lab.gds()
                .project(
                        "gds/project-slice",
                        parameters,
                        (long) slice.size() + lab.articles().size(),
                        slice.stream().mapToLong(Sliced::articles).sum())) {
            return nearest(citations, null).stream()
                    .map(pair -> {
                        Sliced one = slice.get(Math.min(pair.first(), pair.second()));
                        Sliced other = slice.get(Math.max(pair.first(), pair.second()));
                        return new DecisionPair(
                                one.docId(),
                                other.docId(),
                                Math.round(pair.score() * (one.articles() + other.articles()) / (1 + pair.score())),
                                pair.score());
                    })
                    .filter(pair -> pair.shared() >= lab.parameters().slice().shared())
                    .distinct()
                    .sorted(Comparator.comparingDouble(DecisionPair::jaccard).reversed())
                    .toList();
        }
    }

    private static List<Pair> nearest(Projection projection, @Nullable String weight) {
        Map<String, @Nullable Object> parameters = new HashMap<>(Map.of("top", NEAREST, "threads", Gds.THREADS));
        parameters.put("weight", weight);
        return projection.list("gds/similar", parameters, Pair.class);
    }
}
