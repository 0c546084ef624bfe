package rebus.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The browser as a user meets it: by words, labels and keys. Each look waits for what it expects. */
final class Screen implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String NAMED = """
            const [selector, words] = arguments;
            const scope = document.querySelector('dialog[open]') ?? document;
            return [...scope.querySelectorAll(selector)].find((element) =>
              element.checkVisibility() && !element.matches(':disabled, [aria-busy]') &&
                [element.textContent.trim(), element.ariaLabel].includes(words));
            """;
    private static final String AXE = """
            const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
            return axe.run({ runOnly: tags, resultTypes: ['violations'] }).then(({ violations }) =>
              violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)));
            """;

    private final ChromeDriver driver = Chromium.start();

    /** Loads the page anew, at a desk's size and in the light. */
    void open(String url) {
        driver.get("about:blank");
        resize(1440, 900);
        useScheme("light");
        driver.get(url);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void useScheme(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    void downloadTo(String folder) {
        driver.executeCdpCommand("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder));
    }

    void whileOffline(Runnable work) {
        ChromiumNetworkConditions offline = new ChromiumNetworkConditions();
        offline.setOffline(true);
        driver.setNetworkConditions(offline);
        try {
            work.run();
        } finally {
            driver.deleteNetworkConditions();
        }
    }

    /** Does something in another window, and comes back. */
    void inAnotherWindow(String url, Runnable work) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.WINDOW);
        try {
            open(url);
            work.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
    }

    /** Opens more tabs, does something in each once all are open, and comes back. */
    void inMoreTabs(int count, String url, Runnable onOpening, IntConsumer work) {
        String first = driver.getWindowHandle();
        List<String> tabs = new ArrayList<>();
        try {
            while (tabs.size() < count) {
                tabs.add(driver.switchTo().newWindow(WindowType.TAB).getWindowHandle());
                open(url);
                onOpening.run();
            }
            for (String tab : tabs) {
                driver.switchTo().window(tab);
                work.accept(tabs.indexOf(tab));
            }
        } finally {
            tabs.forEach(tab -> driver.switchTo().window(tab).close());
            driver.switchTo().window(first);
        }
    }

    String url() {
        return driver.getCurrentUrl();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    WebElement find(String selector) {
        return await(() -> driver.findElement(By.cssSelector(selector)));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Waits until a part of the page says all of these, and gives its text. */
    String sees(String selector, String... words) {
        return await(() -> {
            String text = (String) run("return document.querySelector(arguments[0])?.innerText", selector);
            assertThat(text).as(selector).contains(words);
            return text;
        });
    }

    void seesNo(String selector) {
        until(() -> assertThat(run("return document.querySelector(arguments[0])?.textContent", selector))
                .as(selector)
                .isNull());
    }

    /** Clicks the button, link or label with these words. */
    void press(String words) {
        until(() -> named("button, a, label, summary", words).click());
    }

    /** The control with this label. */
    WebElement field(String label) {
        return await(() -> (WebElement) run("return arguments[0].control", named("label", label)));
    }

    /** Types over what a field holds. */
    void fill(String label, CharSequence... keys) {
        WebElement field = field(label);
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        field.sendKeys(keys);
    }

    /** Types into whatever has the focus. */
    void type(CharSequence... keys) {
        mouse().sendKeys(keys).perform();
    }

    Actions mouse() {
        return new Actions(driver, Duration.ofMillis(30));
    }

    /** Holds the page to WCAG 2.2 AA by axe-core, and to showing no user's text as markup. */
    void assertSound() {
        if (run("return window.axe?.version") == null) {
            run(axeScript());
        }
        assertThat((List<?>) run(AXE)).as("what axe-core finds").isEmpty();
        assertThat(count("img[onerror]")).as("images made from names").isZero();
        assertThat(run("return document.documentElement.scrollWidth <= innerWidth"))
                .as("whether the page fits the width")
                .isEqualTo(true);
    }

    /** At a phone's size and at a desk's. */
    void assertSoundAtBothSizes() {
        resize(390, 844);
        assertSound();
        resize(1440, 900);
        assertSound();
    }

    /** The scripts' errors and the breaches of the security policy since the last call. Refused calls are neither. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    private WebElement named(String selector, String words) {
        Object found = run(NAMED, selector, words);
        assertThat(found).as("something to press or fill called %s", words).isNotNull();
        return (WebElement) found;
    }

    private static String axeScript() {
        try (InputStream script = ClassLoader.getSystemResourceAsStream("axe.min.js")) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void until(Runnable assertion) {
        await(() -> {
            assertion.run();
            return true;
        });
    }

    private static <T> T await(Supplier<T> attempt) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                return attempt.get();
            } catch (AssertionError
                    | NoSuchElementException
                    | StaleElementReferenceException
                    | ElementNotInteractableException notYet) {
                if (System.nanoTime() - deadline > 0) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
            }
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
