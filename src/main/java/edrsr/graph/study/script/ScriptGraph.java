package edrsr.graph.study.script;

import edrsr.graph.store.gds.Projection;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The projections that a script may name. Their nodes have the ids of the store, so that {@code gds.util.asNode} finds them. */
enum ScriptGraph {
    CO_CITATION("co-citation") {
        @Override
        Projection project(StudyContext context) {
            WeightedGraph<CitedArticle> pairs = context.coCitation();
            return pairs.projectOnto(
                    pairs.nodes().stream().map(CitedArticle::key).toList());
        }

        @Override
        void account(StudyContext context) {
            context.coCitation();
        }
    },
    CITATIONS("citations") {
        @Override
        Projection project(StudyContext context) {
            List<CitedArticle> articles = cited(context);
            if (articles.isEmpty()) {
                throw new NotEnoughData("No article passes min-decisions.");
            }
            Map<String, @Nullable Object> parameters = context.selection(context.years());
            parameters.put("keys", articles.stream().map(CitedArticle::key).toList());
            return context.gds()
                    .project(
                            "gds/project-script-citations",
                            parameters,
                            context.decisions() + articles.size(),
                            2
                                    * articles.stream()
                                            .mapToLong(CitedArticle::decisions)
                                            .sum());
        }

        @Override
        void account(StudyContext context) {
            context.leaveOut(
                    (long) context.articles().size() - cited(context).size(), "article", "below min-decisions");
        }
    },
    PRECEDENTS("precedents") {
        @Override
        Projection project(StudyContext context) {
            long citations = context.query("study/precedent-ages", Map.of(), Age.class).stream()
                    .mapToLong(Age::citations)
                    .sum();
            if (citations == 0) {
                throw new NotEnoughData("No decision cites a ruling.");
            }
            return context.precedents(citations);
        }
    };

    private record Age(long citations) {}

    final String label;

    ScriptGraph(String label) {
        this.label = label;
    }

    static Optional<ScriptGraph> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("^decisions?\\W+articles?$", CITATIONS.label);
        return Arrays.stream(values())
                .filter(graph -> graph.label.equals(plain))
                .findFirst();
    }

    abstract Projection project(StudyContext context);

    /** Tells a study what the projection leaves out. */
    void account(StudyContext context) {}

    private static List<CitedArticle> cited(StudyContext context) {
        return context.articles().stream()
                .filter(article -> article.decisions() >= context.threshold(Threshold.MIN_DECISIONS))
                .toList();
    }
}
