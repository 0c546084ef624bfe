package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.InstanceOfAssertFactories.list;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.ENTER;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.StopKind;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;

/** The pages around the dispatcher's screen, and what must hold on all of them. */
class PagesTest extends InBrowser {

    @Test
    void aDriversArrivalOutlastsADeadSpotWithItsTime() {
        String link = driversLink(EAST);
        office.setClock("08:20");
        screen.inAnotherWindow(link, () -> {
            screen.resize(390, 844);
            screen.press("Leaving now");
            screen.sees(".next", WALKER, WALKERS_HOME, "Ring twice", "1 seat");
            assertThat(screen.sees("main", "Østre Klinik")).doesNotContain("wheels");
            screen.assertSound();

            office.setClock("08:55");
            screen.open(office.url() + "/driver");
            screen.sees("header", "08:55");
            office.whileDown(() -> {
                screen.press("Arrived");
                screen.sees("main", "1 report waiting");
                screen.sees(".next", "Drop off");
            });
            office.setClock("09:00");
            screen.seesNo("[role=status] .note");
        });

        Stop pickup = office.stop(StopKind.PICKUP, "walker");
        assertThat(pickup.done()).isTrue();
        assertThat(pickup.arrive().orElseThrow()).hasToString("08:55:00");
        screen.find(".late.done[data-job=walker]");
    }

    @Test
    void aDriverReportsANoShowAfterArrivingUntilTheLinkIsRevoked() {
        String link = driversLink(WEST);
        screen.inAnotherWindow(link, () -> {
            screen.sees("header", "06:00");
            office.setClock("10:00");
            screen.press("Leaving now");
            screen.sees(".next", "1 wheelchair");
            screen.press("Arrived");
            Screen.until(() ->
                    assertThat(office.stop(StopKind.PICKUP, "wheels").done()).isTrue());
            assertThat(office.stop(StopKind.PICKUP, "wheels").arrive().orElseThrow())
                    .hasToString("10:00:00");
            screen.press("Last pickup: wheels");
            screen.press("Rider was not there");
            screen.press("Report no-show");
            screen.seesNo("dialog");
        });
        assertThat(office.plan().unserved())
                .extracting(Unserved::job, Unserved::status)
                .contains(tuple("wheels", Unserved.Status.NO_SHOW));

        screen.press("Revoke");
        screen.seesNo("dialog .section");
        screen.open(link);
        screen.sees("main", "This link is not valid");
    }

    @Test
    void aDriverWhoOpensThePageInMidShiftStartsFromTheStopThatIsDue() {
        String link = driversLink(WEST);
        office.setClock("10:06");
        screen.inAnotherWindow(link, () -> {
            screen.resize(390, 844);
            screen.sees(".next", "Drop off");
            screen.press("2 earlier stops, 2 not reported");
            screen.assertSound();
            screen.press("Go on from here");
            screen.sees(".next", "Leave depot");

            office.setClock("12:00");
            screen.open(office.url() + "/driver");
            screen.sees("main", "No more stops", "4 not reported");
        });
    }

    @Test
    void namesStayTextAndEveryViewIsAccessibleInLightAndDark() {
        lookUp("walker");
        screen.press("Why this vehicle?");
        screen.sees("#panel", WALKER, WALKERS_HOME, "Driving", "Total");
        assertThat(screen.find(".map .end").getDomAttribute("title")).isEqualTo(WALKERS_HOME);
        screen.assertSound();

        screen.useScheme("dark");
        screen.press(EAST);
        screen.sees("#panel .stops", WALKER, WALKERS_HOME);
        screen.assertSound();
        screen.press("Statistics");
        screen.sees(".statistics", "Pickups by hour");
        screen.assertSound();

        screen.resize(390, 844);
        screen.press("Sheets");
        screen.sees(".sheet-pages", WALKER, WALKERS_HOME, "Ring twice");
        screen.assertSound();
        screen.press("Dispatch");
        screen.press("Close");
        screen.press("Alerts (1)");
        screen.assertSound();
    }

    @Test
    void theTokenLeavesTheAddressAndGoesIntoNoOther() {
        assertThat(screen.url()).endsWith("/#day=test");
        assertThat(screen.run("return performance.getEntriesByType('resource').map((entry) => entry.name)"))
                .asInstanceOf(list(String.class))
                .isNotEmpty()
                .allSatisfy(url -> assertThat(url).startsWith(office.url()).doesNotContain(Office.TOKEN));

        screen.open(office.url() + "/#token=wrong");
        screen.sees("main", "That token is not valid");
        screen.field("Token").sendKeys(Office.TOKEN, ENTER);
        screen.sees(".days", "test");
        screen.assertSound();
    }

    @Test
    void sheetsGoInAndDriverSheetsComeOut(@TempDir Path downloads) {
        Path sheets = Path.of(System.getProperty("rebus.root"), "examples", "sheets");
        screen.open(office.link());
        screen.press("Upload sheets…");
        screen.field("Bookings").sendKeys(sheets.resolve("vehicles.csv").toString());
        screen.field("Vehicles").sendKeys(sheets.resolve("vehicles.csv").toString());
        screen.press("Plan the day");
        screen.sees("dialog [role=alert]", "vehicles.csv");
        screen.assertSound();

        screen.field("Bookings").sendKeys(sheets.resolve("bookings.csv").toString());
        screen.press("Plan the day");
        screen.sees("dialog", "bookings is planned", "How the columns were read");
        screen.press("Open the day");
        screen.press("Sheets");
        String rider = screen.find(".driver-sheet td b:not(:empty)").getText();
        screen.downloadTo(downloads.toString());
        screen.press("CSV");
        Screen.until(() ->
                assertThat(downloads.resolve("bookings-drivers.csv")).content().contains(rider));
    }

    @Test
    void aLargeDemonstrationPlaysAndDrawsOnlyTheRowsInSight() {
        screen.open(office.link());
        screen.press("200 vehicles");
        screen.find(".map .tag.vehicle");
        String time = screen.find(".day-clock time").getText();
        Screen.until(() -> assertThat(screen.find(".day-clock time").getText()).isGreaterThan(time));
        screen.press("Pause");

        screen.find("#timeline").sendKeys(END);
        screen.find(".row.selected");
        assertThat(screen.count(".row")).isBetween(20, 40);
    }
}
