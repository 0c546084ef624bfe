package rebus.core.route;

import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/**
 * What the prices on a tour's rides come to at least, once a request is inserted. No ride is shorter than its driving and
 * service, and a convex price lies above its tangent. That holds for any matrix, but not in traffic. Arrays are by position.
 */
final class RideFloor {
    private final Tour tour;

    /** The driving and service before each stop. */
    private final long[] pure;

    /** What a millisecond more on the leg that leaves here costs those aboard. */
    private final double[] slope;

    private final double asItIs;

    RideFloor(Tour tour, Pricing pricing) {
        this.tour = tour;
        pure = new long[tour.size];
        slope = new double[tour.size];
        int[] service = tour.shift.service;
        double sum = 0;
        for (int k = 1; k < tour.size - 1; k++) {
            pure[k] = pure[k - 1] + service[tour.node[k - 1]] + tour.leg[k];
            Curve price = pricing.stops.of(tour.node[k]).ride;
            if (price == Curve.ZERO) {
                continue;
            }
            int pickup = k - 1;
            while (tour.node[pickup] != tour.node[k] - 1) {
                pickup--;
            }
            long ride = pure[k] - pure[pickup] - service[tour.node[pickup]];
            sum += price.at(ride);
            for (double rate = price.pieceAt(ride).slopeAt((double) ride); pickup < k; pickup++) {
                slope[pickup] += rate;
            }
        }
        asItIs = sum;
    }

    /** For the request's stops after these positions. The stops beside a leg with riders aboard keep their places. */
    double with(Pricing pricing, Nodes nodes, int request, int before, int last) {
        Legs legs = tour.shift.carrier.legs;
        int[] service = tour.shift.service;
        int pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        int from = nodes.place[pickup];
        int to = nodes.place[dropoff];
        long first = legs.millis(from, before == last ? to : tour.place[before + 1]);
        long ride = first;
        long lastLeg = 0;
        double floor = asItIs;
        if (before < last) {
            lastLeg = legs.millis(tour.place[last], to);
            ride += pure[last] - pure[before + 1] + service[tour.node[last]] + lastLeg;
        }
        if (slope[before] > 0) {
            floor += slope[before]
                    * (first
                            + legs.millis(tour.place[before], from)
                            + service[pickup]
                            - (before < last ? tour.leg[before + 1] : 0));
        }
        if (slope[last] > 0) {
            floor += slope[last]
                    * (lastLeg + service[dropoff] + legs.millis(to, tour.place[last + 1]) - tour.leg[last + 1]);
        }
        return Math.max(0, floor) + pricing.stops.of(dropoff).ride.at(ride);
    }
}
