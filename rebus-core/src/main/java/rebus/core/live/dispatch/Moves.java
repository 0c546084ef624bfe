package rebus.core.live.dispatch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rebus.api.BadInputException;
import rebus.api.plan.Cost;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.core.live.MovePreview;
import rebus.core.live.Trip;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Refuse;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.views.Plans;
import rebus.core.live.views.Trips;

/** A dispatcher's moves and pins. */
final class Moves {
    private record Preview(List<Reason> broken, Cost change, Trip trip, List<Route> routes) implements MovePreview {}

    private Moves() {}

    static MovePreview preview(Moment moment, String request, String vehicle) {
        Moment moved = forced(moment, request, vehicle);
        Plan before = Plans.of(moment);
        Plan after = Plans.of(moved);
        Set<Route> unchanged = new HashSet<>(before.routes());
        return new Preview(
                Risk.added(moment, moved),
                after.cost().minus(before.cost()),
                Trips.of(moved, request),
                after.routes().stream()
                        .filter(route -> !unchanged.contains(route))
                        .toList());
    }

    static Moment checked(Moment moment, String request, String vehicle) {
        Moment moved = forced(moment, request, vehicle);
        List<Reason> broken = Risk.added(moment, moved);
        if (!broken.isEmpty()) {
            throw Refuse.breaksRule(request + " cannot go to " + vehicle + " unless the move is forced", broken);
        }
        return moved;
    }

    static Moment forced(Moment moment, String request, String vehicle) {
        if (moment.findBreak(request).isPresent()) {
            throw new BadInputException(
                    "job",
                    request + " is a break, which belongs to its vehicle; withdraw it, and add one to " + vehicle);
        }
        Moment free = Removal.lifted(moment, request);
        if (moment.itineraryWith(request)
                .filter(home -> home.route().vehicle().equals(vehicle))
                .isPresent()) {
            return pinned(moment, request, true);
        }
        if (moment.isWithdrawn(vehicle)
                && moment.itinerariesOf(vehicle).allMatch(itinerary -> moment.isWithdrawn(itinerary.route()))) {
            throw Refuse.notNow(vehicle + " has been withdrawn");
        }
        Moment moved = Turnaround.passedOn(moment, Placing.forcedInto(free, request, vehicle));
        return pinned(Bookings.acknowledged(moved, request), request, true);
    }

    static Moment pinned(Moment moment, String job, boolean pinned) {
        if (moment.itineraryWith(moment.job(job).id()).isEmpty() && pinned) {
            throw Refuse.notNow(job + " is in no route; move it to a vehicle, which pins it there");
        }
        return moment.with(moment.state.marks().withPinned(job, pinned));
    }
}
