package rebus.core.route;

import com.google.common.collect.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Precedence;
import rebus.core.problem.Problem;
import rebus.core.problem.Totals;

/**
 * What the tours of one schedule leave to each other: where and when the linked stops are, and the sums of the totals. A router
 * holds its drafts against it. For one thread.
 *
 * <p>A tour that others rely on keeps its times, so a link is an ordinary window for the tour that is being changed.
 */
public final class OtherRoutes {
    private final Problem problem;
    private final LinkTable links;
    private final TotalSums sums;
    private final boolean hasCosts;

    /** By node: the tour of a linked stop, or of a shift's start; and the stop's {@link Contribution} of times. */
    private final @Nullable Tour[] tours;

    private final int[] times;
    private final int[] furthest;

    /** With no tour. */
    public OtherRoutes(Problem problem) {
        this.problem = problem;
        links = problem.links;
        sums = new TotalSums();
        hasCosts = problem.totals.haveCosts();
        int nodes = problem.routesInteract() ? problem.nodes.size() : 0;
        tours = new Tour[nodes];
        times = new int[nodes];
        furthest = new int[nodes];
    }

    public OtherRoutes(OtherRoutes other) {
        problem = other.problem;
        links = other.links;
        sums = new TotalSums(other.sums);
        hasCosts = other.hasCosts;
        tours = other.tours.clone();
        times = other.times.clone();
        furthest = other.furthest.clone();
    }

    public TotalSums sums() {
        return sums;
    }

    /** Forgets a tour. Its stops may have been taken over by another already. */
    public void remove(Tour tour) {
        if (tours.length == 0) {
            return;
        }
        sums.add(tour.contribution.amounts, -1);
        for (int node : tour.contribution.nodes) {
            tours[node] = tours[node] == tour ? null : tours[node];
        }
        tours[tour.shift.start] = tours[tour.shift.start] == tour ? null : tours[tour.shift.start];
    }

    public void add(Tour tour) {
        if (tours.length == 0 || tour.contribution == Contribution.NONE) {
            return;
        }
        Contribution own = tour.contribution;
        sums.add(own.amounts, 1);
        tours[tour.shift.start] = tour;
        for (int index = 0; index < own.nodes.length; index++) {
            tours[own.nodes[index]] = tour;
            times[own.nodes[index]] = own.times[index];
            furthest[own.nodes[index]] = own.furthest[index];
        }
    }

    /** The tour that has a linked stop, or that is driven from a shift's start; null if none is. */
    public @Nullable Tour tourAt(int node) {
        return tours[node];
    }

    /** The time of a linked stop that is in a tour, or the furthest to which it could give way. */
    int timeAt(int node, boolean givingWay) {
        return givingWay ? furthest[node] : times[node];
    }

    /** A pairing of a request that keeps it out of a tour; null if none does. */
    public LinkTable.@Nullable Pairing keepsOut(int request, Tour tour) {
        for (LinkTable.Pairing pairing : links.pairingsOf(request)) {
            Tour theirs = tours[Nodes.pickup(pairing.other())];
            if (theirs != null && (pairing.sameRoute() ? theirs != tour : theirs.shift.carrier != tour.shift.carrier)) {
                return pairing;
            }
        }
        return null;
    }

    /** Whether one of its tours keeps its links and limits. */
    public boolean holds(Tour tour) {
        Contribution own = tour.contribution;
        for (int node : own.nodes) {
            if (problem.nodes.boards[node] > 0 && keepsOut(Nodes.request(node), tour) != null) {
                return false;
            }
        }
        return inTheWayOf(tour) == null && sums.exceeded(own.amounts, own.amounts) == null;
    }

    /** A tour whose times break a precedence with one of its tours; null if there is none. */
    public @Nullable Tour inTheWayOf(Tour tour) {
        for (int node : tour.contribution.nodes) {
            for (Precedence order : links.precedencesAt(node)) {
                if (isBroken(order)) {
                    return tours[order.first == node ? order.second : order.first];
                }
            }
        }
        return null;
    }

    private boolean isBroken(Precedence order) {
        return tours[order.first] != null
                && tours[order.second] != null
                && order.soonestAfter(times[order.first]) > times[order.second];
    }

    /**
     * Widens the problem's stays and limits to what one of its tours needs, so that a day which has broken one can go on, and
     * nothing makes it worse. Only for the one thread that set the problem up.
     */
    public void tolerate(Tour tour) {
        for (int node : tour.contribution.nodes) {
            for (Precedence order : links.precedencesAt(node)) {
                if (isBroken(order)) {
                    order.tolerate(times[order.first], times[order.second]);
                }
            }
        }
        RouteAmounts amounts = tour.contribution.amounts;
        for (int index = 0; index < amounts.size(); index++) {
            amounts.key(index).tolerate(sums.of(amounts.key(index)));
        }
    }

    /** The cost of the totals that its tours, which are these, add to. */
    public double cost(List<Tour> all) {
        double cost = 0;
        if (hasCosts) {
            for (Totals.Key key : TotalSums.keysOf(Lists.transform(all, tour -> tour.contribution.amounts))) {
                cost += key.cost(sums.of(key));
            }
        }
        return cost;
    }

    /** What it would add to that cost to put a tour in the place of one of its own. */
    public double costOfExchange(Tour out, Tour in) {
        return hasCosts ? sums.costOfExchange(out.contribution.amounts, in.contribution.amounts) : 0;
    }

    /** The most that a change to one of its tours could save of that cost, which never falls as a total grows. */
    public double mostSaved(Tour tour) {
        return hasCosts ? -sums.costOfExchange(tour.contribution.amounts, RouteAmounts.NONE) : 0;
    }

    /** A guess at what one more request in a tour adds to that cost: as much again as each has brought so far. */
    public double guess(Tour tour) {
        return hasCosts && !tour.isIdle() ? sums.costOfGrowth(tour.contribution.amounts, 1.0 / tour.requests) : 0;
    }
}
