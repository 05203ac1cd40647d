package edrsr.graph.citation;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Shared;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PhrasesTest {
    static List<Phrase> own() throws IOException {
        return Phrase.own();
    }

    @ParameterizedTest
    @MethodSource("own")
    void readsEachForm(Phrase phrase) {
        assertThat(phrase.found(phrase.text())).as(phrase.text()).isEqualTo(phrase.expected());
    }

    @Test
    void readsEverySharedPhrase() throws IOException {
        List<Phrase> phrases = Phrase.in(Shared.file("decisions/phrases.tsv"));

        assertThat(phrases).isNotEmpty().allSatisfy(this::readsEachForm);
    }
}
