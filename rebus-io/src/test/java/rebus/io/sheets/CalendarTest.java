package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.sheets;
import static rebus.io.sheets.Sheets.table;
import static rebus.io.sheets.Sheets.trips;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Day;
import rebus.api.day.Window;
import rebus.io.DayFile;
import rebus.io.Samples;

/** Which date a trip is on, and its times when the clocks change. */
class CalendarTest {
    private static final String NIGHT = Sheets.FLEET.replace("6:00,18:00", "0:00,8:00");
    private static final String DAY_AND_NIGHT =
            Sheets.FLEET.replace("6:00,18:00", "5:00,13:00") + "night,35.05,-85.27,22:00,6:00,6,1";

    private static SheetImport inCopenhagen(String bookings, String fleet) {
        return sheets(bookings, fleet).settings(Sheets.settings(Map.of(ImportSettings.ZONE, "Europe/Copenhagen")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-03-28 1:45,2027-03-28 3:05                     | 02:45 by 03:05 1 seat | 1:00
            2027-10-31T02:40:00+02:00,2027-10-31T02:30:00+01:00 | 01:40 by 02:30 1 seat | 0:00
            2027-10-31T00:40:00Z,2027-10-31 3:30                | 01:40 by 03:30 1 seat | 0:00
            2027-06-01 1:45,2027-06-01 3:05                     | 01:45 by 03:05 1 seat | 0:00
            """)
    void wallTimesBecomeElapsedTime(String row, String trip, String shiftOpens) {
        SheetImport sheets = inCopenhagen(table("PU Time,Appt Time", row), NIGHT);

        assertThat(trips(sheets)).isEqualTo(trip);
        assertThat(sheets.run().day().vehicles().get(0).shifts()).containsExactly(Window.of(shiftOpens, "8:00"));
    }

    @Test
    void theNightBeforeAChangeIsLongerOrShorter() {
        SheetImport sheets = inCopenhagen(table("Date,PU Time", "2027-10-30,27:30"), DAY_AND_NIGHT);

        assertThat(trips(sheets)).isEqualTo("28:30 1 seat");
        assertThat(sheets.run().day().vehicles().get(1).shifts()).containsExactly(Window.of("22:00", "31:00"));
    }

    @Test
    void aTripBeforeTheLongDayBeginsBelongsToTheDayBefore() {
        SheetImport sheets = inCopenhagen(table("Date,PU Time", "2027-10-31,0:20 / 2027-10-31,2:10"), NIGHT);

        assertThat(trips(sheets.date("2027-10-30"))).isEqualTo("24:20 1 seat");
        assertThat(trips(sheets.date("2027-10-31"))).isEqualTo("01:10 1 seat");
        assertThat(sheets.run().warnings()).singleElement().asString().contains("row 3", "comes twice");
    }

    @Test
    void aDayFileOfTheShortDayGivesItsShiftsByTheWallClock() {
        Day spring =
                inCopenhagen(table("PU Time", "2027-03-28 5:00"), NIGHT).run().day();
        Day next = sheets(table("PU Time", "2027-03-29 5:00"), Samples.text(DayFile.bytes(spring)))
                .run()
                .day();

        assertThat(next.vehicles().get(0).shifts()).containsExactly(Window.of("0:00", "8:00"));
    }

    @Test
    void aTripAtDawnIsOnItsOwnDateIfAMorningShiftCanMeetIt() {
        assertThat(trips(sheets(table("Date,PU Time", "2027-03-02,4:55"), DAY_AND_NIGHT)))
                .isEqualTo("04:55 1 seat");
        assertThat(faults(sheets(table("Date,PU Time", "2027-03-02,4:10"), DAY_AND_NIGHT))
                        .get(0))
                .contains("Date = service-day", "Date = calendar-day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,DOB               | 05/12/2027,09/30/1961 | 2027-05-12
            Date,Day of Week       | 05/12/2027,Sunday     | 2027-12-05
            Date (dd/mm/yyyy),Fare | 05/12/2027,2          | 2027-12-05
            """)
    void otherColumnsShowTheOrderOfADate(String header, String row, LocalDate date) {
        assertThat(sheets(table("PU Time," + header, "8:00," + row)).run().day().date())
                .contains(date);
    }

    @ParameterizedTest
    @CsvSource({"Fare,2", "Date,day 12", "Days,Mon-Fri"})
    void aSheetWithNoDatesCanBeGivenOne(String header, String cell) {
        Day day = sheets(table("PU Time," + header, "8:00," + cell))
                .date("2027-05-12")
                .run()
                .day();

        assertThat(day.date()).contains(LocalDate.of(2027, 5, 12));
        assertThat(day.requests()).hasSize(1);
    }

    @Test
    void standingTripsRunOnTheirDays() {
        SheetImport sheets = sheets(table("PU Time,Days", "8:00,MWF / 9:00,Tue & Thu / 10:00,-M-W-F- / 11:00,daily"));

        assertThat(faults(sheets).get(0)).contains("--date");
        assertThat(trips(sheets.date("2027-05-13"))).isEqualTo("09:00 1 seat; 11:00 1 seat");
    }
}
