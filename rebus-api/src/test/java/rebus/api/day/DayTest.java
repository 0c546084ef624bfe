package rebus.api.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Durations;

class DayTest {
    private static final Place HOME =
            Place.builder("home").coordinates(new Coordinates(55.7, 12.55)).build();

    @Test
    void timesReadBackAsWritten() {
        assertThat(ClockTime.parse("8:05").millis()).isEqualTo(29_100_000);
        assertThat(ClockTime.parse("25:10:07.25")).hasToString("25:10:07.250");
        assertThat(Durations.parse("1h30m")).isEqualTo(Duration.ofMinutes(90));
        assertThat(Durations.format(Durations.parse("3600.5"))).isEqualTo("1h0.5s");
        for (String wrong : List.of("8:60", "8", "-1:00", "241:00", "8:05 PM")) {
            assertThatThrownBy(() -> ClockTime.parse(wrong)).isInstanceOf(BadInputException.class);
        }
        for (String wrong : List.of("", "m", "-5m", "5 days", "1h30", "241h")) {
            assertThatThrownBy(() -> Durations.parse(wrong)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void allFaultsOfADayComeAtOnce() {
        Request stray = Request.builder("r", HOME, Place.builder("nowhere").build())
                .pickup(Window.of("8:00", "8:10"))
                .build();
        assertThatThrownBy(() -> Day.builder()
                        .places(List.of(HOME, HOME))
                        .requests(List.of(stray, stray))
                        .build())
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.faults())
                                .extracting(Fault::place)
                                .containsExactly("places[1].id", "requests[0].to", "requests[1].id", "requests[1].to"));
    }

    @Test
    void aBreakAtAChangeOfShiftBelongsToTheNext() {
        Break lunch = Break.builder("lunch", Window.of("12:00", "13:00"), Duration.ofMinutes(30))
                .build();
        FleetVehicle van = FleetVehicle.builder("van", HOME, HOME)
                .layouts(List.of(Load.of("seat", 4)))
                .shifts(List.of(Window.of("8:00", "12:00"), Window.of("12:00", "16:00")))
                .breaks(List.of(lunch))
                .build();
        assertThat(van.breaksOf(0)).isEmpty();
        assertThat(van.breaksOf(1)).containsExactly(lunch);
    }

    @Test
    void aPromiseMovesTheTargetToThePickup() {
        Request appointment = Request.builder("r", HOME, HOME)
                .dropoff(Window.of("8:40", "9:00"))
                .build();
        assertThat(appointment.targetStop()).isEqualTo(StopKind.DROPOFF);
        assertThat(appointment.targetTime()).hasToString("09:00:00");
        Request promised = appointment.toBuilder()
                .promise(Promise.of(Window.of("8:10", "8:30"), ClockTime.parse("8:20")))
                .build();
        assertThat(promised.targetStop()).isEqualTo(StopKind.PICKUP);
        assertThat(promised.targetTime()).hasToString("08:20:00");
    }

    @Test
    void aWrongAttributeIsBadInputWithItsOwnerAndKey() {
        Attributes attributes = HOME.toBuilder()
                .attributes(Attributes.of(Map.of("floor", "third", "steps", "12", "toll", 10.0)))
                .build()
                .attributes();
        assertThat(attributes.number("steps")).hasValue(12);
        assertThat(attributes.text("toll")).contains("10");
        assertThatThrownBy(() -> attributes.number("floor"))
                .hasMessageStartingWith("place \"home\", attributes.floor: \"third\"");
    }

    @Test
    void straightLinesFollowTheHaversineFormulaNearAndFar() {
        for (double degrees : new double[] {0, 1e-4, 0.1, 2.2, 2.4, 30}) {
            Place there = Place.builder("there")
                    .coordinates(new Coordinates(55.7 - degrees, 12.55 + degrees / 10))
                    .build();
            double half = Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2)
                    + Math.cos(Math.toRadians(55.7))
                            * Math.cos(Math.toRadians(55.7 - degrees))
                            * Math.pow(Math.sin(Math.toRadians(degrees) / 20), 2);
            double metres = 1.3 * 2 * 6_371_008.8 * Math.asin(Math.sqrt(half));
            TravelTimes travel = StraightLines.DEFAULT.between(List.of(HOME, there));
            assertThat(travel.metres(0, 1)).isCloseTo(metres, within(1e-4));
            assertThat(travel.seconds(1, 0)).isCloseTo(metres * 0.12, within(1e-4));
        }
    }
}
