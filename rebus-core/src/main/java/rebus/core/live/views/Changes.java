package rebus.core.live.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.Request;
import rebus.api.plan.Route;
import rebus.core.live.Reassignment;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;

/** Who has changed vehicle between two moments. */
public final class Changes {
    private record Change(String job, Optional<String> from, Optional<String> to) implements Reassignment {}

    private Changes() {}

    public static List<Reassignment> between(Moment before, Moment after) {
        Map<String, Route> from = homes(before.itinerariesNotIn(after));
        Map<String, Route> to = homes(after.itinerariesNotIn(before));
        return after.day().requests().stream()
                .map(Request::id)
                .filter(id -> from.containsKey(id) || to.containsKey(id))
                .<Reassignment>map(id -> new Change(
                        id,
                        Optional.ofNullable(from.get(id)).map(Route::vehicle),
                        Optional.ofNullable(to.get(id)).map(Route::vehicle)))
                .filter(change -> !change.from().equals(change.to()))
                .toList();
    }

    /** The later moment, with each change counted on its ticket. */
    public static Moment counted(Moment before, Moment after) {
        Map<String, Route> from = homes(before.itinerariesNotIn(after));
        Moment next = after;
        for (var home : homes(after.itinerariesNotIn(before)).entrySet()) {
            Route former = from.get(home.getKey());
            if (former != null && !Stops.carrier(former).equals(Stops.carrier(home.getValue()))) {
                next = next.with(next.ticket(home.getKey()).afterVehicleChange());
            }
        }
        return next;
    }

    private static Map<String, Route> homes(List<Itinerary> itineraries) {
        Map<String, Route> homes = new LinkedHashMap<>();
        itineraries.forEach(
                itinerary -> Stops.boarding(itinerary.stops()).forEach(id -> homes.put(id, itinerary.route())));
        return homes;
    }
}
