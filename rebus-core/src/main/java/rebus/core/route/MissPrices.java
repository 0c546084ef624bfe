package rebus.core.route;

import java.time.Duration;
import java.util.List;
import rebus.api.day.Request;
import rebus.api.plugin.Miss;
import rebus.api.plugin.Spreads;
import rebus.core.binding.Charge;
import rebus.core.binding.Charges;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;
import rebus.core.binding.RequestMiss;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;

/**
 * What misses at one stop cost.
 *
 * @param late for starting after the stop's limit; 0 if it has none
 * @param longRide for the ride that ends here
 * @param margin a convex guess at the expected cost of being late, by the planned time alone. It steers the timing and the
 *     shortlist, and is never charged.
 */
record MissPrices(double late, double longRide, List<Hinge> margin) {
    static final MissPrices NONE = new MissPrices(0, 0, List.of());

    /** The guess takes a stop to come after so much other driving, in milliseconds, with no wait to absorb its delay. */
    private static final double USUAL_APPROACH = 12 * 60_000;

    /** These two fit the tail of a {@link LatenessShape} by a square that starts so many standard deviations before the limit. */
    private static final double MARGIN = 3.6;

    private static final double CURVATURE = 0.02;

    static MissPrices of(Problem problem, Charges charges, int node) {
        if (charges.misses().isEmpty()) {
            return NONE;
        }
        Nodes nodes = problem.nodes;
        Request request = problem.request(Nodes.request(node));
        boolean isPickup = nodes.boards[node] > 0;
        double longRide = nodes.stated.ride[node] == Nodes.NO_LIMIT
                ? 0
                : Charge.sum(charges.misses(), new RequestMiss(request, Miss.RIDE));
        int closes = nodes.stated.closes[node];
        double late = closes == Nodes.HORIZON
                ? 0
                : Charge.sum(charges.misses(), new RequestMiss(request, isPickup ? Miss.PICKUP : Miss.APPOINTMENT));
        double deviation = late == 0 ? 0 : usualDeviation(problem, charges.spreads(), node);
        if (deviation < 1) {
            return new MissPrices(late, longRide, List.of());
        }
        Subject stop = isPickup ? Subject.PICKUP : Subject.DROPOFF;
        int from = (int) Math.max(0, closes - MARGIN * deviation);
        return new MissPrices(
                late, longRide, List.of(new Hinge(0, stop, from, 1, 0, late * CURVATURE / (deviation * deviation))));
    }

    private static double usualDeviation(Problem problem, Spreads spreads, int node) {
        Request request = problem.request(Nodes.request(node));
        double ride = problem.nodes.boards[node] > 0
                ? 0
                : problem.places.directRide(request).orElse(Duration.ZERO).toMillis();
        double handling = spreads.handling() * problem.nodes.service[node];
        double driving = spreads.drive() * spreads.drive() * (USUAL_APPROACH * USUAL_APPROACH + ride * ride);
        return Math.sqrt(driving + handling * handling);
    }
}
