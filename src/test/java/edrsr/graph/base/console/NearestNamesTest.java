package edrsr.graph.base.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestNamesTest {
    private static final List<NearestNames.Named> REGIONS = Stream.of(
                    "м. Київ",
                    "Київська область",
                    "Львівська область",
                    "Чернівецька область",
                    "Чернігівська область",
                    "Суд № 12",
                    "Суд № 123")
            .map(name -> new NearestNames.Named(name, name, List.of(name)))
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            львівська ОБЛАСТЬ  | Львівська область
            Львівської області | Львівська область
            Львів              | Львівська область
            Київ               | м. Київ
            Київська           | Київська область
            Чернігівській      | Чернігівська область
            суд 12             | Суд № 12
            """)
    void takesTheFormsThatPeopleWrite(String given, String meant) {
        assertThat(NearestNames.one("region", given, REGIONS, told -> {})).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            область  | More than one region fits
            Черні    | Чернівецька область; Чернігівська область. Name one
            Лвівська | The nearest are: Львівська область
            Суд № 1  | has no region
            ?        | has no region
            """)
    void neverGuesses(String given, String error) {
        assertThatThrownBy(() -> NearestNames.one("region", given, REGIONS, told -> {}))
                .hasMessageContaining(error);
    }
}
