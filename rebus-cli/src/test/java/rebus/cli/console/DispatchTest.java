package rebus.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.InstanceOfAssertFactories.list;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.TAB;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Unserved;

/** A dispatcher's work, each piece checked against the plan that the server then holds. */
class DispatchTest extends InBrowser {

    @Test
    void booksByKeyboardAlone() {
        screen.type("b");
        screen.find("#panel input:focus");
        screen.type(
                WALKER, TAB, "55 02", TAB, "birke", TAB, "klinik vestre", TAB, "2", TAB, "1", TAB, TAB, "1 pm", ENTER);
        screen.find("[name=offer]:focus");
        screen.sees(".choice:has(:checked)", "13:00", "As asked");
        screen.assertSound();
        screen.type(ENTER);
        screen.sees(".confirmation", "Booked", WALKER, "Birkevej 2", "Vestre Klinik");

        Request booked = lastRequest();
        assertThat(booked.needs().asMap()).isEqualTo(Map.of("seat", 2, "wheelchair", 1));
        assertThat(booked.attributes().asMap()).isEqualTo(Map.of("name", WALKER, "phone", "55 02"));
        assertThat(booked.promise()).isPresent();
        assertThat(office.vehicleOf(booked.id())).contains(WEST);
        assertThat(office.stop(StopKind.PICKUP, booked.id()).begin().orElseThrow())
                .hasToString("13:00:00");

        screen.type(ENTER);
        screen.sees("#panel", "Planned", "Promised");
    }

    @Test
    void booksFromAClickOnTheMapAndShowsFaultsBesideTheirFields() {
        screen.press("Book a trip");
        screen.field("Time").sendKeys("25:99", ENTER);
        screen.sees(".field:has([name=time]) .field-error", "Type a time");
        screen.sees(".field:has(:focus) .field-error", "Choose a place");

        screen.find(".leaflet-container").click();
        screen.field("From: address, for the driver").sendKeys("Midtvej 1");
        screen.field("To").sendKeys("Ukendt Allé 7");
        screen.mouse()
                .moveToElement(screen.find(".leaflet-container"), 40, 0)
                .click()
                .perform();
        screen.find(".map .end[title='Ukendt Allé 7']");
        screen.field("Time").clear();
        screen.field("Time").sendKeys("1230", ENTER);
        screen.find("[name=offer]:focus");
        screen.type(ENTER);
        screen.sees(".confirmation", "Booked", "Midtvej 1", "Ukendt Allé 7");

        Request booked = lastRequest();
        assertThat(booked.from().coordinates().orElseThrow().lon()).isBetween(12.49, 12.51);
        assertThat(office.vehicleOf(booked.id())).isPresent();
    }

    @Test
    void offersAnUnservedRiderAnotherTime() {
        screen.sees("#queue", "Unserved · early");
        screen.press("Offer another time…");
        screen.press("Find times");
        screen.sees("#panel .choice", "later");
        screen.type(ENTER);
        screen.sees(".confirmation", "Booked");

        assertThat(office.vehicleOf("early")).contains(WEST);
        screen.sees("#queue", "All is well");
    }

    @Test
    void aDragShowsItsCostBeforeItIsMade() {
        hold("walker", WEST);
        screen.sees(".drag-card", WALKER, "Breaks no rule", "Cost +");
        screen.mouse().release().perform();
        screen.sees("dialog", "Breaks no rule", "Driving");
        assertThat(office.vehicleOf("walker")).contains(EAST);
        screen.assertSound();

        screen.press("Move");
        screen.sees("#panel", "Pinned");
        assertThat(office.vehicleOf("walker")).contains(WEST);
    }

    @Test
    void aDragThatBreaksARuleNamesItAndMustBeForced() {
        hold("wheels", EAST);
        screen.sees(".drag-card", "Capacity", "wheelchair");
        screen.mouse().release().perform();
        screen.sees("dialog", "Move anyway");
        screen.type(ENTER);
        assertThat(office.vehicleOf("wheels")).contains(WEST);

        screen.press("Break these rules. Each becomes an alert.");
        screen.press("Move anyway");
        screen.sees("#queue", "Broken rule");
        assertThat(office.vehicleOf("wheels")).contains(EAST);
    }

    @Test
    void movesAndUnpinsByKeyboard() {
        screen.type("t");
        screen.find("#timeline:focus");
        screen.type(ARROW_DOWN, ARROW_DOWN, ARROW_RIGHT);
        screen.sees("#panel", WALKER);
        screen.type("m");
        screen.sees("dialog", "Breaks no rule");
        screen.type(ENTER);
        screen.seesNo("dialog");
        screen.find("#timeline .pin");
        assertThat(office.vehicleOf("walker")).contains(WEST);

        screen.type("p");
        screen.seesNo("#timeline .pin");
        screen.type(ESCAPE);
        screen.seesNo("#panel");
    }

    @Test
    void aBreakdownHandsItsTripsOn() {
        lookUp(EAST);
        screen.press("Breakdown…");
        screen.press("Report the breakdown");
        screen.sees("dialog", "1 trip changed vehicle", WALKER);
        screen.assertSound();
        screen.press("Close");
        screen.sees("#panel", "Broken down");

        assertThat(office.vehicleOf("walker")).contains(WEST);
    }

    @Test
    void aRiderAboardIsFetchedFromWhereTheVehicleStands() {
        office.setClock("08:35");
        lookUp(EAST);
        screen.sees("#panel", "1 trip aboard");
        screen.press("Breakdown…");
        screen.sees("dialog", "To be fetched by another vehicle: " + WALKER);
        screen.field("Where it stands: address, for the driver").sendKeys("By the bridge");
        screen.assertSound();
        screen.press("Report the breakdown");
        screen.sees("dialog table", WALKER, EAST, WEST);

        Place stands = office.day().requests().stream()
                .filter(request -> request.continues().isPresent())
                .findFirst()
                .orElseThrow()
                .from();
        assertThat(stands.attributes().text("address")).contains("By the bridge");
        assertThat(stands.coordinates().orElseThrow().lat()).isStrictlyBetween(55.67, 55.69);
        assertThat(office.vehicleOf("walker-rescue")).contains(WEST);
    }

    @Test
    void aBreakOutsideTheShiftSaysThatItChangesNothing() {
        office.setClock("16:00");
        lookUp(WEST);
        screen.press("Force a break…");
        screen.press("Force the break");

        screen.sees(".toast", "That changes nothing.");
    }

    @Test
    void aWithdrawnVehicleCanBeBroughtBack() {
        office.setClock("10:02");
        lookUp(WEST);
        screen.press("Withdraw…");
        screen.press("Withdraw");
        screen.press("Bring back…");
        screen.press("Bring back");
        screen.seesNo("dialog");

        assertThat(new String(office.call("GET", "/vehicles", ""), UTF_8)).doesNotContain("\"withdrawn\": true");
    }

    @Test
    void triesAndAdoptsTheWeightOfAPluginThatItHasNeverSeen() {
        screen.press("Goals");
        screen.sees(".goals", "Each vehicle that goes out is washed.", "What it costs to wash one");
        screen.field("Per wash").sendKeys("x", ENTER);
        screen.sees(".field:has(:focus) .field-error", "number");
        screen.field("Per wash").clear();
        screen.field("Per wash").sendKeys("500", ENTER);
        screen.sees(".trial", "1 trip would change vehicle", "Current", "Tried");
        assertThat(office.vehicleOf("walker")).contains(EAST);
        screen.assertSound();

        screen.press("Adopt");
        screen.sees("dialog", "adopted");
        screen.press("Replan");
        screen.sees("dialog", "1 trip changed vehicle", WALKER);
        assertThat(office.vehicleOf("walker")).contains(WEST);
        assertThat(office.plan().cost().terms()).containsEntry("washing", 500.0);
    }

    @Test
    void twoConsolesFollowEachOther() {
        lookUp("wheels");
        screen.inAnotherWindow(dayLink(), () -> {
            lookUp("wheels");
            screen.press("Cancel trip…");
            screen.press("Cancel the trip");
            screen.sees("#panel", "Cancelled");
        });

        screen.sees("#panel", "Cancelled");
        screen.seesNo("[data-job=wheels]");
        assertThat(office.plan().unserved())
                .extracting(Unserved::job, Unserved::status)
                .contains(tuple("wheels", Unserved.Status.CANCELLED));
    }

    @Test
    void tenTabsAllFollowTheDayAndReadOnlyWhatHasChanged() {
        screen.inMoreTabs(9, dayLink(), () -> screen.sees(".timeline", EAST), tab -> {
            office.setClock("06:1" + tab);
            screen.sees(".day-clock", "06:1" + tab);
        });

        screen.sees(".day-clock", "06:18");
        assertThat(screen.run("return performance.getEntriesByType('resource').map((entry) => entry.name)"))
                .asInstanceOf(list(String.class))
                .anyMatch(url -> url.contains("/board?since="))
                .filteredOn(url -> url.endsWith("/board"))
                .hasSize(1);
    }

    @Test
    void aBookingThatStorageHasLostIsBookedAgainFromItsAlert() throws Exception {
        office.call("POST", "/requests", """
                {"id": "call", "from": "west-home", "to": "west-clinic", "pickup": ["13:00", "13:20"], "attributes": {"name": "Ida"}}
                """);
        office.call("DELETE", "/requests/walker", "");
        screen.find("[data-job=call]");

        office.loseChangesAfter(2);

        screen.sees("#queue", "Lost from storage · Ida", "The promise was 13:00", "cancellation of");
        screen.seesNo("[data-job=call]");
        screen.assertSound();
        screen.press("Book it again");
        screen.sees(".toast", "Ida is promised 13:00");
        screen.type(ESCAPE);
        screen.press("Clear all…");
        screen.press("Clear all");
        screen.sees("#queue", "All (1)");
        assertThat(office.vehicleOf("call")).contains(WEST);
    }

    @Test
    void showsAndReadsTheWallClockAcrossItsChanges() {
        Object seen = screen.run("""
                return import(new URL('console/day/time.js', location.href)).then((time) => {
                  const read = (text) => (time.timeFault(text) ? 'no' : time.apiTime(text));
                  const day = (wallClockAhead, shown, typed) => {
                    time.setWallClock({ wallClockAhead });
                    return [...shown.map((own) => time.clock(time.seconds(own))), '|', ...typed.map(read)].join(' ');
                  };
                  return [
                    day([{ from: '26:00:00', seconds: 3600 }], ['25:59', '26:00'], ['25:30', '26:30', '27:30']),
                    day([{ from: '00:00:00', seconds: -3600 }, { from: '03:00:00', seconds: 0 }], ['0:30', '2:30', '3:00'], ['01:30', '02:30', '8']),
                    day([{ from: '00:00:00', seconds: 3600 }, { from: '02:00:00', seconds: 0 }], ['1:30', '2:30', '3:00'], ['0:30', '02:30', '02:30*', '8']),
                    day([], ['2:30'], ['02:30']),
                  ];
                });
                """);

        assertThat(seen)
                .isEqualTo(List.of(
                        "25:59 27:00 | 25:30 no 26:30",
                        "23:30 01:30 03:00 | 02:30 no 08:00",
                        "02:30 02:30* 03:00 | no 01:30 02:30 08:00",
                        "02:30 | 02:30"));
    }

    @Test
    void aLostConnectionIsShownAndMendsItself() {
        lookUp("wheels");
        office.whileDown(() -> {
            screen.sees(".connection", "No connection");
            screen.press("Pin");
            screen.sees("#panel [role=alert]", "cannot be reached");
        });
        office.setClock("06:10");

        screen.sees(".day-clock", "06:10");
        screen.seesNo(".connection .note");
    }

    @Test
    void readsTimesAsPeopleTypeThem() {
        List<String> typed =
                List.of("8", "830", "0830", "8.30", "14", "12 am", "12:15pm", "25:10", "8:5", "13 pm", "875");
        Object read = screen.run("""
                return import(new URL('console/day/time.js', location.href)).then(({ apiTime, timeFault }) =>
                  arguments[0].map((text) => timeFault(text) ? 'no' : apiTime(text)).join(' '));
                """, typed);
        assertThat(read).isEqualTo("08:00 08:30 08:30 08:30 14:00 00:00 12:15 25:10 no no no");
    }

    private static Request lastRequest() {
        List<Request> requests = office.day().requests();
        assertThat(requests).hasSize(4);
        return requests.get(3);
    }

    private static void hold(String job, String vehicle) {
        screen.mouse()
                .clickAndHold(screen.find(".pickup[data-job=" + job + "]"))
                .moveByOffset(8, 0)
                .moveToElement(screen.find("[data-vehicle='" + vehicle + "'] .row-label"))
                .perform();
    }
}
