package edrsr.graph.study.communities;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuccessionTest {
    @Test
    void successionFindsSplitsMergesAndMigrants() {
        Succession succession = new Succession(Map.of(), 1);
        succession.add("before", members("1111111111" + "22" + "33" + "4"));
        succession.add("after", members("1111122223" + "33" + "33"));

        assertThat(succession.events)
                .extracting(Succession.Event::event, Succession.Event::fromDomains, Succession.Event::toDomains)
                .containsExactly(
                        tuple("split", List.of(1), List.of(1, 2)), tuple("merge", List.of(1, 2, 3), List.of(3)));
        assertThat(succession.migrants).extracting(Succession.Migrant::article).containsExactly("9");
        assertThat(succession.stability)
                .extracting(Succession.Stability::sharedArticles)
                .containsExactly(14);
        assertThat(succession.stability).noneMatch(Succession.Stability::tells);
    }

    private static NavigableMap<String, Integer> members(String domains) {
        return IntStream.range(0, domains.length())
                .boxed()
                .collect(toMap(i -> Integer.toString(i), i -> domains.charAt(i) - '0', (a, b) -> a, TreeMap::new));
    }
}
