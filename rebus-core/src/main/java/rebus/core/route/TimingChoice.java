package rebus.core.route;

import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Timing;

/**
 * Sets the times of a draft that is solved and has its loads, as the timing setting asks, and prices them.
 *
 * <p>Under {@code cheapest}, prices alone have an exact answer. Stop and route shapes are shown a few standard timings, of
 * which the first follows their {@link Guide}s; a route that is to be published also gets a {@link TimingSearch}. The outcome
 * depends on the draft alone. Costs of misses steer by their {@linkplain MissPrices#margin margins}, and are charged as forecast
 * for the times that result; a {@link MarginSearch} fits those of a route that is to be published.
 *
 * <p>In traffic, all that is done with frozen legs (see {@link Timetable}), and a route that is to be published gets a {@link
 * TrafficSearch}. A cost with frozen legs is no bound on the true one, so no limit cuts the choice short.
 */
final class TimingChoice {
    private static final double REFUSED = Router.REFUSED;
    private static final int MINUTE = 60_000;
    private static final int MOST_EARLY = 30 * MINUTE;

    /** A route that a rule refuses for its times is moved by these, both ways, until the rules allow it. */
    private static final int[] SHIFTS = {2 * MINUTE, 6 * MINUTE, 20 * MINUTE, 60 * MINUTE, Nodes.HORIZON};

    /** If the plugins charge what the guides said, within this share, the guided timing is taken to be the best. */
    private static final double AS_GUESSED = 0.02;

    private final Nodes nodes;
    private final Draft draft;
    private final Timetable times;
    private final DelayMoves moves;
    private final DelayForecast forecast;
    private final OpaqueShapes shapes;
    private final CheapestTiming cheapest;
    private final boolean isCheapest;

    /** The first timing, the one being tried, and the best so far. */
    private int[] first = new int[0];

    private int[] trial = new int[0];
    private int[] best = new int[0];
    private double bestCost;

    TimingChoice(Problem problem, Draft draft, Timetable times, RouteView view, DelayForecast forecast) {
        this.forecast = forecast;
        nodes = problem.nodes;
        this.draft = draft;
        this.times = times;
        moves = new DelayMoves(draft, times);
        shapes = new OpaqueShapes(problem, draft, view);
        cheapest = new CheapestTiming(nodes, draft, times);
        isCheapest = problem.configuration.timing() == Timing.CHEAPEST;
    }

    /** Sets times for a search, and gives their cost; or {@link Router#REFUSED}, as it also may if that is the limit or more. */
    double choose(Pricing pricing, double limit) {
        double frozenLimit = times.hasTraffic() ? REFUSED : limit;
        if (!isCheapest) {
            times.publish();
            return costIfAllowed(pricing);
        }
        makeRoom();
        if (pricing.isOpaque) {
            tryStandardTimings(pricing, frozenLimit, false);
            if (bestCost != REFUSED) {
                times.setTimes(best);
            }
            return bestCost;
        }
        // Margins are not charged, so a cost that includes them is no bound.
        boolean hasMargins = cheapest.load(pricing, pricing.isRisky);
        return cheapest.chooseAny(best, hasMargins ? REFUSED : frozenLimit) ? pricedAt(pricing, best, limit) : REFUSED;
    }

    /** Whether {@link #chooseFinely} may find cheaper times than {@link #choose}. */
    boolean searches(Pricing pricing) {
        return isCheapest && (pricing.isOpaque || pricing.isRisky || (times.hasTraffic() && pricing.readsTimes));
    }

    /** Sets the times to publish, which cost no more than those of {@link #choose}. If the rules refuse all, prices alone decide. */
    void chooseFinely(Pricing pricing) {
        searchFinely(pricing);
        if (isCheapest && pricing.isRisky) {
            leaveEarly(pricing);
        }
    }

    /** Setting out some minutes before it has to lets the vehicle absorb a delay on its first drive. */
    private void leaveEarly(Pricing pricing) {
        int justInTime = times.depart[0];
        int arrives = times.arrive[1];
        int leaves = justInTime;
        double least = costIfAllowed(pricing);
        while (least != REFUSED && justInTime - leaves < MOST_EARLY && times.leaveAt(leaves - MINUTE)) {
            double cost = costIfAllowed(pricing);
            if (cost >= least * (1 - MarginSearch.LEAST_GAIN)) {
                times.leaveAt(leaves);
                times.arrive[1] = leaves == justInTime ? arrives : times.arrive[1];
                return;
            }
            least = cost;
            leaves -= MINUTE;
        }
    }

    private void searchFinely(Pricing pricing) {
        if (searches(pricing) && times.hasTraffic()) {
            if (new TrafficSearch(draft, times, choose(pricing, REFUSED))
                    .improve(() -> chooseStandard(pricing), (delays, limit) -> costOf(pricing, delays, limit))) {
                return;
            }
        } else if (searches(pricing) && !pricing.isOpaque) {
            bestCost = choose(pricing, REFUSED);
            cheapest.choose(trial);
            if (pricedAt(pricing, trial, REFUSED) <= bestCost) {
                System.arraycopy(trial, 0, best, 0, draft.size());
            }
            fitMargins(pricing);
            return;
        } else if (searches(pricing)) {
            makeRoom();
            int reads = shapes.timesRead();
            tryStandardTimings(pricing, REFUSED, true);
            if (bestCost != REFUSED) {
                if (shapes.timesRead() != reads) {
                    new TimingSearch(draft, times, (delays, limit) -> costOf(pricing, delays, limit))
                            .improve(best, bestCost);
                } else if (pricing.isRisky) {
                    fitMargins(pricing);
                }
                times.setTimes(best);
                return;
            }
        }
        chooseUnasked(pricing);
    }

    private double chooseStandard(Pricing pricing) {
        tryStandardTimings(pricing, REFUSED, true);
        if (bestCost != REFUSED) {
            times.setTimes(best);
        }
        return bestCost;
    }

    private void fitMargins(Pricing pricing) {
        double cost = pricedAt(pricing, best, REFUSED);
        double[] risks = new double[draft.size()];
        for (int k = 1; k < draft.size() - 1; k++) {
            risks[k] = pricing.riskAt(k, draft.node[k], nodes, forecast);
        }
        new MarginSearch(draft, moves, (delays, limit) -> pricedAt(pricing, delays, limit))
                .improve(best, cost, risks, pricing.waitAboard.at(MINUTE));
        times.setTimes(best);
    }

    /** Sets times without asking any stop or route shape about them. */
    void chooseUnasked(Pricing pricing) {
        if (!isCheapest) {
            times.publish();
            return;
        }
        makeRoom();
        cheapest.load(pricing, false);
        cheapest.choose(best);
        times.setTimes(best);
    }

    /** Quickly sets times that are near those of {@link #choose}, and may break a limit. They serve estimates. */
    void chooseRoughly(Pricing pricing) {
        if (!isCheapest) {
            times.publish();
            return;
        }
        makeRoom();
        cheapest.load(pricing, true);
        cheapest.chooseRelaxed(best);
        times.setTimes(best);
    }

    /** The cost of the times as they are set. */
    double cost(Pricing pricing) {
        return priced(pricing) + (pricing.isOpaque ? shapes.cost() : 0);
    }

    private double costIfAllowed(Pricing pricing) {
        return shapes.allow() ? cost(pricing) : REFUSED;
    }

    private double priced(Pricing pricing) {
        return priced(pricing, REFUSED);
    }

    /** What the prices and the misses come to, or any number from the limit up if it is no less. */
    private double priced(Pricing pricing, double limit) {
        double prices = pricing.of(draft, times, nodes.boards);
        return pricing.isRisky && prices < limit ? prices + pricing.risk(draft, nodes, forecast) : prices;
    }

    private double pricedAt(Pricing pricing, int[] delays, double limit) {
        times.setTimes(delays);
        return priced(pricing, limit);
    }

    /** Which timings are tried never depends on the limit, so the limit changes no cost below it. */
    private void tryStandardTimings(Pricing pricing, double limit, boolean all) {
        bestCost = REFUSED;
        boolean guided = cheapest.load(pricing, true);
        cheapest.choose(first);
        times.setTimes(first);
        double priced = priced(pricing);
        if (!guided && !pricing.isRisky && priced >= limit) {
            return;
        }
        boolean misguided = guided;
        if (shapes.allow()) {
            keep(first, priced + shapes.cost());
            double guess = guess(pricing);
            if (!all && Math.abs(shapes.timedPart - guess) <= AS_GUESSED * guess + 1e-9 * bestCost) {
                return;
            }
            // Where the plugins charge more than was guessed, the guides have at least not moved the stops too far.
            misguided &= shapes.timedPart < guess;
        } else if (!shapes.refusedForTimes) {
            return;
        }
        for (int index = 0; index < SHIFTS.length && bestCost == REFUSED; index++) {
            tryShift(pricing, -SHIFTS[index], REFUSED);
            tryShift(pricing, SHIFTS[index], REFUSED);
        }
        if (misguided || (guided && all)) {
            cheapest.load(pricing, false);
            cheapest.choose(trial);
            keep(trial, costOf(pricing, trial, Math.min(bestCost, limit)));
        }
        tryShift(pricing, -Nodes.HORIZON, limit);
        tryShift(pricing, Nodes.HORIZON, limit);
        if (moves.shorten(first, trial)) {
            keep(trial, costOf(pricing, trial, Math.min(bestCost, limit)));
        }
    }

    private double guess(Pricing pricing) {
        double guess = 0;
        for (int k = 1; k < draft.size() - 1; k++) {
            guess += pricing.stops.of(draft.node[k]).guess(times.begin[k]);
        }
        return guess;
    }

    private void tryShift(Pricing pricing, int by, double limit) {
        if (moves.shift(first, 0, draft.size() - 1, by, trial)) {
            keep(trial, costOf(pricing, trial, Math.min(bestCost, limit)));
        }
    }

    /** Sets the times of some delays, and gives their cost; or {@link Router#REFUSED}, as it also may if that is the limit or more. */
    double costOf(Pricing pricing, int[] delays, double limit) {
        double priced = pricedAt(pricing, delays, limit);
        return priced < limit && shapes.allow() ? priced + shapes.cost() : REFUSED;
    }

    private void keep(int[] delays, double cost) {
        if (cost < bestCost) {
            bestCost = cost;
            System.arraycopy(delays, 0, best, 0, draft.size());
        }
    }

    private void makeRoom() {
        if (best.length < draft.size()) {
            first = new int[2 * draft.size()];
            trial = new int[first.length];
            best = new int[first.length];
        }
    }
}
