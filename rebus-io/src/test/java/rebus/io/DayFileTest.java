package rebus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.day;
import static rebus.io.Samples.faults;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.TravelTimes;

class DayFileTest {
    @Test
    void writesEveryFieldAsItWasRead() {
        assertThat(Samples.text(DayFile.bytes(day(Samples.DAY)))).isEqualTo(Samples.DAY);
    }

    @Test
    void readsValuesAndDefaults() {
        Day day = day(Samples.DAY
                .replace(", \"promisedTime\": \"08:05\"", "")
                .replace("\"5m\"", "300.5")
                .replace("\"r2\"", "2")
                .replace(", \"needs\": {\"seat\": 1}", ", \"needs\": null"));
        Request first = day.requests().get(0);
        TravelTimes travel = day.travel().between(day.places());

        assertThat(first.promise().orElseThrow().time()).isEqualTo(ClockTime.parse("8:10"));
        assertThat(first.boarding()).isEqualTo(Duration.ofMillis(300_500));
        assertThat(day.requests().get(1).id()).isEqualTo("2");
        assertThat(day.requests().get(1).needs()).isEqualTo(Load.of("seat", 1));
        assertThat(travel.seconds(0, 2)).isEqualTo(700.5);
        assertThat(travel.seconds(2, 1)).isEqualTo(TravelTimes.NO_WAY);
    }

    @Test
    void readsUtf16WithWindowsLineEnds() {
        byte[] content = Samples.DAY.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);

        assertThat(DayFile.read(content, "").day()).isEqualTo(day(Samples.DAY));
    }

    @Test
    void reportsAllFaultsAtOnceAndNoneThatFollowFromThem() {
        String text = """
                {"format": 1,
                 "places": [{"id": "depot"}, {"id": "home"},
                            {"id": "home"}],
                 "travel": {"seconds": [[0, 1, 2],
                                        [1, 0],
                                        [2, "x", -1]]},
                 "vehicles": [{"id": "v", "start": "depot", "end": "depto", "shifts": [["7:00", "7:99"], ["8:00", "9:00"]],
                               "layouts": [{"seat": -1}], "speedFactor": 0}],
                 "requests": [{"id": "r", "from": "home", "to": "depot", "dropoff": ["9:00", "8:00"], "priorty": 1},
                              {"id": "r", "from": "home", "boarding": "5 parsecs", "boarding": -1},
                              7]}
                """;

        assertThat(faults(() -> day(text)))
                .map(fault -> fault.substring("day.json: line ".length(), fault.indexOf(": ", 12)))
                .containsExactly(
                        "3, places[2].id",
                        "5, travel.seconds[1]",
                        "6, travel.seconds[2][1]",
                        "6, travel.seconds[2][2]",
                        "7, vehicles[0].end",
                        "7, vehicles[0].shifts[0][1]",
                        "8, vehicles[0].layouts[0].seat",
                        "8, vehicles[0].speedFactor",
                        "9, requests[0].priorty",
                        "9, requests[0].dropoff",
                        "10, requests[1].boarding",
                        "10, requests[1].to",
                        "10, requests[1].boarding",
                        "10, requests[1].pickup",
                        "10, requests[1].id",
                        "11, requests[2]");
        assertThat(String.join("\n", faults(() -> day(text))))
                .contains("did you mean \"priority\"?", "\"depto\" is not among the places; did you mean \"depot\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | it is empty
            {}                                  | "format" is missing
            []                                  | is not an object
            {"format": 2, "zones": []}          | format 2 is newer
            {"format": 1} x                     | more text after the end
            {"format": 1}{}                     | more text after the end
            {"format": 1,}                      | line 1, column 15: this is not valid JSON (Unexpected character ('}'))
            {"format": 1, "places": [           | stops before its end
            {"format": 1 /* one */}             | no comments
            {"format": 1, "format": 1}          | given twice
            {"format": 1, "routes": []}         | this is a plan file
            {"format": 1, "date": "2026-02-30"} | is not a date
            {"format": 1, "zone": "Mars"}       | is not a time zone
            {"places": [null]}                  | null is not allowed
            {"places": [{"id": "a"}]}           | has no coordinates
            {"places": [{"id": "a", "lat": 1e999, "lon": 0}]} | too large
            Trip ID,Pickup Time                 | --fleet
            """)
    void namesTheOneFault(String text, String message) {
        assertThat(faults(() -> day(text))).singleElement().asString().contains("day.json: ", message);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThat(faults(() -> day("{\"places\": " + "[".repeat(100_000))).get(0))
                .contains("nested more than 32 deep");
        assertThat(faults(() -> day("{\"places\": [" + "[],".repeat(1_500_000))).get(0))
                .contains("more than 1500000 lists and objects");
        assertThat(faults(() -> day("{\"travel\": {\"seconds\": [[" + "0,".repeat(6000)))
                        .get(0))
                .contains("5000 places at most");
        assertThat(faults(() -> day("{\"zone\": \"" + "x".repeat(200_000) + "\"}"))
                        .get(0))
                .contains("too long");
        assertThat(faults(() -> day("{\"places\": [" + "1,".repeat(3000) + "1]}")))
                .hasSize(1001);
        assertThat(faults(() -> day("{\"format\": 1, \"" + ".".repeat(90_000) + "\": 1}"))
                        .get(0))
                .hasSizeLessThan(400);
    }

    @Tag("public-data")
    @Test
    void everyPublicDaySurvivesWritingAndReading() throws IOException {
        try (Stream<Path> files = Files.list(Samples.publicData("days"))) {
            List<Day> days = files.map(file -> DayFile.read(file).day()).toList();

            assertThat(days).isNotEmpty().allMatch(day -> day.equals(day(Samples.text(DayFile.bytes(day)))));
        }
    }

    @Test
    void theReadingStopsAtAThousandFaults() {
        String requests = "{\"id\": \"r\", \"from\": \"x\"},".repeat(5000);
        String repeatsThenCutShort = "{\"places\": [], " + "\"date\": 1, ".repeat(5000);

        for (String text : List.of("{\"places\": [], \"requests\": [" + requests + "{}]}", repeatsThenCutShort)) {
            assertThat(Samples.faults(() -> Samples.day(text)))
                    .hasSize(1001)
                    .last()
                    .asString()
                    .endsWith("the reading stopped at 1000 faults; mend these first");
        }
    }
}
