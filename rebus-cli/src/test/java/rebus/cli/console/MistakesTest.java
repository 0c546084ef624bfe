package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;

import org.junit.jupiter.api.Test;
import rebus.api.day.StopKind;

/** Taking things back, and seeing what is only estimated. */
class MistakesTest extends InBrowser {
    private static final String RIDE = """
            {"id": "%s", "from": "west-home", "to": "west-clinic", "pickup": ["%s", "%s"], "needs": {"wheelchair": 1}}
            """;

    @Test
    void aCancellationIsUndoneAtOnceOrLaterWithWhatNoLongerFits() {
        lookUp("wheels");
        screen.press("Cancel trip…");
        screen.press("Cancel the trip");
        screen.sees(".toast", "cancelled");
        screen.assertSound();
        screen.press("Undo");
        screen.sees("#panel", "Planned");
        assertThat(office.vehicleOf("wheels")).contains(WEST);

        office.call("DELETE", "/requests/wheels", "");
        office.call(
                "POST",
                "/requests",
                RIDE.formatted("other", "10:10", "10:11").replace("}}", "}, \"boarding\": \"20m\"}"));
        screen.press("Take it back…");
        screen.sees("dialog", "Cancelled: wheels", "Taken back");
        screen.assertSound();
        screen.press("Undo");
        screen.sees("dialog", "Not all is as it was", "wheels");
        screen.assertSound();
    }

    @Test
    void oneDelayIsOneItemInTheQueue() {
        office.call("POST", "/requests", RIDE.formatted("second", "10:30", "10:35"));
        office.call("POST", "/requests", RIDE.formatted("third", "10:50", "10:55"));
        office.setClock("09:58");
        lookUp(WEST);
        screen.press("Running late…");
        screen.field("Minutes behind").sendKeys("70");
        screen.assertSound();
        screen.type(ENTER);
        screen.sees("#panel", "70 min behind");
        screen.type(ESCAPE);

        screen.press("All 3 from this cause");
        screen.sees("#queue", "All (2)", "second", "third");
        screen.assertSound();
    }

    @Test
    void aDriversWrongReportIsDoubtedAndTakenBackFromItsAlert() {
        office.setClock("09:58");
        office.call("POST", "/vehicles/west/arrivals", "{\"kind\": \"end\"}");

        screen.sees("#queue", "Doubtful report · wheels");
        screen.assertSound();
        screen.press("Undo…");
        screen.sees("dialog", "west is back at the depot");
        screen.press("Undo");

        screen.sees("#queue", "All (1)");
    }

    @Test
    void aTimeThatNobodyReportedSaysSo() {
        office.setClock("10:12");
        office.call("POST", "/vehicles/west/arrivals", "{\"kind\": \"dropoff\", \"job\": \"wheels\"}");

        lookUp("wheels");
        screen.sees("#panel", "Completed", "estimated, not reported");
        screen.assertSound();
        screen.press(WEST);
        screen.press("3 earlier stops");
        screen.sees("#panel", "Done, time estimated", "Reported");
        screen.assertSound();
    }

    @Test
    void aDriverTakesBackATapAndIsNotAskedTwiceForAReportThatIsHeld() {
        String link = driversLink(WEST);
        office.setClock("09:57");
        screen.inAnotherWindow(link, () -> {
            screen.sees(".next", "Pick up");
            screen.press("Arrived");
            screen.sees(".said", "Reported: Pick up wheels");
            screen.press("Undo");
            screen.sees(".next", "Pick up");
            assertThat(office.stop(StopKind.PICKUP, "wheels").done()).isFalse();

            screen.press("Arrived");
            screen.sees(".next", "Drop off");
            office.setClock("10:12");
            screen.press("Arrived");
            screen.sees(".said", "Drop off wheels");
            screen.whileOffline(() -> {
                screen.press("Back at the depot");
                office.call("POST", "/requests", RIDE.formatted("later", "13:00", "13:10"));
            });

            screen.sees(".said", "Return", "the dispatcher will check it");
            screen.sees(".next", "Pick up", "later");
            screen.assertSound();
        });
    }
}
