package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.sheets;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.StraightLines;
import rebus.api.day.Window;
import rebus.io.Samples;

class FleetTest {
    private static final String BOOKINGS = Sheets.withPlaces("Pickup Time", "8:00");

    @Test
    void readsShiftsSpaceBreaksAndTaxis() {
        Day day = sheets(BOOKINGS, """
                        Van,Lat,Lon,Start,End,Seats,WC,Seats per wheelchair,Break Start,Break End,Break Minutes,Flag Fall,Per Km
                        01,35.05,-85.27,6:00,12:00,6,2,2,9:00,10:30,30,,
                        01,35.05,-85.27,20:00,3:00,6,2,2,0:30,0:50,,,
                        cab,,,,,4,,,,,,5,"2,5"
                        """).run().day();
        FleetVehicle van = day.vehicles().get(0);

        assertThat(day.vehicles()).map(FleetVehicle::id).containsExactly("01");
        assertThat(van.shifts()).containsExactly(Window.of("6:00", "12:00"), Window.of("20:00", "27:00"));
        assertThat(van.layouts())
                .map(Load::toString)
                .containsExactly("6 seat", "4 seat + 1 wheelchair", "2 seat + 2 wheelchair");
        assertThat(van.fits(Load.of("child-seat", 6))).isTrue();
        assertThat(van.breaks())
                .map(Break::window)
                .containsExactly(Window.of("9:00", "10:00"), Window.of("24:30", "24:30"));
        assertThat(van.breaks()).map(Break::duration).containsExactly(Duration.ofMinutes(30), Duration.ofMinutes(20));
        assertThat(day.taxis().get(0).perKm()).isEqualTo(2.5);
    }

    @Test
    void readsShiftsAndLayoutsPackedInCells() {
        FleetVehicle van = sheets(BOOKINGS, """
                        Vehicle ID,Depot Lat,Depot Lon,Shifts,Layouts,Max Hours
                        v,35.05,-85.27,7:00-11:00; 2 PM - 6 PM,4 wheelchair | stretcher + 1 seat,3.5
                        """).run().day().vehicles().get(0);

        assertThat(van.shifts()).containsExactly(Window.of("7:00", "11:00"), Window.of("14:00", "18:00"));
        assertThat(van.layouts()).map(Load::toString).containsExactly("4 wheelchair", "1 seat + 1 stretcher");
        assertThat(van.maxDuration()).contains(Duration.ofMinutes(210));
    }

    @Test
    void anEmptyShiftOrHalfABreakIsNotGuessed() {
        String fleet = """
                Vehicle,Lat,Lon,Shift Start,Shift End,Seats,Break Start,Break End
                off,35.05,-85.27,0:00,0:00,4,,
                half,35.05,-85.27,6:00,18:00,4,,12:30
                """;

        assertThat(faults(sheets(BOOKINGS, fleet)).toString())
                .contains("row 2: the shift starts and ends at 00:00")
                .containsPattern("row 3.*a break needs a start");
    }

    @Test
    void theFaultsOfBothSheetsComeTogether() {
        String fleet = Sheets.FLEET + """
                van-1,35.05,-85.27,17:00,20:00,6,1
                van-2,35.05,-85.27,6:00,,many,1
                van-3,-85.27,35.05,6:00,18:00,6,1
                """;

        assertThat(faults(sheets(BOOKINGS.replace("8:00", "x"), fleet)).toString())
                .contains("f.csv: row 3", "overlaps", "f.csv: row 4, column E", "row 4, column F", "b.csv: row 2");
        assertThat(faults(sheets(BOOKINGS, fleet)).toString()).containsPattern("row 5, column B.*look swapped");
    }

    private static SheetImport fleet(String header, String... rows) {
        return sheets(
                BOOKINGS,
                "Van,Lat,Lon," + header + "\n" + String.join("\n", rows).replaceAll("(?m)^\\w+", "$0,35.05,-85.27"));
    }

    @Test
    void readsMoneyAndWheelchairPlaces() {
        FleetVehicle van = fleet(
                        "Shift,Ambulatory Capacity,Wheelchair Seats,Cost per Hour,Fixed Cost,Cost per Mile",
                        "a,7:00-15:00,6,2,$45.00,\"1.200,50 €\",£1.609344")
                .run()
                .day()
                .vehicles()
                .get(0);

        assertThat(van.layouts()).map(Load::toString).containsExactly("6 seat + 2 wheelchair");
        assertThat(List.of(van.costPerHour(), van.fixedCost(), van.costPerKm())).containsExactly(45.0, 1200.5, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "Status,Active,Out of service",
        "Condition,Good,In shop",
        "Available,Y,N",
        "Days,Mon-Fri,Sat",
        "Wed,x,",
        "Date,2027-05-12,2027-05-13"
    })
    void aVehicleThatDoesNotRunIsLeftOutAndListed(String header, String runs, String stands) {
        SheetImport sheets = fleet("Shift,Seats," + header, "a,7:00-15:00,4," + runs, "b,7:00-15:00,4," + stands)
                .date("2027-05-12");

        assertThat(sheets.run().day().vehicles()).map(FleetVehicle::id).containsExactly("a");
        assertThat(Sheets.notes(sheets)).contains("not running: b (row 3)");
    }

    @ParameterizedTest
    @CsvSource({"Status,Spare,Spare = left-out", "Lift,Y,Lift = wheelchairs", "Mittag,12:00,Mittag = break-start"})
    void aColumnThatCouldChangeAVehicleIsAskedAbout(String header, String cell, String line) {
        assertThat(faults(fleet("Shift,Seats," + header, "a,7:00-15:00,4," + cell))
                        .get(0))
                .contains(line);
    }

    @Test
    void aShiftOnTheTwelveHourClockIsAskedAbout() {
        SheetImport sheets = fleet("Start,End,Seats,Break Start,Break Minutes", "a,8:00,4:30,4,1:00,30");

        assertThat(faults(sheets).get(0)).contains("End = 12-hour");
        FleetVehicle van = sheets.acceptGuesses(true).run().day().vehicles().get(0);
        assertThat(van.shifts()).containsExactly(Window.of("8:00", "16:30"));
        assertThat(van.breaks()).map(Break::window).containsExactly(Window.of("13:00", "13:00"));
        assertThat(sheets.mapping(Sheets.upload("m", "[units]\nEnd = 24-hour"))
                        .run()
                        .day()
                        .vehicles()
                        .get(0)
                        .shifts())
                .containsExactly(Window.of("8:00", "28:30"));
    }

    @Test
    void yesterdaysBreakdownsStayBehind() {
        String yesterday = """
                {"format": 1, "places": [{"id": "d", "lat": 35.05, "lon": -85.27}], "requests": [{"promised": []}],
                 "vehicles": [{"id": "v", "start": "d", "end": "d", "shifts": [["6:00", "18:00"]], "layouts": [{"seat": 4}],
                   "breaks": [{"id": "breakdown-v", "window": ["9:00", "9:04"], "duration": "2h"},
                              {"id": "tyre", "window": ["15:00", "15:00"], "duration": "30m"},
                              {"id": "lunch", "window": ["12:00", "12:00"], "duration": "30m"},
                              {"id": "fuel", "window": ["16:00", "17:00"], "duration": "10m"}]}]}
                """;
        Imported imported = sheets(BOOKINGS, yesterday).run();

        assertThat(imported.day().vehicles().get(0).breaks()).map(Break::id).containsExactly("lunch", "fuel");
        assertThat(imported.warnings()).hasSize(2).last().asString().contains("tyre = runs");
        assertThat(sheets(BOOKINGS, yesterday)
                        .mapping(Sheets.upload("m", "[statuses]\ntyre = runs"))
                        .run()
                        .day()
                        .vehicles()
                        .get(0)
                        .breaks())
                .hasSize(3);
    }

    @Test
    void aDayFileKeepsItsMatrixOnlyIfItHasAllThePlaces() {
        Day known = sheets("Pickup Time,From,To\n8:00,home,clinic", Samples.DAY)
                .run()
                .day();
        SheetImport other = sheets("Pickup Time,From,To\n8:00,55.71 12.51,clinic", Samples.DAY);

        assertThat(known.travel()).isEqualTo(Samples.day(Samples.DAY).travel());
        assertThat(known.requests()).hasSize(1);
        assertThat(known.date()).isEmpty();
        assertThat(other.run().day().travel()).isEqualTo(StraightLines.DEFAULT);
        assertThat(Sheets.notes(other)).contains("is not used");
    }
}
