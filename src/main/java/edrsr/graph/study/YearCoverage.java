package edrsr.graph.study;

import edrsr.graph.format.input.Years;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.time.Month;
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

/** How many decisions each year has, and which years are whole. Each is judged against the volume around it. */
public final class YearCoverage {
    /** A year with its usual volume in every month, with some months thin or empty, with next to nothing, or with none. */
    public enum Coverage {
        WHOLE,
        PARTIAL,
        SPARSE,
        MISSING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int MONTHS = 12;

    /** A year with less than this share of a typical one holds only late publications and misdated decisions. */
    private static final double SPARSE_YEAR = 0.05;

    /** A month is thin with less than this share of a typical month of its year. */
    private static final double THIN_MONTH = 0.1;

    /** Years that lie further than this from the busiest one are slips of the pen, such as 0211 or 2201. */
    private static final int REACH = 40;

    private final NavigableMap<Integer, Long> decisions = new TreeMap<>();
    private final Map<Integer, long[]> months = new HashMap<>();
    private final long typical;

    YearCoverage(List<Cohort> cohorts) {
        for (Cohort cohort : cohorts) {
            Integer year = cohort.year();
            if (year != null) {
                decisions.merge(year, cohort.decisions(), Long::sum);
                long[] sums = months.computeIfAbsent(year, y -> new long[12]);
                Arrays.setAll(sums, month -> sums[month] + cohort.months().get(month));
            }
        }

        typical = typical(decisions.values().stream().mapToLong(Long::longValue).toArray());
    }

    /** Of the whole graph. */
    public static YearCoverage of(Graph graph) {
        return new YearCoverage(
                graph.list("study/cohorts", Cypher.named("study/cohorts").defaults(), Cohort.class));
    }

    /** Every year from the first to the last that is not sparse, also those without decisions. */
    public List<Integer> years() {
        if (decisions.isEmpty()) {
            return List.of();
        }
        int busiest = Collections.max(decisions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        List<Integer> kept = decisions.subMap(busiest - REACH, true, busiest + REACH, true).keySet().stream()
                .filter(year -> coverage(year) != Coverage.SPARSE)
                .toList();
        return IntStream.rangeClosed(kept.get(0), kept.get(kept.size() - 1))
                .boxed()
                .toList();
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

    public long decisions(Years span) {
        return decisions.subMap(span.first(), true, span.last(), true).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** The last month that is not thin, of a corpus that has a whole year. */
    public YearMonth lastMonth() {
        List<Integer> years = years();
        YearMonth last = YearMonth.of(years.get(years.size() - 1), Month.DECEMBER);
        while (isThin(last.getYear(), last.getMonthValue() - 1)) {
            last = last.minusMonths(1);
        }
        return last;
    }

    public Coverage coverage(int year) {
        if (!months.containsKey(year)) {
            return Coverage.MISSING;
        }
        if (decisions(year) < SPARSE_YEAR * typical) {
            return Coverage.SPARSE;
        }
        return IntStream.range(0, MONTHS).anyMatch(month -> isThin(year, month)) ? Coverage.PARTIAL : Coverage.WHOLE;
    }

    /** Whether a change from the year before means anything. */
    public boolean isComparable(int year) {
        return coverage(year) == Coverage.WHOLE && coverage(year - 1) == Coverage.WHOLE;
    }

    /** The decisions that have a year outside {@link #years}. */
    long outside() {
        return decisions.values().stream().mapToLong(Long::longValue).sum()
                - years().stream().mapToLong(this::decisions).sum();
    }

    private boolean isThin(int year, int month) {
        long[] counts = months.getOrDefault(year, new long[MONTHS]);
        return counts[month] == 0 || counts[month] < THIN_MONTH * typical(counts);
    }

    /** The size of the period in which the median decision lies, which near-empty periods do not move. */
    private static long typical(long[] sizes) {
        long half = (Arrays.stream(sizes).sum() + 1) / 2;
        long passed = 0;
        for (long size : Arrays.stream(sizes).sorted().toArray()) {
            passed += size;
            if (passed >= half) {
                return size;
            }
        }
        return 0;
    }
}
