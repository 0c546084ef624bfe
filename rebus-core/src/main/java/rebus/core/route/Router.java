package rebus.core.route;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.core.binding.Assignment;
import rebus.core.binding.Charge;
import rebus.core.binding.Charges;
import rebus.core.binding.Rule;
import rebus.core.problem.Assignments;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/** Turns drafts into tours. It holds the scratch space of one thread. */
public final class Router {
    /** What {@link #timedCost} gives where a route rule refuses. */
    public static final double REFUSED = Double.POSITIVE_INFINITY;

    public final Problem problem;
    public final Draft draft;
    public final Timetable times;
    public final RouteView view;
    public final BreakPlacer breaks;

    private final OffRoad offRoad;
    private final Nodes nodes;
    private final List<Rule<TimedRoute>> routeRules;

    public Router(Problem problem) {
        this.problem = problem;
        nodes = problem.nodes;
        routeRules = problem.binding.rules().routes();
        draft = new Draft(problem);
        times = new Timetable(problem, draft);
        view = new RouteView(problem, draft, times);
        breaks = new BreakPlacer(this);
        offRoad = new OffRoad(this);
    }

    /** Times a draft whose loads are known to fit, and gives the cost of its stops and route, or {@link #REFUSED}. */
    public double timedCost() {
        offRoad.chooseSplit();
        return costWithinBounds();
    }

    /** The same with the breaks off the road split as the draft has them. */
    double costWithinBounds() {
        if (!times.solve()) {
            return REFUSED;
        }
        if (!draft.shift().carrier.readsTimes) {
            return 0;
        }
        draft.fillLoads();
        times.publish();
        return Rule.allAllow(routeRules, view) ? priceTimes() : REFUSED;
    }

    /** The tour of the draft that {@link #timedCost} has just accepted. */
    public Tour keep(double timedCost) {
        if (!draft.shift().carrier.readsTimes) {
            draft.fillLoads();
        }
        return tour(times, timedCost);
    }

    /** The tour of a draft that is known to be admitted and to fit, as after a removal; null if another rule refuses it. */
    public @Nullable Tour build() {
        if (hasNoRequest()) {
            return buildAnyway();
        }
        double timedCost = timedCost();
        if (timedCost == REFUSED) {
            return null;
        }
        Tour tour = keep(timedCost);
        return !tour.shift.carrier.isTaxi || draft.isWellFormed() ? tour : null;
    }

    /** The tour of any draft whose requests are paired and in order; null if any rule refuses it. */
    public @Nullable Tour buildChecked() {
        for (int k = 1; k < draft.size() - 1; k++) {
            int stop = draft.node[k];
            if (nodes.boards[stop] > 0
                    && problem.assignments.cost(draft.shift(), Nodes.request(stop)) == Assignments.REFUSED) {
                return null;
            }
        }
        draft.fillLoads();
        return draft.isWellFormed() && draft.loadsFit() ? build() : null;
    }

    /** The tour of the draft, whatever rules it breaks. */
    public Tour buildAnyway() {
        boolean onTime = timeAnyway();
        return tour(onTime ? times : null, hasNoRequest() ? 0 : priceTimes());
    }

    /** Gives the draft its loads and the times to publish, or else runs it forward. Tells whether it is on time. */
    public boolean timeAnyway() {
        draft.fillLoads();
        boolean onTime = solve();
        if (onTime) {
            times.publish();
        } else {
            times.runForward();
        }
        return onTime;
    }

    /** Tells whether the draft has a timing, and finds the least. */
    public boolean solve() {
        offRoad.chooseSplit();
        return times.solve();
    }

    /** The draft as the tour of a {@link Variant}. */
    Tour variantOf(Tour original) {
        draft.fillLoads();
        return tour(solve() ? times : null, original.timedCost);
    }

    /** The tour without one request; null if a rule refuses what is left. */
    public @Nullable Tour without(Tour tour, int request) {
        draftWithout(tour, stop -> nodes.isRider(stop) && Nodes.request(stop) == request);
        return build();
    }

    /** Makes the draft the tour without some of its stops, or of its breaks off the road. */
    public void draftWithout(Tour tour, IntPredicate gone) {
        draft.start(tour);
        draft.forgetOffRoad(gone);
        int from = 1;
        for (int k = 1; k < tour.size - 1; k++) {
            if (gone.test(tour.node[k])) {
                draft.add(tour, from, k);
                from = k + 1;
            }
        }
        draft.add(tour, from, tour.size);
    }

    /** The tour of a shift with no request. */
    public Tour idle(Shift shift) {
        return breaks.idle(shift);
    }

    /** The cheapest tour with one more break, in the route or off the road; null if the break fits nowhere. */
    public @Nullable Tour withBreak(Tour tour, int pause) {
        return breaks.cheapest(tour, pause);
    }

    /** The cost of the timed draft by term, from the plugins themselves and no table. */
    public double[] itemise() {
        return hasNoRequest() ? new double[problem.configuration.terms().size()] : itemiseDriven();
    }

    /** The same for a draft that is driven even if it has no request. */
    public double[] itemiseDriven() {
        double[] terms = new double[problem.configuration.terms().size()];
        Carrier carrier = draft.shift().carrier;
        Charge.itemise(carrier.charges.uses(), carrier.vehicle, terms);
        Charge.itemise(carrier.charges.routes(), view, terms);
        for (int k = 1; k < draft.size(); k++) {
            carrier.legs.itemise(draft.place[k - 1], draft.place[k], terms);
            if (k < draft.size() - 1) {
                Charge.itemise(carrier.charges.stops(), view.stop(k), terms);
            }
            if (nodes.boards[draft.node[k]] > 0) {
                Charge.itemise(
                        carrier.charges.assignments(),
                        new Assignment(carrier.vehicle, problem.request(Nodes.request(draft.node[k]))),
                        terms);
            }
        }
        return terms;
    }

    /** Whether the draft has only breaks. */
    public boolean hasNoRequest() {
        for (int k = 1; k < draft.size() - 1; k++) {
            if (nodes.isRider(draft.node[k])) {
                return false;
            }
        }
        return true;
    }

    private double priceTimes() {
        Charges charges = draft.shift().carrier.charges;
        double cost = Charge.sum(charges.routes(), view);
        for (int index = 0; index < charges.stops().size(); index++) {
            Charge<TimedStop> charge = charges.stops().get(index);
            for (int k = 1; k < draft.size() - 1; k++) {
                cost += charge.of(view.stop(k));
            }
        }
        return cost;
    }

    private Tour tour(@Nullable Timetable solved, double timedCost) {
        Shift shift = draft.shift();
        double cost = shift.carrier.useCost;
        int requests = 0;
        for (int k = 1; k < draft.size(); k++) {
            if (Double.isNaN(draft.legCost[k])) {
                draft.legCost[k] = shift.carrier.legs.cost(draft.place[k - 1], draft.place[k]);
            }
            cost += draft.legCost[k];
            if (nodes.boards[draft.node[k]] > 0) {
                cost += problem.assignments.costEvenIfRefused(shift, Nodes.request(draft.node[k]));
                requests++;
            }
        }
        return new Tour(draft, solved, requests, cost, timedCost);
    }
}
