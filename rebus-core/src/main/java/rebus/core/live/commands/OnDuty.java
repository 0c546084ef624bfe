package rebus.core.live.commands;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;

/** Finds a forced break its shift. A day has only breaks that open in one, but a vehicle may break down at any time. */
final class OnDuty {
    private static final long SECOND = 1000;

    private OnDuty() {}

    /** The break as a shift that has not finished can hold it; empty if the vehicle is off duty throughout. */
    static Optional<Break> partOf(RunningDay live, FleetVehicle vehicle, Break pause) {
        Window window = pause.window();
        boolean opensInShift = vehicle.shifts().stream().anyMatch(shift -> shift.contains(window.opens()));
        // One that could wait for the vehicle to be back belongs to the shift in which it opens.
        Stream<Break> inOverrun = overrun(live, vehicle, pause, opensInShift ? window.closes() : window.opens());
        Stream<Break> asAsked = opensInShift ? Stream.of(pause) : Stream.empty();
        return Stream.of(inOverrun, asAsked, inLaterShifts(vehicle, pause))
                .flatMap(parts -> parts)
                .filter(part -> live.route(vehicle.id(), shiftOf(vehicle, part))
                        .filter(Itinerary::isFinished)
                        .isEmpty())
                .findFirst();
    }

    /** For a break that opens in some shift. */
    static int shiftOf(FleetVehicle vehicle, Break pause) {
        FleetVehicle alone = vehicle.toBuilder().breaks(List.of(pause)).build();
        return IntStream.range(0, vehicle.shifts().size())
                .filter(shift -> !alone.breaksOf(shift).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The break in each shift that has closed by its window, but whose vehicle is still out at some time. */
    private static Stream<Break> overrun(RunningDay live, FleetVehicle vehicle, Break pause, ClockTime time) {
        return live.routesOf(vehicle.id()).stream()
                .filter(route -> route.back() > time.millis())
                .sorted(Comparator.comparingLong(Itinerary::back))
                .map(route -> vehicle.shifts().get(route.shift()))
                .filter(hours -> hours.closes().compareTo(pause.window().opens()) <= 0)
                .map(hours -> opening(pause, lastMomentOf(hours, vehicle)));
    }

    /** Where one shift closes as the next opens, that moment belongs to the next. */
    private static ClockTime lastMomentOf(Window hours, FleetVehicle vehicle) {
        boolean isFollowed =
                vehicle.shifts().stream().anyMatch(next -> next.opens().equals(hours.closes()));
        return isFollowed
                ? ClockTime.nearest(
                        Math.max(hours.opens().millis(), hours.closes().millis() - SECOND))
                : hours.closes();
    }

    /** The whole break in a shift that opens within its window, or what is left of it when one opens. */
    private static Stream<Break> inLaterShifts(FleetVehicle vehicle, Break pause) {
        Window window = pause.window();
        long ends = window.closes().plus(pause.duration()).millis();
        return vehicle.shifts().stream()
                .map(Window::opens)
                .filter(opens ->
                        window.contains(opens) || (opens.compareTo(window.closes()) > 0 && opens.millis() < ends))
                .sorted()
                .map(opens -> window.contains(opens)
                        ? opening(pause, opens)
                        : Break.builder(pause.id(), new Window(opens, opens), Duration.ofMillis(ends - opens.millis()))
                                .place(pause.place().orElse(null))
                                .build());
    }

    private static Break opening(Break pause, ClockTime opens) {
        return pause.toBuilder()
                .window(new Window(opens, pause.window().closes()))
                .build();
    }
}
