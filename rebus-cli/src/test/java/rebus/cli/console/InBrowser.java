package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Each test starts at the console of a small day. The vehicle {@link #EAST} has seats only, and carries {@code walker}.
 * {@link #WEST} carries {@code wheels}, who needs its wheelchair space. {@code early} wants to go before any shift.
 */
@Tag("browser")
abstract class InBrowser {
    static final String WALKER = "<img src=x onerror=alert(1)>";
    static final String WALKERS_HOME = "<img src=x onerror=alert(2)>";
    static final String WEST = "west";
    static final String EAST = "east/2 #?";

    static Office office;
    static Screen screen;

    @BeforeAll
    static void start(@TempDir Path folder) {
        office = new Office(folder);
        screen = new Screen();
    }

    @AfterAll
    static void stop() {
        if (screen != null) {
            screen.close();
        }
        if (office != null) {
            office.close();
        }
    }

    @BeforeEach
    void openConsole() throws IOException {
        office.openDay();
        screen.open(dayLink());
        screen.sees(".timeline", EAST);
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(screen.errors()).isEmpty();
    }

    static String dayLink() {
        return office.link() + "&day=test";
    }

    static String driversLink(String vehicle) {
        lookUp(vehicle);
        screen.press("Driver’s link…");
        screen.press("Make a link");
        return screen.field("Link").getDomProperty("value");
    }

    /** Opens the panel of a trip or a vehicle through the search box. */
    static void lookUp(String words) {
        screen.find("#find").sendKeys(words);
        screen.find(".find [role=option]");
        screen.type(Keys.ENTER);
        screen.find("#panel:focus");
    }
}
