package edrsr.graph.study;

import edrsr.graph.authority.Disposition;
import edrsr.graph.schema.Schema;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Counts some decisions as the graph's cohorts count all of them. */
final class CohortCounter {
    private static final class Sums {
        final int year;
        final int kind;
        final long[] months = new long[12];
        final long[] citations = new long[Schema.TARGET_TYPES.size()];
        final long[] outcomes = new long[Disposition.Result.values().length];
        final Long2LongAVLTreeMap sizes = new Long2LongAVLTreeMap();

        Sums(int year, int kind) {
            this.year = year;
            this.kind = kind;
        }

        Cohort cohort() {
            long decisions = sizes.values().longStream().sum();
            return new Cohort(
                    year == 0 ? null : year,
                    kind < 0 ? null : kind,
                    decisions,
                    decisions - sizes.get(0L),
                    LongList.of(months),
                    LongList.of(citations),
                    List.copyOf(sizes.keySet()),
                    List.copyOf(sizes.values()),
                    LongList.of(outcomes));
        }
    }

    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final List<Sums> cohorts = new ArrayList<>();

    /** By article and the number of a cohort, its citations in the high half and its decisions in the low one. */
    private final List<Int2LongOpenHashMap> articles;

    CohortCounter(int articles) {
        this.articles = Stream.generate(() -> new Int2LongOpenHashMap(0))
                .limit(articles)
                .toList();
    }

    void add(SelectedDecisions.Decision decision) {
        int number = numbers.computeIfAbsent(
                (decision.kind() + 1L) << Integer.SIZE | decision.year(), key -> cohorts.size());
        if (number == cohorts.size()) {
            cohorts.add(new Sums(decision.year(), decision.kind()));
        }
        Sums sums = cohorts.get(number);
        Arrays.setAll(sums.citations, type -> sums.citations[type] + decision.byType()[type]);
        sums.sizes.addTo(Arrays.stream(decision.byType()).sum(), 1);
        if (decision.month() > 0) {
            sums.months[decision.month() - 1]++;
        }
        if (decision.outcome() >= 0) {
            sums.outcomes[decision.outcome()]++;
        }
        for (int i = 0; i < decision.articles().length; i++) {
            articles.get(decision.articles()[i]).addTo(number, (long) decision.mentions()[i] << Integer.SIZE | 1);
        }
    }

    List<Cohort> cohorts() {
        return cohorts.stream()
                .sorted(Comparator.<Sums>comparingInt(sums -> sums.year).thenComparingInt(sums -> sums.kind))
                .map(Sums::cohort)
                .toList();
    }

    List<Cells> cells() {
        return articles.stream()
                .map(counts -> {
                    int[] own = counts.keySet().toIntArray();
                    return new Cells(
                            Arrays.stream(own)
                                    .map(number -> cohorts.get(number).year)
                                    .toArray(),
                            Arrays.stream(own)
                                    .map(number -> cohorts.get(number).kind)
                                    .toArray(),
                            Arrays.stream(own)
                                    .mapToLong(number -> counts.get(number) >>> Integer.SIZE)
                                    .toArray(),
                            Arrays.stream(own)
                                    .mapToLong(number -> (int) counts.get(number))
                                    .toArray());
                })
                .toList();
    }
}
