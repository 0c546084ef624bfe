package rebus.core.live.commands;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.plan.Cost;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.core.live.MovePreview;
import rebus.core.live.Trip;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.views.Plans;
import rebus.core.live.views.Trips;
import rebus.core.route.Tense;

/** A dispatcher's moves and pins. */
final class Moves {
    private record Preview(List<Reason> broken, Cost change, Trip trip, List<Route> routes) implements MovePreview {}

    private Moves() {}

    static MovePreview preview(RunningDay live, String request, String vehicle) {
        RunningDay moved = forced(live, request, vehicle);
        Plan before = Plans.of(live);
        Plan after = Plans.of(moved);
        Set<Route> unchanged = new HashSet<>(before.routes());
        return new Preview(
                Risk.added(live, moved, Tense.WOULD),
                after.cost().minus(before.cost()),
                Trips.of(moved, request),
                after.routes().stream()
                        .filter(route -> !unchanged.contains(route))
                        .toList());
    }

    static RunningDay checked(RunningDay live, String request, String vehicle) {
        RunningDay moved = forced(live, request, vehicle);
        List<Reason> broken = Risk.added(live, moved, Tense.WOULD);
        if (!broken.isEmpty()) {
            throw Refuse.breaksRule(request + " cannot go to " + vehicle + " unless the move is forced", broken);
        }
        return moved;
    }

    static RunningDay forced(RunningDay live, String request, String vehicle) {
        if (live.job(request) instanceof Break) {
            throw new BadInputException(
                    "job",
                    request + " is a break, which belongs to its vehicle; withdraw it, and add one to " + vehicle);
        }
        Optional<Itinerary> home = live.routeWith(request);
        if (live.marks().pinned().contains(request)
                && home.filter(route -> route.vehicle().equals(vehicle)
                                || route.carrier().equals(vehicle))
                        .isPresent()) {
            return live;
        }
        RunningDay free = Removal.lifted(live, request);
        if (home.filter(route -> route.vehicle().equals(vehicle)).isPresent()) {
            return pinned(live, request, true);
        }
        if (live.isWithdrawn(vehicle) && live.routesOf(vehicle).stream().allMatch(route -> route.tariff() == null)) {
            throw Refuse.notNow(vehicle + " has been withdrawn");
        }
        RunningDay moved = Turnaround.passedOn(live, Placing.forcedInto(free, request, vehicle));
        return pinned(Bookings.acknowledged(moved, request), request, true);
    }

    static RunningDay pinned(RunningDay live, String job, boolean pinned) {
        if (live.routeWith(live.job(job).id()).isEmpty() && pinned) {
            throw Refuse.notNow(job + " is in no route; move it to a vehicle, which pins it there");
        }
        return live.with(live.marks().withPinned(job, pinned));
    }
}
