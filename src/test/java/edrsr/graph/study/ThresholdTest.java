package edrsr.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ThresholdTest {
    @Test
    void thresholdsScaleToAFloorAndNeverPastThePapers() {
        assertThat(LongStream.of(85, 10_000_000, 130_000_000)
                        .map(decisions -> Threshold.MIN_DECISIONS.scaled(decisions, 0)))
                .containsExactly(2L, 50L, 500L);
    }
}
