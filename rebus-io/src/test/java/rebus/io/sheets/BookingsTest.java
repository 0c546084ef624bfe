package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.requests;
import static rebus.io.sheets.Sheets.sheets;
import static rebus.io.sheets.Sheets.withPlaces;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.io.DayFile;
import rebus.io.Samples;

class BookingsTest {
    private static final String NIGHT_FLEET = Sheets.FLEET.replace("18:00", "26:00");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8:00      |      | 07:45:00-08:15:00 |
                      | 9:00 |                   | 08:30:00-09:00:00
            8:00      | 9:30 | 07:45:00-08:15:00 | 07:45:00-09:30:00
            23:50     | 0:30 | 23:35:00-24:05:00 | 23:35:00-24:30:00
            11:30     | 0:00 | 11:15:00-11:45:00 |
            8:00-8:20 |      | 08:00:00-08:20:00 |
            0:05      |      | 00:00:00-00:20:00 |
            """)
    void timesBecomeWindows(String pickup, String appointment, String pickupWindow, String dropoffWindow) {
        Request request = requests(
                        "Pickup Time,Appt Time", Objects.toString(pickup, "") + "," + Objects.toString(appointment, ""))
                .get(0);

        assertThat(request.pickup().map(Window::toString).orElse(null)).isEqualTo(pickupWindow);
        assertThat(request.dropoff().map(Window::toString).orElse(null)).isEqualTo(dropoffWindow);
    }

    @Test
    void theAgencysSettingsFillInTheRest() {
        List<Request> requests = sheets(
                        withPlaces("Pickup Time,Space,Loading Duration (sec)", "8:00,WH1,", "9:00,AM1,90"))
                .settings(Sheets.settings(Map.of(
                        ImportSettings.PICKUP_EARLY, Duration.ZERO, ImportSettings.MAX_RIDE, Duration.ofHours(1))))
                .run()
                .day()
                .requests();

        assertThat(requests.get(0).pickup()).contains(Window.of("8:00", "8:15"));
        assertThat(requests.get(0).maxRide()).contains(Duration.ofHours(1));
        assertThat(requests).map(Request::boarding).containsExactly(Duration.ofMinutes(5), Duration.ofSeconds(90));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Space Types                        | "AM1,WH1"            | 1 seat + 1 wheelchair
            Space Types                        | am2 wh1              | 2 seat + 1 wheelchair
            Space Types                        | 2 seats + wheelchair | 2 seat + 1 wheelchair
            Mobility Aids                      | "Walker, Oxygen"     | 1 seat
            Mobility Aids                      | Wheelchair - Manual  | 1 wheelchair
            Mobility Aids,PCA                  | W/C,Y                | 1 seat + 1 wheelchair
            Wheelchair Count,Stretcher Count   | 0,1                  | 1 stretcher
            Space Types,Wheelchair Count       | WH1,1                | 1 wheelchair
            PCA,Companions,Escorts,Guest Count | yes,2,,0             | 4 seat
            Car Seats                          | 1                    | 1 child-seat + 1 seat
            Passengers,Wheelchair              | 3,true               | 2 seat + 1 wheelchair
            """)
    void readsTheSpaceThatAPartyNeeds(String header, String cells, String needs) {
        assertThat(requests("Pickup Time," + header, "8:00," + cells).get(0).needs())
                .hasToString(needs);
    }

    @Test
    void anAidThatIsNotKnownIsNotGuessed() {
        assertThat(faults(sheets(withPlaces("Pickup Time,Mobility Aids", "8:00,Standard", "8:00,Oversize wheelchair"))))
                .filteredOn(fault -> fault.contains("unknown space code"))
                .hasSize(2);
    }

    @Test
    void saysWhatItTookAndKeepsNothingElse() {
        SheetImport sheets = sheets(withPlaces(
                "RequestTime,DOB,First Name,Last Name,Phone,Notes,Notes,,Travel Alone",
                "8:00,1950-01-31,Rider,One,0101,Ring,Wait,X123,Y"));
        Imported imported = sheets.run();

        assertThat(imported.day().requests().get(0).attributes().asMap())
                .isEqualTo(Map.of("name", "Rider One", "phone", "0101", "notes", "Ring; Wait", "alone", true));
        assertThat(Sheets.notes(sheets))
                .containsPattern("A +RequestTime +taken as requested-time")
                .contains("Ignored: column B \"DOB\", column H", "No column says who uses a wheelchair");
        assertThat(Samples.text(DayFile.bytes(imported.day())) + Sheets.notes(sheets))
                .doesNotContain("1950", "X123");
    }

    @Test
    void aMappingSettlesHeadersAndCodes() {
        String bookings = withPlaces("Afhentning,Plads,Notes,Notes,Zone", "8:00,KS2,kept,secret,N");
        Upload mapping = Sheets.upload("m", """
                # Our export
                Afhentning = pickup-time
                Plads = spaces
                column D = ignore
                Zone = attributes.zone
                [spaces]
                KS = 1 wheelchair + seat
                """);
        Request request =
                sheets(bookings).mapping(mapping).run().day().requests().get(0);

        assertThat(faults(sheets(bookings)).get(0))
                .contains("no column gives a pickup or appointment time", "--mapping");
        assertThat(request.needs()).isEqualTo(Load.of(Map.of("seat", 2, "wheelchair", 2)));
        assertThat(request.attributes().asMap()).isEqualTo(Map.of("notes", "kept", "zone", "N"));
        assertThat(faults(sheets(bookings).mapping(Sheets.upload("m", "A = pickup-tim\n[space]\nB"))))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("m: line 1", "did you mean \"pickup-time\"?"),
                        fault -> assertThat(fault).contains("line 2", "did you mean \"spaces\"?"),
                        fault -> assertThat(fault).contains("line 3", "no equals sign"));
    }

    @Test
    void aHeaderThatMayBeATimeOrAPlaceIsToldByItsCells() {
        Request request =
                requests("Pickup,Drop-off,Appt Time", "8:00,Day clinic,9:00").get(0);

        assertThat(request.desired()).contains(ClockTime.parse("8:00"));
        assertThat(request.to().id()).isEqualTo("Day clinic");
    }

    @Test
    void aHeaderThatWasSortedDownLosesNoRow() {
        List<String> lines = withPlaces("Pickup Time", "8:00", "9:00").lines().toList();
        SheetImport sorted = sheets(String.join("\n", "Printed,2026-03-01", lines.get(1), lines.get(0), lines.get(2)));

        assertThat(faults(sorted)).hasSize(2).first().asString().contains("row 2: it stands above the header in row 3");
    }

    @ParameterizedTest
    @CsvSource({
        "Max Ride (h),PT2H",
        "Max Ride Time (hr),PT2H",
        "MaxRideHours,PT2H",
        "Max Ride (s),PT2S",
        "max_ride_sec,PT2S",
        "Max Ride Times,PT2M",
        "Max Ride,PT2M"
    })
    void aHeaderMayNameItsUnit(String header, Duration limit) {
        assertThat(requests("Pickup Time," + header, "8:00,2").get(0).maxRide()).contains(limit);
    }

    @Test
    void nanAndNullAreNames() {
        assertThat(requests("Pickup Time,First Name,Last Name,Notes", "8:00,Nan,Null,NULL")
                        .get(0)
                        .attributes()
                        .asMap())
                .isEqualTo(Map.of("name", "Nan Null"));
    }

    @Test
    void aMappingMaySpellAKindAsASheetMay() {
        Day day = sheets(withPlaces("Pickup Time,Space", "8:00,EL+ROL"))
                .mapping(Sheets.upload("m", "[spaces]\nEL = Wheelchair + 2 seats + bicycle ; large\nROL = Nothing"))
                .run()
                .day();

        assertThat(day.requests().get(0).needs()).isEqualTo(Load.of(Map.of("wheelchair", 1, "seat", 2, "bicycle", 1)));
    }

    @Test
    void aSheetWithoutHeadersLosesNoRow() {
        Upload byLetter =
                Sheets.upload("m", "column A = pickup-time\ncolumn B = pickup-address\ncolumn C = dropoff-address");

        assertThat(faults(sheets("8:00,35.01 -85.21,35.02 -85.22").mapping(byLetter))
                        .get(0))
                .contains("first row is data");
    }

    @Test
    void twoColumnsThatDisagreeAreForTheUserToSettle() {
        assertThat(faults(sheets(withPlaces("Pickup Time,P/U Time", "8:00,9:00")))
                        .get(0))
                .contains("column B = ignore");
        assertThat(requests("Pickup Time,P/U Time", ",9:00").get(0).desired()).contains(ClockTime.parse("9:00"));
    }

    @Test
    void allBadRowsAreReportedTogetherOrSkipped() {
        SheetImport sheets = sheets("""
                Trip ID,Pickup Time,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon,Space
                good,8:00,35.01,-85.21,35.02,-85.22,AM1

                a,8:65,-85.21,35.01,35.02,-85.22,XX1
                b,8:00,35.01,85.21,0,0,
                good,,35.01,,35.02,-85.22,
                c,8:00,35.01,-85.21,35.02,-85.22,AM1,WH1
                d,#REF!,35.01,-85.21,35.02,0,
                """);

        assertThat(faults(sheets))
                .zipSatisfy(
                        List.of(
                                "row 4, column B \"Pickup Time\": \"8:65\" is not a time",
                                "row 4, column G \"Space\": \"XX1\" has an unknown space code",
                                "look swapped",
                                "row 5, column E \"Dropoff Lat\": the coordinates are zero",
                                "the wrong sign",
                                "neither a pickup nor an appointment",
                                "\"good\" is already the id of row 2",
                                "row 6, column D \"Pickup Lon\": there is a latitude but no longitude",
                                "row 7: it has more cells than the header",
                                "row 8, column B \"Pickup Time\": \"#REF!\" is a spreadsheet's error",
                                "one of them is zero",
                                "--skip-bad-rows"),
                        (fault, expected) -> assertThat(fault).contains(expected));
        Imported imported = sheets.skipBadRows(true).run();
        assertThat(imported.skipped()).hasSize(11);
        assertThat(imported.day().requests()).map(Request::id).containsExactly("good");
        assertThat(imported.day().places()).hasSize(3);
    }

    @Test
    void willCallAndCancelledTripsAreListed() {
        SheetImport sheets = sheets(withPlaces(
                "Pickup Time,Will Call,Status",
                "8:00,N,Booked",
                ",Y,",
                "Will Call,,",
                "9:00,,Cancelled",
                "9:00,,Rider canceled",
                "9:00,,Denied",
                "9:00,,Not cancelled"));

        assertThat(sheets.run().day().requests()).map(Request::id).containsExactly("t1", "t7");
        assertThat(Sheets.notes(sheets))
                .contains("phones: t2 (row 3), t3 (row 4)", "denied: t4 (row 5), t5 (row 6), t6 (row 7)");
    }

    @Test
    void severalDatesAskWhich() {
        String week = withPlaces(
                "Date,Pickup Time", "03/02/2026,8:00", "03/04/2026,never", "3/2/2026,9:00", "03/13/2026,9:00");
        Day day = sheets(week).date("2026-03-02").run().day();

        assertThat(faults(sheets(week)).get(0)).contains("2026-03-02 (2), 2026-03-04 (1)", "--date");
        assertThat(faults(sheets(week).date("2026-03-09")).get(0)).contains("is not among its dates");
        assertThat(day.requests()).map(Request::id).containsExactly("t1", "t3");
        assertThat(day.date()).contains(LocalDate.of(2026, 3, 2));
    }

    @Test
    void aDateThatCouldBeTwoIsNotGuessed() {
        String one = withPlaces("Date,Pickup Time", "03/02/2026,8:00");
        String mirrored = withPlaces("Date,Pickup Time", "03/02/2026,8:00", "02/03/2026,8:00");

        assertThat(faults(sheets(one)).get(0))
                .contains("could be 2026-02-03 or 2026-03-02", "--date", "import.dateOrder");
        assertThat(Sheets.notes(sheets(one.replace("03/02/2026", "2026-02-30"))))
                .contains("is not a date");
        assertThat(sheets(one).date("2026-03-02").run().day().date()).contains(LocalDate.of(2026, 3, 2));
        assertThat(faults(sheets(mirrored).date("2026-03-02")).get(0)).contains("import.dateOrder");
        assertThat(sheets(mirrored)
                        .date("2026-03-02")
                        .settings(Sheets.settings(Map.of(ImportSettings.DATE_ORDER, "day-first")))
                        .run()
                        .day()
                        .requests())
                .map(Request::id)
                .containsExactly("t2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Pickup Time | 2026-03-02,23:00 | 2026-03-02,0:30
            Date,Pickup Time | 2026-03-02,23:00 | 2026-03-03,12:30 AM
            Date,Pickup Time | 2026-03-02,23:00 | 2026-03-02,24:30
            Pickup Time      | 2026-03-02 23:00 | 2026-03-03 00:30
            """)
    void aNightShiftTakesTheTripsAfterMidnight(String header, String evening, String night) {
        Day day = sheets(withPlaces(header, evening, night), NIGHT_FLEET).run().day();

        assertThat(day.date()).contains(LocalDate.of(2026, 3, 2));
        assertThat(day.requests())
                .map(Request::targetTime)
                .containsExactly(ClockTime.parse("23:00"), ClockTime.parse("24:30"));
    }

    @Tag("public-data")
    @ParameterizedTest
    @CsvSource({"chattanooga-2", "chattanooga-123"})
    void realBookingsImportWithNoMapping(String name) {
        Path dayFile = Samples.publicData("days/" + name + ".json");
        Day imported = SheetImport.of(Upload.of(Samples.publicData("bookings/" + name + ".csv")), Upload.of(dayFile))
                .run()
                .day();

        assertThat(imported.requests()).zipSatisfy(DayFile.read(dayFile).day().requests(), (read, known) -> {
            assertThat(read.id()).isEqualTo(known.id());
            assertThat(read.pickup()).isEqualTo(known.pickup());
            assertThat(read.needs()).isEqualTo(known.needs());
        });
    }
}
