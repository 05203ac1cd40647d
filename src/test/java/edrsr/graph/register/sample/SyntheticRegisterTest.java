package edrsr.graph.register.sample;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntheticRegisterTest {
    private static final Set<PlantedPattern> ALL = PlantedPattern.standard();

    @ParameterizedTest
    @CsvSource({"true, true", "false, true", "true, false"})
    void theFinderReadsExactlyWhatWasPlanted(boolean shortTexts, boolean planted) {
        SyntheticRegister register = new SyntheticRegister(4000, 5, planted ? ALL : Set.of(), shortTexts);
        for (long index = 0; index < register.size(); index++) {
            SyntheticDecision decision = register.decision(index);
            List<Citation> found = CitationFinder.standard()
                    .find(decision.text(), decision.date(), decision.causeNumber())
                    .citations();

            assertThat(found.stream()
                            .flatMap(c -> c instanceof Citation.OfArticle a
                                    ? Stream.of(a.act().keyOf(a.article()))
                                    : c instanceof Citation.OfCase cited ? Stream.of(cited.number()) : Stream.empty()))
                    .as(decision.text())
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                    decision.articles().stream().map(SampleArticle::key), decision.cases().stream())
                            .toList());
        }
    }

    @Test
    void isAFunctionOfItsSeed() {
        assertThat(new SyntheticRegister(100, 1, ALL, false).decision(42))
                .isEqualTo(new SyntheticRegister(100, 1, ALL, false).decision(42))
                .isNotEqualTo(new SyntheticRegister(100, 2, ALL, false).decision(42));
    }

    @Test
    void looksLikeTheRegister() {
        List<SyntheticDecision> all = LongStream.range(0, 2000)
                .mapToObj(new SyntheticRegister(2000, 1, ALL, false)::decision)
                .toList();

        assertThat(all.stream()
                        .mapToInt(decision -> decision.text().length())
                        .average()
                        .orElseThrow())
                .isBetween(4000.0, 6000.0);
        assertThat(all.stream().map(decision -> decision.date().getYear()).distinct())
                .hasSize(20)
                .startsWith(2007)
                .endsWith(2026);
        assertThat(all.stream().map(SyntheticDecision::justiceKind).distinct())
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
    }
}
