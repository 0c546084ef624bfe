package rebus.core.binding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;

/** The time that constraints add at stops and at places, in milliseconds. Threads can share it once they are bound. */
public final class ExtraTimes {
    private static final Duration LONGEST = Duration.ofMillis(ClockTime.LAST.millis());

    /** One shape's answers for one value of its trait. */
    public record Handling(StopKind stop, ToLongFunction<Request> millis) {}

    private final Probe probe;
    private final List<Function<Vehicle, Handling>> handlings = new ArrayList<>();
    private final List<ToLongFunction<Place>> setups = new ArrayList<>();
    private final Map<Place, Long> setupByPlace = new ConcurrentHashMap<>();

    ExtraTimes(Probe probe) {
        this.probe = probe;
    }

    <T> void addHandling(
            Caller plugin, StopKind stop, Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
        String shape = stop == StopKind.PICKUP ? "extra boarding" : "extra alighting";
        Map<T, Handling> byTrait = new ConcurrentHashMap<>();
        handlings.add(vehicle -> byTrait.computeIfAbsent(
                plugin.get("trait", () -> trait.apply(vehicle)),
                shared -> new Handling(stop, guarded(plugin, shape, request -> time.apply(shared, request)))));
    }

    void addSetup(Caller plugin, Function<Place, Duration> time) {
        setups.add(guarded(plugin, "extra setup", time));
    }

    /** What is added to boarding and alighting in a vehicle. Vehicles with equal lists can share a table. */
    public List<Handling> handlingsOf(Vehicle vehicle) {
        return handlings.isEmpty()
                ? List.of()
                : handlings.stream().map(source -> source.apply(vehicle)).toList();
    }

    /** The same places, with what is added to their setups. */
    public PlaceIndex addedTo(PlaceIndex places) {
        return setups.isEmpty()
                ? places
                : places.withExtraSetups(place -> setupByPlace.computeIfAbsent(place, this::setupAt));
    }

    /** What is added to the setup of a place. */
    public long setupAt(Place place) {
        return setups.stream().mapToLong(setup -> setup.applyAsLong(place)).sum();
    }

    private <S> ToLongFunction<S> guarded(Caller plugin, String shape, Function<S, Duration> time) {
        ToDoubleFunction<S> ask =
                probe.around(plugin, shape, (S subject) -> checked(plugin, shape, subject, time.apply(subject)));
        return subject -> plugin.get(shape, () -> (long) ask.applyAsDouble(subject));
    }

    private static double checked(Caller plugin, String shape, @Nullable Object subject, @Nullable Duration time) {
        if (time == null || time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw plugin.breach("gave " + time + " as its " + shape + " for " + subject + ", but it must be from 0 to "
                    + LONGEST.toHours() + " hours");
        }
        return (double) time.toMillis();
    }
}
