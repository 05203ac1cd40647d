package edrsr.graph.base.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnsetTest {
    /** A series is runs of «periods*count», and every period has the same volume. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100*0 48*2                 | 100
            20*0 1*1 79*0 48*2         | 100
            1*1 50*0 1*1 48*0 48*2     | 100
            95*0 1*1 4*0 48*2          | 95
            1*1 99*0 10*1              | 0
            10*0 12*1 78*0 48*2        | 10
            100*1 48*1000              | 100
            100*50 48*1000             | 0
            100*0 1*30 1*100 1*400 45*1000 | 100
            """)
    void passesOverAFewCountsBeforeALongSilence(String runs, int onset) {
        int[] counts = Arrays.stream(runs.split(" ", -1))
                .map(run -> run.split("\\*", -1))
                .flatMapToInt(run ->
                        IntStream.generate(() -> Integer.parseInt(run[1])).limit(Integer.parseInt(run[0])))
                .toArray();
        long[] volumes = LongStream.generate(() -> 1000).limit(counts.length).toArray();
        int[] reversed = IntStream.range(0, counts.length)
                .map(i -> counts[counts.length - 1 - i])
                .toArray();

        assertThat(Onset.of(counts, volumes)).isEqualTo(onset);
        assertThat(Onset.end(reversed, volumes)).isEqualTo(counts.length - 1 - onset);
    }

    @Test
    void aSilenceWithoutDecisionsIsNone() {
        int[] counts =
                IntStream.range(0, 148).map(i -> i == 0 ? 1 : i < 100 ? 0 : 2).toArray();

        assertThat(Onset.of(
                        counts,
                        IntStream.range(0, 148)
                                .mapToLong(i -> i < 100 ? 1 : 1000)
                                .toArray()))
                .isZero();
    }
}
