package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.CONTROL;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.TAB;
import static org.openqa.selenium.Keys.chord;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.StopKind;

/** What a call taker must not get wrong. */
class PhoneCallsTest extends InBrowser {
    @Test
    void aWheelchairTakesNoSeatAndTheReturnFollowsTheTripOut() {
        screen.press("Book a trip");
        screen.type("Ida", TAB, TAB, "birke", TAB, "vestre", TAB, TAB, "1", TAB, TAB, "12:00", ENTER);
        screen.find("[name=offer]:focus");
        screen.type(ENTER);
        screen.press("Book the return");
        screen.field("Time").sendKeys("12:05");
        screen.sees("#panel", "Ida is on another trip at that time");
        screen.assertSound();
        screen.field("Time").sendKeys(chord(CONTROL, "a"), "1400", ENTER);
        screen.find("[name=offer]:focus");
        screen.type(ENTER);
        screen.press("Done");
        screen.sees("#panel", "Trip out", "12:00 to Vestre Klinik");

        List<Request> booked = office.day().requests().subList(3, 5);
        assertThat(booked).allMatch(request -> request.needs().equals(Load.of("wheelchair", 1)));
        assertThat(booked.get(1).follows()).contains(Follows.of(booked.get(0).id(), Duration.ZERO));

        office.call("DELETE", "/requests/" + booked.get(0).id(), "");
        screen.sees("#queue", "Other leg · Ida", "Ida is linked to the trip at 12:00");
        screen.press("Keep it");
        screen.sees("#queue", "All (1)");
    }

    @Test
    void aRefusedChangeOfTimeOffersOthers() {
        lookUp("wheels");
        screen.press("Change…");
        screen.field("Time").sendKeys(chord(CONTROL, "a"), "15:00", ENTER);
        screen.sees("#panel", "The trip is unchanged so far", "earlier");
        screen.assertSound();
        screen.type(ENTER);
        screen.sees(".confirmation", "Changed");

        assertThat(office.stop(StopKind.PICKUP, "wheels").begin().orElseThrow())
                .isBetween(ClockTime.parse("14:00"), ClockTime.parse("14:45"));
    }

    @Test
    void anOfferAfterTheAppointmentSaysSo() {
        screen.press("Book a trip");
        screen.type("Ida", TAB, TAB, "birke", TAB, "vestre", TAB, TAB, TAB, "Arrive", TAB, "7:00", ENTER);
        screen.sees(".choice:has(:checked)", "after the appointment");
        screen.type(ENTER);
        screen.sees(".confirmation", "Tell the rider that this arrives");
    }

    @Test
    void aWillCallIsFoundByNameAndBookedWhenTheRiderRings() {
        office.callApi("PUT", "/agency/places/ward", "{\"lat\": 55.67, \"lon\": 12.43}");
        office.callApi("PUT", "/agency/riders/ida", "{\"name\": \"Ida\", \"home\": {\"lat\": 55.69, \"lon\": 12.41}}");
        office.callApi("PUT", "/agency/trips/home", """
                {"rider": "ida", "from": "ward", "willCall": true, "starts": "2031-03-03"}""");
        office.callApi("PUT", "/agency/vehicles/van", """
                {"start": "ward", "end": "ward", "shifts": [["07:00", "15:00"]], "layouts": [{"seat": 4}], "starts": "2031-03-03"}""");
        office.callApi("POST", "/days/made/from-agency", "{\"date\": \"2031-03-03\"}");
        screen.open(office.link() + "&day=made");
        screen.sees("#queue", "1 will-call waiting", "Ida");
        screen.assertSound();

        screen.find("#find").sendKeys("ida", ENTER);
        screen.field("Ready from").sendKeys("13:00", ENTER);

        screen.sees("dialog", "Ida is booked", "13:00");
        screen.seesNo(".will-calls");
    }

    @Test
    void timesAndMessagesAreInTheAgencysWords() {
        Object said = screen.run("""
                const load = (name) => import(new URL(`console/day/${name}.js`, location.href));
                return Promise.all(['display', 'time', 'messages'].map(load)).then(([display, time, messages]) => {
                  display.setDisplay({ clock: '12h', units: 'miles' });
                  time.setServiceEnd(20 * 3600);
                  const trips = new Map([['17', { name: 'Ann' }], ['r-2', { name: 'Bo' }], ['late', { name: 'Cy' }]]);
                  messages.setNames({ trips, lanes: new Map([['van-1', {}]]) });
                  return [
                    time.windowText(['11:50', '12:10']),
                    time.windowText(['14:00', '14:20']),
                    ['00:05', '12:00', '25:30'].map((own) => time.apiTime(time.clock(time.seconds(own)))).join(),
                    ['2:30', '230', '7', '9', '230p'].map((text) => (time.timeFault(text) ? 'ask' : time.apiTime(text))).join(),
                    display.distanceText(16.09344),
                    messages.inPlainWords('van-1 would be 17 minutes late for the pickup of 17, due at 14:05'),
                    messages.inPlainWords('r-2 is under way with van-1; late has been cancelled'),
                  ].map((text) => text.replaceAll('\\u00a0', ' '));
                });
                """);

        assertThat(said)
                .isEqualTo(List.of(
                        "11:50 AM–12:10 PM",
                        "2:00–2:20 PM",
                        "00:05,12:00,25:30",
                        "ask,ask,ask,09:00,14:30",
                        "10 mi",
                        "van-1 would be 17 minutes late for the pickup of Ann, due at 2:05 PM",
                        "Bo is under way with van-1; Cy has been cancelled"));
    }
}
