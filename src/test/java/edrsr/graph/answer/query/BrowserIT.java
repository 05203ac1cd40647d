package edrsr.graph.answer.query;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Chromium;
import edrsr.graph.Served;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class BrowserIT {

    @Test
    void anAnalystLogsInPlaysTheGuideAndSeesTheGraph() throws Exception {
        Served served = Served.real();
        String address = Pattern.compile("http://\\S+/browser/\\S+")
                .matcher(served.program().output())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        try (Chromium chromium = Chromium.start()) {
            WebDriver page = chromium.driver();
            try {
                page.get(address);
                await(page, "[data-testid=password]", "").sendKeys(served.password(), Keys.ENTER);
                await(page, "[data-testid=frame]", "You are connected");

                await(page, "pre.runnable", ":style").click();
                run(page);
                await(page, "[data-testid=frame]", "node.Article");
                await(page, "pre.runnable", "PART_OF").click();
                run(page);

                await(page, "svg g.node", "328");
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
        }
    }

    @Test
    void everyQueryOfTheGuideRunsAsItStands() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(Guide.address(Served.real().httpPort()) + "/guide"))
                .build();
        List<Element> queries = Jsoup.parse(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .select("pre[mode=cypher]");

        assertThat(queries)
                .hasSize(Library.queries().size() + 1)
                .anyMatch(query -> query.text().contains("edrsr.cite("));
        for (Element query : queries) {
            assertThat(Served.real().run("query", "--cypher", query.wholeText()).status())
                    .as(query.wholeText())
                    .isZero();
        }
    }

    private static void run(WebDriver page) throws Exception {
        await(page, "#monaco-main-editor .view-line", ":");
        await(page, "[data-testid=editor-Run]", "").click();
    }

    private static WebElement await(WebDriver page, String selector, String text) throws InterruptedException {
        for (int tries = 0; tries < 1200; tries++) {
            try {
                Optional<WebElement> found = page.findElements(By.cssSelector(selector)).stream()
                        .filter(element ->
                                element.isDisplayed() && element.getText().contains(text))
                        .findFirst();
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (StaleElementReferenceException e) {
                // The page was redrawn while it was read.
            }
            Thread.sleep(100);
        }
        throw new AssertionError("no " + selector + " with «" + text + "» in: "
                + page.findElement(By.tagName("body")).getText());
    }
}
