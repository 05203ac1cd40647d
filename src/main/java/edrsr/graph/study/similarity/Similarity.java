package edrsr.graph.study.similarity;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Years;
import edrsr.graph.store.gds.Nearest;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Which articles keep the same company, and which decisions of a slice rest on the same articles. */
public final class Similarity implements Study<Similarity.Found> {
    private static final Parameter<Optional<Integer>> COURT = Parameter.optional(
                    "slice-court", "CODE", "Find similar decisions within this court,")
            .recordedAs("slice.court");
    private static final Parameter<Optional<Integer>> YEAR =
            Parameter.optional("slice-year", "YEAR", "this year,").recordedAs("slice.year");
    private static final Parameter<Optional<Integer>> CATEGORY =
            Parameter.optional("slice-category", "CODE", "and this category.").recordedAs("slice.category");
    private static final Parameter<Integer> SHARED = Parameter.whole(
                    "shared", "K", "Articles that similar decisions share", 3)
            .where(k -> k >= 1, "must be at least 1")
            .recordedAs("slice.shared");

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
        /** Two articles are often among each other's nearest. */
        @Override
        public Map<String, List<?>> shown() {
            Set<Set<String>> seen = new HashSet<>();
            return Map.of(
                    "article-pairs",
                    articlePairs.stream()
                            .filter(pair -> seen.add(Set.of(pair.key(), pair.otherKey())))
                            .toList());
        }

        @Override
        public List<String> findings() {
            String closest = articlePairs.isEmpty()
                    ? "No two articles share a neighbour."
                    : "Of " + Numbers.count(articles, "article") + ", the most alike in their company are "
                            + articlePairs.get(0).article() + " and "
                            + articlePairs.get(0).other() + " ("
                            + Numbers.decimal(articlePairs.get(0).score(), 2) + ").";
            return List.of(
                    closest,
                    sliceLacking != null
                            ? sliceLacking
                            : "Among the " + Numbers.count(requireNonNull(sliceDecisions), "decision")
                                    + " of the slice, " + Numbers.count(decisionPairs.size(), "pair")
                                    + " of near neighbours share enough articles.");
        }
    }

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
    public List<Parameter<?>> parameters() {
        return List.of(COURT, YEAR, CATEGORY, SHARED);
    }

    @Override
    public Found run(StudyContext context) {
        context.clear("write/clear-similar");
        WeightedGraph<CitedArticle> graph = context.coCitation();
        List<CitedArticle> articles = graph.nodes();
        List<ArticlePair> pairs = Nearest.in(graph, NEAREST).stream()
                .map(pair -> new ArticlePair(
                        articles.get(pair.first()).name(),
                        articles.get(pair.second()).name(),
                        pair.score(),
                        articles.get(pair.first()).key(),
                        articles.get(pair.second()).key()))
                .sorted(Comparator.comparingDouble(ArticlePair::score).reversed())
                .toList();
        context.write(
                "write/similar",
                pairs.stream()
                        .map(pair -> Map.of("key", pair.key(), "otherKey", pair.otherKey(), "score", pair.score()))
                        .toList());
        try {
            List<Sliced> slice = slice(context);
            return new Found(graph.connected().length, slice.size(), null, pairs, decisionPairs(context, slice));
        } catch (NotEnoughData e) {
            return new Found(graph.connected().length, null, e.getMessage(), pairs, List.of());
        }
    }

    private static List<Sliced> slice(StudyContext context) {
        if (Stream.of(COURT, YEAR, CATEGORY).map(context::get).allMatch(Optional::isEmpty)) {
            throw new NotEnoughData(
                    "Similar decisions are found for a slice: give --slice-court, --slice-year or --slice-category.");
        }
        Years years = context.years();
        Map<String, @Nullable Object> parameters = context.selection(context.get(YEAR)
                .map(year -> new Years(Math.max(years.first(), year), Math.min(years.last(), year)))
                .orElse(years));
        parameters.putAll(Map.of("k", context.get(SHARED), "limit", LARGEST_SLICE + 1));
        parameters.put("court", context.get(COURT).orElse(null));
        parameters.put("category", context.get(CATEGORY).orElse(null));
        List<Sliced> decisions = context.query("study/slice", parameters, Sliced.class);
        if (decisions.size() < 2 || decisions.size() > LARGEST_SLICE) {
            throw new NotEnoughData("The slice has "
                    + (decisions.size() < 2 ? "fewer than two" : "more than " + Numbers.count(LARGEST_SLICE))
                    + " decisions that cite " + Numbers.count(context.get(SHARED), "article") + ". Choose another.");
        }
        return decisions;
    }

    private static List<DecisionPair> decisionPairs(StudyContext context, List<Sliced> slice) {
        Map<String, @Nullable Object> parameters = context.selection(context.years());
        parameters.putAll(CitedArticle.numbered(context.articles()));
        parameters.put("docIds", slice.stream().map(Sliced::docId).toList());
        try (Projection citations = context.gds()
                .project(
                        "gds/project-slice",
                        parameters,
                        (long) slice.size() + context.articles().size(),
                        slice.stream().mapToLong(Sliced::articles).sum())) {
            return Nearest.in(citations, null, NEAREST).stream()
                    .map(pair -> {
                        Sliced one = slice.get(Math.min(pair.first(), pair.second()));
                        Sliced other = slice.get(Math.max(pair.first(), pair.second()));
                        return new DecisionPair(
                                one.docId(),
                                other.docId(),
                                Math.round(pair.score() * (one.articles() + other.articles()) / (1 + pair.score())),
                                pair.score());
                    })
                    .filter(pair -> pair.shared() >= context.get(SHARED))
                    .distinct()
                    .sorted(Comparator.comparingDouble(DecisionPair::jaccard).reversed())
                    .toList();
        }
    }
}
