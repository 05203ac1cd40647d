package edrsr.graph.study;

import edrsr.graph.format.input.Years;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An article's counts in each year and justice kind that cites it. No year is 0, and no kind is -1. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cells(int[] years, int[] kinds, long[] citations, long[] decisions) {
    /** Null if these years do not cite it. */
    @Nullable
    CitedArticle within(Years span, StoredArticles.Facts article) {
        SortedMap<Integer, Long> byKind = new TreeMap<>();
        long allCitations = 0;
        long allDecisions = 0;
        for (int i = 0; i < years.length; i++) {
            if (years[i] >= span.first() && years[i] <= span.last()) {
                allCitations += citations[i];
                allDecisions += decisions[i];
                byKind.merge(kinds[i], citations[i], Long::sum);
            }
        }
        return allDecisions == 0
                ? null
                : new CitedArticle(
                        article.key(),
                        article.name(),
                        article.act(),
                        article.title(),
                        allCitations,
                        allDecisions,
                        byKind.tailMap(0).entrySet().stream()
                                .map(kind -> new CitedArticle.InKind(kind.getKey(), kind.getValue()))
                                .toList());
    }

    /** Of the dated decisions. */
    SortedMap<Integer, Long> citationsByYear(Years span) {
        return byYear(citations, span);
    }

    SortedMap<Integer, Long> decisionsByYear() {
        return byYear(decisions, Years.ALL);
    }

    private SortedMap<Integer, Long> byYear(long[] counts, Years span) {
        SortedMap<Integer, Long> sums = new TreeMap<>();
        for (int i = 0; i < years.length; i++) {
            if (years[i] > 0 && span.contains(years[i])) {
                sums.merge(years[i], counts[i], Long::sum);
            }
        }
        return sums;
    }
}
