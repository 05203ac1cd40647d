package edrsr.graph.citation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RepairTest {
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");
    private static final LocalDate DAY = LocalDate.of(2024, 3, 1);
    private static final String CLEAN =
            "Суд, керуючись ст. 111-1 Кримінального кодексу України та ст. 4 Закону «Про судовий збір» № 3674-VI, вирішив";
    private static final String NOTICE = "Єдиний державний реєстр судових рішень. Сервер перевантажений запитами.";

    static Stream<Arguments> damages() {
        return Stream.of(
                damage(
                        Damage.RTF_ESCAPES,
                        t -> t.replace(" ", "\\~").replace("-", "\\_").replace("ого", "\\-ого")),
                damage(Damage.INTERLEAVED_F, t -> t.replaceAll("\\p{IsCyrillic}", "$0F")),
                damage(Damage.READ_AS_LATIN1, t -> new String(t.getBytes(WINDOWS_1251), ISO_8859_1)),
                damage(Damage.READ_AS_LATIN1, t -> new String(page(t).getBytes(WINDOWS_1251), ISO_8859_1)),
                damage(Damage.HTML_MARKUP, RepairTest::page),
                damage(Damage.READ_AS_WINDOWS_1251, t -> new String(t.getBytes(UTF_8), WINDOWS_1251)),
                damage(Damage.INVALID_CHARACTERS, t -> "\0" + t.replace("ого ", "\0ого\ufffd ")),
                damage(Damage.FLATTENED_SUPERSCRIPTS, t -> t.replace("111-1", "1111")));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void readsDamagedTextAsTheCleanOne(Damage kind, UnaryOperator<String> damage) {
        String text = damage.apply(CLEAN);
        Findings found = CitationFinder.standard().find(text, DAY);

        assertThat(found.damage()).contains(kind);
        assertThat(targets(found)).containsExactly("КК@2001:111-1", "3674-VI:4", "3674-VI");
        Citation first = found.citations().get(0);
        assertThat(text.substring(first.start(), first.end())).contains("111").doesNotContain(",", "3674");
    }

    @ParameterizedTest
    @MethodSource("damages")
    void readsDamagedRealDecisionsAsCleanOnes(Damage kind, UnaryOperator<String> damage) throws IOException {
        for (JsonNode decision : Shared.decisions()) {
            String text = new String(decision.get("full_text").asText().getBytes(WINDOWS_1251), WINDOWS_1251);

            assertThat(targets(CitationFinder.standard().find(damage.apply(text), DAY)))
                    .as("%s in %s", kind, decision.get("doc_id"))
                    .isEqualTo(targets(CitationFinder.standard().find(text, DAY)));
        }
    }

    @Test
    void readsDecomposedLetters() {
        String text = Normalizer.normalize("ст. 110 Сімейного кодексу України, ст. 8 Конституції", Normalizer.Form.NFD);

        assertThat(targets(CitationFinder.standard().find(text, DAY))).containsExactly("СК@2002:110", "Конституція:8");
    }

    @Test
    void leavesCleanTextAlone() {
        assertThat(CitationFinder.standard()
                        .find(CLEAN + " Société Générale àéè, a <b, р\\р 5", DAY)
                        .damage())
                .isEmpty();
    }

    @Test
    void knowsTheOverloadPageInAnyEncodingAndLength() {
        String longPage =
                page(NOTICE + " Довідка.".repeat(2000) + " ст. 4 Закону України «Про доступ до судових рішень»");

        assertThat(List.of(NOTICE, longPage, new String(longPage.getBytes(UTF_8), WINDOWS_1251)))
                .allSatisfy(text -> assertThat(CitationFinder.standard().find(text, DAY))
                        .isEqualTo(new Findings(List.of(), List.of(), Set.of(Damage.OVERLOAD_PAGE), null)));
    }

    @Test
    void keepsADecisionThatQuotesTheNotice() {
        assertThat(CitationFinder.standard().find(NOTICE + CLEAN, DAY).citations())
                .hasSize(3);
    }

    private static String page(String text) {
        return "<html><style>p{}</style><script>var s = 'ст. 1 ЦК';</script><body><p>"
                + text.replace("<", "&lt;")
                        .replace(". ", ".&nbsp;")
                        .replace("«", "&laquo;")
                        .replace("»", "&#187;")
                        .replace("кодекс", "ко<b>декс</b>")
                + "</p></body></html>";
    }

    private static Arguments damage(Damage kind, UnaryOperator<String> damage) {
        return Arguments.of(kind, damage);
    }

    private static List<String> targets(Findings found) {
        return found.citations().stream()
                .map(c -> c instanceof Citation.OfArticle a
                        ? a.act().keyOf(a.article())
                        : c instanceof Citation.OfLaw law
                                ? law.act().key()
                                : c instanceof Citation.OfCase cited ? cited.number() : "ВС")
                .toList();
    }
}
