package edrsr.graph.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of one year and justice kind.
 *
 * @param months how many are dated in each month
 * @param citations mentions by type
 * @param sizes the numbers of citations that a decision has, and {@code sizeCounts} how many have each
 */
record Cohort(
        @Nullable Integer year,
        @Nullable Integer justiceKind,
        long decisions,
        long citing,
        List<Long> months,
        Map<String, Long> citations,
        List<Long> sizes,
        List<Long> sizeCounts) {}
