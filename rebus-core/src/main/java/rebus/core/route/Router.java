package rebus.core.route;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.core.binding.Assignment;
import rebus.core.binding.Charge;
import rebus.core.problem.Assignments;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.settings.Timing;

/** Turns drafts into tours. It holds the scratch space of one thread. */
public final class Router {
    /** What {@link #timedCost} gives where a route rule refuses. */
    public static final double REFUSED = Double.POSITIVE_INFINITY;

    private static final double ROUNDING = 1e-9;

    public final Problem problem;
    public final Draft draft;
    public final Timetable times;
    public final RouteView view;
    public final BreakPlacer breaks;
    public final DelayForecast forecast;

    private final OffRoad offRoad;
    private final Nodes nodes;
    private final Pricings pricings;
    private final TimingChoice timing;
    private final InsertionEstimate estimate;
    private final @Nullable LinkWindows windows;
    private final DraftShare share;
    private OtherRoutes others;

    public Router(Problem problem) {
        this.problem = problem;
        nodes = problem.nodes;
        draft = new Draft(problem);
        others = new OtherRoutes(problem);
        windows = problem.links.hasPrecedences() ? new LinkWindows(this) : null;
        times = new Timetable(problem, draft, windows);
        view = new RouteView(problem, draft, times);
        pricings = new Pricings(problem);
        forecast = new DelayForecast(nodes, draft, times, pricings);
        timing = new TimingChoice(problem, draft, times, view, forecast);
        estimate = new InsertionEstimate(nodes);
        breaks = new BreakPlacer(this);
        offRoad = new OffRoad(this);
        share = new DraftShare(this);
    }

    /** From now on, holds drafts against the links and totals of these routes. At first there are none. */
    public void lookAt(OtherRoutes routes) {
        others = routes;
    }

    public OtherRoutes others() {
        return others;
    }

    DraftShare share() {
        return share;
    }

    /** Does some work as if the linked stops of other routes gave way as far as they can. */
    public <T> @Nullable T withPartnersGivingWay(Supplier<@Nullable T> work) {
        if (windows == null) {
            return work.get();
        }
        windows.partnersGiveWay = true;
        try {
            return work.get();
        } finally {
            windows.partnersGiveWay = false;
        }
    }

    /** The time from which a request may board, with the other routes as they are. */
    public int boardsFrom(int request) {
        int node = Nodes.pickup(request);
        return windows == null ? nodes.soonest[node] : windows.notBefore(node);
    }

    /** The time by which it must begin to alight. */
    public int alightsBy(int request) {
        int node = Nodes.dropoff(request);
        return windows == null ? nodes.lastChance[node] : windows.notAfter(node, nodes.service[node]);
    }

    /** Whether the cost or fate of a carrier's routes depends on their times. */
    public boolean readsTimes(Carrier carrier) {
        return pricings.of(carrier).readsTimes;
    }

    /** A guess, in constant time and not negative, at what an insertion adds to a tour's timed cost. It leaves the draft alone. */
    public double estimate(Tour tour, int request, int pickupAfter, int dropoffAfter, long driving) {
        TourTimes priced = tour.times;
        return priced == null || !readsTimes(tour.shift.carrier)
                ? 0
                : estimate.of(pricings.of(tour.shift.carrier), tour, priced, request, pickupAfter, dropoffAfter)
                        + estimate.ofSlowDriving(
                                pricings.of(tour.shift.carrier), tour, priced.early[pickupAfter], request, driving);
    }

    /** No more than the timed cost of a tour with a request inserted. It leaves the draft alone. */
    public double leastTimedCost(Tour tour, int request, int pickupAfter, int dropoffAfter) {
        Pricing pricing = pricings.of(tour.shift.carrier);
        if (!pricing.readsTimes || times.hasTraffic()) {
            return 0;
        }
        RideFloor floor = tour.rideFloor;
        if (floor == null) {
            floor = new RideFloor(tour, pricing);
            tour.rideFloor = floor;
        }
        return (1 - ROUNDING) * floor.with(pricing, nodes, request, pickupAfter, dropoffAfter);
    }

    /** Times a draft whose loads are known to fit, and gives the cost of its times, stops and route, or {@link #REFUSED}. */
    public double timedCost() {
        return timedCost(REFUSED);
    }

    /** The same, but a draft whose cost is the limit or more may be refused too. */
    public double timedCost(double limit) {
        offRoad.chooseSplit();
        double cost = costWithinBounds(limit);
        return draft.shift().carrier.totals.isEmpty() ? cost : cost < limit ? withinTotals(cost) : REFUSED;
    }

    private double withinTotals(double cost) {
        draft.fillLoads();
        if (share.fits()) {
            return cost;
        }
        return share.readsTimes() && problem.configuration.timing() == Timing.CHEAPEST
                ? new TimingForTotals(draft, times, share)
                        .choose((delays, limit) -> timing.costOf(pricing(), delays, limit))
                : REFUSED;
    }

    /** After {@link #timedCost} has allowed the draft: what it would add to the cost of totals, in the place of its old tour. */
    public double sharedCost() {
        return draft.shift().carrier.totals.isEmpty() ? 0 : share.addedCost();
    }

    /** What the timed draft adds to totals. */
    public RouteAmounts amounts() {
        return share.ask().copy();
    }

    /** The same with the breaks off the road split as the draft has them. */
    double costWithinBounds(double limit) {
        if (!times.solve()) {
            return REFUSED;
        }
        Pricing pricing = pricing();
        if (!pricing.readsTimes) {
            return 0;
        }
        draft.fillLoads();
        return timing.choose(pricing, limit);
    }

    /** The tour of a solved draft, whose cost {@link #timedCost} has given. */
    public Tour keep(double timedCost) {
        draft.fillLoads();
        return tour(times, timedCost, false);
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
        boolean onTime = timeQuickly();
        return tour(onTime ? times : null, hasNoRequest() ? 0 : timing.cost(pricing()), false);
    }

    /** The same with no times chosen and no cost for them, which is enough to tell what fits. */
    public Tour buildUnpriced() {
        Timetable solved = solveAnyway() ? times : null;
        Contribution contribution = contribution(solved);
        return tour(
                solved,
                0,
                solved != null && contribution.fixesTimes ? new TourTimes(nodes, draft, solved, true) : null,
                contribution);
    }

    /** The tour of a solved draft at the times that it has now, which break no rule. It keeps them until it is changed. */
    public Tour keepWithTimes() {
        return tour(times, timing.cost(pricing()), true);
    }

    /** The same for a draft that has no solution. It cannot keep its times, but other tours go by them. */
    public Tour keepBrokenWithTimes() {
        return tour(null, timing.cost(pricing()), false);
    }

    /** The tour with the times that it would be published with, and their cost. That is no more than it had. */
    public Tour finelyTimed(Tour tour) {
        if (tour.contribution.fixesTimes) {
            return timedAgain(tour);
        }
        if (tour.isIdle()
                || tour.times == null
                || tour.times.isKept()
                || !timing.searches(pricings.of(tour.shift.carrier))) {
            return tour;
        }
        time(tour);
        return keepWithTimes();
    }

    /** A tour that others rely on has kept the times that they left it then, and they may have changed since. */
    private Tour timedAgain(Tour tour) {
        draft.set(tour);
        Tour best = build();
        if (best != null && timing.searches(pricing()) && timeAnyway() && share.fits()) {
            best = keepWithTimes();
        }
        return best != null && best.cost() + others.costOfExchange(tour, best) <= tour.cost() ? best : tour;
    }

    /**
     * Gives the draft its loads and the times to publish, or else runs it forward. Tells whether it is on time. With stop or
     * route shapes that read times this is a search, and may find them cheaper times than those behind a tour's cost.
     */
    public boolean timeAnyway() {
        boolean onTime = solveAnyway();
        if (onTime && !hasNoRequest()) {
            timing.chooseFinely(pricing());
        } else if (onTime) {
            timing.chooseUnasked(pricing());
        }
        return onTime;
    }

    /** Makes the tour the draft, with the times that it keeps, or else those of {@link #timeAnyway}. Tells whether it is on time. */
    public boolean time(Tour tour) {
        draft.set(tour);
        if (tour.times == null || !tour.times.isKept()) {
            return timeAnyway();
        }
        boolean onTime = solveAnyway();
        tour.times.restore(times);
        return onTime;
    }

    /** As {@link #timeAnyway}, but with the times behind a tour's cost, which take no search. */
    public boolean timeQuickly() {
        boolean onTime = solveAnyway();
        if (onTime && (hasNoRequest() || !timing.searches(pricing()) || timing.choose(pricing(), REFUSED) == REFUSED)) {
            timing.chooseUnasked(pricing());
        }
        return onTime;
    }

    /** Gives the draft its loads, and runs it forward if it has no timing. Tells whether it has one, but sets no times then. */
    public boolean solveAnyway() {
        draft.fillLoads();
        boolean onTime = solve();
        if (!onTime) {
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
        Timetable solved = solve() ? times : null;
        return tour(solved, original.timedCost, tourTimes(solved, false), Contribution.NONE);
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
        ItemisedPrices.addTo(terms, problem, draft, times);
        ItemisedPrices.addMisses(terms, problem, draft, forecast);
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

    private Pricing pricing() {
        return pricings.of(draft.shift().carrier);
    }

    private Tour tour(@Nullable Timetable solved, double timedCost, boolean keepsTimes) {
        Contribution contribution = contribution(solved);
        return tour(solved, timedCost, tourTimes(solved, keepsTimes || contribution.fixesTimes), contribution);
    }

    private Contribution contribution(@Nullable Timetable solved) {
        return problem.routesInteract() ? share.contribution(solved != null) : Contribution.NONE;
    }

    private @Nullable TourTimes tourTimes(@Nullable Timetable solved, boolean keep) {
        if (solved == null || !(keep || pricing().readsTimes)) {
            return null;
        }
        if (!solved.isTimed) {
            timing.chooseRoughly(pricing());
        }
        return new TourTimes(nodes, draft, solved, keep);
    }

    private Tour tour(
            @Nullable Timetable solved, double timedCost, @Nullable TourTimes priced, Contribution contribution) {
        Shift shift = draft.shift();
        double cost = shift.carrier.useCost;
        double assignments = 0;
        int requests = 0;
        for (int k = 1; k < draft.size(); k++) {
            boolean isNew = Double.isNaN(draft.legCost[k]);
            if (isNew) {
                draft.legCost[k] = shift.carrier.legs.cost(draft.place[k - 1], draft.place[k]);
            }
            cost += draft.legCost[k];
            if (nodes.boards[draft.node[k]] > 0) {
                if (isNew || !draft.copiesAreFree) {
                    assignments += problem.assignments.costEvenIfRefused(shift, Nodes.request(draft.node[k]));
                }
                requests++;
            }
        }
        draft.copiesAreFree = assignments == 0;
        return new Tour(draft, solved, requests, cost, assignments, timedCost, priced, contribution);
    }
}
