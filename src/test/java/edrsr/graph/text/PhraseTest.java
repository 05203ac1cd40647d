package edrsr.graph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTest {
    /** A string in a call of a rule, or in a constant of one, with only the signs that a phrase has. */
    private static final Pattern IN_SOURCE = Pattern.compile(
            "(?<![.\\w])(?:(?:at|after|before|follows)\\([^\"();]*,|(?:first|last|until|has)\\()\\s*\"([^\"]+)\"\\s*[,)]");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            за? № 9           # за № 12 від       # 3
            за? № 9           # № 12              # 2
            за? № 9           # за 12             # -1
            відступ* від      # Відступила ВІД    # 2
            *ого _            # нового слова      # 2
            ARTICLE .? 9&≤2   # ст. 12            # 3
            ARTICLE .? 9&≤2   # ст. 123           # -1
            ^ ^^              # Кодекс ЦК         # 2
            ^^                # Кодекс            # -1
            9 -&+ 9&+         # 12-3              # 3
            9 -&+             # 12 - 3            # -1
            не ~2 так         # не зовсім вже так # 4
            не ~1 так         # не зовсім вже так # -1
            ,{2} !,           # , , слово         # 3
            один два || один  # один три          # 1
            """)
    void takesTheTokensThatItDescribes(String phrase, String text, int taken) {
        Rule rule = new Rule(Tokens.of(text));

        // The second time the answer comes from what the phrase remembers of the first token.
        for (int time = 0; time < 2; time++) {
            assertThat(rule.at(0, phrase) ? rule.after(0, phrase) : -1).isEqualTo(taken);
            assertThat(taken < 0 || rule.before(taken, phrase) == 0).isTrue();
        }
    }

    @Test
    void looksBehindItsMark() {
        Rule rule = new Rule(Tokens.of("суд не відступає, палата відступає"));

        assertThat(rule.first("не @ відступає", 0, 9)).isEqualTo(2);
        assertThat(rule.first("!не @ відступає", 0, 9)).isEqualTo(5);
        assertThat(rule.last("відступає", 0, 5)).isEqualTo(2);
    }

    /** A phrase is parsed when it is first used, which for a rare form may be in no other test. */
    @Test
    void everyPhraseOfTheRulesIsWellFormed() throws IOException {
        List<String> phrases = new ArrayList<>();
        for (String rules : List.of("text", "citation", "authority")) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/edrsr/graph", rules))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    IN_SOURCE.matcher(Files.readString(file)).results().forEach(found -> phrases.add(found.group(1)));
                }
            }
        }

        assertThat(phrases).hasSizeGreaterThan(300).allSatisfy(Phrase::of);
        assertThatThrownBy(() -> Phrase.of("NO_SUCH_LIST")).hasMessageContaining("NO_SUCH_LIST");
    }
}
