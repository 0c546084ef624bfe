package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;

/** A vehicle cannot begin a shift before it is back from the one before. */
public final class Turnaround {
    private Turnaround() {}

    /** The later moment, with each shift timed anew whose vehicle is no longer back in time for it, or is back sooner. */
    public static Moment passedOn(Moment before, Moment after) {
        List<String> vehicles = Stream.concat(
                        after.itinerariesNotIn(before).stream(), before.itinerariesNotIn(after).stream())
                .map(itinerary -> itinerary.route().vehicle())
                .distinct()
                .toList();
        Moment next = after;
        for (String id : vehicles) {
            Optional<FleetVehicle> vehicle = after.findVehicle(id);
            for (Itinerary later : vehicle.map(own -> laterShifts(after, own)).orElse(List.of())) {
                long ready =
                        Reckoning.readyFor(next, vehicle.get(), later.route().shift());
                long starts = Stops.depart(later.stops().get(0));
                boolean isFreed = later.committed() == 0
                        && ready
                                < Reckoning.readyFor(
                                        before, vehicle.get(), later.route().shift());
                // That it had set out was only presumed, unless a stop has been reported.
                if ((starts < ready || isFreed) && Reckoning.irrevocable(next, later) == 0) {
                    next = Workbench.retimed(next.asOf(Math.min(after.now(), starts)), List.of(later.withCommitted(0)))
                            .asOf(after.now());
                }
            }
        }
        return next;
    }

    /** For a break that reaches into later shifts. What they can no longer do is displaced, where a delay would make it late. */
    public static Refit.Refitted cleared(Refit.Refitted refitted, String id) {
        Moment next = refitted.moment();
        FleetVehicle vehicle = next.vehicle(id);
        List<String> displaced = new ArrayList<>(refitted.displaced());
        for (Itinerary later : laterShifts(next, vehicle)) {
            if (later.committed() == 0
                    && Stops.depart(later.stops().get(0))
                            < Reckoning.readyFor(next, vehicle, later.route().shift())) {
                Refit.Refitted cleared = Refit.of(next, later);
                next = cleared.moment();
                displaced.addAll(cleared.displaced());
            }
        }
        return new Refit.Refitted(next, displaced);
    }

    /** In order of time. */
    private static List<Itinerary> laterShifts(Moment moment, FleetVehicle vehicle) {
        ClockTime first = vehicle.shifts().stream()
                .map(Window::opens)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Function<Itinerary, ClockTime> opens =
                itinerary -> vehicle.shifts().get(itinerary.route().shift()).opens();
        return moment.itinerariesOf(vehicle.id())
                .filter(itinerary -> !opens.apply(itinerary).equals(first))
                .sorted(Comparator.comparing(opens))
                .toList();
    }
}
