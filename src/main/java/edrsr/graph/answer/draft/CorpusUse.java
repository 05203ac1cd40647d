package edrsr.graph.answer.draft;

import edrsr.graph.answer.query.Articles;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.store.Graph;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the corpus adds to a draft's articles: how often each is cited, and what courts cite beside them. */
record CorpusUse(Graph graph, CitationFinder finder, Force force) {
    /** An article is usually cited with another if this share of its decisions have both. */
    private static final double USUALLY = 0.3;

    private static final int SUGGESTIONS = 5;
    private static final int CANDIDATES = 30;

    private record Companion(String key, String name, double share) {}

    /** Adds to an article's row, and returns its node. {@code cited} has the keys of the draft's articles. */
    Articles.@Nullable InCorpus describe(Act act, ArticleNumber number, Set<String> cited, CitationRow.Open row) {
        Articles.InCorpus article =
                new Articles(graph, finder).exactly(act, number).orElse(null);
        row.cited(article == null ? 0 : article.decisions());
        if (article != null) {
            row.lastCited = article.lastCited();
            row.title = row.title != null ? row.title : article.title();
            row.usuallyWith =
                    graph
                            .list(
                                    "workbench/companions",
                                    Map.of("key", article.key(), "share", USUALLY),
                                    Companion.class)
                            .stream()
                            .filter(companion -> !cited.contains(companion.key()) && mayBeInForce(companion.name()))
                            .limit(SUGGESTIONS)
                            .map(companion -> companion.name() + " (" + Math.round(100 * companion.share()) + "%)")
                            .toList();
        }
        return article;
    }

    long citedBy(String key) {
        return graph.one("workbench/cited-by", Map.of("text", key), Long.class);
    }

    /** What is out of force on the day is not suggested, however often it was cited. */
    List<Draft.Suggestion> next(List<Draft.Mark> marks) {
        List<String> names = marks.stream()
                .map(mark -> mark.checked().article())
                .filter(Objects::nonNull)
                .map(Articles.InCorpus::name)
                .distinct()
                .toList();
        return names.isEmpty()
                ? List.of()
                : graph
                        .list(
                                "library/suggest-articles",
                                Map.of("articles", names, "limit", CANDIDATES),
                                Draft.Suggestion.class)
                        .stream()
                        .filter(one -> mayBeInForce(one.article()))
                        .limit(SUGGESTIONS)
                        .toList();
    }

    private boolean mayBeInForce(String name) {
        return WrittenArticle.read(name, finder)
                .map(meant -> !Boolean.FALSE.equals(
                        force.of(meant.act(), meant.article()).inForce()))
                .orElse(true);
    }
}
