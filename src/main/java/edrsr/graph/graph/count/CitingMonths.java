package edrsr.graph.graph.count;

import edrsr.graph.base.stats.Onset;
import edrsr.graph.graph.stored.Tally;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The decisions in each month, by which the first and last citations of a target are told from misdated ones. Thread-safe. */
public final class CitingMonths {
    /**
     * When a target is cited.
     *
     * @param strays the decisions that are dated outside the span, and are taken to be misdated
     */
    record Span(@Nullable LocalDate first, @Nullable LocalDate last, int strays) {}

    private final int[] months;
    private final long[] volumes;

    /** By rising {@linkplain Decision#monthOf month}. */
    CitingMonths(Map<Integer, Long> decisions) {
        months = decisions.keySet().stream().mapToInt(month -> month).toArray();
        volumes = decisions.values().stream().mapToLong(count -> count).toArray();
    }

    /** From a count of the citing decisions by their {@linkplain Decision#day day}. */
    <K extends Enum<K>> Span span(Tally.Counts<K> counts, K byDay) {
        LongArrayList days = new LongArrayList();
        counts.forEach(byDay, (day, decisions) -> days.add(day));
        if (days.isEmpty()) {
            return new Span(null, null, 0);
        }
        // Most targets are too rare to have strays, and for them the other months play no part.
        if (!Onset.mayHaveStrays(counts.sum(byDay))) {
            return new Span(Decision.dateOf(days.getLong(0)), Decision.dateOf(days.topLong()), 0);
        }
        int[] citing = new int[months.length];
        int[] at = {0};
        counts.forEach(byDay, (day, decisions) -> {
            while (months[at[0]] < Decision.monthOf(day)) {
                at[0]++;
            }
            citing[at[0]] += (int) decisions;
        });
        int first = Onset.of(citing, volumes);
        int last = Onset.end(citing, volumes);
        int from = 0;
        int to = days.size() - 1;
        while (Decision.monthOf(days.getLong(from)) < months[first]) {
            from++;
        }
        while (Decision.monthOf(days.getLong(to)) > months[last]) {
            to--;
        }
        return new Span(
                Decision.dateOf(days.getLong(from)),
                Decision.dateOf(days.getLong(to)),
                Arrays.stream(citing, 0, first).sum()
                        + Arrays.stream(citing, last + 1, citing.length).sum());
    }
}
