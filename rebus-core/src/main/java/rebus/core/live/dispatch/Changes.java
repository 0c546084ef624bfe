package rebus.core.live.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.Request;
import rebus.api.plan.Route;
import rebus.core.live.Reassignment;
import rebus.core.live.state.Itinerary;

/** Who has changed vehicle between two moments. */
final class Changes {
    private record Change(String job, Optional<String> from, Optional<String> to) implements Reassignment {}

    private Changes() {}

    static List<Reassignment> between(Moment before, Moment after) {
        Map<String, Route> from = homes(before.state.itineraries());
        Map<String, Route> to = homes(after.state.itineraries());
        return after.day().requests().stream()
                .map(Request::id)
                .<Reassignment>map(id -> new Change(
                        id,
                        Optional.ofNullable(from.get(id)).map(Route::vehicle),
                        Optional.ofNullable(to.get(id)).map(Route::vehicle)))
                .filter(change -> !change.from().equals(change.to()))
                .toList();
    }

    /** The later moment, with each change counted on its ticket. */
    static Moment counted(Moment before, Moment after) {
        Map<String, Route> from = homes(before.state.itineraries());
        Moment next = after;
        for (var home : homes(after.state.itineraries()).entrySet()) {
            Route former = from.get(home.getKey());
            if (former != null && !carrier(former).equals(carrier(home.getValue()))) {
                next = next.with(next.ticket(home.getKey()).afterVehicleChange());
            }
        }
        return next;
    }

    /** The vehicle or tariff. To a rider, one hire of a tariff is as good as another. */
    static String carrier(Route route) {
        return route.taxi().orElse(route.vehicle());
    }

    private static Map<String, Route> homes(List<Itinerary> itineraries) {
        Map<String, Route> homes = new LinkedHashMap<>();
        itineraries.forEach(
                itinerary -> Stops.boarding(itinerary.stops()).forEach(id -> homes.put(id, itinerary.route())));
        return homes;
    }
}
