package edrsr.graph.study.precedents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulingRanksTest {
    @Test
    void aYoungRulingThatOutdoesItsPeersRanksAboveOldOnesThatOnlyHadTime() {
        double[] byAge = IntStream.range(0, 400)
                .mapToDouble(day -> (400 - day) * (1 + day % 3 / 10.0))
                .toArray();
        byAge[350] = 150;
        double[] rescaled = RulingRanks.againstPeers(byAge);
        double[] peers = Arrays.copyOfRange(byAge, 330, 370);
        double mean = Arrays.stream(peers).sum() / 40;
        assertThat(Arrays.stream(byAge).filter(score -> score > byAge[350]).count())
                .isGreaterThan(250);
        assertThat(rescaled[350])
                .isEqualTo(Arrays.stream(rescaled).max().orElseThrow())
                .isCloseTo(
                        (150 - mean)
                                / Math.sqrt(Arrays.stream(peers)
                                                .map(score -> (score - mean) * (score - mean))
                                                .sum()
                                        / 40),
                        within(1e-9));
    }

    @Test
    void aHandfulOfRulingsGetsNoRank() {
        assertThat(RulingRanks.againstPeers(new double[] {1, 2, 3})).isEmpty();
    }
}
