package edrsr.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YearCoverageTest {
    @Test
    void aFewMisdatedDecisionsMakeNoYearAndFillNoMonth() {
        YearCoverage coverage = new YearCoverage(
                List.of(year(2005, 1, 1), year(2006, 1, 1), year(2007, 80, 80), year(2008, 90, 20), year(2009, 90, 1)));

        assertThat(coverage.years()).containsExactly(2007, 2008, 2009);
        assertThat(IntStream.rangeClosed(2006, 2009)
                        .mapToObj(year -> coverage.coverage(year).label()))
                .containsExactly("sparse", "whole", "whole", "partial");
        assertThat(coverage.isComparable(2007)).isFalse();
        assertThat(coverage.lastMonth()).isEqualTo(YearMonth.of(2009, 6));
        assertThat(coverage.outside()).isEqualTo(24);
    }

    @Test
    void rareUnknownLawsAndStraysAreLeftOutOfHistories() {
        Histories histories = Histories.of(
                List.of(
                        new Histories.Row("new", "new", List.of(2013, 2022), List.of(3L, 90L), 2022, 2022, null),
                        new Histories.Row("one-off", "one-off", List.of(2015), List.of(9L), null, 2015, 1L),
                        new Histories.Row("unknown", "unknown", List.of(2015), List.of(9L), null, 2015, 5L)),
                5);

        assertThat(histories)
                .isEqualTo(new Histories(
                        List.of(
                                new History("new", "new", List.of(2022), List.of(90L)),
                                new History("unknown", "unknown", List.of(2015), List.of(9L))),
                        1,
                        3));
    }

    /** With so many decisions in each month of its first half, and of its second. */
    private static Cohort year(int year, long early, long late) {
        return new Cohort(
                year,
                1,
                6 * (early + late),
                0,
                IntStream.range(0, 12)
                        .mapToObj(month -> month < 6 ? early : late)
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}
