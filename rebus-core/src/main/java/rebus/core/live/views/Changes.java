package rebus.core.live.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.core.live.Reassignment;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;

/** Who has changed vehicle between two moments. */
public final class Changes {
    private record Change(String job, Optional<String> from, Optional<String> to) implements Reassignment {}

    private Changes() {}

    public static List<Reassignment> between(RunningDay before, RunningDay after) {
        return inChangedRoutes(before, after).stream()
                .<Reassignment>map(id -> new Change(
                        id,
                        before.routeWith(id).map(Itinerary::vehicle),
                        after.routeWith(id).map(Itinerary::vehicle)))
                .filter(change -> !change.from().equals(change.to()))
                .toList();
    }

    /** The later moment, with each change counted in its booking. */
    public static RunningDay counted(RunningDay before, RunningDay after) {
        RunningDay next = after;
        for (String id : inChangedRoutes(before, after)) {
            Optional<String> from = before.routeWith(id).map(Itinerary::carrier);
            if (from.isPresent()
                    && after.routeWith(id)
                            .filter(home -> !home.carrier().equals(from.get()))
                            .isPresent()) {
                next = next.with(
                        id, next.booking(id).withVehicleChanges(next.booking(id).vehicleChanges() + 1));
            }
        }
        return next;
    }

    private static List<String> inChangedRoutes(RunningDay before, RunningDay after) {
        return after.inOrder(after.differingFrom(before).stream()
                .flatMap(vehicle -> Stream.of(before.routesOf(vehicle), after.routesOf(vehicle)))
                .flatMap(routes -> RunningDay.riders(routes).stream())
                .distinct());
    }
}
