package edrsr.graph.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTest {
    /** A string in a call of a rule, or in a constant of one, with only the signs that a phrase has. */
    private static final Pattern IN_SOURCE = Pattern.compile(
            "(?<![.\\w])(?:(?:at|after|before|follows)\\([^\"();]*,|(?:first|last|until|has)\\()\\s*\"([^\"]+)\"\\s*[,)]");

    /** Words that have an entry of their own, and words that share one. */
    private static final List<String> WORDS = List.of("суд", "Суд", "яблуко", "Яблуня", "12", "1234", ",");

    private static final Map<String, String> TESTS =
            Map.of("COURT", "[сС]уд", "яблуко|,", "яблуко|,", "^&!COURT", "Яблуня", "9&≤2", "12", "!9", "\\D*");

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

    /** The twin reads the notation word by word, and knows each token only by its letters. */
    @Test
    void takesWhatAPlainReadingOfItsNotationTakes() {
        Random random = new Random(3);
        for (int round = 0; round < 3000; round++) {
            List<List<String>> choices = Stream.generate(() -> randomChoice(random))
                    .limit(1 + random.nextInt(2))
                    .toList();
            String phrase =
                    choices.stream().map(words -> String.join(" ", words)).collect(joining(" || "));
            Step start = Notation.firstStepOf(phrase, 1);
            List<String> words =
                    random.ints(8, 0, WORDS.size()).mapToObj(WORDS::get).toList();
            Tokens tokens = Tokens.of(String.join(" ", words));
            for (int index = -1; index <= words.size(); index++) {
                int expected = plainly(choices, words, index);
                assertThat(start.walk(tokens, index))
                        .as("%s at %d of %s", phrase, index, words)
                        .isEqualTo(expected);
                assertThat(expected == Rule.NONE || Opening.of(start).answer(tokens.entry(index)) != Trait.NO)
                        .as(phrase)
                        .isTrue();
            }
        }
    }

    private static List<String> randomChoice(Random random) {
        List<String> tests = List.copyOf(new TreeSet<>(TESTS.keySet()));
        List<String> words = new ArrayList<>();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            words.add(
                    random.nextInt(6) == 0
                            ? "~2"
                            : tests.get(random.nextInt(tests.size()))
                                    + List.of("", "", "?", "{2}").get(random.nextInt(4)));
        }
        if (random.nextInt(3) == 0) {
            words.add(random.nextInt(words.size() + 1), "@");
        }
        return words;
    }

    private static int plainly(List<List<String>> choices, List<String> text, int index) {
        for (List<String> choice : choices) {
            int mark = choice.indexOf("@");
            List<String> behind = new ArrayList<>(choice.subList(0, Math.max(0, mark)));
            Collections.reverse(behind);
            int next = plainly(choice.subList(mark + 1, choice.size()), text, index, 1);
            if (next != Rule.NONE && plainly(behind, text, index - 1, -1) != Rule.NONE) {
                return next;
            }
        }
        return Rule.NONE;
    }

    private static int plainly(List<String> steps, List<String> text, int index, int direction) {
        if (steps.isEmpty()) {
            return index;
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (step.equals("~2")) {
            return IntStream.rangeClosed(0, 2)
                    .map(gap -> plainly(rest, text, index + gap * direction, direction))
                    .filter(next -> next != Rule.NONE)
                    .findFirst()
                    .orElse(Rule.NONE);
        }
        String test = step.replace("?", "").replace("{2}", "");
        int i = index;
        for (int left = step.endsWith("{2}") ? 2 : 1;
                left > 0 && (i >= 0 && i < text.size() ? text.get(i) : "").matches(TESTS.get(test));
                left--) {
            i += direction;
        }
        return i == index && test.equals(step) ? Rule.NONE : plainly(rest, text, i, direction);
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
        assertThat(Trait.count()).as("traits whose answers are kept").isLessThanOrEqualTo(Trait.MOST);
        assertThatThrownBy(() -> Phrase.of("NO_SUCH_LIST")).hasMessageContaining("NO_SUCH_LIST");
    }
}
