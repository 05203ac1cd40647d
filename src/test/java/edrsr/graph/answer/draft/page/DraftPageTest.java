package edrsr.graph.answer.draft.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftPageTest {
    @Test
    void theDraftsTextStaysTextAndLosesNoCharacter() {
        String draft =
                "\nДив. ст.ст. 625, 9999 ЦК: a < b & \"c\" {{title}} 😀\n\n\tст. 5 Закону «Про <script>alert(1)</script>», ст. 625 ЦК\nкінець";
        Document page = Jsoup.parse(new DraftPage(null, Language.EN)
                .render(
                        "<i>.txt",
                        LocalDate.of(2024, 1, 1),
                        List.of(new DraftCheck(
                                        null,
                                        LawRecord.of(Catalog.standard()),
                                        CitationFinder.standard(),
                                        LocalDate.of(2024, 1, 1))
                                .of(draft)),
                        List.of()));
        assertThat(page.select(".text").stream().map(Element::wholeText).collect(joining()))
                .isEqualTo(draft);
        assertThat(page.select("script, h1 i")).isEmpty();
        assertThat(page.select("header tr").eachText())
                .contains(
                        "✗ Fault 1 ЦК (2003) 9999 No edition of the act has such an article.",
                        "✓ Agrees with the record 1");
        assertThat(page.select("a[href^=#]"))
                .isNotEmpty()
                .allMatch(link -> page.getElementById(link.attr("href").substring(1)) != null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999-01-01", "2013-01-01", "2021-05-01", "2026-12-01"})
    void everyNoteOnLegislationIsInUkrainian(String day) {
        String draft =
                "ст.ст. 111-1, 365-1, 366-1, 368-2, 9999 КК, ст.ст. 1-900 ЦК, ст.ст. 14-1, 212-21 КУпАП, ст. 380 ЦПК, ст. 1 ГК, ст. 5 Закону «Про мед», ст. 5 Закону «Про судовий збір»,"
                        + " п. 18 Прикінцевих та перехідних положень ЦК України, п. 12 Порядку № 1210, справа «Серявін проти України». Див. постанову ВС від 03.02.2021 у справі № 200/11/20 і ст. 4 цього Кодексу.";
        Document page = Jsoup.parse(Cli.withInput(draft, "check", "-", "--no-corpus", "--format", "html", "--date", day)
                .out());
        assertThat(page.select(".note")).hasSizeGreaterThan(14);
        assertThat(page.text()).doesNotContainPattern("[a-z]{2}");
    }

    @Test
    void everyStatusOfACardIsInUkrainian() {
        assertThat(Arrays.stream(RadaCards.Status.values())
                        .skip(1)
                        .map(status -> new Phrasebook(Language.UK, DraftPage.class)
                                .say("the Rada's card says «" + status.label() + "», and gives no day")))
                .allMatch(note -> note.matches("[^a-z]+"));
    }

    @Test
    void linksARulingToTheRegister() {
        assertThat(Cli.withInput(
                                "постанова ВС від 03.02.2021 у справі № 200/11/20 (https://reyestr.court.gov.ua/Review/94000001)",
                                "check",
                                "-",
                                "--no-corpus",
                                "--format",
                                "html",
                                "--lang",
                                "en")
                        .succeeded()
                        .out())
                .contains("Review/94000001\">Decision in the register");
        Cli.withInput("", "check", "-", "--lang", "en").failed(2, "--lang goes with --format html");
    }
}
