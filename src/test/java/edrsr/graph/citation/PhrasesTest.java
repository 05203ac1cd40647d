package edrsr.graph.citation;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Shared;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasesTest {
    static List<Phrase> own() throws IOException {
        return Phrase.own();
    }

    @ParameterizedTest
    @MethodSource("own")
    void readsEachForm(Phrase phrase) {
        assertThat(phrase.found(phrase.text())).as(phrase.text()).isEqualTo(phrase.expected());
    }

    @ParameterizedTest
    @ValueSource(strings = {"phrases.tsv", "more-phrases.tsv", "hard-phrases.tsv"})
    void readsEverySharedPhrase(String file) throws IOException {
        assertThat(Phrase.in(Shared.file("decisions/" + file))).isNotEmpty().allSatisfy(this::readsEachForm);
    }
}
