package edrsr.graph.study.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class OverviewTest {
    @Test
    void aMedianOfAnEvenCountLiesBetweenTwoValues() {
        assertThat(Overview.spread(new TreeMap<>(Map.of(0L, 2L, 3L, 1L, 9L, 1L))))
                .isEqualTo(new Overview.Spread(3, 1.5, 9));
    }
}
