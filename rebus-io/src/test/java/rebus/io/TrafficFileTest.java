package rebus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.SlowHours;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;

class TrafficFileTest {
    private static final String DAY = """
            {"format": 1, "places": [{"id": "a"}, {"id": "b"}], "travel": {"seconds": [[0, 1800], [600, 0]]},
             "traffic": [{"from": "08:00", "factor": 2}, {"from": "16:00", "seconds": [[0, 2400], [1200, 0]]}]}
            """;

    @Test
    void periodsAreReadAndWrittenBack(@TempDir Path folder) {
        Day day = Samples.day(DAY);
        TravelTimes usual = day.travel().between(day.places());
        DayFile.write(day, folder.resolve("day.json"));

        assertThat(DayFile.read(folder.resolve("day.json")).day()).isEqualTo(day);
        assertThat(day.traffic().secondsLeaving(usual, 0, 1, 1, ClockTime.parse("07:50")))
                .isCloseTo(3000, within(1e-6));
        assertThat(day.traffic().secondsArriving(usual, 0, 1, 1, ClockTime.parse("16:20")))
                .isCloseTo(1800 + 1200, within(1e-6));
        assertThat(SlowHours.of(day))
                .containsExactly(
                        new SlowHours(Window.of("08:00", "16:00"), 2),
                        new SlowHours(Window.of("16:00", "240:00"), 1.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "16:00"     | "07:00"              | traffic[1].from
            "factor": 2 | "factor": 0          | traffic[0].factor
            "factor": 2 | "facter": 2          | traffic[0].facter
            "16:00",    | "16:00", "factor": 1, | traffic[1]
            [1200, 0]   | [1200, 0, 0]         | traffic[1].seconds[1]
            [1200, 0]   | [-1, 0]              | traffic[1].seconds[1][0]
            """)
    void aFaultIsNamedByItsPlace(String right, String wrong, String place) {
        assertThat(Samples.faults(() -> Samples.day(DAY.replace(right, wrong))).toString())
                .contains(place);
    }
}
