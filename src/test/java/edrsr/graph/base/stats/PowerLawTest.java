package edrsr.graph.base.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edrsr.graph.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PowerLawTest {

    @Test
    void meetsThePublishedFitOfMobyDick() throws IOException {
        double[] words = Files.readAllLines(Shared.file("statistics/words.txt")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        PowerLaw law = PowerLaw.fit(words).orElseThrow();
        Rivals rivals = new Rivals(law, words);

        assertThat(law.xmin()).isEqualTo(7);
        assertThat(law.tail()).isEqualTo(2958);
        assertThat(law.alpha()).isCloseTo(1.9527, within(1e-4));
        assertThat(law.ks()).isCloseTo(0.008253, within(1e-5));
        assertThat(law.standardError()).isCloseTo(0.9527 / Math.sqrt(2958), withinPercentage(1));
        assertThat(rivals.exponential().normalisedRatio()).isCloseTo(9.1, within(0.1));
        assertThat(rivals.lognormal().normalisedRatio()).isCloseTo(0.4, within(0.1));
        assertThat(rivals.lognormal().p()).isCloseTo(0.69, within(0.06));
        assertThat(rivals.truncatedPowerLaw().ratio()).isCloseTo(-0.9, within(0.05));
        assertThat(law.bootstrapP(words, 100, 1)).isGreaterThan(0.1).isEqualTo(law.bootstrapP(words, 100, 1));
    }

    @Test
    void rulesOutWhatIsNoPowerLaw() {
        double[] even = IntStream.range(0, 3000).mapToDouble(i -> 1 + i % 20).toArray();
        PowerLaw law = PowerLaw.fit(even).orElseThrow();

        assertThat(law.bootstrapP(even, 50, 1)).isLessThan(0.1);
        assertThat(new Rivals(law, even).lognormal().ratio()).isNegative();
    }

    @Test
    void declinesTooLittle() {
        assertThat(PowerLaw.fit(new double[] {1, 2, 3, 4})).isEmpty();
        assertThat(PowerLaw.fit(DoubleStream.generate(() -> 1).limit(500).toArray()))
                .isEmpty();
    }
}
