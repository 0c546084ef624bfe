package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.Window;
import rebus.io.DayFile;

class SheetCommandsTest {
    private static final Path TEMPLATES = Path.of(System.getProperty("rebus.root"), "examples/sheets");
    private static final Path BOOKINGS = TEMPLATES.resolve("bookings.csv");
    private static final Path VEHICLES = TEMPLATES.resolve("vehicles.csv");

    @TempDir
    Path folder;

    @Test
    void oneCommandGivesTheSameDriverSheetsAsThree() {
        Path day = folder.resolve("day.json");
        Path plan = folder.resolve("plan.json");
        Path direct = folder.resolve("direct.csv");

        assertThat(rebus("import", BOOKINGS, "--fleet", VEHICLES, "--out", day).done())
                .contains("taken as appointment-time", "40 requests, 5 vehicles")
                .doesNotContain("Ignored");
        rebus("plan", day, "--time", 0, "--out", plan).done();
        rebus("export", day, plan, "--out", folder.resolve("all")).done();
        rebus("plan", BOOKINGS, "--fleet", VEHICLES, "--time", 0, "--drivers", direct)
                .done();

        assertThat(folder.resolve("all").toFile().list())
                .containsOnly("drivers.xlsx", "drivers.csv", "trips.xlsx", "trips.csv", "routes.geojson");
        assertThat(direct)
                .hasSameBinaryContentAs(folder.resolve("all/drivers.csv"))
                .content()
                .contains("Pick up,T001");
    }

    @Test
    void oneSettingsFileServesImportAndPlan() throws IOException {
        Path settings = Files.writeString(folder.resolve("agency.yaml"), "import:\n  appointmentEarly: 10m\n");
        Path day = folder.resolve("day.json");

        rebus("import", BOOKINGS, "--fleet", VEHICLES, "--config", settings, "--out", day)
                .done();
        rebus("plan", day, "--config", settings, "--time", 0).done();

        assertThat(DayFile.read(day).day().requests().get(0).dropoff()).contains(Window.of("11:10", "11:20"));
        assertThat(rebus("import", BOOKINGS, "--fleet", VEHICLES, "--set", "import.bording=1m", "--out", day)
                        .refused())
                .contains("import.boarding");
    }

    @Test
    void missingAddressesAreWrittenOutButOverNothing() throws IOException {
        Path bookings = Files.writeString(folder.resolve("b.csv"), "Pickup Time,From,To\n8:00,5 Elm Rd,55.70 12.50\n");
        Path begun = Files.writeString(folder.resolve("missing-addresses.csv"), "half done");
        Path day = folder.resolve("day.json");

        assertThat(rebus("import", bookings, "--fleet", VEHICLES, "--out", day).refused())
                .contains("row 2, column B");
        assertThat(begun).hasContent("half done");
        assertThat(folder.resolve("missing-addresses-2.csv")).content().contains("5 Elm Rd");
        assertThat(day).doesNotExist();
        assertThat(rebus("import", bookings, "--fleet", VEHICLES, "--out", day, "--skip-bad-rows")
                        .done())
                .contains("Skipped", "0 requests");
        assertThat(folder.resolve("missing-addresses-3.csv")).doesNotExist();
    }

    @Test
    void aQuestionIsSettledByTheWrittenMappingOrByAcceptingItsGuess() throws IOException {
        Path bookings = Files.writeString(folder.resolve("b.csv"), "Time,From,To\n9:00,55.71 12.51,55.70 12.50\n");
        Path mapping = folder.resolve("ours.ini");
        Path day = folder.resolve("day.json");

        assertThat(rebus("import", bookings, "--fleet", VEHICLES, "--write-mapping", mapping)
                        .refused())
                .contains("\"Time = appointment-time\"", "--accept-guesses");
        Files.writeString(mapping, Files.readString(mapping).replace("\nTime = pickup", "\nTime = appointment"));
        assertThat(rebus("import", bookings, "--fleet", VEHICLES, "--mapping", mapping, "--out", day)
                        .done())
                .contains("By hour:   1 at 09:00");
        assertThat(DayFile.read(day).day().requests().get(0).dropoff()).contains(Window.of("8:30", "9:00"));

        rebus("import", bookings, "--fleet", VEHICLES, "--accept-guesses", "--out", day)
                .done();
        assertThat(DayFile.read(day).day().requests().get(0).pickup()).contains(Window.of("8:45", "9:15"));
        assertThat(rebus("import", bookings, "--fleet", VEHICLES, "--mapping", mapping, "--write-mapping", mapping)
                        .refused())
                .contains("already reads");
    }

    @Test
    void refusesToWriteOverItsInputOrInAnUnknownFormat() throws IOException {
        Path fleet = Files.copy(VEHICLES, folder.resolve("fleet.csv"));

        assertThat(rebus("plan", BOOKINGS, "--fleet", fleet, "--trips", fleet).refused())
                .contains("already reads");
        assertThat(rebus("plan", BOOKINGS, "--fleet", fleet, "--drivers", "d.pdf")
                        .refused())
                .contains(".xlsx or .csv");
        assertThat(rebus("plan", BOOKINGS).refused()).contains("--fleet");
    }
}
