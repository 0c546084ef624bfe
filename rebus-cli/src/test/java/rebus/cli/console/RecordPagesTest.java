package rebus.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.TAB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms of the agency's records, beyond an ordinary week. Each test has records of its own. */
class RecordPagesTest extends InAgency {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String HOME = "'home': {'lat': 1.009, 'lon': 1}";
    private static final String CLINIC = "{'lat': 1.036, 'lon': 1, 'attributes': {'name': '" + MARKUP + "'}}";

    private static void openRider(String id, String fields) {
        api("PUT", "/agency/riders/" + id, "{" + fields + "}");
        screen.open(office.link() + "&view=riders&id=" + id);
    }

    @Test
    void twoEditorsKeepEachOthersChanges() {
        openRider("eva", "'name': 'Eva', 'attributes': {'member': 7}");
        screen.press("Change, or hold");
        screen.fill("Phone", "555 0199");
        screen.type(ESCAPE);
        screen.sees("dialog", "Nothing is saved yet");
        api("PUT", "/agency/riders/eva", "{'name': 'Eva', 'notes': 'Side door', 'attributes': {'member': 7}}");
        screen.press("Save");
        screen.sees("dialog", "Somebody else has just changed the notes");
        screen.assertSound();
        assertThat(api("GET", "/agency/riders/eva", "")).doesNotContain("555 0199");

        screen.press("Save again");
        screen.sees(".rider", "555 0199", "Side door");
        assertThat(api("GET", "/agency/riders/eva", "")).contains("'member':7");
    }

    @Test
    void aStandingTripChangesFromADateAndRestsInAHoldUntilItsRiderIsErased(@TempDir Path downloads) {
        api("PUT", "/agency/riders/gus", "{'name': 'Gus', " + HOME + "}");
        api(
                "POST",
                "/agency/bookings",
                "{'rider': 'gus', 'to': " + CLINIC + ", 'pickupTime': '09:00', 'starts': '2027-03-02',"
                        + " 'repeat': 'FREQ=WEEKLY', 'ends': '2027-03-17'}");
        screen.open(office.link() + "&view=riders&id=gus");
        screen.press("Change Tue 9 Mar, 09:00");
        screen.fill("Time", "2:30");
        screen.press("From this day on");
        screen.fill("Last day", " ", ENTER);
        screen.sees("dialog", "Do you mean 14:30 or 02:30?");
        screen.fill("Time", "1430");
        save();
        screen.press("Change, or hold");
        screen.press("Add a hold");
        screen.fill("On hold from", "15 mar", TAB, "20/3", TAB, "In hospital");
        save();

        Screen.until(() -> assertThat(screen.sees(".rides", MARKUP).replace(MARKUP, "clinic"))
                .matches("(?s)Tue 2 Mar\\s*09:00.*9 Mar\\s*14:30.*16 Mar.*On hold.*23 Mar\\s*14:30.*"));
        screen.useScheme("dark");
        screen.assertSound();

        screen.downloadTo(downloads.toString());
        screen.press("Export the rider’s data");
        Screen.until(() -> assertThat(downloads.resolve("Gus.json")).content().contains("In hospital"));
        screen.press("Erase for good…");
        screen.type("Gut", ENTER);
        screen.sees("dialog .field-error", "Type Gus");
        screen.fill("The rider’s name, to confirm", "gus", ENTER);
        screen.sees(".toast", "erased, with 1 trip");
        assertThat(api("GET", "/agency/riders", "")).doesNotContain("Gus");
    }

    @Test
    void aVehicleGetsAnotherDriverForADayAndTheDaySaysWhatItCouldNotTake() {
        api("PUT", "/agency/riders/ida", "{'name': 'Ida', " + HOME + "}");
        api(
                "PUT",
                "/agency/vehicles/bus",
                "{'start': " + CLINIC + ", 'end': " + CLINIC + ", 'shifts': [['07:00', '15:00']], 'driver': 'Omar',"
                        + " 'layouts': [{'seat': 4}], 'starts': '2027-04-01', 'repeat': 'FREQ=DAILY'}");
        api(
                "POST",
                "/agency/bookings",
                "{'rider': 'ida', 'to': " + CLINIC + ", 'pickupTime': '09:00', 'starts': '2027-04-07'}");
        api("POST", "/days/april/from-agency", "{'date': '2027-04-07'}");

        screen.open(office.link() + "&view=vehicles");
        screen.press("Change bus");
        screen.fill("Driver", "Nadia");
        screen.press("Only this day");
        screen.fill("Day", "7 apr");
        save();
        screen.sees(".records", "Omar", "Wed 7 Apr: Nadia");
        screen.assertSoundAtBothSizes();
        assertThat(api("GET", "/days/april", "")).contains("Nadia");

        screen.open(office.link() + "&view=trips&id=2027-04-07");
        screen.press("Change Ida, 09:00");
        screen.fill("Time", "20:00", ENTER);
        screen.sees("dialog", "not every day could follow", "Wed 7 Apr", "Ida");
        screen.assertSound();
    }

    @Test
    void aPlaceThatTheMapLacksKeepsItsAddressAndIsFoundAfterwards() {
        screen.open(office.link() + "&view=places");
        screen.press("Add a place");
        screen.type("77 molle road", TAB);
        screen.sees("dialog", "The map has no such door");
        screen.mouse().moveToElement(screen.find(".point-map"), 0, 40).click().perform();
        screen.fill("Name", "Swimming Baths");
        save();

        assertThat(api("GET", "/addresses?q=swiming", ""))
                .startsWith("[{'label':'Swimming Baths,77 Mølle Road'")
                .contains("'place':");
    }

    @Test
    void aSheetIsCheckedBeforeItIsLoaded(@TempDir Path folder) throws IOException {
        Path sheet = Files.writeString(folder.resolve("riders.csv"), "Name,Phone\nJo Vik,555 0123\n");
        screen.open(office.link() + "&view=riders");
        screen.press("More");
        screen.press("Records as sheets…");
        screen.field("File").sendKeys(sheet.toString());
        screen.press("Check the sheet");
        screen.sees("dialog table", "Riders\t1\t0\t0");
        screen.assertSound();
        assertThat(api("GET", "/agency/riders", "")).doesNotContain("Jo Vik");

        screen.press("Load it");
        screen.sees(".rider-list", "Jo Vik");
    }

    @Test
    void datesAreReadAsPeopleTypeThemOrNotAtAll() {
        List<String> cases = List.of(
                "tom=2027-03-01",
                "sun=2027-03-07",
                "28=2027-02-28",
                "31st=2027-03-31",
                "+10=2027-03-10",
                "Feb 3=2028-02-03",
                "29 feb=2028-02-29",
                "13/4=2027-04-13",
                "4/13/2027=2027-04-13",
                "2027-04-03=2027-04-03",
                "Thu 4 Mar 2027=2027-03-04",
                "Fri 4 Mar 2027=",
                "3/4=",
                "3/4/27=",
                "30 feb=",
                "t=",
                "march=",
                "4 ma=",
                "32=");
        screen.open(office.link());

        assertThat(screen.run("""
                        return import('./console/agency/dates.js').then(({ typedDate }) => arguments[0]
                          .map((line) => line.split('=')[0])
                          .map((text) => `${text}=${typedDate(text, '2027-02-28') ?? ''}`));
                        """, cases)).isEqualTo(cases);
    }
}
