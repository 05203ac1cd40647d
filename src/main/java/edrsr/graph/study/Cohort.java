package edrsr.graph.study;

import edrsr.graph.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of one year and justice kind.
 *
 * @param months how many are dated in each month
 * @param citations mentions of each of {@link Schema#TARGET_TYPES}
 * @param sizes the numbers of citations that a decision has, and {@code sizeCounts} how many have each
 * @param outcomes how many affirm, modify and reverse
 */
public record Cohort(
        @Nullable Integer year,
        @Nullable Integer justiceKind,
        long decisions,
        long citing,
        List<Long> months,
        List<Long> citations,
        List<Long> sizes,
        List<Long> sizeCounts,
        List<Long> outcomes) {}
