package edrsr.graph.graph.count;

import edrsr.graph.base.stats.Onset;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many decisions cite each of some targets in each month, from which their first and last citations are judged. It
 * holds some 16 bytes for each target and month that has any.
 */
final class CitingMonths {
    /** A cell is the decisions, the first day of the month that has one, and the last. */
    private static final int DAY_BITS = 5;

    private static final int DAY = (1 << DAY_BITS) - 1;
    private static final int MOST_DECISIONS = Integer.MAX_VALUE >> (2 * DAY_BITS);
    private static final int MONTHS = 12;

    /**
     * When a target is cited.
     *
     * @param strays the decisions that are dated outside the span, and are taken to be misdated
     */
    record Span(@Nullable LocalDate first, @Nullable LocalDate last, int strays) {}

    private final @Nullable Int2IntOpenHashMap[] cells;
    private final Int2LongOpenHashMap volumes = new Int2LongOpenHashMap();
    private int @Nullable [] months;

    CitingMonths(int targets) {
        cells = new Int2IntOpenHashMap[targets];
    }

    /** Counts a decision with its distinct targets, of which it may have none. */
    void add(LocalDate date, int[] targets) {
        int month = date.getYear() * MONTHS + date.getMonthValue() - 1;
        int day = date.getDayOfMonth();
        volumes.addTo(month, 1);
        for (int target : targets) {
            Int2IntOpenHashMap own = cells[target];
            if (own == null) {
                own = new Int2IntOpenHashMap(1);
                cells[target] = own;
            }
            int cell = own.get(month);
            int first = cell == 0 ? day : Math.min(day, firstDay(cell));
            own.put(
                    month,
                    (Math.min(MOST_DECISIONS, decisions(cell) + 1) << DAY_BITS | first) << DAY_BITS
                            | Math.max(day, cell & DAY));
        }
    }

    /** Call it after the last {@link #add}. */
    Span span(int target) {
        Int2IntOpenHashMap own = cells[target];
        if (own == null) {
            return new Span(null, null, 0);
        }
        // Most targets are too rare to have strays, and for them the other months play no part.
        int[] all = Onset.mayHaveStrays(own.values()
                        .intStream()
                        .mapToLong(CitingMonths::decisions)
                        .sum())
                ? months()
                : own.keySet().intStream().sorted().toArray();
        int[] counts = new int[all.length];
        long[] sizes = new long[all.length];
        for (int i = 0; i < all.length; i++) {
            counts[i] = decisions(own.get(all[i]));
            sizes[i] = volumes.get(all[i]);
        }
        int first = Onset.of(counts, sizes);
        int last = Onset.end(counts, sizes);
        int strays = Arrays.stream(counts, 0, first).sum()
                + Arrays.stream(counts, last + 1, counts.length).sum();
        return new Span(
                dayOf(all[first], firstDay(own.get(all[first]))), dayOf(all[last], own.get(all[last]) & DAY), strays);
    }

    private int[] months() {
        if (months == null) {
            months = volumes.keySet().intStream().sorted().toArray();
        }
        return months;
    }

    private static int decisions(int cell) {
        return cell >> (2 * DAY_BITS);
    }

    private static int firstDay(int cell) {
        return cell >> DAY_BITS & DAY;
    }

    private static LocalDate dayOf(int month, int day) {
        return LocalDate.of(month / MONTHS, month % MONTHS + 1, day);
    }
}
