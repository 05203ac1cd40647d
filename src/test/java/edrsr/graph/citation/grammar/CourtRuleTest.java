package edrsr.graph.citation.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CourtRuleTest {
    private static final List<String> PIECES = List.of(
            "суду",
            "ВС",
            "палати",
            "колегії",
            "Верховного",
            "Луцького",
            "Кам'янець",
            "-",
            "подільського",
            "районного",
            "у",
            "складі",
            "з розгляду",
            "цивільних",
            "і",
            "справ",
            "України",
            "м",
            ".",
            ",",
            "позивач");

    /** The search goes back from the noun of a name, so it must know every word that may stand before that. */
    @Test
    void findsTheCourtsThatATryAtEachTokenFinds() {
        Random random = new Random(4);
        int found = 0;
        for (int round = 0; round < 5000; round++) {
            String text = random.ints(random.nextInt(16), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining(" "));
            CourtRule rule = new CourtRule(Tokens.of(text));
            int to = random.nextInt(rule.tokens.count + 1);
            List<Court> expected = new ArrayList<>();
            for (int i = 0; i < to; ) {
                Court court = rule.at(i);
                if (court != null) {
                    expected.add(court);
                }
                i = court == null ? i + 1 : court.next();
            }
            assertThat(rule.among(0, to)).as(text).isEqualTo(expected);
            found += expected.size();
        }
        assertThat(found).isGreaterThan(1000);
    }
}
