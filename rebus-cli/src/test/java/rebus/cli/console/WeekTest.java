package rebus.cli.console;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.TAB;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plan.Stop;
import rebus.io.PlanFile;

/**
 * A week of a service with one van, from an empty server to its report. Each stop takes two minutes.
 *
 * <pre>
 *       leaves  first pickup  last drop-off ends  is back   km: out, with work, home   riders' km
 * Mon   08:20   08:30         13:12               13:20     1, 3 + 2 + 2 + 3, 1        3 + 3
 * Tue   09:40   09:50         11:20               11:30     2, 3 + 3, 2                2 × (3 + 3)
 * Fri   08:45   08:55         09:07               09:15     1, 3, 4                    3
 * </pre>
 *
 * Wednesday is a holiday, and Thursday's only trip is cancelled.
 */
class WeekTest extends InAgency {
    private static final String MONDAY = "2027-03-01";
    private static final String TUESDAY = "2027-03-02";
    private static final String THURSDAY = "2027-03-04";
    private static final String FRIDAY = "2027-03-05";

    private static final Map<String, String> BY_HAND = Map.ofEntries(
            entry("daysOperated", "3"),
            entry("peakVehicles", "1"),
            entry("requested", "7"), // 3 + 2 + 1 + 1
            entry("completed", "5"),
            entry("cancelled", "1"),
            entry("noShows", "1"),
            entry("missed", "0"),
            entry("denied", "0"),
            entry("passengerTrips", "7"), // Ann thrice, and Bo twice with a companion
            entry("onTimePickups", "80.0%"), // All but Friday's
            entry("onTimeAppointments", "50.0%"), // Tuesday's, but not Friday's
            entry("vehicleHours", "7.33"), // 5:00 + 1:50 + 0:30
            entry("revenueHours", "6.40"), // 4:42 + 1:30 + 0:12
            entry("deadheadHours", "0.93"), // 0:18 + 0:20 + 0:18
            entry("productivity", "1.09"), // 7 / 6.4
            entry("vehicleKm", "30.0"),
            entry("revenueKm", "19.0"),
            entry("deadheadKm", "11.0"),
            entry("passengerKm", "21.0"));

    private String date = "";

    @Test
    void fromAnEmptyServerToTheReport(@TempDir Path downloads) {
        screen.open(office.link());
        setUpTheService();
        bookTheWeek();
        monday();
        tuesday();
        thursday();
        friday();

        screen.press("Report");
        screen.field("Period").sendKeys("This week");
        screen.sees(".by-day", "Mon 1 Mar", "Tue 2 Mar", "Thu 4 Mar", "Fri 5 Mar");
        Object shown = screen.run("""
                return Object.fromEntries([...document.querySelectorAll('[data-figure]')]
                  .map((row) => [row.dataset.figure, row.lastChild.textContent]));
                """);
        assertThat(shown).asInstanceOf(MAP).containsAllEntriesOf(BY_HAND);
        screen.assertSoundAtBothSizes();
        screen.downloadTo(downloads.toString());
        screen.press("As a page");
        Screen.until(() -> assertThat(downloads.resolve("report-2027-03-01-to-2027-03-07.html"))
                .content()
                .contains("7.33", "1.09"));
    }

    private static void setUpTheService() {
        screen.press("Describe the service");
        screen.fill("Name", "Valley Transport");
        screen.field("Time zone").sendKeys("Europe/London");
        screen.fill("Arrival before an appointment", "10");
        save();

        screen.press("Add a vehicle");
        screen.type("Van", TAB, "Omar", TAB, "counsil yard", TAB);
        screen.assertSoundAtBothSizes();
        save();

        screen.press("Add a rider");
        screen.type("Ann Ødegård", TAB, "555 0101", TAB, "10 molle rd");
        screen.sees("dialog .popup", "Mølle Road 10", "OpenStreetMap");
        screen.type(ENTER);
        screen.field("Wheelchair").sendKeys("1");
        screen.press("Set the point of Home");
        screen.find(".street-map[data-features='1']");
        screen.sees(".point-map .credit", "OpenStreetMap");
        screen.assertSound();
        save();

        screen.press("Holidays");
        screen.press("Add a holiday");
        screen.type("Founders' Day", TAB, "wed", ENTER);
        screen.sees(".records", "Wed 3 Mar 2027");
    }

    private static void bookTheWeek() {
        screen.type("b");
        screen.field("Rider").sendKeys("odegard", TAB);
        screen.type("fairveiw", TAB, "830");
        screen.field("Return").sendKeys("At a set time");
        screen.fill("Pickup for the return", "1 pm");
        screen.field("Repeats").sendKeys("Every week");
        screen.press("Wed");
        screen.press("Fri");
        screen.press("Book");
        screen.sees("dialog", "Booked for Ann Ødegård", "Mon, Wed, Fri", "13:00, Fairview Dialysis Centre → Home");
        screen.type(ENTER);

        startBooking("Bo Lind");
        screen.sees("dialog", "New rider");
        screen.field("Home").sendKeys("molle 20", TAB);
        screen.fill("Seat", "2", ENTER);
        screen.sees("dialog aside", "Bo Lind", "No other trips");
        screen.type("bibliotheque", TAB, "10", TAB, "tue", TAB, "The appointment");
        screen.field("Return").sendKeys("When", ENTER);
        screen.sees("dialog", "Booked for Bo Lind", "Tue 2 Mar", "By 10:00", "Will call");
        screen.type(ENTER);

        startBooking("bo");
        screen.sees("dialog aside", "Tue 2 Mar", "Home → Bibliothèque Centrale");
        screen.assertSoundAtBothSizes();
        screen.type("biblio", TAB, "14", TAB, "4", ENTER);
        screen.sees("dialog", "Booked for Bo Lind", "Thu 4 Mar");
        screen.type(ENTER);

        screen.press("Riders");
        screen.find(".rider-list a").click();
        screen.sees(".rides > li:nth-child(2)", "Wed 3 Mar", "Holiday");
        screen.press("Change Fri 5 Mar, 08:30");
        screen.field("When").sendKeys("Arrive by");
        screen.fill("Time", "8:45");
        screen.assertSound();
        save();
        screen.press("Cancel Fri 5 Mar, 13:00");
        screen.press("Cancel");
        screen.sees(".rides > li:nth-child(3)", "By 08:45", "Cancelled");
        screen.sees(".rides > li:nth-child(6)", "Fri 12 Mar", "08:30", "13:00");
        screen.assertSoundAtBothSizes();
    }

    private static void startBooking(String name) {
        screen.seesNo("dialog");
        screen.type("b");
        screen.field("Rider").sendKeys(name, TAB);
    }

    private void monday() {
        make(MONDAY);
        screen.find(".street-map[data-features='1']");
        startBooking("bo");
        screen.type("fairview", TAB, "10", ENTER);
        screen.sees(".choice:has(:focus)", "As asked");
        screen.type(ENTER);
        screen.sees("dialog", "Booked for Bo Lind", "Mon 1 Mar");
        screen.type(ENTER);
        publish();

        screen.find("#find").sendKeys("Van", ENTER);
        screen.press("Driver’s link…");
        screen.press("Make a link");
        String link = screen.field("Link").getDomProperty("value");
        screen.press("Close");
        setClock(MONDAY, "08:20");
        screen.inAnotherWindow(link, () -> {
            screen.resize(390, 844);
            screen.sees("main", "Ann Ødegård", "1 wheelchair");
            tap("08:20", "Leaving now", 1);
            tap("08:30", "Arrived", 2);
            tap("08:40", "Arrived", 3);
        });
        setClock(MONDAY, "10:20");
        api("POST", "/days/" + date + "/vehicles/Van/no-shows", "{'job': '" + nextJob() + "'}");
        arrive("13:00", "pickup");
        arrive("13:10", "dropoff");
        arrive("13:20", "end");
        close();
    }

    private void tuesday() {
        make(TUESDAY);
        publish();
        arrive("09:40", "start");
        arrive("09:50", "pickup");
        arrive("09:58", "dropoff");
        setClock(TUESDAY, "11:00");
        screen.press("Has rung…");
        screen.press("Book it");
        screen.sees("dialog", "Bo Lind is booked");
        screen.press("Close");
        arrive("11:10", "pickup");
        arrive("11:18", "dropoff");
        arrive("11:30", "end");
        close();
    }

    private void thursday() {
        screen.sees("[data-date='2027-03-03']", "Founders' Day", "No trips");
        screen.assertSoundAtBothSizes();
        screen.press("Make the next day, Thu 4 Mar");
        date = THURSDAY;
        publish();
        screen.find("a.brand").click();
        screen.find("[data-date='2027-03-04'] p a").click();
        screen.press("Cancel Bo Lind, 14:00");
        screen.press("Cancel");
        screen.sees(".toast", "The plan is changed for Thu 4 Mar");

        setClock(THURSDAY, "17:00");
        screen.press("Days");
        screen.press("Open the day: " + THURSDAY);
        close();
    }

    private void friday() {
        make(FRIDAY);
        publish();
        arrive("08:45", "start");
        arrive("08:55", "pickup");
        arrive("09:05", "dropoff");
        arrive("09:15", "end");
        close();
    }

    private void make(String tomorrow) {
        date = tomorrow;
        screen.press("Days");
        screen.press("Make tomorrow");
        screen.sees("h1", tomorrow);
    }

    private static void publish() {
        screen.press("Publish…");
        screen.press("Publish");
        screen.sees(".status-bar", "Published");
        screen.seesNo("dialog");
    }

    /** Leaves the console at the agency's days, which it reads anew. */
    private void close() {
        screen.sees("h1", date);
        screen.press("Trips");
        screen.press("Close the day…");
        screen.sees("dialog", "Every trip that had a vehicle has an outcome");
        screen.press("Close for good");
        screen.seesNo("dialog");
        screen.find("a.brand").click();
        screen.sees("[data-date='" + date + "']", "Closed");
    }

    private void tap(String time, String button, int reports) {
        setClock(date, time);
        screen.press(button);
        Screen.until(() -> assertThat(stops().filter(WeekTest::isReported)).hasSize(reports));
    }

    /** As a vehicle's own device would report its next stop. */
    private void arrive(String time, String kind) {
        setClock(date, time);
        String job = kind.equals("start") || kind.equals("end") ? "" : ", 'job': '" + nextJob() + "'";
        api("POST", "/days/" + date + "/vehicles/Van/arrivals", "{'kind': '" + kind + "'" + job + "}");
    }

    private String nextJob() {
        return stops().filter(stop -> !isReported(stop))
                .flatMap(stop -> stop.job().stream())
                .findFirst()
                .orElseThrow();
    }

    private Stream<Stop> stops() {
        return PlanFile.read(office.callApi("GET", "/days/" + date + "/plan", ""), "plan").routes().stream()
                .flatMap(route -> route.stops().stream());
    }

    private static boolean isReported(Stop stop) {
        return stop.done() && !stop.estimated();
    }
}
