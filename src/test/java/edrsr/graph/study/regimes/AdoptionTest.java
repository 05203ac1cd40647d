package edrsr.graph.study.regimes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdoptionTest {
    @Test
    void adoptionIsTheTimeToHalfThePlateau() {
        YearMonth first = YearMonth.of(2022, 3);
        NavigableMap<YearMonth, Long> months = new TreeMap<>();
        IntStream.range(0, 30).forEach(month -> months.put(first.plusMonths(month), Math.min(100L, 10L * (month + 1))));

        assertThat(Adoption.of("КК 111-1", "article", months, months.lastKey()))
                .extracting(Adoption::plateau, Adoption::monthsToHalf)
                .containsExactly(100.0, 4);
        assertThat(Adoption.of("КК 111-1", "article", months, first.plusMonths(5))
                        .monthsToHalf())
                .isNull();
    }
}
