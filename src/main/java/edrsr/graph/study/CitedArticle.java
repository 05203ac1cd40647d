package edrsr.graph.study;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An article with its counts in the selected years and justice kinds. */
public record CitedArticle(
        String key,
        String name,
        String act,
        @Nullable String title,
        long citations,
        long decisions,
        List<InKind> kinds) {
    public static final Comparator<CitedArticle> MOST_CITED_FIRST =
            Comparator.comparingLong(CitedArticle::citations).reversed().thenComparing(CitedArticle::key);

    public record InKind(int justiceKind, long citations) {}

    static List<String> keys(List<CitedArticle> articles) {
        return articles.stream().map(CitedArticle::key).toList();
    }

    /** The parameters {@code $keys} and {@code $ids}, by which a projection numbers articles. */
    public static Map<String, ?> numbered(List<CitedArticle> articles) {
        List<String> keys = keys(articles);
        return Map.of(
                "keys", keys, "ids", IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, id -> id)));
    }
}
