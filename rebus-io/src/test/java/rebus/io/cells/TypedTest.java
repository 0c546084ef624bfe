package rebus.io.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;

class TypedTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8:05                      | 8:05
            08.05                     | 8:05
            8,05                      | 8:05
            0805                      | 8:05
            805                       | 8:05
            8h05                      | 8:05
            080530                    | 8:05:30
            8:05:30.000               | 8:05:30
            8:05 AM                   | 8:05
            8:05\u202Fp.m.            | 20:05
            0805P                     | 20:05
            8 pm                      | 20:00
            12:10 AM                  | 0:10
            12:10 PM                  | 12:10
            25:10                     | 25:10
            0.25                      | 0:25
            0.336805555555556         | 8:05
            1,048611                  | 25:10
            46083.336805556           | 8:05
            ８：０５                  | 8:05
            2026-03-02T08:05:00+01:00 | 8:05
            3/2/2026 8:05 PM          | 20:05
            1899-12-30 08:05:00       | 8:05
            """)
    void readsTimes(String typed, String meant) {
        assertThat(TypedTime.of(typed, false, Optional.empty()).time()).isEqualTo(ClockTime.parse(meant));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8",
                "8.5",
                "8:65",
                "13:00 AM",
                "9999",
                "48:00",
                "-8:05",
                "soon",
                "2026-03-02",
                "2026-03-02T08:05Z"
            })
    void refusesWhatIsNoTimeOrCouldBeTwo(String typed) {
        assertThatThrownBy(() -> TypedTime.of(typed, false, Optional.empty())).isInstanceOf(BadInputException.class);
    }

    @Test
    void theColumnAndTheZoneSettleTheRest() {
        TypedTime moved = TypedTime.of("2026-03-02T23:30:00Z", false, Optional.of(ZoneId.of("Europe/Copenhagen")));

        assertThat(TypedTime.of("0.25", true, Optional.empty()).time()).isEqualTo(ClockTime.parse("6:00"));
        assertThat(moved.time()).isEqualTo(ClockTime.parse("0:30"));
        assertThat(moved.date()).contains(TypedDate.of(LocalDate.of(2026, 3, 3)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-02",
                "2026/3/2",
                "20260302",
                "02.03.2026",
                "2-Mar-26",
                "Monday, March 2nd, 2026",
                "46083",
                "2026-03-02 00:00:00"
            })
    void readsDatesThatAreBeyondDoubt(String typed) {
        TypedDate date = TypedDate.of(typed);

        assertThat(date.dayFirst()).contains(LocalDate.of(2026, 3, 2)).isEqualTo(date.monthFirst());
    }

    @Test
    void readsNumbers() {
        assertThat(Typed.degrees("−85,25")).isEqualTo(-85.25);
        assertThat(Typed.degrees("5.57E+01")).isEqualTo(55.7);
        assertThat(Typed.degrees("85.25° W")).isEqualTo(-85.25);
        assertThat(Typed.count("Yes") + Typed.count("2.0") + Typed.count("FALSE"))
                .isEqualTo(3);
        assertThat(Typed.duration("2,5", Duration.ofMinutes(1))).hasSeconds(150);
        assertThat(Typed.duration("1 hour 5 minutes", Duration.ofMinutes(1))).hasMinutes(65);
        assertThat(Typed.duration("0:05", Duration.ofMinutes(1))).hasMinutes(5);
        assertThatThrownBy(() -> Typed.number("1.250")).hasMessageContaining("thousands or decimals");
    }
}
