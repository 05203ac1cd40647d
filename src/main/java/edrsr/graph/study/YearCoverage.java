package edrsr.graph.study;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How many decisions each year has, and which years are whole. */
public final class YearCoverage {
    /** A year with decisions in every month, with some months empty, or with none. */
    public enum Coverage {
        WHOLE,
        PARTIAL,
        MISSING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Years that lie further than this from the corpus's middle are slips of the pen, such as 0211 or 2201. */
    private static final int REACH = 40;

    private final NavigableMap<Integer, Long> decisions = new TreeMap<>();
    private final Map<Integer, long[]> months = new HashMap<>();

    YearCoverage(List<Cohort> cohorts) {
        for (Cohort cohort : cohorts) {
            Integer year = cohort.year();
            if (year != null) {
                decisions.merge(year, cohort.decisions(), Long::sum);
                long[] sums = months.computeIfAbsent(year, y -> new long[12]);
                Arrays.setAll(sums, month -> sums[month] + cohort.months().get(month));
            }
        }
    }

    /** Every year from the first to the last, also those without decisions. */
    public List<Integer> years() {
        if (decisions.isEmpty()) {
            return List.of();
        }
        int busiest = Collections.max(decisions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        NavigableMap<Integer, Long> near = decisions.subMap(busiest - REACH, true, busiest + REACH, true);
        return IntStream.rangeClosed(near.firstKey(), near.lastKey()).boxed().toList();
    }

    /** The years, of which there must be some. */
    public List<Integer> requireYears() {
        if (decisions.isEmpty()) {
            throw new NotEnoughData("No decision has a date.");
        }
        return years();
    }

    public long decisions(int year) {
        return decisions.getOrDefault(year, 0L);
    }

    public long decisions(YearMonth month) {
        return months.getOrDefault(month.getYear(), new long[12])[month.getMonthValue() - 1];
    }

    public Coverage coverage(int year) {
        long[] counts = months.get(year);
        return counts == null
                ? Coverage.MISSING
                : Arrays.stream(counts).allMatch(count -> count > 0) ? Coverage.WHOLE : Coverage.PARTIAL;
    }

    /** Whether a change from the year before means anything. */
    public boolean isComparable(int year) {
        return coverage(year) == Coverage.WHOLE && coverage(year - 1) == Coverage.WHOLE;
    }
}
