package rebus.core.route;

import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;

/**
 * Decides which of the breaks that a draft leaves out come before its route, and which after. That bounds when the vehicle
 * may leave and when it must be back.
 *
 * <p>The breaks are in the order in which they can be over. A vehicle that waits for one has waited for all before it, so the
 * only choice is the <i>split</i>: how many come before the route.
 */
final class OffRoad {
    private final Router router;
    private final Draft draft;
    private final Nodes nodes;

    OffRoad(Router router) {
        this.router = router;
        draft = router.draft;
        nodes = router.problem.nodes;
    }

    /** Gives the draft the split with which it costs least, the earliest among equals; failing that, one that has a timing. */
    void chooseSplit() {
        int[] breaks = draft.offRoad();
        if (breaks.length == 0) {
            return;
        }
        int fewest = fewestBefore(breaks);
        int most = mostBefore(breaks);
        draft.splitOffRoad(fewest < most ? cheapest(fewest, most) : fewest, fewest < most);
    }

    private int cheapest(int fewest, int most) {
        boolean priced = router.readsTimes(draft.shift().carrier) && !router.hasNoRequest();
        int best = -1;
        double least = Router.REFUSED;
        for (int split = fewest; split <= most && (priced || best < 0); split++) {
            draft.splitOffRoad(split, true);
            if (router.times.solve()) {
                double cost = priced ? router.costWithinBounds(Router.REFUSED) : 0;
                if (best < 0 || cost < least) {
                    best = split;
                    least = cost;
                }
            }
        }
        return Math.max(fewest, best);
    }

    /** By the last stop alone: the route cannot be over in time for the last of these. */
    private int fewestBefore(int[] breaks) {
        Shift shift = draft.shift();
        int last = draft.size() - 1;
        int stop = draft.node[last - 1];
        long leave = (long) nodes.soonest[stop] + draft.service[stop];
        long back = leave + draft.leaving(last, leave);
        int split = breaks.length;
        while (split > 0 && shift.backBefore(breaks[split - 1]) >= back) {
            split--;
        }
        return split;
    }

    /** By the first stop alone: the route cannot wait for more than these. */
    private int mostBefore(int[] breaks) {
        Shift shift = draft.shift();
        int due = nodes.lastChance[draft.node[1]];
        int leaveBy = Math.min(nodes.lastChance[shift.start], due - draft.arriving(1, due));
        int split = 0;
        while (split < breaks.length && shift.leavesAfter(breaks[split]) <= leaveBy) {
            split++;
        }
        return split;
    }
}
