package edrsr.graph.citation;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Steps;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinderPropertiesTest {
    private static final String SEED = "20261220";

    @Provide
    Arbitrary<String> debris() throws IOException {
        List<String> pieces = Phrase.own().stream()
                .flatMap(phrase -> Pattern.compile("(?<=[ .,«(-])").splitAsStream(phrase.text()))
                .toList();
        Arbitrary<String> odd = Arbitraries.of(
                "\\~",
                "\\-",
                "\0",
                "\u00ad",
                "<p>",
                "<",
                "&#1",
                ";",
                "ПFОF",
                "СЂ",
                "ñòà",
                "¹",
                "\"",
                "''",
                "«»",
                "про ",
                "Закону ",
                "99999999999",
                "0",
                "𝒜",
                "/");
        return Arbitraries.oneOf(
                        Arbitraries.of(pieces),
                        Arbitraries.of(pieces),
                        odd,
                        Arbitraries.strings().ofMaxLength(2))
                .list()
                .ofMaxSize(60)
                .map(list -> String.join("", list));
    }

    @Provide
    Arbitrary<Phrase> phrases() throws IOException {
        return Arbitraries.of(Phrase.own());
    }

    @Property(tries = 20_000, seed = SEED)
    void neverThrowsAndStaysInBounds(@ForAll("debris") String text) {
        assertInBounds(text);
    }

    @Property(tries = 10_000, seed = SEED)
    void survivesAnyCutOfAPhrase(@ForAll("phrases") Phrase phrase, @ForAll Random random) {
        int from = random.nextInt(phrase.text().length());
        assertInBounds(phrase.text()
                .substring(from, from + random.nextInt(phrase.text().length() - from + 1)));
    }

    @Property(tries = 5000, seed = SEED)
    void ignoresTheKindOfSpacesDashesAndQuotes(@ForAll("phrases") Phrase phrase, @ForAll Random random) {
        String text = vary(phrase.text(), "[ \\n]", random, " ", "\u00a0", "\n", "\r\n", "\t", "   ", "\u202f", " \n ");
        text = vary(text, "[-–—]", random, "-", "–", "—", "\u2011", "−");
        text = vary(text, "[«»\"“”„]", random, "«", "»", "\"", "“", "”", "„");

        assertThat(phrase.found(text)).as(text).isEqualTo(phrase.found(phrase.text()));
    }

    /** Two million characters take a fraction of a second; were time quadratic, this would not end. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, ",
                "1",
                "ст.",
                "ст. 1 ",
                "ст. 1-",
                "ч. 1 ",
                "1/",
                "1-",
                "«",
                "Закону «Про ",
                "справа № 1/2/20 ",
                "(",
                " ",
                "<a",
                "<script>",
                "ВС ",
                "ст. 1 цього Кодексу ",
                "ст. 1 ЦК (далі - а) ",
                "Справа №1/",
                ".",
                "ч. 1, ",
                "1.",
                "ст.1 і ",
                "/а1-1 ",
                "ЦК України кодекс Цивільний кодекс (далі - Кодекс) Кодекс (далі - Кодекс) ",
                "Кодекс (далі - Кодекс) ",
                "ст. 1 ЦК, 2 КК, ",
                "достатті"
            })
    void readsHostileTextToItsEndInLinearTime(String unit) {
        IntFunction<String> hostile = length -> "<p>Сімейний кодекс (далі - Кодекс) ст. "
                + unit.repeat(length / unit.length()) + "</script> слово. Тут ст. 625 ЦК";
        String text = hostile.apply(200_000);

        Steps.assertLinear(Finding.class, hostile);

        assertThat(CitationFinder.standard().find(text, null).citations())
                .last()
                .extracting("end")
                .isEqualTo(text.length());
    }

    public static final class Finding implements Consumer<String> {
        @Override
        public void accept(String text) {
            CitationFinder.standard().find(text, null);
        }
    }

    private static void assertInBounds(String text) {
        Findings found = CitationFinder.standard().find(text, null);

        assertThat(found.citations()).allMatch(c -> 0 <= c.start() && c.start() < c.end() && c.end() <= text.length());
        assertThat(found.doubts()).allMatch(d -> 0 <= d.start() && d.start() < d.end() && d.end() <= text.length());
    }

    private static String vary(String text, String kind, Random random, String... others) {
        return Pattern.compile(kind).matcher(text).replaceAll(match -> others[random.nextInt(others.length)]);
    }
}
