package edrsr.graph.study.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.store.gds.Pairs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChanceTest {
    @Test
    void rewiringKeepsEachArticlesDecisionsAndStrength() {
        SplittableRandom random = new SplittableRandom(7);
        Rewiring rewiring = new Rewiring(IntStream.range(0, 600)
                .mapToObj(i -> new Rewiring.Cited(
                        2010 + i % 5,
                        random.ints(i % 2 * 30, i % 2 * 30 + 30)
                                .distinct()
                                .limit(2 + i % 3)
                                .sorted()
                                .toArray()))
                .toList());
        List<int[]> rewired = rewiring.rewired(1);

        assertThat(sums(rewired, cited -> 1)).isEqualTo(sums(rewiring.given(), cited -> 1));
        assertThat(sums(rewired, cited -> cited.length - 1))
                .isEqualTo(sums(rewiring.given(), cited -> cited.length - 1));
        assertThat(rewired).allSatisfy(cited -> assertThat(cited).doesNotHaveDuplicates());
        assertThat(rewired)
                .filteredOn(cited -> cited[0] < 30 && cited[cited.length - 1] >= 30)
                .hasSizeGreaterThan(200);
    }

    /** Student's t with two degrees of freedom has the tail 1/2 - t / (2 √(t² + 2)). */
    @Test
    void aFindingNeedsBothASmallPAndAGain() {
        Chance found = Chance.of(0.5, new double[] {0.3, 0.32, 0.34}, 100, false);
        double t = 9 / Math.sqrt(4.0 / 3);

        assertThat(found.z()).isCloseTo(9, within(1e-9));
        assertThat(found.p()).isCloseTo(0.5 - t / (2 * Math.sqrt(t * t + 2)), within(1e-9));
        assertThat(found.isBeaten()).isTrue();
        assertThat(Chance.of(0.4, new double[] {0.3, 0.32, 0.34}, 100, false).isBeaten())
                .isFalse();
        assertThat(Chance.of(0.31, new double[] {0.3, 0.3001, 0.3002}, 100, false)
                        .isBeaten())
                .isFalse();
    }

    @Test
    void anArticleThatChangesSidesIsUnstableAndStandsAlone() {
        Pairs path = new Pairs(5);
        IntStream.range(0, 4).forEach(node -> path.add(node, node + 1, 1));

        Consensus consensus = new Consensus(
                path, new int[] {1, 1, 1, 2, 2}, List.of(new long[] {7, 7, 7, 8, 8}, new long[] {3, 3, 4, 4, 4}));

        assertThat(consensus.stability).containsExactly(1, 1, 0.5, 1, 1);
        assertThat(consensus.groups).containsExactly(1, 1, 3, 2, 2);
    }

    private static Map<Integer, Integer> sums(List<int[]> decisions, ToIntFunction<int[]> weight) {
        Map<Integer, Integer> sums = new HashMap<>();
        decisions.forEach(cited ->
                Arrays.stream(cited).forEach(article -> sums.merge(article, weight.applyAsInt(cited), Integer::sum)));
        return sums;
    }
}
