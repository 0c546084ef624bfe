package rebus.core.live.snapshot;

import java.util.List;
import java.util.function.Function;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.binding.Limit;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.Rules;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;
import rebus.core.problem.BreakRules;
import rebus.core.problem.Carrier;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.settings.Handling;

/** The gaps between the stops of one route, with the times that the windows leave for each. */
final class Gaps {
    /** A request's places, and when its stops can begin by its windows and its ride limit. */
    record Ride(
            int from,
            int to,
            long boarding,
            long alighting,
            long boardFrom,
            long boardBy,
            long alightFrom,
            long alightBy) {
        static Ride of(Request request, Rules rules, PlaceIndex places, Handling handling) {
            long boarding = handling.boarding(request).toMillis();
            long[] least = {0, 0};
            long[] most = {Nodes.HORIZON, Nodes.HORIZON};
            long longest = Nodes.HORIZON;
            for (Limit limit : rules.limitsOf(request)) {
                if (limit.stop() == null) {
                    longest = Math.min(longest, limit.most() + boarding);
                } else {
                    int stop = limit.stop() == StopKind.PICKUP ? 0 : 1;
                    least[stop] = Math.max(least[stop], limit.least());
                    most[stop] = Math.min(most[stop], limit.most());
                }
            }
            return new Ride(
                    places.indexOf(request.from().id()),
                    places.indexOf(request.to().id()),
                    boarding,
                    handling.alighting(request).toMillis(),
                    Math.max(least[0], least[1] - longest),
                    Math.min(most[0], most[1] - boarding),
                    Math.max(least[1], least[0] + boarding),
                    Math.min(most[1], most[0] + longest));
        }
    }

    /** The place at which a hire ends. */
    private static final int ANYWHERE = -1;

    private final int size;
    private final int[] place;

    /** When the vehicle sets out for a stop, after which nothing can be put before it. */
    private final long[] setsOut;

    /** When it is planned to leave a stop, and the soonest that it could. */
    private final long[] departs;

    private final long[] leavesFrom;

    /** The latest that a stop could begin. */
    private final long[] beginsBy;

    /** Breaks may move or go off the road, so they are left out, which keeps the times bounds. */
    Gaps(Itinerary route, Function<String, Ride> rides, Carrier carrier, PlaceIndex places) {
        List<Visit> visits = route.visits();
        int most = visits.size() + 1;
        place = new int[most];
        setsOut = new long[most];
        departs = new long[most];
        leavesFrom = new long[most];
        beginsBy = new long[most];
        long[] service = new long[most];
        Window hours = carrier.vehicle instanceof FleetVehicle own
                ? own.shifts().get(route.shift())
                : new Window(ClockTime.FIRST, ClockTime.LAST);
        int count = 0;
        for (int index = 0; index < visits.size(); index++) {
            Visit visit = visits.get(index);
            boolean isSettled = index < route.settled() || visit.isDetour();
            if (visit.kind() != StopKind.BREAK || isSettled) {
                long opens = hours.opens().millis();
                long closes = hours.closes().millis();
                if (visit.id().isRider()) {
                    Ride ride = rides.apply(visit.job());
                    opens = visit.isPickup() ? ride.boardFrom : ride.alightFrom;
                    closes = visit.isPickup() ? ride.boardBy : ride.alightBy;
                }
                place[count] = places.indexOf(visit.place());
                setsOut[count] = isSettled ? -1 : route.setsOut(index, Nodes.HORIZON);
                departs[count] = visit.depart();
                service[count] = visit.service();
                leavesFrom[count] = Math.min(visit.begin(), opens) + visit.service();
                beginsBy[count++] = Math.max(visit.begin(), closes);
            }
        }
        if (carrier.isTaxi) {
            place[count] = ANYWHERE;
            setsOut[count] = departs[count - 1];
            beginsBy[count++] = Nodes.HORIZON;
        }
        size = count;
        for (int k = 1; k < size; k++) {
            leavesFrom[k] = Math.max(leavesFrom[k], leavesFrom[k - 1] + service[k]);
        }
        for (int k = size - 2; k >= 0; k--) {
            beginsBy[k] = Math.min(beginsBy[k], beginsBy[k + 1] - service[k]);
        }
    }

    /** The least that the legs of a ride can add to the route; infinite if it has no time for it. */
    double bound(Ride ride, Legs legs, long now) {
        int first = 0;
        while (first < size && setsOut[first] < now) {
            first++;
        }
        // A rider who joins a hire may be its first.
        double least = first == 0
                        && place[size - 1] == ANYWHERE
                        && beginsBy[0] >= ride.boardFrom
                        && leavesFrom[0] <= ride.alightBy + ride.alighting
                ? 0
                : Double.POSITIVE_INFINITY;
        long ready = first == 0 ? now : Math.max(now, departs[first - 1]);
        for (int gap = Math.max(0, first - 1); gap < size - 1 && leavesFrom[gap] <= ride.boardBy; gap++) {
            if (beginsBy[gap + 1] >= ride.boardFrom + ride.boarding) {
                long leave = Math.max(ready, leavesFrom[gap]);
                long arrive = leave + legs.leaving(place[gap], ride.from, leave);
                least = arrive > ride.boardBy ? least : Math.min(least, boardingIn(gap, arrive, ride, legs));
            }
        }
        return least;
    }

    private double boardingIn(int gap, long arrive, Ride ride, Legs legs) {
        long leave = Math.max(arrive, ride.boardFrom) + ride.boarding;
        double least = alightingIn(gap, ride.from, leave, ride, legs);
        int at = ride.from;
        for (int next = gap + 1; next < size - 1; next++) {
            leave += legs.leaving(at, place[next], leave);
            if (leave > beginsBy[next] || leavesFrom[next] > ride.alightBy) {
                break;
            }
            at = place[next];
            leave = Math.max(leave, leavesFrom[next]);
            double shared = alightingIn(next, at, leave, ride, legs);
            if (shared < Double.POSITIVE_INFINITY) {
                least = Math.min(least, shared + cost(legs, ride.from, gap + 1) - cost(legs, at, next + 1));
            }
        }
        return least == Double.POSITIVE_INFINITY
                ? least
                : least + legs.cost(place[gap], ride.from) - cost(legs, place[gap], gap + 1);
    }

    /** The cost of driving from a place by way of the drop-off to the stop after a gap. */
    private double alightingIn(int gap, int from, long leave, Ride ride, Legs legs) {
        long alight = Math.max(leave + legs.leaving(from, ride.to, leave), ride.alightFrom);
        boolean fits = alight <= ride.alightBy
                && (place[gap + 1] == ANYWHERE
                        || alight + ride.alighting + legs.leaving(ride.to, place[gap + 1], alight + ride.alighting)
                                <= beginsBy[gap + 1]);
        return fits ? legs.cost(from, ride.to) + cost(legs, ride.to, gap + 1) : Double.POSITIVE_INFINITY;
    }

    private double cost(Legs legs, int from, int stop) {
        return place[stop] == ANYWHERE ? 0 : legs.cost(from, place[stop]);
    }

    /** The same for a shift that has no route yet. */
    static double alone(FleetVehicle vehicle, Ride ride, Legs legs, PlaceIndex places, long now) {
        int start = places.indexOf(vehicle.start().id());
        // A break may have taken it nearer.
        long approach = vehicle.breaks().stream().allMatch(pause -> BreakRules.mayBeOffRoad(pause, vehicle))
                ? legs.arriving(start, ride.from, legs.millis(start, ride.from), ride.boardBy)
                : 0;
        for (Window hours : vehicle.shifts()) {
            if (hours.closes().millis() >= ride.alightFrom
                    && Math.max(now, hours.opens().millis()) + approach <= ride.boardBy) {
                return legs.cost(start, ride.from)
                        + legs.cost(ride.from, ride.to)
                        + legs.cost(ride.to, places.indexOf(vehicle.end().id()));
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
