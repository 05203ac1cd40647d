package edrsr.graph.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingLong;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A community of articles.
 *
 * @param id from 1, for the one with most citations
 * @param anchor the key of the article that stands for it across reruns: the expert's choice, or its most cited
 * @param justiceKind the one with over half of its citations, if there is one
 */
public record Domain(
        int id,
        String name,
        String nameUk,
        String anchor,
        @Nullable Integer justiceKind,
        int articles,
        long citations) {
    private static final int NAMED_ACTS = 3;

    /** In characters. Titles of laws run to 300. */
    private static final int LONGEST_ACT = 40;

    /** The weight of co-citation between two domains. */
    public record Relation(int first, int second, long weight) {}

    /** Names a community by its justice kind and its most cited acts. */
    static Domain of(int id, List<CitedArticle> members) {
        long citations = members.stream().mapToLong(CitedArticle::citations).sum();
        String acts = members.stream()
                .collect(groupingBy(CitedArticle::act, TreeMap::new, summingLong(CitedArticle::citations)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(NAMED_ACTS)
                .map(act -> StringUtils.abbreviate(act.getKey(), "…", LONGEST_ACT))
                .collect(joining(", "));
        Integer kind = members.stream()
                .flatMap(article -> article.kinds().stream())
                .collect(groupingBy(CitedArticle.InKind::justiceKind, summingLong(CitedArticle.InKind::citations)))
                .entrySet()
                .stream()
                .filter(inKind -> 2 * inKind.getValue() > citations)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        String name = StringUtils.capitalize(kind == null ? "mixed" : JusticeKind.english(kind)) + ": " + acts;
        String nameUk =
                StringUtils.capitalize(kind == null ? "міжгалузеве" : JusticeKind.ukrainian(kind)) + ": " + acts;
        return new Domain(
                id,
                name,
                nameUk,
                Collections.min(members, CitedArticle.MOST_CITED_FIRST).key(),
                kind,
                members.size(),
                citations);
    }
}
