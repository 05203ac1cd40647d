package edrsr.graph.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.citation.Damage;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final Pattern TOKEN = Pattern.compile("[а-яіїєА-ЯІЇЄa-zA-Z]+|\\d+|\\S");
    private static final List<String> PIECES = List.of(
            "ст",
            "Стаття",
            "кодексу",
            "ЦК",
            "адміністративноправовий",
            "XII",
            "1",
            "625",
            "20240101",
            ".",
            ",",
            "-",
            "№",
            "(",
            " ",
            " ",
            "  ",
            "\n");

    /** The tokenizer works on 64 characters at once, so tokens must fall on every place of a block. */
    @Test
    void cutsAsAPlainPatternDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(random.nextInt(80), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining());
            Tokens tokens = Tokens.of(text);

            assertThat(IntStream.range(0, tokens.count).mapToObj(tokens::written))
                    .as(text)
                    .containsExactlyElementsOf(TOKEN.matcher(text)
                            .results()
                            .map(found -> found.group())
                            .toList());
        }
    }

    @Test
    void aRememberedWordIsKnownAsItWasAtFirst() {
        Random random = new Random(2);
        String words = Stream.generate(() -> random.ints(2 + random.nextInt(20), 'а', 'я')
                        .mapToObj(Character::toString)
                        .collect(joining()))
                .limit(100_000)
                .collect(joining(" статті "));
        Tokens tokens = Tokens.of(words);

        assertThat(IntStream.range(0, tokens.count)
                        .filter(i ->
                                tokens.entry(i) != Lexicon.entry(tokens.text.codes, tokens.start(i), tokens.end(i))))
                .isEmpty();
    }

    @Test
    void readsApostrophesAndSpacedWordsWhole() {
        Tokens tokens = Tokens.of("обов\"язок, у х в а л и в:");

        assertThat(IntStream.range(0, tokens.count).mapToObj(tokens::written))
                .containsExactly("обов\"язок", ",", "у х в а л и в", ":");
    }

    @Test
    void knowsWhichTokensBeginALineAlsoAfterSpacedWords() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "суд ", "12", ".", "\n", "\r\n", "\f", " ", " у х в а л и в ", " в с т а\nн о в и в ", " а б в г д е ");
        for (int round = 0; round < 1000; round++) {
            String text = random.ints(random.nextInt(60), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining());
            Tokens tokens = Tokens.of(text);
            int next = tokens.count;
            for (int i = tokens.count - 1; i > 0; i--) {
                boolean begins =
                        !text.substring(tokens.end(i - 1), tokens.start(i)).matches(" *");
                assertThat(tokens.beginsLine(i)).as(text).isEqualTo(begins);
                assertThat(tokens.nextLine(i)).as(text).isEqualTo(next);
                next = begins ? i : next;
            }
        }
    }

    /** Signs are noted for each piece of a text, so one must fall on every place of a piece. */
    @Test
    void repairsDamageWhereverItStands() {
        for (int place = 0; place < 1100; place++) {
            Tokens tokens =
                    Tokens.repaired(" ".repeat(place) + "стат\u00adтя\\~5 α", new Room(), EnumSet.noneOf(Damage.class));
            assertThat(new Rule(tokens).at(0, "ARTICLE 9 _ END"))
                    .as("at %d", place)
                    .isTrue();
        }
    }

    @Test
    void findsANameWithOrWithoutItsApostrophe() {
        Names<String> names = new Names<>(false);
        names.add("м'ясна продукція", "known");
        assertThat(names.longest(Tokens.of("мясної продукції"), 0)).isEqualTo(new Names.Match<>("known", 2));
    }
}
