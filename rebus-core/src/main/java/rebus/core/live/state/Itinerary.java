package rebus.core.live.state;

import java.util.List;
import java.util.Optional;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;

/**
 * A route with all its times, and how far it has come. The stops that are done come first.
 *
 * @param route the stops
 * @param committed how many of them can no longer change: those done, and those that the vehicle has set out for
 * @param inferred the stops that are done only because a later one was reported, each as its kind and job
 * @param detours where the vehicle has driven in vain, in order
 */
public record Itinerary(Route route, int committed, List<String> inferred, List<Detour> detours) {
    /** A route that has not begun. */
    public static Itinerary of(Route route) {
        return new Itinerary(route, 0, List.of(), List.of());
    }

    /** The stops of the route. */
    public List<Stop> stops() {
        return route.stops();
    }

    /** With other stops, of which as many are committed. */
    public Itinerary withStops(List<Stop> stops) {
        return new Itinerary(route.toBuilder().stops(stops).build(), committed, inferred, detours);
    }

    /** With another number of stops committed, and only the detours that follow those. */
    public Itinerary withCommitted(int stops) {
        return stops == committed
                ? this
                : new Itinerary(
                        route,
                        stops,
                        inferred,
                        detours.stream()
                                .filter(detour -> detour.after() <= stops)
                                .toList());
    }

    /** The detour that the vehicle is on, if it has not set out for a stop since. */
    public Optional<Detour> openDetour() {
        return detours.isEmpty()
                ? Optional.empty()
                : Optional.of(detours.get(detours.size() - 1)).filter(last -> last.after() == committed);
    }
}
