package rebus.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.sheets;
import static rebus.io.sheets.Sheets.table;
import static rebus.io.sheets.Sheets.trips;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;

class ReturnsTest {
    private static final String HOME = "35.01 -85.21";
    private static final String CLINIC = "35.02 -85.22";

    private static SheetImport outAndBack(String header, String out, String back) {
        return sheets(
                header + ",From,To\n" + out + "," + HOME + "," + CLINIC + "\n" + back + "," + CLINIC + "," + HOME);
    }

    private static String links(Imported imported) {
        return imported.day().requests().stream()
                .flatMap(request -> request
                        .follows()
                        .map(link -> request.id() + ": " + link.stay().toMinutes() + " min after " + link.request())
                        .stream())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Id,Name,PU Time,Stay           | 1,A,8:00,90      | 2,A,13:00,     | 2: 90 min after 1  | 0
            Id,Name,PU Time,Stay (hours)   | 1,A,8:00,1       | 2,A,13:00,2    | 2: 120 min after 1 | 0
            Id,Name,PU Time,Status         | 1,A,8:00,Cancelled | 2,A,13:00,   | ''                 | 0
            Id,Name,PU Time,Follows        | 1,A,8:00,        | 2,B,13:00,1    | 2: 0 min after 1   | 0
            Id,Name,PU Time,Follows        | 1,A,8:00,        | 2,B,13:00,9    | ''                 | 1
            Id,Name,PU Time,Follows        | 1,A,8:00,2       | 2,B,13:00,1    | 2: 0 min after 1   | 1
            """)
    void columnsGiveTheLegBeforeAndTheStay(String header, String out, String back, String links, int warnings) {
        Imported imported = outAndBack(header, out, back).run();

        assertThat(links(imported)).isEqualTo(links);
        assertThat(imported.warnings())
                .filteredOn(warning -> warning.contains("follows"))
                .hasSize(warnings);
    }

    @Test
    void aTripListKeepsTheLinks() {
        Day day =
                sheets(table("PU Time,Return Time,Stay", "8:00,11:30,45")).run().day();

        String list = new String(Export.of(day, Plan.builder().build()).bytes(ExportKind.TRIPS_CSV), UTF_8);

        assertThat(list.lines())
                .satisfiesExactly(
                        headings -> assertThat(headings).endsWith(",Follows,Stay minutes"),
                        out -> assertThat(out).endsWith(",,"),
                        back -> assertThat(back).endsWith(",t1,45"));
    }

    @Test
    void aReturnTimeMakesAReturn() {
        Imported imported = sheets(table("Appt Time,Return Time,Wheelchair,Name", "0900,1130,Y,Rider One"))
                .run();
        List<Request> requests = imported.day().requests();

        assertThat(requests).map(Request::id).containsExactly("t1", "t1-return");
        assertThat(requests.get(1).from()).isEqualTo(requests.get(0).to());
        assertThat(requests.get(1).to()).isEqualTo(requests.get(0).from());
        assertThat(requests.get(1).attributes().asMap()).isEqualTo(Map.of("name", "Rider One"));
        assertThat(links(imported)).isEqualTo("t1-return: 0 min after t1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PU Time,Return Time,Space      | 8:00,11:30,WC     | 08:00 1 wheelchair; 11:30 1 wheelchair | 0
            PU Time,Return                 | 22:00,0:30        | 22:00 1 seat; 24:30 1 seat             | 0
            PU Time,Return Time            | 8:00,0000         | 08:00 1 seat                           | 0
            PU Time,Return Time            | 8:00,No           | 08:00 1 seat                           | 0
            PU Time,Return Time            | 11:30,11:30       | 11:30 1 seat                           | 0
            PU Time,Return Time            | 8:00,Will call    | 08:00 1 seat                           | 1
            PU Time,Round Trip,Return Time | 8:00,Yes,         | 08:00 1 seat                           | 1
            PU Time,Will Call Return       | 8:00,Y            | 08:00 1 seat                           | 1
            PU Time,Will Call,Return Time  | 8:00,Y,11:30      | 11:30 1 seat                           | 1
            PU Time,Return,Return Status   | 8:00,11:30,Void   | 08:00 1 seat                           | 0
            PU Time,Status,Return Time     | 8:00,Denied,11:30 | ''                                     | 0
            """)
    void aReturnWithoutATimeWaitsForTheCall(String header, String row, String trips, int willCall) {
        SheetImport sheets = sheets(table(header, row));

        assertThat(trips(sheets)).isEqualTo(trips);
        assertThat(sheets.run().summary().byStatus().getOrDefault("will-call", 0))
                .isEqualTo(willCall);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,PU Time,Appt Time      | A,8:00,9:00  | A,13:00,9:00  | 08:00 by 09:00 1 seat; 13:00 1 seat
            Name,PU Time,Appt Time      | A,8:00,9:00  | A,13:00,13:00 | 08:00 by 09:00 1 seat; 13:00 1 seat
            Name,PU Time,Appt Time      | A,8:00,9:00  | A,23:59,0:00  | 08:00 by 09:00 1 seat
            Name,PU Time,Appt Time      | A,8:00,9:00  | A,,9:00       | 08:00 by 09:00 1 seat
            Name,PU Time,Appt,DO Time   | A,8:00,9:00,8:30 | A,13:00,,13:20 | 08:00 by 09:00 1 seat; 13:00 1 seat
            Name,PU Time,Return Time    | A,8:00,13:00 | A,13:00,      | 08:00 1 seat; 13:00 1 seat
            Name,Appt Time,Return Time  | A,9:00,13:00 | A,9:00,13:00  | by 09:00 1 seat; 13:00 1 seat
            Name,PU Time,Wheelchair     | A,8:00,Y     | ,13:00,       | 08:00 1 wheelchair; 13:00 1 wheelchair
            Trip ID,PU Time             | 7,8:00       | 7,13:00       | 08:00 1 seat; 13:00 1 seat
            """)
    void aReturnInARowOfItsOwnIsReadBesideTheWayOut(String header, String out, String back, String trips) {
        assertThat(trips(outAndBack(header, out, back))).isEqualTo(trips);
    }

    @Test
    void legsBelongTogetherOnlyIfTheyAreOneRiders() {
        assertThat(links(outAndBack("Trip ID,Leg,PU Time", "7,A,8:00", "7,B,13:00")
                        .run()))
                .isEqualTo("7-B: 0 min after 7-A");
        assertThat(links(outAndBack("Name,PU Time", "A,8:00", "B,13:00").run())).isEmpty();
        assertThat(faults(outAndBack("Name,PU Time,Appt Time", "A,8:00,9:00", "B,13:00,9:00"))
                        .get(0))
                .contains("row 3", "before the pickup");
    }

    @Test
    void anAppointmentAtHomeIsAskedAbout() {
        SheetImport sheets = outAndBack("Name,Appt Time", "A,9:00", "A,13:00");

        assertThat(faults(sheets).get(0)).contains("Appt Time = pickup-on-returns");
        assertThat(trips(sheets.acceptGuesses(true))).isEqualTo("by 09:00 1 seat; 13:00 1 seat");
    }

    @Test
    void aReturnWithThePlacesOfTheWayOutIsAskedAbout() {
        SheetImport sheets = sheets(table("Name,PU Time,Direction", "A,8:00,Out / A,13:00,Return"));

        assertThat(faults(sheets).get(0)).contains("Direction = reversed");
        List<Request> requests = sheets.acceptGuesses(true).run().day().requests();
        assertThat(requests.get(1).from()).isEqualTo(requests.get(0).to());
    }

    @Test
    void aReturnMayHavePlacesOfItsOwn() {
        Request back = sheets(table(
                        "PU Time,Return Time,Return Pickup Address,Return Address",
                        "8:00,11:30,35.03 -85.23,35.04 -85.24"))
                .run()
                .day()
                .requests()
                .get(1);

        assertThat(back.from().id()).startsWith("35.03");
        assertThat(back.to().id()).startsWith("35.04");
    }

    @Test
    void aReturnOnAnotherDayBelongsToThatDay() {
        SheetImport sheets = sheets(table("pickup_date,return_date", "2027-05-13 8:00,2027-05-15 16:00"));

        assertThat(trips(sheets.date("2027-05-13"))).isEqualTo("08:00 1 seat");
        assertThat(trips(sheets.date("2027-05-15"))).isEqualTo("16:00 1 seat");
    }
}
