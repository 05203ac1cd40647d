package edrsr.graph.answer.query;

import edrsr.graph.Served;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Neo4j Browser in Chromium, as an analyst uses it. */
record Browser(ChromeDriver page) {
    /** Opens the address that the command printed. */
    void logIn(Served served) throws Exception {
        page.get(Pattern.compile("http://\\S+/browser/\\S+")
                .matcher(served.program().output())
                .results()
                .findFirst()
                .orElseThrow()
                .group());
        await("[data-testid=password]", "").sendKeys(served.password(), Keys.ENTER);
        await("[data-testid=frame]", "You are connected");
    }

    /** Runs what a click has put into the editor. */
    void run() throws InterruptedException {
        await("#monaco-main-editor .view-line", ":");
        await("[data-testid=editor-Run]", "").click();
    }

    /** Pastes a command into the editor and runs it. Returns the text of its frame, which it then closes. */
    String answer(String command) throws InterruptedException {
        return (String) page.executeAsyncScript("""
                const [command, done] = arguments;
                const one = selector => document.querySelector(selector);
                const until = async holds => { while (!holds()) await new Promise(go => setTimeout(go, 20)); };
                const enter = async text => {
                  const data = new DataTransfer();
                  data.setData('text/plain', text);
                  one('#monaco-main-editor textarea').focus();
                  one('#monaco-main-editor textarea').dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true}));
                  one('[data-testid=editor-Run]').click();
                };
                (async () => {
                  await enter(':clear');
                  await until(() => !one('[data-testid=frame]'));
                  await enter(command);
                  const shown = () => one('[data-testid=frame] [data-testid=frameContents]');
                  await until(() => shown() && shown().textContent.trim() && !shown().querySelector('[data-testid=spinner]'));
                  done(shown().textContent);
                })();""", command);
    }

    WebElement await(String selector, String text) throws InterruptedException {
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
