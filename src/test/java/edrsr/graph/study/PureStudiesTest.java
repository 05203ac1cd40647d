package edrsr.graph.study;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.citation.CitationFinder;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the studies that need no graph. */
class PureStudiesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ст. 625 ЦК                            | ЦК@2003:625
            ЦК 625                                | ЦК@2003:625
            цк ст. 625                            | ЦК@2003:625
            625 ЦК України                        | ЦК@2003:625
            КК 111-1                              | КК@2001:111-1
            ЦПК (2004) 175                        | ЦПК@2004:175
            ЦК УРСР 548                           | ЦК@1963:548
            ЦПК@2004:175                          | ЦПК@2004:175
            Про судовий збір 4                    | 3674-VI:4
            ст. 4 Закону «Про судовий збір»       | 3674-VI:4
            Конституція 19                        | Конституція:19
            Протокол 1 1                          | Протокол 1:1
            КК 999                                |
            ст. 1, 2 ЦК                           |
            """)
    void readsAnArticleAsPeopleWriteIt(String text, String key) {
        assertThat(WrittenArticle.keyOf(text, CitationFinder.standard())).isEqualTo(Optional.ofNullable(key));
    }

    @Test
    void thresholdsScaleToAFloorAndNeverPastThePapers() {
        assertThat(LongStream.of(85, 10_000_000, 130_000_000)
                        .map(decisions -> Threshold.MIN_DECISIONS.scaled(decisions, 0)))
                .containsExactly(2L, 50L, 500L);
    }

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

    @Test
    void featuresComeFromTheActiveYears() {
        assertThat(Prediction.features(new long[] {1, 1, 3, 3}))
                .containsExactly(new double[] {Math.log(8), 4, 7.0 / 5, 0.5}, within(1e-12));
    }

    @Test
    void aMedianOfAnEvenCountLiesBetweenTwoValues() {
        assertThat(Overview.spread(new TreeMap<>(Map.of(0L, 2L, 3L, 1L, 9L, 1L))))
                .isEqualTo(new Overview.Spread(3, 1.5, 9));
    }

    @Test
    void successionFindsSplitsMergesAndMigrants() {
        Succession succession = new Succession(Map.of());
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
    }

    private static NavigableMap<String, Integer> members(String domains) {
        return IntStream.range(0, domains.length())
                .boxed()
                .collect(toMap(i -> Integer.toString(i), i -> domains.charAt(i) - '0', (a, b) -> a, TreeMap::new));
    }
}
