package edrsr.graph.answer.draft.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Chromium;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.legislation.RadaIds;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.print.PrintOptions;

@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class DraftPageIT {
    private static final String DRAFT = """
        Позовна заява про стягнення заборгованості
        Відповідач не повернув позику в строк. За ч. 2 ст. 625 ЦК України він має сплатити борг з урахуванням індексу інфляції та три проценти річних. Зобов'язання має виконуватися належним чином (ст. 526 ЦК України).

        Позивач звільнений від сплати судового збору на підставі ст. 77 Закону України «Про судовий збір». Дії відповідача мають ознаки злочину, передбаченого ст. 368-2 КК України.

        Суд має обґрунтувати своє рішення (справа «Серявін та інші проти України»).
        """;

    @TempDir
    Path folder;

    @Test
    void aLawyerSeesEachVerdictBesideTheText() throws Exception {
        Path draft = Records.write(folder.resolve("позов.txt"), DRAFT);
        Path page = Records.write(
                folder.resolve("page.html"),
                Served.real()
                        .run("check", draft, "--format", "html", "--date", "2022-02-01")
                        .failed(1, "No such article")
                        .out());
        try (Chromium chromium = Chromium.start()) {
            ChromeDriver browser = chromium.driver();
            browser.get(page.toUri().toString());
            chromium.screenshot("draft");
            assertThat(browser.findElements(By.cssSelector(".note h3")))
                    .extracting(WebElement::getText)
                    .satisfiesExactly(
                            note -> assertThat(note).contains("625 ч. 2", "○"),
                            note -> assertThat(note).contains("526", "✓"),
                            note -> assertThat(note).contains("77", "✗ Помилка"),
                            note -> assertThat(note).contains("368-2", "✗ Помилка"),
                            note -> assertThat(note).contains("Серявін", "✓"));
            assertThat(browser.findElements(By.tagName("mark")).stream()
                            .map(mark -> mark.getCssValue("text-decoration-style"))
                            .distinct())
                    .containsExactly("dotted", "solid", "wavy");
            WebElement first = browser.findElement(By.id("note-1"));
            assertThat(first.getText())
                    .contains(
                            "Відповідальність за порушення грошового зобов",
                            "Зазвичай цитують разом із",
                            "На 1000 рішень");
            assertThat(first.findElement(By.tagName("a")).getDomAttribute("href"))
                    .isEqualTo(RadaIds.page("435-15") + "/ed20220201");
            assertThat(first.getRect().getX())
                    .isGreaterThan(
                            browser.findElement(By.className("text")).getRect().getWidth());
            assertThat(browser.findElement(By.id("note-4")).getText()).contains("нечинна з 26.02.2019, 1-р/2019");
            assertThat(browser.findElements(By.cssSelector(".next li"))).hasSize(5);
            assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                    .isEqualTo(0L);
            try (PDDocument printed = Loader.loadPDF(
                    Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()))) {
                assertThat(new PDFTextStripper().getText(printed).replaceAll("\\s", ""))
                        .contains("Позовназаява", "Помилка", "laws/show/435-15");
            }
        }
    }

    @Test
    void aLinkOfTheSummaryShowsTheCitationWithItsNote() throws Exception {
        Path page = Records.write(
                folder.resolve("page.html"),
                Cli.run(
                                "check",
                                Shared.file("faults/drafts/appeal.txt"),
                                "--no-corpus",
                                "--catalog",
                                Shared.file("legislation/editions"),
                                "--date",
                                "2026-12-25",
                                "--format",
                                "html")
                        .out());
        try (Chromium chromium = Chromium.start()) {
            ChromeDriver browser = chromium.driver();
            for (int width : List.of(1400, 390)) {
                browser.executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
                browser.get(page.toUri().toString());
                chromium.screenshot("draft-" + width);
                assertThat(browser.findElements(By.cssSelector("#summary a")))
                        .hasSizeGreaterThan(8)
                        .allSatisfy(link ->
                                assertThat(browser.executeScript("""
                        arguments[0].click();
                        const mark = document.querySelector(location.hash).parentNode.querySelector('mark').getClientRects()[0];
                        const note = document.querySelector(location.hash.replace('cite', 'note')).getBoundingClientRect();
                        return mark.top >= 0 && mark.bottom <= note.top && note.bottom <= innerHeight + 1;""", link)).isEqualTo(true));
                chromium.screenshot("draft-note-" + width);
            }
        }
    }

    @Test
    void everyNoteOnAPrecedentIsInUkrainian() throws Exception {
        Served demo = Served.demo();
        String draft = demo.cypher(
                        "MATCH (r:Ruling) WITH r.status AS status, r.doubtedBy IS NULL AS sure, r.departureReported AS told, r.date IS NULL AS undated, collect(r)[0] AS r RETURN r.case AS case, r.date AS date")
                .valueStream()
                .map(ruling -> "Див. постанову Верховного Суду "
                        + (ruling.get("date").isNull()
                                ? ""
                                : "від "
                                        + new Phrasebook(Language.UK, DraftPage.class)
                                                .say(ruling.get("date").asText()))
                        + " у справі № "
                        + ruling.get("case").asText() + ".\n")
                .collect(joining());
        for (String day : List.of("2008-01-01", "2026-12-01")) {
            Document page = Jsoup.parse(
                    Cli.withInput(draft, "check", "-", "--format", "html", "--date", day, "-w", demo.workspace())
                            .succeeded()
                            .out());
            assertThat(page.text())
                    .contains(day.startsWith("2008") ? "ізніше" : "відступлено", "синтетичні")
                    .doesNotContainPattern("[a-z]{2}");
            assertThat(page.select("a[href*=Review]")).isEmpty();
        }
    }
}
