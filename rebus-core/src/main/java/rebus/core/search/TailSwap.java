package rebus.core.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.route.Bounds;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Exchanges the ends of two routes, cut where they pass near one another. Riders who are aboard at a cut are removed, as
 * are a few more around it if the new routes cannot be driven otherwise. Each shift keeps its own breaks.
 */
final class TailSwap {
    private static final int NEARBY_STOPS = 30;
    private static final int ATTEMPTS = 3;

    private static final double CHANCE_TO_SWAP_BACK = 0.35;
    private static final double CHANCE_OF_THIRD_ROUTE = 0.2;
    private static final int LONGEST_STRETCH = 10;

    private final SearchSpace space;
    private final Nodes nodes;
    private final Router router;
    private final StepChanges changes;
    private final RemovedJobs removed;
    private final SplittableRandom random;
    private final boolean[] aboard;

    TailSwap(SearchSpace space, Router router, StepChanges changes, RemovedJobs removed, SplittableRandom random) {
        this.space = space;
        this.nodes = space.problem.nodes;
        this.router = router;
        this.changes = changes;
        this.removed = removed;
        this.random = random;
        aboard = new boolean[space.problem.requests()];
    }

    /**
     * Tries it between the route of a stop and that of a stop nearby or, now and then, any other, and tells whether it was done.
     * A second swap may follow: back again further on, which exchanges two stretches, or with a third route.
     */
    boolean around(int seed) {
        int one = changes.slotOf(Nodes.request(seed));
        if (one == Schedule.UNSERVED) {
            return false;
        }
        int other = partnerOf(seed, one);
        int cut = changes.schedule().tour(one).positionOf(seed) - random.nextInt(2);
        int time = timeOfCut(changes.schedule().tour(one), cut);
        if (!swap(one, cut, other)) {
            return false;
        }
        double next = random.nextDouble();
        int newCut = cutAt(changes.schedule().tour(one), time);
        if (next < CHANCE_TO_SWAP_BACK) {
            swap(one, newCut + 1 + random.nextInt(LONGEST_STRETCH), other);
        } else if (next < CHANCE_TO_SWAP_BACK + CHANCE_OF_THIRD_ROUTE) {
            swap(one, newCut, partnerOf(seed, other));
        }
        return true;
    }

    private boolean swap(int one, int cut, int other) {
        if (one == other || !changes.mayUse(other)) {
            return false;
        }
        Tour first = changes.schedule().tour(one);
        Tour second = changes.schedule().tour(other);
        if (first.shift.carrier.isTaxi || second.shift.carrier.isTaxi || cut > first.size - 2) {
            return false;
        }
        int otherCut = cutAt(second, timeOfCut(first, cut));
        int removedBefore = removed.size();
        boolean possible = cut >= first.firstGap()
                && otherCut >= second.firstGap()
                && removeAboard(first, cut)
                && removeAboard(second, otherCut);
        for (int attempt = 0; possible && attempt < ATTEMPTS; attempt++) {
            Tour joined = join(first, cut, second, otherCut);
            Tour otherJoined = joined == null ? null : join(second, otherCut, first, cut);
            if (joined != null && otherJoined != null) {
                changes.put(one, joined);
                changes.put(other, otherJoined);
                if (changes.holds()) {
                    return true;
                }
                changes.put(one, first);
                changes.put(other, second);
                break;
            }
            removeNearest(joined == null ? first : second, joined == null ? cut : otherCut, -1);
            removeNearest(joined == null ? second : first, joined == null ? otherCut + 1 : cut + 1, 1);
        }
        removed.truncate(removedBefore, 0);
        return false;
    }

    private int partnerOf(int seed, int own) {
        Schedule schedule = changes.schedule();
        if (random.nextInt(8) == 0) {
            return random.nextInt(schedule.slots());
        }
        int[] near = space.neighbours.of(seed);
        for (int rank = random.nextInt(1 + random.nextInt(NEARBY_STOPS)); rank < near.length; rank++) {
            int slot = changes.slotOf(Nodes.request(near[rank]));
            if (slot != own && slot != Schedule.UNSERVED) {
                return slot;
            }
        }
        return own;
    }

    private int timeAt(Tour tour, int position) {
        Bounds bounds = tour.tightBounds(nodes);
        int stop = tour.node[position];
        return space.timesMatter && nodes.isRider(stop)
                ? Math.max(bounds.earliest[position], Math.min(bounds.latest[position], space.neighbours.timeOf(stop)))
                : (bounds.earliest[position] + bounds.latest[position]) / 2;
    }

    /** Some time between the two stops, so that a long gap meets many of the other route's. */
    private int timeOfCut(Tour tour, int cut) {
        return timeAt(tour, cut) + (int) (random.nextDouble() * (timeAt(tour, cut + 1) - timeAt(tour, cut)));
    }

    private int cutAt(Tour tour, int time) {
        int cut = 0;
        while (cut < tour.size - 2 && timeAt(tour, cut + 1) < time) {
            cut++;
        }
        return cut;
    }

    /** Tells whether all who are aboard at the cut, and all that comes after it, may move. */
    private boolean removeAboard(Tour tour, int cut) {
        for (int k = 1; k <= cut; k++) {
            if (nodes.isRider(tour.node[k])) {
                aboard[Nodes.request(tour.node[k])] = nodes.boards[tour.node[k]] > 0;
            }
        }
        boolean movable = true;
        for (int k = cut + 1; k < tour.size - 1; k++) {
            int node = tour.node[k];
            movable &= space.movable[node];
            if (nodes.isRider(node) && aboard[Nodes.request(node)]) {
                aboard[Nodes.request(node)] = false;
                removed.add(Nodes.request(node));
            }
        }
        return movable;
    }

    private void removeNearest(Tour tour, int from, int direction) {
        for (int k = from; nodes.isRider(tour.node[k]) && space.movable[tour.node[k]]; k += direction) {
            if (!removed.contains(Nodes.request(tour.node[k]))) {
                removed.add(Nodes.request(tour.node[k]));
                return;
            }
        }
    }

    private @Nullable Tour join(Tour head, int cut, Tour tail, int tailCut) {
        Draft draft = router.draft;
        draft.start(head.shift);
        for (int k = 1; k <= cut; k++) {
            if (!nodes.isRider(head.node[k]) || !removed.contains(Nodes.request(head.node[k]))) {
                draft.add(head, k, k + 1);
            }
        }
        for (int k = tailCut + 1; k < tail.size - 1; k++) {
            if (nodes.isRider(tail.node[k]) && !removed.contains(Nodes.request(tail.node[k]))) {
                draft.add(tail, k, k + 1);
            }
        }
        draft.add(head.shift.end());
        Tour joined = router.buildChecked();
        for (int pause : head.shift.breaks) {
            if (joined != null && joined.positionOfBreak(pause, nodes) < 0) {
                joined = router.breaks.cheap(joined, pause);
            }
        }
        return joined;
    }
}
