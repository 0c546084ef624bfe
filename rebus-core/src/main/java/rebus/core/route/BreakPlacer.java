package rebus.core.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Legs;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;

/** Finds the ways to take a break: in which gap of a route, at the stop before or after it, or off the road. It uses the router's draft. */
public final class BreakPlacer {
    private final Router router;
    private final Draft draft;
    private final Nodes nodes;

    BreakPlacer(Router router) {
        this.router = router;
        draft = router.draft;
        nodes = router.problem.nodes;
    }

    /** The tour of a shift with only the breaks that it may not leave out, in an order that can be kept if one is found. */
    Tour idle(Shift shift) {
        int[] required = Arrays.stream(shift.breaks)
                .filter(pause -> !nodes.mayBeOffRoad[pause])
                .toArray();
        draft.set(shift, new int[0]);
        Tour tour = router.buildAnyway();
        for (int pause : required) {
            tour = inRoute(tour, pause);
            if (tour == null) {
                draft.set(shift, required);
                return router.buildAnyway();
            }
        }
        return tour;
    }

    /** The tour of these stops with all the shift's breaks, adding those that they lack; null if a rule refuses it. */
    public @Nullable Tour completed(Shift shift, int[] stops) {
        draft.set(shift, stops);
        Tour tour = router.buildChecked();
        if (tour == null && draft.offRoad().length > 0) {
            draft.leaveOut(Draft.NO_BREAKS);
            tour = router.buildChecked();
        }
        for (int pause : shift.breaks) {
            if (tour != null && !tour.hasBreak(pause, nodes)) {
                tour = cheapest(tour, pause);
            }
        }
        return tour;
    }

    /** The tour with each break that may move taken in the cheapest way, one after another. It costs no more. */
    public Tour tidied(Tour start) {
        Tour tour = start;
        for (int pause : start.shift.breaks) {
            int position = tour.positionOfBreak(pause, nodes);
            if (position > tour.firstGap() && !router.problem.situation.held().contains(nodes.jobId(pause))) {
                router.draftWithout(tour, stop -> nodes.breakOf(stop) == pause);
                Tour moved = cheapest(router.buildAnyway(), pause);
                tour = moved != null
                                && moved.cost() + router.others().costOfExchange(start, moved)
                                        <= tour.cost() + router.others().costOfExchange(start, tour)
                        ? moved
                        : tour;
            }
        }
        return tour;
    }

    /**
     * These stops with the shift's open breaks placed anew, and those that they lack added: the cheapest way that is on time,
     * or else the least late. The stops stay as they are unless that is better.
     */
    public int[] placedAnew(Shift shift, int[] stops) {
        draft.set(shift, stops);
        Tour given = router.buildAnyway();
        int fixed = given.firstGap();
        router.draftWithout(
                given, stop -> !nodes.isRider(stop) && (given.positionOf(stop) < 0 || given.positionOf(stop) > fixed));
        Tour tour = router.buildAnyway();
        boolean complete = true;
        for (int pause : shift.breaks) {
            complete &= given.hasBreak(pause, nodes);
            if (!tour.hasBreak(pause, nodes)) {
                Tour onTime = cheapest(tour, pause);
                tour = onTime != null ? onTime : leastLate(tour, pause);
            }
        }
        long gain = lateness(given) - lateness(tour);
        return complete && (gain < 0 || (gain == 0 && given.cost() <= tour.cost())) ? stops : tour.stops();
    }

    /** The tour as it is if it has ended, and so has no gap left. */
    private Tour leastLate(Tour tour, int pause) {
        List<Tour> ways = new ArrayList<>();
        if (nodes.mayBeOffRoad[pause]) {
            draftWithOffRoad(tour, pause);
            Tour offRoad = router.buildAnyway();
            if (missOffRoad(pause) <= 0) {
                ways.add(offRoad);
            }
        }
        for (int gap = tour.size - 2; gap >= tour.firstGap(); gap--) {
            if (draftWith(tour, gap, pause)) {
                ways.add(router.buildAnyway());
            }
            if (nodes.hasTwoSides(pause) && draftWith(tour, gap, Nodes.atNextStop(pause))) {
                ways.add(router.buildAnyway());
            }
        }
        return ways.stream().min(Comparator.comparingLong(this::lateness)).orElse(tour);
    }

    /** The sum of the times by which the tour misses its limits. */
    private long lateness(Tour tour) {
        if (tour.isOnTime()) {
            return 0;
        }
        draft.set(tour);
        router.timeAnyway();
        int[] begin = router.times.begin;
        long sum = 1;
        for (int k = 1; k < tour.size; k++) {
            int stop = tour.node[k];
            sum += Math.max(0, begin[k] - nodes.closes[stop]) + (tour.leg[k] == Legs.NO_WAY ? Legs.NO_WAY : 0L);
            if (tour.shift.gap[stop] != Nodes.NO_LIMIT) {
                sum += Math.max(0, begin[k] - begin[router.times.positionOf(stop - 1)] - tour.shift.gap[stop]);
            }
        }
        for (int pause : tour.offRoad) {
            sum += missOffRoad(pause) > 0 ? Legs.NO_WAY : 0;
        }
        return sum;
    }

    /** By how much the timed draft leaves too soon or is back too late for a break off the road; not positive if it fits. */
    long missOffRoad(int pause) {
        return Math.min(
                (long) draft.shift().leavesAfter(pause) - router.times.depart[0],
                (long) router.times.arrive[draft.size() - 1] - draft.shift().backBefore(pause));
    }

    /** The cheapest tour with one more break, off the road among equals; null if the break fits nowhere. */
    @Nullable
    Tour cheapest(Tour tour, int pause) {
        return with(tour, pause, leastWith(tour, pause));
    }

    /** The same, but the first way that adds no cost will do, though another might fill a wait that has a price. */
    public @Nullable Tour cheap(Tour tour, int pause) {
        return with(tour, pause, tour.cost());
    }

    private @Nullable Tour with(Tour tour, int pause, double enough) {
        if (!nodes.mayBeOffRoad[pause]) {
            return inRoute(tour, pause, null, enough);
        }
        draftWithOffRoad(tour, pause);
        return inRoute(tour, pause, cheaper(null, router.build()), enough);
    }

    /** A break without a place saves no driving, so unless times are priced, a way that adds nothing cannot be beaten. */
    private double leastWith(Tour tour, int pause) {
        return nodes.place[pause] < 0 && !router.readsTimes(tour.shift.carrier)
                ? tour.cost()
                : Double.NEGATIVE_INFINITY;
    }

    private void draftWithOffRoad(Tour tour, int pause) {
        int[] offRoad = Arrays.copyOf(tour.offRoad, tour.offRoad.length + 1);
        offRoad[tour.offRoad.length] = pause;
        draft.set(tour);
        draft.leaveOut(offRoad);
    }

    /** The cheapest tour with the break as a stop, in the latest gap and at the stop before it among equals; null if none fits. */
    public @Nullable Tour inRoute(Tour tour, int pause) {
        return inRoute(tour, pause, null, leastWith(tour, pause));
    }

    private @Nullable Tour inRoute(Tour tour, int pause, @Nullable Tour toBeat, double enough) {
        Tour best = toBeat;
        for (int gap = tour.size - 2; gap >= tour.firstGap() && (best == null || best.cost() > enough); gap--) {
            if (mayFit(tour, gap, pause) && draftWith(tour, gap, pause)) {
                best = cheaper(best, router.build());
                if ((best == null || best.cost() > enough)
                        && nodes.hasTwoSides(pause)
                        && tour.place[gap] != tour.place[gap + 1]) {
                    draftWith(tour, gap, Nodes.atNextStop(pause));
                    best = cheaper(best, router.build());
                }
            }
        }
        return best;
    }

    private static @Nullable Tour cheaper(@Nullable Tour best, @Nullable Tour tried) {
        return tried != null && tried.isOnTime() && (best == null || tried.cost() < best.cost()) ? tried : best;
    }

    /** Whether the breaks off the road stay clear of the route wherever in its windows it and the request are served. */
    public boolean staysClear(Tour tour, int request) {
        Shift shift = tour.shift;
        int pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        int last = tour.size - 1;
        Legs legs = shift.carrier.legs;
        long leaves =
                (long) nodes.soonest[pickup] - legs.around(tour.place[0], nodes.place[pickup], nodes.soonest[pickup]);
        long back = (long) nodes.lastChance[dropoff]
                + tour.shift.service[dropoff]
                + legs.around(nodes.place[dropoff], tour.place[last], nodes.lastChance[dropoff]);
        if (last > 1) {
            int stop = tour.node[last - 1];
            leaves = Math.min(leaves, nodes.soonest[tour.node[1]] - tour.drive[1]);
            back = Math.max(back, (long) nodes.lastChance[stop] + tour.shift.service[stop] + tour.drive[last]);
        }
        leaves = Math.min(leaves, nodes.lastChance[shift.start]);
        for (int pause : tour.offRoad) {
            if (shift.leavesAfter(pause) > leaves && shift.backBefore(pause) < back) {
                return false;
            }
        }
        return true;
    }

    /** The tour with breaks brought in from off the road: each alone, in every way, and several at either end of the route. */
    public List<Variant> broughtIn(Tour tour) {
        List<Variant> variants = tour.broughtIn;
        if (variants == null) {
            List<Variant> found = new ArrayList<>();
            for (int pause : tour.offRoad) {
                for (int gap = tour.firstGap(); gap < tour.size - 1; gap++) {
                    addBothSides(found, tour, gap, pause);
                }
            }
            addSeveral(found, tour, tour.offRoadBefore, 1);
            addSeveral(found, tour, tour.offRoadBefore - 1, -1);
            variants = List.copyOf(found);
            tour.broughtIn = variants;
        }
        return variants;
    }

    /** Brings in one break after another, outwards from the route, each in the outermost gap that it may fit. */
    private void addSeveral(List<Variant> found, Tour start, int first, int direction) {
        Tour tour = start;
        for (int index = first; tour != null && index >= 0 && index < start.offRoad.length; index += direction) {
            List<Variant> into = index == first ? new ArrayList<>() : found;
            Tour next = null;
            for (int gap = direction > 0 ? tour.size - 2 : tour.firstGap();
                    next == null && gap >= tour.firstGap() && gap < tour.size - 1;
                    gap -= direction) {
                next = addBothSides(into, tour, gap, start.offRoad[index]);
            }
            tour = next;
        }
    }

    /** Returns the tour with the break at the stop before it; null if it cannot be in this gap. */
    private @Nullable Tour addBothSides(List<Variant> found, Tour tour, int gap, int pause) {
        if (!mayFit(tour, gap, pause) || !draftWith(tour, gap, pause)) {
            return null;
        }
        Tour atStopBefore = router.variantOf(tour);
        found.add(new Variant(atStopBefore, Variant.ANYWHERE));
        if (nodes.hasTwoSides(pause) && draftWith(tour, gap, Nodes.atNextStop(pause))) {
            found.add(new Variant(router.variantOf(tour), Variant.ANYWHERE));
        }
        return atStopBefore;
    }

    /** The tour with one of its breaks at the other end of its leg, for each that has no place. */
    public List<Variant> sidesChanged(Tour tour) {
        List<Variant> variants = tour.sidesChanged;
        if (variants == null) {
            List<Variant> found = new ArrayList<>();
            for (int k = tour.firstGap() + 1; k < tour.size - 1; k++) {
                if (nodes.hasTwoSides(tour.node[k])) {
                    draft.start(tour);
                    draft.add(tour, 1, k);
                    draft.add(nodes.otherSide(tour.node[k]));
                    draft.add(tour, k + 1, tour.size);
                    found.add(new Variant(router.variantOf(tour), k));
                }
            }
            variants = List.copyOf(found);
            tour.sidesChanged = variants;
        }
        return variants;
    }

    /** The tour with the break at a position put in another gap of the rest, on time or not; null if riders are aboard there. */
    public @Nullable Tour moved(Tour tour, int position, int gap, boolean otherSide) {
        int stop = tour.node[position];
        router.draftWithout(tour, other -> other == stop);
        int movedStop = otherSide && nodes.hasTwoSides(stop) ? nodes.otherSide(stop) : stop;
        return draftWith(router.variantOf(tour), gap, movedStop) ? router.variantOf(tour) : null;
    }

    /** The tour itself, and every variant that an exact insertion of the request tries. */
    public List<Variant> variants(Tour tour, int request) {
        List<Variant> all = new ArrayList<>(List.of(new Variant(tour, Variant.ANYWHERE)));
        all.addAll(sidesChanged(tour));
        if (!staysClear(tour, request)) {
            all.addAll(broughtIn(tour));
        }
        return all;
    }

    private boolean mayFit(Tour tour, int gap, int pause) {
        if (tour.load[gap] != Loads.EMPTY) {
            return false;
        }
        Bounds bounds = tour.sureBounds(nodes);
        return bounds.earliest[gap] <= nodes.closes[pause]
                && bounds.ceiling[gap + 1] >= nodes.opens[pause] + nodes.service[pause];
    }

    /** Drafts the tour with a break's node after a position, and tells whether nobody is aboard there. */
    private boolean draftWith(Tour tour, int gap, int stop) {
        draft.start(tour);
        draft.forgetOffRoad(pause -> pause == nodes.breakOf(stop));
        draft.add(tour, 1, gap + 1);
        draft.add(stop);
        draft.add(tour, gap + 1, tour.size);
        draft.fillLoads();
        return draft.aboard[gap] == 0;
    }
}
