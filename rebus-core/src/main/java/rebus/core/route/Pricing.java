package rebus.core.route;

import java.util.List;
import rebus.core.binding.Charge;
import rebus.core.binding.Charges;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;
import rebus.core.binding.PriceSource;
import rebus.core.problem.Carrier;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/** The prices on time of one carrier. */
final class Pricing {
    final Curve length;
    final Curve waitEmpty;
    final Curve waitAboard;
    final Curve handling;
    final Curve breaks;
    final Pricings.Table stops;

    /** In traffic, for a millisecond by which a leg takes longer than its least time, which is tabulated. */
    final double slowDriving;

    /** Whether there is a stop cost, a route cost or a route rule: a shape that the engine can only ask. */
    final boolean isOpaque;

    /** Whether misses have a cost. */
    final boolean isRisky;

    /** Whether a route's cost or fate depends on its times at all. */
    final boolean readsTimes;

    final Lateness lateness;

    Pricing(Carrier carrier, boolean hasRouteRules, boolean hasTraffic, Pricings.Table stops) {
        Charges charges = carrier.charges;
        List<Hinge> hinges = PriceSource.hinges(charges.routePrices(), carrier.vehicle);
        length = Curve.of(hinges, Subject.LENGTH);
        waitEmpty = Curve.of(hinges, Subject.WAIT_EMPTY);
        waitAboard = Curve.of(hinges, Subject.WAIT_ABOARD);
        handling = Curve.of(hinges, Subject.HANDLING);
        breaks = Curve.of(hinges, Subject.BREAK);
        this.stops = stops;
        slowDriving = hasTraffic ? Charge.sum(charges.drivingRates(), carrier.vehicle) / 60_000 : 0;
        isOpaque =
                hasRouteRules || !charges.stops().isEmpty() || !charges.routes().isEmpty();
        isRisky = !charges.misses().isEmpty();
        lateness = new Lateness(charges.spreads());
        readsTimes = isOpaque
                || isRisky
                || slowDriving > 0
                || !hinges.isEmpty()
                || !charges.requestPrices().isEmpty();
    }

    Curve waitWith(int aboard) {
        return aboard > 0 ? waitAboard : waitEmpty;
    }

    /** The expected cost of the misses of a timed draft. Like every cost it follows from the times alone, past or not. */
    double risk(Draft draft, Nodes nodes, DelayForecast forecast) {
        forecast.run(0);
        double sum = 0;
        for (int k = 1; k < draft.size() - 1; k++) {
            sum += riskAt(k, draft.node[k], nodes, forecast);
        }
        return sum;
    }

    /** After {@link #risk}: the part of it that falls on one stop. */
    double riskAt(int position, int node, Nodes nodes, DelayForecast forecast) {
        MissPrices misses = stops.of(node).misses;
        return (misses.late() > 0 ? misses.late() * forecast.chanceAfter(position, nodes.stated.closes[node]) : 0)
                + (misses.longRide() > 0 ? misses.longRide() * forecast.chanceOfLongRide(position) : 0);
    }

    /** What the prices come to for a timed draft. */
    double of(Draft draft, Timetable times, int[] boards) {
        int last = draft.size() - 1;
        double sum = length.at(times.arrive[last] - times.depart[0]);
        boolean pricesService = handling != Curve.ZERO || breaks != Curve.ZERO;
        for (int k = 1; k < last; k++) {
            int node = draft.node[k];
            int begin = times.begin[k];
            StopPrices prices = stops.of(node);
            sum += prices.begin.at(begin);
            if (prices.ride != Curve.ZERO) {
                sum += prices.ride.at(begin - times.depart[times.positionOf(node - 1)]);
            }
            if (begin > times.arrive[k]) {
                sum += waitWith(draft.aboard[k - 1]).at(begin - times.arrive[k]);
            }
            if (pricesService) {
                sum += (boards[node] == 0 ? breaks : handling).at(times.depart[k] - begin);
            }
        }
        return slowDriving == 0 ? sum : sum + slowDriving * slowMillis(draft, times);
    }

    /** By how much the legs of a timed draft take longer than their least times. */
    static double slowMillis(Draft draft, Timetable times) {
        Legs legs = draft.shift().carrier.legs;
        double sum = 0;
        for (int k = 1; k < draft.size(); k++) {
            int from = draft.place[k - 1];
            int to = draft.place[k];
            int usual = k < draft.shift().past().stops ? legs.millis(from, to) : draft.leg[k];
            sum += times.drive(k) == Legs.NO_WAY ? 0 : Math.max(0, times.drive(k) - legs.least(from, to, usual));
        }
        return sum;
    }
}
