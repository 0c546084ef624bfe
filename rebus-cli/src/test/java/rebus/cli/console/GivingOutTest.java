package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.openqa.selenium.Keys.BACK_SPACE;
import static org.openqa.selenium.Keys.CONTROL;
import static org.openqa.selenium.Keys.DELETE;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.HOME;
import static org.openqa.selenium.Keys.chord;

import org.junit.jupiter.api.Test;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Unserved;

/** From the printed plan to the closed day. */
class GivingOutTest extends InBrowser {
    private static final String COUNT_PRINTS =
            "window.print = () => (document.body.dataset.printed = document.querySelector('.sheet-pages').innerText)";

    @Test
    void printingPublishesAndALaterChangeListsCallsAndStaleSheets() {
        screen.run(COUNT_PRINTS);
        screen.press("Sheets");
        screen.sees(".driver-sheet thead", "draft");
        screen.press("Print");
        screen.assertSound();
        screen.press("Publish and print");
        assertThat(screen.find("body[data-printed]").getDomAttribute("data-printed"))
                .contains(WEST, "Revision 3")
                .doesNotContain("draft");

        office.call("POST", "/moves", "{\"job\": \"walker\", \"vehicle\": \"west\"}");
        screen.press("Calls to make: 3");
        screen.sees(
                ".calls",
                "There is no vehicle",
                "Add the pickup of " + WALKER,
                "goes with west",
                "Sheet of revision 3 is stale");
        screen.assertSound();
        screen.press("Rider is told");
        screen.sees(".calls", "No rider needs a call");

        screen.press("Print the stale sheets");
        screen.sees(".sheet-tools", "1 sheet out of date");
        screen.press("Print");
        Screen.until(() ->
                assertThat(screen.find("body").getDomAttribute("data-printed")).contains("Revision 6", WALKER));
        screen.press("Calls to make: 1");
        screen.press("Driver is told");
        screen.sees(".calls", "Every sheet is up to date");
    }

    @Test
    void theTableOfTripsIsSearchedAndTheDayClosedFromIt() {
        office.setClock("16:00");
        screen.press("Trips");
        screen.press("Rider");
        screen.sees(".trip-table tbody tr", WALKER, "Planned");
        screen.find(".trips input").sendKeys("birkevej");
        screen.sees(".page-head", "2 of 3 trips");
        screen.assertSound();

        screen.resize(390, 844);
        screen.press("Close the day…");
        screen.find("[aria-label^='Outcome for wheels']").sendKeys("Missed");
        screen.sees("dialog", "1 trip with no outcome");
        screen.assertSound();
        screen.press("The rest were completed");
        screen.press("Close for good");

        screen.sees(".trip-table", "Missed", "Denied");
        screen.sees(".page-head", "The day is closed");
        screen.seesNo(".header .primary");
        screen.assertSound();
        assertThat(office.stop(StopKind.DROPOFF, "walker").estimated()).isTrue();
    }

    @Test
    void aNamedPersonsChangeOfAVehicleIsInTheHistoryAndCanBeUndone() {
        screen.find(".menu > button").click();
        screen.press("People and access…");
        screen.field("Name").sendKeys("Nadia");
        screen.assertSound();
        screen.press("Add the person");
        screen.open(screen.field("Link").getDomProperty("value") + "&day=test");
        lookUp(WEST);
        screen.press("Change…");
        screen.field("Driver").sendKeys("Omar");
        screen.field("Shift ends").sendKeys(chord(CONTROL, "a"), "2:30", ENTER);
        screen.sees("dialog .field-error", "Do you mean 14:30 or 02:30?");
        screen.assertSound();
        screen.type(HOME, "1", DELETE, "4");
        screen.field("Seat").sendKeys(BACK_SPACE, "6", ENTER);
        screen.sees("#panel", "Omar", "07:00–14:30", "6 × seat");

        screen.find(".menu > button").click();
        screen.press("Add a vehicle…");
        screen.field("Name").sendKeys("spare", ENTER);
        screen.find("[data-vehicle=spare]");
        FleetVehicle spare = office.day().vehicles().get(2);
        assertThat(spare.layouts()).isEqualTo(office.day().vehicles().get(0).layouts());
        assertThat(spare.attributes().asMap()).isEmpty();

        screen.press("History");
        screen.sees(".history li:nth-child(2)", "west was changed", "Nadia");
        screen.assertSound();
        screen.find(".history li:nth-child(2) button").click();
        screen.sees(".history", "Taken back");
        assertThat(office.day().vehicles().get(0).shifts()).containsExactly(Window.of("07:00", "15:00"));
    }

    @Test
    void aVehicleThatWasWithdrawnBeforeItLeftIsBroughtBack() {
        office.call("DELETE", "/vehicles/west", "");
        screen.find(".row-name.withdrawn");
        lookUp(WEST);
        screen.press("Bring back…");
        screen.press("Bring back");
        Screen.until(() -> assertThat(office.vehicleOf("wheels")).contains(WEST));
    }

    @Test
    void aDriversPagePointsOutChangesAndKeepsReportsThroughAReloadWithNoServer() {
        String link = driversLink(WEST);
        screen.find(".qr-code path[d^='M4 4h7']");
        screen.assertSound();
        screen.inAnotherWindow(link, () -> {
            screen.resize(390, 844);
            screen.sees(".next", "Leave depot");
            office.call("POST", "/moves", "{\"job\": \"walker\", \"vehicle\": \"west\"}");
            screen.sees(".changes", "New: pickup of " + WALKER);
            screen.open(office.url() + "/driver");
            screen.sees(".later", "New");
            screen.assertSound();
            screen.press("Got it");
            office.call("DELETE", "/requests/wheels", "");
            assertThat(screen.sees(".changes", "Taken off: pickup of wheels")).doesNotContain(WALKER);

            Screen.until(() -> assertThat(screen.run("return caches.match('console/driver.js').then(Boolean)"))
                    .isEqualTo(true));
            office.whileDown(() -> {
                screen.press("Leaving now");
                screen.press("No-show");
                screen.press("Report no-show");
                screen.open(office.url() + "/driver");
                screen.sees("main", "2 reports waiting");
            });
            Screen.until(() -> assertThat(office.plan().unserved())
                    .extracting(Unserved::job, Unserved::status)
                    .contains(tuple("walker", Unserved.Status.NO_SHOW)));
        });
    }
}
