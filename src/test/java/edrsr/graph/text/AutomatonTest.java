package edrsr.graph.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AutomatonTest {
    /** Far more positions than the bits of a word. */
    private static final List<String> WORDS = IntStream.range(2, 100)
            .mapToObj(n ->
                    Integer.toString(n, 3).replace('0', 'ж').replace('1', 'ш').replace('2', 'ю'))
            .toList();

    private static final Automaton AUTOMATON = new Automaton(
            WORDS.stream().map(word -> String.join(" ", word.split("", 0))).toList());

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("жшюЖ .").ofMaxLength(40);
    }

    @Property(tries = 2000, seed = "20261220")
    void findsWhatANaiveSearchFinds(@ForAll("texts") String text) {
        List<String> naive = new ArrayList<>();
        for (int last = 0; last < text.length(); last++) {
            for (int word = 0; word < WORDS.size(); word++) {
                if (text.substring(0, last + 1).toLowerCase(Locale.ROOT).endsWith(WORDS.get(word))) {
                    naive.add(last + " " + word);
                }
            }
        }
        List<String> found = new ArrayList<>();

        AUTOMATON.run(new Text(text), (last, word) -> found.add(last + " " + word));

        assertThat(found).isEqualTo(naive);
    }
}
