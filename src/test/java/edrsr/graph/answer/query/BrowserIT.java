package edrsr.graph.answer.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Chromium;
import edrsr.graph.Served;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;

@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class BrowserIT {
    /** What an analyst types over the value on a slide's first line. */
    private static final Map<String, String> OTHERS = Map.of("article", "ст. 19 Конституції", "case", "240/4946/18");

    @Test
    void anAnalystLogsInPlaysTheGuideAndSeesTheGraph(@TempDir Path folder) throws Exception {
        try (Chromium chromium = Chromium.start("--log-net-log=" + folder.resolve("requests.json"))) {
            Browser browser = new Browser(chromium.driver());
            WebDriver page = chromium.driver();
            try {
                browser.logIn(Served.real());
                browser.await("pre.runnable", ":style").click();
                browser.run();
                browser.await("[data-testid=frame]", "node.Article");
                browser.await("pre.runnable", "PART_OF").click();
                browser.run();
                browser.await("svg g.node", "328");

                assertThat(page.findElements(By.cssSelector("svg g.node")))
                        .hasSize(10)
                        .extracting(node -> node.getText().replaceAll("\\s", ""))
                        .contains("КАС328");
                assertThat(page.findElements(By.cssSelector("svg g.node circle.b-outline")))
                        .extracting(circle -> circle.getDomAttribute("fill"))
                        .contains("#0072B2");
                assertThat(page.findElements(By.cssSelector("svg g.relationship")))
                        .hasSize(9);
                // The layout is animated, and the picture is for people.
                Thread.sleep(1500);
            } finally {
                chromium.screenshot("browser");
            }
            browser.answer(":play " + Guide.address(Served.real().httpPort()) + "/guide-2");
            chromium.screenshot("browser-contents");
            browser.await("a[data-exec]", "neighbourhood look like").click();
            browser.await("pre.runnable", "CO_CITED").click();
            browser.run();
            browser.await("svg g.node", "328");
            Thread.sleep(1500);
            assertThat(page.findElements(By.cssSelector("svg g.relationship"))).hasSize(8);
        }
        assertThat(folder.resolve("requests.json"))
                .content()
                .contains("/browser/")
                .doesNotContain("segment.", "canny.io", "sentry.io");
    }

    @Test
    void everySlideAnswersAndCanBeChangedAndEveryQueryRunsByTheRecipe() throws Exception {
        Served served = Served.real();
        Elements slides = Jsoup.parse(
                        URI.create(Guide.address(served.httpPort()) + "/guide").toURL(), 60_000)
                .select("slide:has(pre[mode=cypher])");
        assertThat(slides).hasSizeGreaterThan(35);
        try (Chromium chromium = Chromium.start()) {
            Browser browser = new Browser(chromium.driver());
            chromium.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
            browser.logIn(served);
            for (Element slide : slides) {
                String cypher = slide.selectFirst("pre[mode=cypher]").wholeText();
                assertThat(browser.answer(cypher))
                        .as(cypher)
                        .doesNotContain("ERROR", "no records", "has nothing", "No article", "$");
                for (String name : OTHERS.keySet()) {
                    String changed = cypher.replaceFirst("^(WITH \\{" + name + ": ')[^']*", "$1" + OTHERS.get(name));
                    String query = slide.select("code:matches(^query )").text().replace("query ", "");
                    if (!changed.equals(cypher) && !query.isEmpty()) {
                        assertAnswersAsTheLibrary(browser, changed, query, name);
                    }
                }
            }
            for (Cypher query : Library.queries()) {
                if (!query.defaults().isEmpty()) {
                    browser.answer(":param " + query.sample());
                }
                assertThat(browser.answer(query.body())).as(query.name()).doesNotContain("ERROR");
            }
            assertThat(browser.answer(slides.first()
                            .selectFirst("pre[mode=cypher]")
                            .wholeText()
                            .replaceFirst("КАС 328", "ст. 1307 ЦК")))
                    .contains("No article of this graph matches");
        }
    }

    @Test
    void theSlidesOfGdsAgreeWithTheStudies() throws Exception {
        Served demo = Served.demo();
        Map<String, JsonNode> answers = new HashMap<>();
        try (Graph graph = demo.graph()) {
            for (Guide.Example example : new Guide(graph, Language.EN).examples()) {
                if (example.query().name().startsWith("guide/")) {
                    answers.put(
                            example.query().shortName(),
                            demo.cypher(SlideQuery.of(
                                    example.query(), example.values(), new Phrasebook(Language.EN, Guide.class))));
                }
            }
        }

        assertThat(answers.get("pagerank"))
                .hasSize(20)
                .allSatisfy(row -> assertThat(row.get("pagerank").asDouble())
                        .isCloseTo(row.get("ofTheStudy").asDouble(), within(1e-7)));
        assertThat(answers.get("similarity").findValues("article"))
                .isEqualTo(demo.query("similar-articles", "article=КК 185").findValues("article"));
        assertThat(answers.get("louvain").valueStream().limit(5))
                .allMatch(row -> row.get("inThatDomain").asInt()
                        > 0.9 * row.get("articles").asInt());
        assertThat(answers.get("drop").at("/0/dropped")).hasSize(2);
    }

    @Test
    void theUkrainianGuideHasNoEnglishSentence() throws Exception {
        try (Graph graph = Served.demo().graph()) {
            org.jsoup.nodes.Document guide =
                    Jsoup.parse(new Guide(graph, Language.UK).files(7474).get("guide"));

            assertThat(guide.select("h3, h4, p, li").eachText())
                    .hasSizeGreaterThan(200)
                    .allMatch(text -> text.matches(".*[а-яі]{3}.*") && !text.matches(".* (the|this|of) .*"));
        }
    }

    private static void assertAnswersAsTheLibrary(Browser browser, String slide, String query, String name)
            throws Exception {
        JsonNode rows = Served.real().cypher(slide);
        JsonNode expected = Served.real()
                .query(
                        query,
                        query.equals("co-citation-path")
                                ? new String[] {
                                    "article=" + OTHERS.get(name),
                                    "otherArticle=" + StringUtils.substringBetween(slide, "otherArticle: '", "'")
                                }
                                : new String[] {name + "=" + OTHERS.get(name)});
        expected.forEach(row -> ((ObjectNode) row).remove("form"));
        String shown = browser.answer(slide);

        if (expected.isEmpty()) {
            assertThat(shown).as(query).contains("This corpus has nothing");
        } else {
            assertThat(rows).as(query).isEqualTo(expected);
            JsonNode first = expected.get(0).elements().next();
            JsonNode value = first.isArray() ? first.get(0) : first;
            assertThat(shown.replaceAll("\\s", ""))
                    .as(query)
                    .contains(value.isValueNode() ? value.asText().replaceAll("\\s", "") : "ConstitutionArticle");
        }
    }
}
