package rebus.core.route;

import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/**
 * Guesses in constant time what an insertion adds to a tour's timed cost, so that a search can choose which few to time.
 *
 * <p>The request's ride is taken as rigid, and placed as near its ideal time as the tour's bounds allow. Where that would move
 * the stops beside it, both sides are taken to give way alike, and to mind it as much. The other riders are taken to mind a
 * longer ride as this one does.
 */
final class InsertionEstimate {
    /** For a position that a route rule is expected to refuse: it comes last, but is not ruled out. */
    private static final double AGAINST_RULE = 1e3;

    private final Nodes nodes;

    InsertionEstimate(Nodes nodes) {
        this.nodes = nodes;
    }

    double of(Pricing pricing, Tour tour, TourTimes at, int request, int before, int last) {
        int pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        StopPrices boarding = pricing.stops.of(pickup);
        StopPrices alighting = pricing.stops.of(dropoff);
        Bounds bounds = tour.tightBounds(nodes);
        Legs legs = tour.shift.carrier.legs;
        int from = nodes.place[pickup];
        int to = nodes.place[dropoff];
        int after = last + 1;
        int when = Math.max(nodes.soonest[pickup], at.early[before]);

        // Each length runs from one start of service to another, and each time is the pickup's.
        long approach = (long) tour.shift.service[tour.node[before]] + legs.around(tour.place[before], from, when);
        long onward = (long) tour.shift.service[dropoff] + legs.around(to, tour.place[after], when);
        long ride = (long) tour.shift.service[pickup]
                + legs.around(from, before == last ? to : tour.place[before + 1], when);
        long soonest = Math.max(nodes.soonest[pickup], bounds.earliest[before] + approach);
        long latest = nodes.lastChance[pickup];
        long freeFrom = at.early[before] + approach;
        long freeUntil = Long.MAX_VALUE;
        long detours = at.aboard[before] * (approach + ride - (at.pure[before + 1] - at.pure[before]));
        long readyAt = 0;
        if (before == last) {
            detours += at.aboard[before] * onward;
        } else {
            latest = Math.min(latest, bounds.latest[before + 1] - ride);
            freeUntil = at.late[before + 1] - ride;
            ride += at.pure[last] - at.pure[before + 1];
            readyAt = bounds.earliest[last] - ride;
            freeFrom = Math.max(freeFrom, at.early[last] - ride);
            long lastLeg = (long) tour.shift.service[tour.node[last]] + legs.around(tour.place[last], to, when);
            ride += lastLeg;
            detours += at.aboard[last] * (lastLeg + onward - (at.pure[after] - at.pure[last]));
        }
        readyAt = Math.max(readyAt, nodes.soonest[dropoff] - ride);
        latest = Math.min(latest, Math.min(nodes.lastChance[dropoff], bounds.latest[after] - onward) - ride);
        long wait = Math.max(0, readyAt - latest);
        ride += wait;
        soonest = Math.max(soonest, readyAt - wait);
        freeUntil = Math.min(freeUntil, at.late[after] - onward - ride);

        long aboard = ride - tour.shift.service[pickup];
        double cost = alighting.ride.at(aboard)
                + alighting.ride.pieceAt(aboard).slopeAt((double) aboard) * Math.max(0, detours)
                + pricing.waitAboard.at(wait)
                + forcedWait(pricing, tour, at, before, before, soonest - approach - bounds.latest[before])
                + forcedWait(pricing, tour, at, after, last, bounds.earliest[after] - onward - ride - latest);
        soonest = Math.max(soonest, Math.max(boarding.guide.from(), alighting.guide.from() - ride));
        latest = Math.min(latest, Math.min(boarding.guide.until(), alighting.guide.until() - ride));
        if (soonest > latest && (boarding.guided != boarding.expected || alighting.guided != alighting.expected)) {
            return AGAINST_RULE * (1 + cost);
        }
        long time = Math.max(soonest, Math.min(latest, ideal(boarding, alighting, ride)));
        double own = price(boarding, alighting, time, ride);
        if (freeFrom > time) {
            cost += 2 * Math.max(0, price(boarding, alighting, (time + freeFrom) / 2, ride) - own);
        }
        if (freeUntil < time) {
            cost += 2 * Math.max(0, price(boarding, alighting, (time + freeUntil) / 2, ride) - own);
        }
        return cost + own;
    }

    /** What traffic adds to the tabulated cost of some more driving, which is taken to be as slow as the request's own ride. */
    double ofSlowDriving(Pricing pricing, Tour tour, int after, int request, long driving) {
        if (pricing.slowDriving == 0 || driving <= 0) {
            return 0;
        }
        Legs legs = tour.shift.carrier.legs;
        int from = nodes.place[Nodes.pickup(request)];
        int to = nodes.place[Nodes.dropoff(request)];
        double ride = legs.around(from, to, Math.max(after, nodes.soonest[Nodes.pickup(request)]));
        return ride == 0 ? 0 : pricing.slowDriving * driving * (1 - legs.least(from, to, legs.millis(from, to)) / ride);
    }

    /** The price of a wait between the request and a rider's stop beside it, beyond what the vehicle waits in that gap now. */
    private double forcedWait(Pricing pricing, Tour tour, TourTimes at, int neighbour, int gap, long wait) {
        if (wait <= 0 || !nodes.isRider(tour.node[neighbour])) {
            return 0;
        }
        boolean lengthensRoute = gap == 0 || gap == tour.size - 2;
        long more = Math.max(0, lengthensRoute ? wait : wait - at.idleAfter(gap));
        return pricing.waitWith(at.aboard[gap]).at(more) + (lengthensRoute ? pricing.length.at(more) : 0);
    }

    private static long ideal(StopPrices boarding, StopPrices alighting, long ride) {
        if (alighting.expected == Curve.ZERO) {
            return boarding.ideal;
        }
        return boarding.expected == Curve.ZERO ? alighting.ideal - ride : (alighting.ideal - ride + boarding.ideal) / 2;
    }

    private static double price(StopPrices boarding, StopPrices alighting, long pickup, long ride) {
        return boarding.expected.at(pickup) + alighting.expected.at(pickup + ride);
    }
}
