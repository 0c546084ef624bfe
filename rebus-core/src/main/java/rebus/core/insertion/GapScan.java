package rebus.core.insertion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Assignments;
import rebus.core.problem.Legs;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Bounds;
import rebus.core.route.Tour;
import rebus.core.route.Variant;

/**
 * Goes through the pairs of gaps in a tour where a request's stops could go, and offers those that pass the cheap tests.
 *
 * <p>In an exact scan every test is a necessary condition for any matrix: a detour may save time or cost, so nothing is
 * concluded about a later gap except from the stops already passed. A quick scan assumes that it never does, as the paper's
 * pruning does, and so may miss a candidate. Neither lets an overload through; times are confirmed by the {@link Shortlist}.
 *
 * <p>In traffic the earliest times are still bounds, as leaving later never means arriving sooner. The lengths of rides at
 * those times are not, so only a quick scan goes by them.
 */
final class GapScan {
    private static final long TOO_LATE = Long.MAX_VALUE;

    /**
     * An exact scan looks costs up only for a candidate that has passed the other tests. Most of its legs are new to the tables,
     * and a plugin would have to be asked. A quick scan has a tight cutoff, and goes by costs first.
     */
    private static final double UNKNOWN = Double.NEGATIVE_INFINITY;

    /** Among equal costs the breaks stay as they are: a variant is dearer by this share, which is just above rounding. */
    private static final double RELUCTANCE = 1e-12;

    private final Problem problem;
    private final Nodes nodes;
    private final Loads loads;
    private final Shortlist shortlist;
    private final boolean hasTraffic;

    private boolean exact;
    private int request;
    private int group;
    private int pickup;
    private int from;
    private int to;
    private int[] service;
    private int boarding;
    private int alighting;
    private int pickupOpens;
    private int pickupCloses;
    private int dropoffOpens;
    private int dropoffCloses;
    private long longestGap;

    /** Whether lengths of rides and routes are tested. */
    private boolean testsLengths;

    /** The direct ride, which is the same in all vehicles that share these legs. */
    private @Nullable Legs rideLegs;

    private int usualRide;
    private double rideCost;

    /** Of the variant that is being scanned: what it adds to the tour's tabulated cost, and {@link Variant#beside}. */
    private double surcharge;

    private int beside;

    /** Of the tour that is being scanned: {@link Shortlist#bound} is linear, with this constant and factor. */
    private double offset;

    private double perMilli;

    GapScan(Problem problem, Shortlist shortlist) {
        this.problem = problem;
        this.nodes = problem.nodes;
        this.loads = problem.loads;
        service = nodes.service;
        this.shortlist = shortlist;
        hasTraffic = problem.places.periods() != null;
    }

    void begin(int forRequest, boolean missNothing) {
        exact = missNothing;
        request = forRequest;
        group = problem.groupOf(request);
        pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        from = nodes.place[pickup];
        to = nodes.place[dropoff];

        pickupOpens = nodes.soonest[pickup];
        pickupCloses = nodes.lastChance[pickup];
        dropoffOpens = nodes.soonest[dropoff];
        dropoffCloses = nodes.lastChance[dropoff];
        testsLengths = !exact || !hasTraffic;
        rideLegs = null;
        setService(nodes.service, nodes.gap);
    }

    /** Narrows the request's windows for a quick scan. */
    void narrow(int boardsFrom, int alightsBy) {
        pickupOpens = Math.max(pickupOpens, boardsFrom);
        dropoffOpens = Math.max(dropoffOpens, boardsFrom);
        pickupCloses = Math.min(pickupCloses, alightsBy);
        dropoffCloses = Math.min(dropoffCloses, alightsBy);
    }

    private void setService(int[] ofVehicle, int[] gaps) {
        service = ofVehicle;
        boarding = service[pickup];
        alighting = service[pickup + 1];
        longestGap = testsLengths ? gaps[pickup + 1] : Long.MAX_VALUE;
    }

    /** Returns false if the vehicle cannot even reach the pickup with room for it. */
    boolean scan(Tour tour, int slot) {
        if (tour.shift.group != group) {
            return false;
        }
        if (tour.shift.service != service) {
            setService(tour.shift.service, tour.shift.gap);
        }
        surcharge = tour.isIdle() ? tour.tabulatedCost : 0;
        beside = Variant.ANYWHERE;
        if (tour.shift.breaks.length == 0 || (!exact && tour.offRoad.length == 0)) {
            return scanGaps(tour, slot);
        }
        return isWithinShift(tour) && scanWithBreaks(tour, slot);
    }

    private boolean isWithinShift(Tour tour) {
        return pickupCloses >= nodes.soonest[tour.shift.start] && dropoffOpens <= nodes.lastChance[tour.shift.end()];
    }

    private boolean scanWithBreaks(Tour tour, int slot) {
        boolean barred = tour.offRoad.length > 0 && meetsBreakOffRoad(tour);
        boolean reached = !barred && scanGaps(tour, slot);
        if (exact && tour.shift.breaks.length > tour.offRoad.length && isNearABreak(tour)) {
            reached |= scanVariants(shortlist.breaks().sidesChanged(tour), tour, slot);
        }
        if (tour.offRoad.length > 0 && (exact || barred) && !shortlist.breaks().staysClear(tour, request)) {
            reached |= scanVariants(shortlist.breaks().broughtIn(tour), tour, slot);
        }
        return reached;
    }

    /** Whether one of the request's stops could be next to a break in the route. */
    private boolean isNearABreak(Tour tour) {
        Bounds bounds = tour.sureBounds(nodes);
        for (int k : tour.breakPositions) {
            if ((pickupOpens <= bounds.ceiling[k + 1] && pickupCloses >= bounds.floor[k] + service[tour.node[k]])
                    || (dropoffOpens <= bounds.ceiling[k] && dropoffCloses >= bounds.floor[k - 1])) {
                return true;
            }
        }
        return false;
    }

    private boolean scanVariants(List<Variant> variants, Tour original, int slot) {
        boolean reached = false;
        for (int index = 0; index < variants.size(); index++) {
            Tour tour = variants.get(index).tour();
            beside = variants.get(index).beside();
            if ((exact || tour.isOnTime()) && (tour.offRoad.length == 0 || !meetsBreakOffRoad(tour))) {
                surcharge = tour.tabulatedCost * (1 + RELUCTANCE)
                        + RELUCTANCE
                        - (tour.isIdle() ? 0 : original.tabulatedCost);
                reached |= scanGaps(tour, slot);
            }
        }
        return reached;
    }

    /** Whether the request would keep the vehicle out at the time of a break that the tour takes off the road. */
    private boolean meetsBreakOffRoad(Tour tour) {
        Bounds bounds = exact ? tour.sureBounds(nodes) : tour.tightBounds(nodes);
        int last = tour.size - 1;
        long leaveBy = Math.min(bounds.ceiling[0], pickupCloses - leastDrive(tour, tour.place[0], from));
        long alight = Math.max(dropoffOpens, pickupOpens + boarding + leastDrive(tour, from, to));
        long back = Math.max(
                bounds.floor[exact ? last - 1 : last], alight + alighting + leastDrive(tour, to, tour.place[last]));
        for (int pause : tour.offRoad) {
            if (tour.shift.leavesAfter(pause) > leaveBy && tour.shift.backBefore(pause) < back) {
                return true;
            }
        }
        return false;
    }

    private long leastDrive(Tour tour, int origin, int destination) {
        Legs legs = tour.shift.carrier.legs;
        return exact ? 0 : legs.least(origin, destination, legs.millis(origin, destination));
    }

    private boolean scanGaps(Tour tour, int slot) {
        Bounds bounds = exact ? tour.sureBounds(nodes) : tour.tightBounds(nodes);
        int lastGap = beside == Variant.ANYWHERE ? tour.lastGap() : beside;
        int gap = tour.firstGap();
        while (gap <= lastGap && bounds.ceiling[gap + 1] < pickupOpens + boarding) {
            gap++;
        }
        if (gap > lastGap || bounds.earliest[gap] > pickupCloses) {
            return false;
        }
        double base = exact ? 0 : problem.assignments.cost(tour.shift, request) + surcharge;
        if (!exact && base >= shortlist.cutoff) {
            return base != Assignments.REFUSED;
        }
        boolean reached = false;
        Legs legs = tour.shift.carrier.legs;
        offset = shortlist.bound(tour, 0, 0);
        perMilli = shortlist.perMilli(tour);
        for (; gap <= lastGap && bounds.earliest[gap] <= pickupCloses; gap++) {
            int anchor = tour.anchor(gap, nodes);
            long arrive = (long) bounds.earliest[anchor] + service[tour.node[anchor]];
            if (arrive > pickupCloses || !hasRoom(tour, gap)) {
                continue;
            }
            long approach = legs.leaving(tour.place[anchor], from, arrive);
            arrive += approach;
            // Breaks at the stop after them move to the pickup.
            for (int k = anchor + 1; k <= gap; k++) {
                int pause = tour.node[k];
                arrive = (arrive > nodes.closes[pause] ? Legs.NO_WAY : Math.max(arrive, nodes.opens[pause]))
                        + service[pause];
                int stay = legs.leaving(from, from, arrive);
                arrive += stay;
                approach += stay - tour.drive[k];
            }
            if (arrive > pickupCloses) {
                continue;
            }
            reached = true;
            int leave = (int) Math.max(arrive, pickupOpens) + boarding;
            if (leave <= bounds.ceiling[gap + 1]) {
                double cost = exact ? UNKNOWN : base + approachCost(tour, gap);
                tryDirect(tour, slot, bounds, gap, approach, leave, cost);
                tryShared(tour, slot, bounds, gap, approach, leave, cost);
            }
        }
        return reached;
    }

    /** Whether a candidate that adds this much, or more, is of any interest. */
    private boolean mayWin(double tabulated, long driving) {
        return tabulated + offset + perMilli * driving < shortlist.cutoff;
    }

    /** The drop-off right after the pickup. What can be told without the leg that leaves it comes first, as that is a wait for memory. */
    private void tryDirect(Tour tour, int slot, Bounds bounds, int gap, long approach, long leave, double toPickup) {
        Legs legs = tour.shift.carrier.legs;
        if (legs != rideLegs) {
            rideLegs = legs;
            usualRide = legs.millis(from, to);
            rideCost = exact ? 0 : legs.cost(from, to);
        }
        boolean isPlain = !isFloating(tour, gap + 1);
        if (isPlain && !mayWin(toPickup + rideCost - tour.legCost[gap + 1], approach - tour.drive[gap + 1])) {
            return;
        }
        int ride = legs.leaving(from, to, usualRide, leave);
        long alight = Math.max(leave + ride, dropoffOpens);
        if (alight > dropoffCloses
                || alight + alighting > (isPlain ? bounds.latest : bounds.ceiling)[gap + 1]
                || (boarding + ride > longestGap && !hasTraffic)
                || tour.splitsHire(gap)) {
            return;
        }
        long onward = onwardDetour(tour, bounds, gap, alight);
        if (onward != TOO_LATE && !(testsLengths && onward + approach + boarding + ride > tour.slack[gap])) {
            offer(tour, slot, gap, gap, toPickup + rideCost, approach + ride + onward - alighting);
        }
    }

    /** The drop-off after one or more of the tour's stops, with the rider aboard through them. */
    private void tryShared(
            Tour tour, int slot, Bounds bounds, int pickupAfter, long approach, long leavePickup, double toPickup) {
        int[] node = tour.node;
        int[] place = tour.place;
        double pickupCost = toPickup - tour.legCost[pickupAfter + 1];
        if (!nodes.isRider(node[pickupAfter + 1])
                || bounds.floor[pickupAfter + 1] > dropoffCloses
                || !mayWin(pickupCost, approach - tour.drive[pickupAfter + 1])) {
            return;
        }
        Legs legs = tour.shift.carrier.legs;
        int leg = legs.leaving(from, place[pickupAfter + 1], leavePickup);
        long pickupDetour = approach + boarding + leg - tour.drive[pickupAfter + 1];
        if (leavePickup + leg > bounds.ceiling[pickupAfter + 1] || (!exact && pickupDetour > tour.slack[pickupAfter])) {
            return;
        }
        pickupCost += exact ? 0 : legs.cost(from, place[pickupAfter + 1]);
        long driving = pickupDetour - boarding;
        long leave = leavePickup;
        long sinceBoarding = boarding;
        long boardBy = pickupCloses;
        for (int gap = pickupAfter + 1;
                nodes.isRider(node[gap]) && mayWin(pickupCost, driving);
                leg = tour.leaving(++gap, leave)) {
            long begin = Math.max(leave + leg, bounds.floor[gap]);
            boardBy = Math.min(boardBy, bounds.ceiling[gap] - sinceBoarding - leg);
            leave = begin + service[node[gap]];
            sinceBoarding += leg + service[node[gap]];
            if (begin > bounds.ceiling[gap]
                    || leave > dropoffCloses
                    || sinceBoarding > longestGap
                    || !hasRoom(tour, gap)) {
                return;
            }
            boolean isPlain = !isFloating(tour, gap + 1);
            if (Math.max(leave, dropoffOpens) + alighting > (isPlain ? bounds.latest : bounds.ceiling)[gap + 1]) {
                continue;
            }
            int lastLeg = legs.leaving(place[gap], to, leave);
            long alight = Math.max(leave + lastLeg, dropoffOpens);
            if (alight > dropoffCloses || Math.max(sinceBoarding + lastLeg, alight - boardBy) > longestGap) {
                continue;
            }
            long onward = onwardDetour(tour, bounds, gap, alight);
            if (onward != TOO_LATE
                    && (!testsLengths
                            || keepsSpans(tour.slack[pickupAfter], pickupDetour, tour.slack[gap], lastLeg + onward))) {
                offer(tour, slot, pickupAfter, gap, pickupCost, driving + lastLeg + onward - alighting);
            }
        }
    }

    private boolean hasRoom(Tour tour, int gap) {
        return loads.fits(tour.shift.carrier.index, loads.after(tour.load[gap], pickup));
    }

    /** A span over one detour may also cover the other, which helps it only by being negative. */
    private static boolean keepsSpans(int firstSlack, long first, int secondSlack, long second) {
        return first + Math.min(0, second) <= firstSlack && second + Math.min(0, first) <= secondSlack;
    }

    /** Alighting and driving on, less the legs that this replaces; or {@link #TOO_LATE}. Breaks without a place move along. */
    private long onwardDetour(Tour tour, Bounds bounds, int gap, long alight) {
        Legs legs = tour.shift.carrier.legs;
        long time = alight + alighting;
        long detour = alighting;
        int next = gap + 1;
        for (; isFloating(tour, next); next++) {
            long stay = legs.leaving(to, to, time);
            time += stay + service[tour.node[next]];
            detour += stay - tour.drive[next];
        }
        int leg = legs.leaving(to, tour.place[next], time);
        return time + leg > bounds.latest[next] ? TOO_LATE : detour + leg - tour.drive[next];
    }

    private double approachCost(Tour tour, int gap) {
        Legs legs = tour.shift.carrier.legs;
        int anchor = tour.anchor(gap, nodes);
        double cost = legs.cost(tour.place[anchor], from);
        for (int k = anchor + 1; k <= gap; k++) {
            cost += legs.cost(from, from) - tour.legCost[k];
        }
        return cost;
    }

    private double onwardCost(Tour tour, int gap) {
        Legs legs = tour.shift.carrier.legs;
        double cost = 0;
        int next = gap + 1;
        for (; isFloating(tour, next); next++) {
            cost += legs.cost(to, to) - tour.legCost[next];
        }
        return cost + legs.cost(to, tour.place[next]) - tour.legCost[next];
    }

    private boolean isFloating(Tour tour, int position) {
        return tour.hasBreakBehind && nodes.place[tour.node[position]] == Nodes.FLOATING;
    }

    /** Takes the cost up to the leg that leaves the pickup, or {@link #UNKNOWN}. */
    private void offer(Tour tour, int slot, int pickupAfter, int dropoffAfter, double pickupCost, long driving) {
        if (!Variant.admits(beside, pickupAfter, dropoffAfter)) {
            return;
        }
        double tabulated =
                (exact ? pickupCost(tour, pickupAfter, dropoffAfter) : pickupCost) + onwardCost(tour, dropoffAfter);
        if (pickupAfter < dropoffAfter) {
            tabulated += tour.shift.carrier.legs.cost(tour.place[dropoffAfter], to);
        }
        if (mayWin(tabulated, driving)) {
            shortlist.offer(tour, slot, pickupAfter, dropoffAfter, tabulated, driving);
        }
    }

    private double pickupCost(Tour tour, int gap, int dropoffAfter) {
        Legs legs = tour.shift.carrier.legs;
        return problem.assignments.cost(tour.shift, request)
                + surcharge
                + approachCost(tour, gap)
                + (gap == dropoffAfter
                        ? legs.cost(from, to)
                        : legs.cost(from, tour.place[gap + 1]) - tour.legCost[gap + 1]);
    }
}
