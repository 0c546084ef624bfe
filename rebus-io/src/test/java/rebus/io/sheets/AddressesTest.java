package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.sheets;
import static rebus.io.sheets.Sheets.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Coordinates;
import rebus.api.day.Request;
import rebus.io.Samples;

class AddressesTest {
    private static final Upload BOOK = upload("a.csv", """
            Name,Street,City,Zip,Latitude,Longitude
            ,1 Main Street,Ashby,01431,35.01,-85.21
            ,1 Main Street,Berwick,03901,35.03,-85.23
            Day Clinic,9 Oak Ave,Ashby,01431,35.02,-85.22
            """);

    @Test
    void anEntrysSetupHoldsHoweverABookingNamesItsPlace() {
        Upload book = upload("a.csv", "Name,Lat,Lon,Parking Minutes\nClinic,35.02,-85.22,3\nHome,35.01,-85.21,\n");
        List<Request> requests = sheets("""
                        Pickup Time,From,To,Dropoff Lat,Dropoff Lon
                        8:00,Home,clinic,,
                        9:00,Home,,35.02,-85.22
                        9:30,Home,Clinic,35.0201,-85.22
                        """).addresses(book).run().day().requests();

        assertThat(requests).map(request -> request.to().setup().toMinutes()).containsExactly(3L, 3L, 3L);
        assertThat(requests.get(0).from().setup()).isZero();
    }

    @Test
    void aDepotMayBeOpen() {
        String fleet = """
                Vehicle,Depot,End Depot,Shift Start,Shift End,Seats
                home,Day Clinic,,6:00,18:00,6
                out,Day Clinic,Last stop,6:00,18:00,6
                back,open,Day Clinic,6:00,18:00,6
                free,Anywhere,,6:00,18:00,6
                """;

        assertThat(sheets(Sheets.table("Pickup Time", "8:00"), fleet)
                        .addresses(BOOK)
                        .run()
                        .day()
                        .vehicles())
                .map(van -> van.fixedStart().isPresent() + " " + van.fixedEnd().isPresent())
                .containsExactly("true true", "true false", "false true", "false false");
    }

    @Test
    void addressesAreFoundHoweverTheyAreSpelt() {
        List<Request> requests = sheets("""
                        Pickup Time,Pickup Address,City,Zip,Destination,City,Zip
                        8:00,1 MAIN ST.,ashby,1431,day clinic,,
                        9:00,"1 Main St, Berwick, ME 03901",,,9 Oak Avenue,,
                        9:30,"35.04, -85.24",,,9 Oak Avenue,,
                        """).addresses(BOOK).run().day().requests();

        assertThat(requests)
                .map(request -> request.from().coordinates().orElseThrow().lat())
                .containsExactly(35.01, 35.03, 35.04);
        assertThat(requests).map(Request::to).containsOnly(requests.get(0).to());
        assertThat(requests.get(0).to().attributes().text("address")).contains("9 Oak Ave, Ashby 01431");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 Main St Apt 2, Berwick, ME 03901-1234, USA | 35.03
            Day Clinic, 9 Oak Ave, Ashby MA (rear door)  | 35.02
            9 Oak Ave NE, Ashby                          |
            9 Oak Ave, Berwick, ME                       |
            """)
    void aLongerLineMatchesOnlyIfTheRestAgrees(String line, Double lat) {
        List<Request> requests = sheets("Pickup Time,Pickup Address,To\n8:00,\"" + line + "\",Day Clinic")
                .addresses(BOOK)
                .skipBadRows(true)
                .run()
                .day()
                .requests();

        assertThat(requests)
                .map(request -> request.from().coordinates().orElseThrow().lat())
                .isEqualTo(Stream.ofNullable(lat).toList());
    }

    @Test
    void anAddressThatFitsTwoPlacesOrAnotherTownIsNotGuessed() {
        assertThat(faults(sheets(
                                "Pickup Time,Pickup Address,Pickup City,To\n8:00,1 Main St,,Day Clinic\n8:00,9 Oak Ave,Berwick,Day Clinic")
                        .addresses(BOOK)))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("row 2, column B", "fits 2 different places"),
                        fault -> assertThat(fault).contains("row 3, column B", "is in no address sheet"),
                        fault -> assertThat(fault).contains("--skip-bad-rows"));
    }

    @Test
    void thoseNotFoundComeOutAsASheetThatGoesBackIn() {
        String bookings =
                "Pickup Time,Pickup Address,Pickup Lat,Pickup Lon,To\n8:00,=5 Elm Rd,0,0,Day Clinic\n9:00,=5 elm road,,,Day Clinic";
        List<String> missing = new ArrayList<>();

        assertThat(faults(
                        sheets(bookings).addresses(BOOK).onMissingAddresses(sheet -> missing.add(Samples.text(sheet)))))
                .hasSize(3);
        assertThat(missing).containsExactly("\uFEFFName,Address,City,Postcode,Lat,Lon\r\n,'=5 Elm Rd,,,,\r\n");

        Upload completed = upload("m.csv", missing.get(0).replace(",,\r\n", ",35.06,-85.26\r\n"));
        assertThat(sheets(bookings)
                        .addresses(BOOK)
                        .addresses(completed)
                        .run()
                        .day()
                        .requests())
                .hasSize(2)
                .allMatch(request -> request.from().coordinates().orElseThrow().equals(new Coordinates(35.06, -85.26)));
    }
}
