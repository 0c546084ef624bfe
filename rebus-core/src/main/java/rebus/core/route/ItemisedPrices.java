package rebus.core.route;

import java.util.Arrays;
import java.util.List;
import rebus.api.day.Request;
import rebus.api.plugin.Miss;
import rebus.core.binding.Charge;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;
import rebus.core.binding.PriceSource;
import rebus.core.binding.RequestMiss;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;

/** The prices on a timed draft by term, from the plugins themselves and no {@link Curve}. */
final class ItemisedPrices {
    private ItemisedPrices() {}

    static void addTo(double[] terms, Problem problem, Draft draft, Timetable times) {
        Carrier carrier = draft.shift().carrier;
        List<Hinge> ofRoute = PriceSource.hinges(carrier.charges.routePrices(), carrier.vehicle);
        int last = draft.size() - 1;
        add(terms, ofRoute, Subject.LENGTH, times.arrive[last] - times.depart[0]);
        if (times.hasTraffic()) {
            double[] rates = new double[terms.length];
            Charge.itemise(carrier.charges.drivingRates(), carrier.vehicle, rates);
            double minutes = Pricing.slowMillis(draft, times) / 60_000;
            Arrays.setAll(terms, term -> terms[term] + rates[term] * minutes);
        }
        for (int k = 1; k < last; k++) {
            int node = draft.node[k];
            Subject wait = draft.aboard[k - 1] > 0 ? Subject.WAIT_ABOARD : Subject.WAIT_EMPTY;
            Subject service = problem.nodes.isRider(node) ? Subject.HANDLING : Subject.BREAK;
            add(terms, ofRoute, wait, times.begin[k] - times.arrive[k]);
            add(terms, ofRoute, service, times.depart[k] - times.begin[k]);
            if (problem.nodes.boards[node] < 0) {
                List<Hinge> ofRequest =
                        PriceSource.hinges(carrier.charges.requestPrices(), problem.request(Nodes.request(node)));
                int pickup = times.positionOf(node - 1);
                add(terms, ofRequest, Subject.PICKUP, times.begin[pickup]);
                add(terms, ofRequest, Subject.DROPOFF, times.begin[k]);
                add(terms, ofRequest, Subject.RIDE, times.begin[k] - times.depart[pickup]);
            }
        }
    }

    static void addMisses(double[] terms, Problem problem, Draft draft, DelayForecast forecast) {
        List<Charge<RequestMiss>> charges = draft.shift().carrier.charges.misses();
        if (charges.isEmpty()) {
            return;
        }
        forecast.run(0);
        Nodes nodes = problem.nodes;
        for (int k = 1; k < draft.size() - 1; k++) {
            int node = draft.node[k];
            if (nodes.job[node] instanceof Request request) {
                int closes = nodes.stated.closes[node];
                Miss late = nodes.boards[node] > 0 ? Miss.PICKUP : Miss.APPOINTMENT;
                Charge.itemise(
                        charges,
                        new RequestMiss(request, late),
                        closes == Nodes.HORIZON ? 0 : forecast.chanceAfter(k, closes),
                        terms);
                Charge.itemise(charges, new RequestMiss(request, Miss.RIDE), forecast.chanceOfLongRide(k), terms);
            }
        }
    }

    private static void add(double[] terms, List<Hinge> hinges, Subject subject, int millis) {
        for (Hinge hinge : hinges) {
            if (hinge.subject() == subject) {
                terms[hinge.term()] += hinge.at(millis);
            }
        }
    }
}
