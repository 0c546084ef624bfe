package rebus.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetQuestionsTest extends InBrowser {
    private static final Path VEHICLES = Path.of(System.getProperty("rebus.root"), "examples/sheets/vehicles.csv");
    private static final String BOOKINGS = """
            Time,Status,From,To
            9:00,Booked,55.71 12.51,55.70 12.50
            10:00,<b>On hold</b>,55.71 12.51,55.70 12.50
            """;

    @TempDir
    Path folder;

    @Test
    void answersAreGivenOnTheSpotAndKeptForTheSameColumns() throws IOException {
        upload("monday.csv", BOOKINGS);
        screen.sees(".questions", "pickup or of the appointment", "<b>On hold</b>");
        screen.seesNo("dialog [role=alert]");
        screen.field("monday.csv, column A \"Time\"").sendKeys("The rider must");
        screen.field("monday.csv, column B \"Status\"").sendKeys("It does not");
        screen.assertSound();
        screen.press("Plan the day");
        screen.sees("dialog", "monday is planned", "1 to be planned, 1 not running", "1 at 09:00");
        screen.assertSound();
        screen.press("Back");

        upload("other.csv", BOOKINGS.replace("Status", "Trip Status"));
        screen.sees(".questions", "other.csv");
        screen.press("Back");

        upload("tuesday.csv", BOOKINGS);
        screen.sees("dialog", "tuesday is planned", "Time = appointment-time");
        screen.press("Ask again next time");
        screen.press("Back");

        upload("wednesday.csv", BOOKINGS);
        screen.sees(".questions", "wednesday.csv");
    }

    private void upload(String name, String bookings) throws IOException {
        screen.open(office.link());
        screen.press("Upload sheets…");
        screen.field("Bookings")
                .sendKeys(Files.writeString(folder.resolve(name), bookings).toString());
        screen.field("Vehicles").sendKeys(VEHICLES.toString());
        screen.press("Plan the day");
    }
}
