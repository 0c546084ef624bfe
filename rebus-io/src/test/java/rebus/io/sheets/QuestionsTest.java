package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.questions;
import static rebus.io.sheets.Sheets.sheets;
import static rebus.io.sheets.Sheets.table;
import static rebus.io.sheets.Sheets.trips;
import static rebus.io.sheets.Sheets.upload;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that could change the day is understood or asked about, and no other is. */
class QuestionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PU Time,Kind                        | 8:00,Wheelchair / 9:00,Sedan     | 08:00 1 wheelchair; 09:00 1 seat
            PU Time,IsWheelchairRequiredFlag    | 8:00,Y                           | 08:00 1 wheelchair
            PU Time,Mobility,Wheelchair Flag    | 8:00,Ambulatory,Y                | 08:00 1 wheelchair
            PU Time,Mobility,LOS                | 8:00,Walker,Stretcher            | 08:00 1 stretcher
            PU Time,Mobility,Vehicle Type       | 8:00,Ambulatory,Wheelchair Van   | 08:00 1 seat
            PU Time,Mobility                    | 8:00,Wheel Chair (Manual) / 9:00,WAV | 08:00 1 wheelchair; 09:00 1 wheelchair
            PU Time,Mobility                    | 8:00,No wheelchair / 9:00,Ambulatory w/ cane | 08:00 1 seat; 09:00 1 seat
            PU Time,LOS                         | 8:00,Wheelchair Door to Door     | 08:00 1 wheelchair
            PU Time,Special Needs               | 8:00,Deaf; uses a scooter and has an escort | 08:00 1 seat + 1 wheelchair
            PU Time,Space,Passenger Types       | 8:00,WH1,CLI1+PCA1               | 08:00 1 seat + 1 wheelchair
            PU Time,Guests,GuestCount,PCA       | 8:00,1,1,Y                       | 08:00 3 seat
            PU Time,Guests,Guest Mobility       | 8:00,2,Wheelchair                | 08:00 2 seat + 1 wheelchair
            PU Time,Room,Bed                    | 8:00,12,1                        | 08:00 1 seat
            PU Time,Wheelchair,Wheelchair Size  | 8:00,Y,Wide                      | 08:00 1 wheelchair
            PU Time,Provider Name               | 8:00,Acme Wheelchair Vans        | 08:00 1 seat
            PU Time,AM/PM                       | 7:15,PM / 12:10,PM / 9:00,AM     | 19:15 1 seat; 12:10 1 seat; 09:00 1 seat
            PU Time                             | 1:15 / 14:00                     | 01:15 1 seat; 14:00 1 seat
            PU Time                             | 08:15 Uhr / kl. 9.30 / noon      | 08:15 1 seat; 09:30 1 seat; 12:00 1 seat
            PU Time (minutes after midnight)    | 510                              | 08:30 1 seat
            Time,Appt Time                      | 8:00,9:00                        | 08:00 by 09:00 1 seat
            Promised Time,Pickup Time           | 8:10,8:00 / ,9:00                | 08:10 1 seat; 09:00 1 seat
            Pickup Date,Appointment Date        | 2027-05-13 8:00,2027-05-13 9:00  | 08:00 by 09:00 1 seat
            RequestTime,StartDateTime           | 8:00,5/13/2027 12:00:00 AM       | 08:00 1 seat
            Est. Pickup Time,Start Time,Appt Time,Latest Arrival | 8:10,,9:00,8:45 | 08:10 by 08:45 1 seat
            PU Time,Appt Time                   | 0:00,9:00                        | by 09:00 1 seat
            PU Time,Actual Pickup Time,Created,Copy | 8:00,8:07,2027-05-01 10:00,8:00 | 08:00 1 seat
            PU Time,Status                      | 8:00,No Show / 9:00,Aflyst / 10:00,Will Call / 11:00,S | 11:00 1 seat
            PU Time,Outcome                     | 8:00,Late cancel / 9:00,         | 09:00 1 seat
            PU Time,IsCancelled,Cancel Reason   | 8:00,TRUE,Ill / 9:00,FALSE,      | 09:00 1 seat
            PU Time,Appt Time                   | 8:00,TBD                         | 08:00 1 seat
            PU Time,Mobility                    | 8:00,Wheelchair + 1              | 08:00 1 seat + 1 wheelchair
            Time,Anchor                         | 9:00,Dropoff / 10:00,Pickup      | by 09:00 1 seat; 10:00 1 seat
            Requested Time,Arrive By            | 9:00,Y / 10:00,N                 | by 09:00 1 seat; 10:00 1 seat
            PU Time,SMS Status,Priority         | 8:00,Cancelled,Routine           | 08:00 1 seat
            """)
    void isUnderstood(String header, String rows, String trips) {
        assertThat(trips(sheets(table(header, rows)))).isEqualTo(trips);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time                          | 9:00                | Time = appointment-time    | by 09:00 1 seat
            Abfahrt                       | 9:00                | Abfahrt = pickup-time      | 09:00 1 seat
            PU Time,Home again            | 8:00,11:30          | Home again = return-time   | 08:00 1 seat; 11:30 1 seat
            Appt Time,Ready Time          | 9:00,11:30          | Ready Time = return-time   | by 09:00 1 seat; 11:30 1 seat
            PU Time,Termin                | 8:00,9:00           | Termin = appointment-time  | 08:00 by 09:00 1 seat
            PU Time                       | 11:45 / 1:15        | PU Time = 12-hour          | 11:45 1 seat; 13:15 1 seat
            PU Time                       | 510 / 875           | PU Time = minutes          | 08:30 1 seat; 14:35 1 seat
            PU Time                       | 51900               | PU Time = seconds          | 14:25 1 seat
            PU Time                       | 8.5 / 14.25         | PU Time = hours            | 08:30 1 seat; 14:15 1 seat
            PU Time,Status                | 8:00,On hold / 9:00,New | On hold = left-out     | 09:00 1 seat
            PU Time,Status                | 8:00,Cancellation withdrawn | Cancellation withdrawn = runs | 08:00 1 seat
            PU Time,Cancel Reason         | 8:00,Ill / 9:00,    | Cancel Reason = cancelled  | 09:00 1 seat
            PU Time,Confirmed             | 8:00,N / 9:00,Y     | Confirmed = runs           | 09:00 1 seat
            PU Time,Notes                 | 8:00,CANCELLED by son / 9:00, | Notes = special-needs | 09:00 1 seat
            PU Time,Notes                 | 8:00,Has a wheelchair | Notes = special-needs    | 08:00 1 wheelchair
            PU Time,Lift                  | 8:00,Y              | Lift = wheelchairs         | 08:00 1 wheelchair
            PU Time,RS                    | 8:00,x              | RS = wheelchairs           | 08:00 1 wheelchair
            PU Time,Code                  | 8:00,W / 9:00,A     | Code = aids                | 08:00 1 wheelchair; 09:00 1 seat
            PU Time,Bed                   | 8:00,1              | Bed = stretchers           | 08:00 1 stretcher
            PU Time,Ambulatory            | 8:00,N / 9:00,Y     | Ambulatory = walks         | 08:00 1 wheelchair; 09:00 1 seat
            Sched Time,For                | 9:00,Appt / 10:00,PU | For = time-anchor         | by 09:00 1 seat; 10:00 1 seat
            PU Time,Chaperone             | 8:00,Y              | Chaperone = companions     | 08:00 2 seat
            PU Time,Space,Seats           | 8:00,WC,2           | Seats = party-size         | 08:00 1 seat + 1 wheelchair
            PU Time,Space,Mobility Aids   | 8:00,AM1,Wheelchair | Mobility Aids = spaces     | 08:00 1 wheelchair
            PU Time,Vehicle Type          | 8:00,Type 3         | Type 3 = wheelchair        | 08:00 1 wheelchair
            """)
    void isAskedAboutAndEveryAnswerSettlesIt(String header, String rows, String line, String trips) {
        String bookings = table(header, rows);
        Question question = questions(sheets(bookings).skipBadRows(true)).get(0);

        assertThat(faults(sheets(bookings)).get(0)).contains("b.csv: column", "\"" + line + "\"");
        for (Question.Answer answer : question.answers()) {
            SheetImport answered =
                    sheets(bookings).answers(upload("a", "[" + answer.section() + "]\n" + answer.line()));
            assertThat(questions(answered)).map(Question::id).doesNotContain(question.id());
            if (answer.line().equals(line)) {
                assertThat(trips(answered)).isEqualTo(trips);
            }
        }
    }

    @Test
    void guessesAreMarkedInTheWrittenMappingAndToldWhenAccepted() {
        String bookings = table("Time,# of Guests,Status", "9:30,1,Rerouted / 1:15,0,");
        AtomicReference<String> reading = new AtomicReference<>("");

        assertThat(questions(sheets(bookings).onReading(reading::set))).hasSize(3);
        assertThat(reading.get())
                .containsPattern("(?s)# CHECK.*\nTime = pickup-time\n.*\nRerouted = runs\n.*\nTime = 12-hour\n");
        Imported accepted = sheets(bookings).acceptGuesses(true).run();
        Imported mapped = sheets(bookings).mapping(upload("m", reading.get())).run();
        assertThat(accepted.warnings()).hasSize(3).allMatch(warning -> warning.contains("Guessed: "));
        assertThat(mapped.day()).isEqualTo(accepted.day());
        assertThat(mapped.warnings()).isEmpty();
        assertThat(trips(sheets(bookings).acceptGuesses(true))).isEqualTo("09:30 2 seat; 13:15 1 seat");
    }

    @Test
    void aQuestionKeepsItsIdOnlyUnderTheSameHeaders() {
        String id = questions(sheets(table("Time", "9:00"))).get(0).id();

        assertThat(questions(sheets(table("TIME", "10:00"))).get(0).id()).isEqualTo(id);
        assertThat(questions(sheets(table("Time,Payer", "9:00,A"))).get(0).id()).isNotEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({"Bariatric Wheelchair", "Wheelchair - Can Transfer", "Ambulatory/Wheelchair", "Geri chair"})
    void aSpaceThatIsInDoubtIsNotGuessedByItsHint(String code) {
        SheetImport sheets = sheets(table("PU Time,Mobility", "8:00," + code));

        assertThat(faults(sheets).get(0)).contains("\"" + code + " = KIND\"");
        assertThat(trips(sheets.mapping(upload("m", "[spaces]\n" + code + " = 2 wheelchair"))))
                .isEqualTo("08:00 2 wheelchair");
    }

    @Test
    void aNoteThatContradictsAColumnIsWorthAWarningOnly() {
        assertThat(sheets(table("PU Time,Mobility,Notes", "8:00,AMB,Wheelchair in the boot / 9:00,AMB,No wheelchair"))
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("row 2:", "\"Notes\"");
    }

    @Test
    void theSummaryShowsWhatASchedulerChecks() {
        Summary summary = sheets(table("PU Time,Space,Status", "8:00,WC+PCA, / 8:50,AM, / 21:00,AM, / 9:00,AM,No show"))
                .run()
                .summary();

        assertThat(summary.lines())
                .containsExactly(
                        "The day has 3 trips.",
                        "  By space:  2 seat, 1 wheelchair",
                        "  By status: 3 to be planned, 1 no-show",
                        "  By hour:   2 at 08:00, 1 at 21:00",
                        "  Outside every shift: 1 (t3 at 21:00)");
    }

    @Test
    void aNameThatStartsAsATotalIsATrip() {
        assertThat(
                        trips(
                                sheets(
                                        "Name,PU Time,PU Lat,PU Lon,DO Lat,DO Lon\nTotal Care,915,35.01,-85.21,35.02,-85.22\nTotal trips,1")))
                .isEqualTo("09:15 1 seat");
    }
}
