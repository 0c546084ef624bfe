package rebus.core.live.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;

/**
 * A route with all its times, and how far it has come. The stops that are done come first.
 *
 * @param route the stops
 * @param committed how many of them can no longer change: those done, and those that the vehicle has set out for
 * @param inferred the stops that are done only because a later one was reported, each as its kind and job
 * @param whereabouts where the vehicle is after the committed stops, if not at the last of them
 */
public record Itinerary(
        Route route,
        int committed,
        List<String> inferred,
        @Nullable Whereabouts whereabouts) {
    /** A route that has not begun. */
    public static Itinerary of(Route route) {
        return new Itinerary(route, 0, List.of(), null);
    }

    /** The stops of the route. */
    public List<Stop> stops() {
        return route.stops();
    }

    /** With other stops, of which as many are committed. */
    public Itinerary withStops(List<Stop> stops) {
        return new Itinerary(route.toBuilder().stops(stops).build(), committed, inferred, whereabouts);
    }

    /** With another number of stops committed, and the vehicle at the last of them. */
    public Itinerary withCommitted(int stops) {
        return stops == committed ? this : new Itinerary(route, stops, inferred, null);
    }

    /** With the vehicle somewhere else. */
    public Itinerary withWhereabouts(@Nullable Whereabouts other) {
        return new Itinerary(route, committed, inferred, other);
    }
}
