package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.sheets;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.StraightLines;
import rebus.api.day.Window;
import rebus.io.Samples;

class FleetTest {
    private static final String BOOKINGS = Sheets.withPlaces("Time", "8:00");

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

    @Test
    void aDayFileKeepsItsMatrixOnlyIfItHasAllThePlaces() {
        Day known = sheets("Time,From,To\n8:00,home,clinic", Samples.DAY).run().day();
        SheetImport other = sheets("Time,From,To\n8:00,55.71 12.51,clinic", Samples.DAY);

        assertThat(known.travel()).isEqualTo(Samples.day(Samples.DAY).travel());
        assertThat(known.requests()).hasSize(1);
        assertThat(known.date()).isEmpty();
        assertThat(other.run().day().travel()).isEqualTo(StraightLines.DEFAULT);
        assertThat(Sheets.notes(other)).contains("is not used");
    }
}
