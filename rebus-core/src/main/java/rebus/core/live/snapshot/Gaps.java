package rebus.core.live.snapshot;

import java.util.Arrays;
import java.util.function.Predicate;
import rebus.api.day.Load;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Bounds;
import rebus.core.route.Tour;

/**
 * What is kept of a route's tour from command to command, to bound what a request could add to it. It refers to no plugin,
 * and does not depend on the clock. Like the search's quick scan, it takes it that a detour saves neither time nor cost.
 */
public final class Gaps {

    /**
     * @param place negative for a hire's start or end, or an open one. The engine numbers those after the day's places, which may become more.
     * @param drive the time of the leg that leads here, and {@code legCost} its cost
     * @param slack how much longer the leg that leaves here may take
     */
    private record Point(
            int place,
            boolean isRider,
            int service,
            int earliest,
            int latest,
            int drive,
            double legCost,
            int slack,
            Load load) {}

    private final Point[] points;
    private final int firstGap;
    private final int lastGap;
    private final boolean isHire;

    /** What driving an idle tour costs, less what an insertion could save of its timed cost. */
    private final double base;

    /** What a millisecond of work saves, where it takes the place of waiting. */
    private final double waitingRate;

    /** @param mostSaved of the timed cost, other than by waiting less */
    public Gaps(Problem problem, Tour tour, double mostSaved, double waitingRate) {
        Bounds bounds = tour.tightBounds(problem.nodes);
        points = new Point[tour.size];
        Arrays.setAll(
                points,
                k -> new Point(
                        tour.place[k] < problem.places.size()
                                ? tour.place[k]
                                : ~(tour.place[k] - problem.places.size()),
                        problem.nodes.isRider(tour.node[k]),
                        tour.shift.service[tour.node[k]],
                        bounds.earliest[k],
                        bounds.latest[k],
                        tour.drive[k],
                        tour.legCost[k],
                        problem.places.periods() == null ? tour.slack[k] : Nodes.NO_LIMIT,
                        problem.loads.load(tour.load[k])));
        firstGap = tour.firstGap();
        lastGap = tour.lastGap();
        isHire = tour.shift.carrier.isTaxi;
        base = (tour.isIdle() ? tour.tabulatedCost : 0) - mostSaved;
        this.waitingRate = waitingRate;
    }

    /**
     * The least that the only request of a problem can add, but for its assignment; infinite if there is no time or room for it.
     *
     * @param hasRoom whether the vehicle holds the request beside a load
     */
    public double bound(Problem caller, Legs legs, Predicate<Load> hasRoom) {
        Nodes nodes = caller.nodes;
        double least = Double.POSITIVE_INFINITY;
        for (int gap = firstGap; gap <= lastGap && points[gap].earliest <= nodes.lastChance[0]; gap++) {
            if (points[gap + 1].latest >= nodes.soonest[0] + nodes.service[0]) {
                least = Math.min(least, boardingAfter(gap, caller, legs, hasRoom));
            }
        }
        return base + least;
    }

    /** The request's pickup is node 0, and its drop-off node 1. */
    private double boardingAfter(int gap, Problem caller, Legs legs, Predicate<Load> hasRoom) {
        Nodes nodes = caller.nodes;
        int from = nodes.place[0];
        int to = nodes.place[1];
        long longest = caller.places.periods() == null ? nodes.gap[1] : Long.MAX_VALUE;
        long leave = Math.max(caller.situation.now(), (long) points[gap].earliest + points[gap].service);
        long approach = legs.leaving(placeOf(gap, caller), from, leave);
        double least = Double.POSITIVE_INFINITY;
        if (leave + approach > nodes.lastChance[0]) {
            return least;
        }
        leave = Math.max(leave + approach, nodes.soonest[0]) + nodes.service[0];
        long ride = nodes.service[0];
        // The legs that have been added so far, but for the one that leaves the last place.
        long detour = approach + ride;
        double cost = legs.cost(placeOf(gap, caller), from) - waitingRate * (double) detour;
        int at = from;
        for (int k = gap, roomUpTo = gap; ; k++) {
            Point next = points[k + 1];
            int there = placeOf(k + 1, caller);
            int last = legs.leaving(at, to, leave);
            long alight = Math.max(leave + last, nodes.soonest[1]);
            if (leave + last > nodes.lastChance[1] || ride + last > longest) {
                break;
            }
            long onward = (long) nodes.service[1] + legs.leaving(to, there, alight + nodes.service[1]);
            long added = last + onward - next.drive;
            if (alight + onward <= next.latest && detour + added <= points[k].slack && !(isHire && k == 0)) {
                // Asking the plugins costs most, so it comes last.
                for (; roomUpTo <= k; roomUpTo++) {
                    if (!hasRoom.test(points[roomUpTo].load)) {
                        return least;
                    }
                }
                least = Math.min(
                        least,
                        cost + legs.cost(at, to) + legs.cost(to, there) - next.legCost - waitingRate * (double) added);
            }
            int leg = legs.leaving(at, there, leave);
            if (!next.isRider
                    || leave + leg > next.latest
                    || (k == gap && detour + leg - next.drive > points[k].slack)) {
                break;
            }
            cost += k == gap ? legs.cost(at, there) - next.legCost - waitingRate * (leg - next.drive) : 0;
            detour = 0;
            leave = Math.max(leave + leg, next.earliest) + next.service;
            ride += leg + next.service;
            at = there;
        }
        return least;
    }

    private int placeOf(int position, Problem caller) {
        return points[position].place < 0 ? caller.places.size() + ~points[position].place : points[position].place;
    }
}
