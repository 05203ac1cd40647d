package edrsr.graph.study;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An article with its counts in the selected years and justice kinds. */
record CitedArticle(
        String key,
        String name,
        String act,
        @Nullable String title,
        long citations,
        long decisions,
        List<InKind> kinds) {
    static final Comparator<CitedArticle> MOST_CITED_FIRST =
            Comparator.comparingLong(CitedArticle::citations).reversed().thenComparing(CitedArticle::key);

    record InKind(int justiceKind, long citations) {}
}
