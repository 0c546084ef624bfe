package rebus.cli.console;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The Chromium on the PATH. Naming its files keeps Selenium from downloading any. */
final class Chromium {
    private static final String SKIPPED = "Skipped the console's tests: chromium and chromedriver are not on the PATH";
    private static boolean said;

    private Chromium() {}

    /** Skips the test if there is no browser, unless REBUS_TEST_BROWSER is {@code required}. */
    static void assumeInstalled() {
        boolean installed = browser().isPresent() && onPath("chromedriver").isPresent();
        if (!installed && "required".equals(System.getenv("REBUS_TEST_BROWSER"))) {
            throw new IllegalStateException("REBUS_TEST_BROWSER requires chromium and chromedriver on the PATH");
        }
        if (!installed && !said) {
            said = true;
            System.out.println(SKIPPED);
        }
        assumeTrue(installed, SKIPPED);
    }

    static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser().orElseThrow())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.DISMISS_AND_NOTIFY);
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> browser() {
        return onPath("chromium").or(() -> onPath("chromium-browser"));
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
