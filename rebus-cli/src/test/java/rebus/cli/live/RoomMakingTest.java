package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.core.live.LiveDay;
import rebus.core.live.Reassignment;

/** A caller whom only the van with a lift can carry, while it has other work. */
class RoomMakingTest {
    private static final Request CALLER = trip("chair", 50, 60, "14:00", "14:10")
            .needs(Load.of("wheelchair", 1))
            .build();

    private static FleetVehicle.Builder lift() {
        return van("lift").layouts(List.of(Load.of(Map.of("seat", 4, "wheelchair", 1, "stroller", 1))));
    }

    private static LiveDay withWalkerOnTheLift(int cars, Object... others) {
        Stream<Object> fleet = IntStream.range(0, cars).mapToObj(index -> van("car" + index));
        Object[] parts = Stream.concat(
                        Stream.concat(Stream.of(lift(), trip("walker", 10, 5, "14:00", "14:10")), fleet),
                        Stream.of(others))
                .toArray();
        return live(parts).move("walker", "lift").unpin("walker").confirm().at(time("08:00"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void anotherRiderChangesVehicleAndKeepsThePromise(int cars) {
        LiveDay live = withWalkerOnTheLift(cars);
        LiveDay booked = live.book(CALLER);

        assertThat(live.quote(CALLER).offers().get(0).offset()).isZero();
        assertThat(booked.trip("chair").vehicle()).contains("lift");
        assertThat(booked.movedSince(live)).extracting(Reassignment::job).containsExactly("walker", "chair");
        assertThat(promised(booked, "walker")).isEqualTo(promised(live, "walker"));
        assertThat(booked.trip("walker").vehicleChanges())
                .isEqualTo(live.trip("walker").vehicleChanges() + 1);
        assertThat(booked.alerts()).isEmpty();
        assertThat(booked.undo(live, booked).day().routes()).isEqualTo(live.routes());
    }

    @Test
    void neverOneWhoIsPinnedDueSoonOrLeftWithoutAVehicle() {
        LiveDay live = withWalkerOnTheLift(1);

        assertThat(Stream.of(live.pin("walker"), live.at(time("13:25")), withWalkerOnTheLift(0)))
                .allSatisfy(full -> {
                    assertThat(full.book(CALLER).trip("chair").reasons()).isNotEmpty();
                    assertThat(full.book(CALLER).routes()).isEqualTo(full.routes());
                });
    }

    @Test
    void itSavesATaxiUnlessThePlanHasBeenGivenOut() {
        LiveDay live = withWalkerOnTheLift(
                1, taxi().toBuilder().layouts(List.of(Load.of("wheelchair", 1))).build());

        assertThat(live.book(CALLER).trip("chair").vehicle()).contains("lift");
        assertThat(live.publish().book(CALLER).trip("chair").taxi()).isPresent();
    }

    @Test
    void theDisplacedRiderMayDisplaceAnother() {
        LiveDay live = live(
                        lift(),
                        van("estate").layouts(List.of(Load.of(Map.of("seat", 4, "stroller", 1)))),
                        van("car"),
                        trip("parent", 10, 5, "14:00", "14:05").needs(Load.of("stroller", 1)),
                        trip("walker", 30, 35, "14:00", "14:05"))
                .move("walker", "car")
                .move("parent", "lift")
                .move("walker", "estate")
                .unpin("parent")
                .unpin("walker");

        assertThat(live.book(CALLER).trips())
                .map(trip -> trip.vehicle().orElse(""))
                .containsExactly("estate", "car", "lift");
    }

    @Test
    void aLunchIsTakenAtAnotherTime() {
        Break lunch = pause("lunch", "11:00", "14:30", 30).toBuilder()
                .place(place(0))
                .required(true)
                .build();
        LiveDay live = live(lift().breaks(List.of(lunch)), trip("a", 5, 0, "12:00", "12:00"))
                .pin("a");
        Request caller =
                trip("b", 10, 60, "12:20", "12:25").alighting(Town.minutes(30)).build();

        assertThat(stops(live, "lift")).last().asString().startsWith("lunch");
        assertThat(stops(live.book(caller), "lift"))
                .hasSize(5)
                .first()
                .asString()
                .startsWith("lunch");
        assertThat(live.pin("lunch").book(caller).trip("b").vehicle()).isEmpty();
    }
}
