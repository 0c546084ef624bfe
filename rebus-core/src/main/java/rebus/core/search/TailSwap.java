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
 * Exchanges the ends of two routes, cut where they pass near one another. Riders who are aboard at a cut go to the pool, as
 * do a few more around it if the new routes cannot be driven otherwise. Each shift keeps its own breaks.
 */
final class TailSwap {
    private static final int NEARBY_STOPS = 30;
    private static final int ATTEMPTS = 3;

    private static final double CHANCE_TO_SWAP_BACK = 0.35;
    private static final double CHANCE_OF_THIRD_ROUTE = 0.2;
    private static final int LONGEST_STRETCH = 10;

    private final Ground ground;
    private final Nodes nodes;
    private final Router router;
    private final Trial trial;
    private final Pool pool;
    private final SplittableRandom random;
    private final boolean[] aboard;

    TailSwap(Ground ground, Router router, Trial trial, Pool pool, SplittableRandom random) {
        this.ground = ground;
        this.nodes = ground.problem.nodes;
        this.router = router;
        this.trial = trial;
        this.pool = pool;
        this.random = random;
        aboard = new boolean[ground.problem.requests()];
    }

    /**
     * Tries it between the route of a stop and that of a stop nearby or, now and then, any other, and tells whether it was done.
     * A second swap may follow: back again further on, which exchanges two stretches, or with a third route.
     */
    boolean around(int seed) {
        int one = trial.slotOf(Nodes.request(seed));
        if (one == Schedule.UNSERVED) {
            return false;
        }
        int other = partnerOf(seed, one);
        int cut = trial.schedule().tour(one).positionOf(seed) - random.nextInt(2);
        int time = timeOfCut(trial.schedule().tour(one), cut);
        if (!swap(one, cut, other)) {
            return false;
        }
        double next = random.nextDouble();
        int newCut = cutAt(trial.schedule().tour(one), time);
        if (next < CHANCE_TO_SWAP_BACK) {
            swap(one, newCut + 1 + random.nextInt(LONGEST_STRETCH), other);
        } else if (next < CHANCE_TO_SWAP_BACK + CHANCE_OF_THIRD_ROUTE) {
            swap(one, newCut, partnerOf(seed, other));
        }
        return true;
    }

    private boolean swap(int one, int cut, int other) {
        if (one == other || !trial.mayUse(other)) {
            return false;
        }
        Tour first = trial.schedule().tour(one);
        Tour second = trial.schedule().tour(other);
        if (first.shift.carrier.isTaxi || second.shift.carrier.isTaxi || cut > first.size - 2) {
            return false;
        }
        int otherCut = cutAt(second, timeOfCut(first, cut));
        int pooledBefore = pool.size();
        boolean possible = cut >= first.firstGap()
                && otherCut >= second.firstGap()
                && poolAboard(first, cut)
                && poolAboard(second, otherCut);
        for (int attempt = 0; possible && attempt < ATTEMPTS; attempt++) {
            Tour joined = join(first, cut, second, otherCut);
            Tour otherJoined = joined == null ? null : join(second, otherCut, first, cut);
            if (joined != null && otherJoined != null) {
                trial.put(one, joined);
                trial.put(other, otherJoined);
                return true;
            }
            poolNearest(joined == null ? first : second, joined == null ? cut : otherCut, -1);
            poolNearest(joined == null ? second : first, joined == null ? otherCut + 1 : cut + 1, 1);
        }
        pool.truncate(pooledBefore, 0);
        return false;
    }

    private int partnerOf(int seed, int own) {
        Schedule schedule = trial.schedule();
        if (random.nextInt(8) == 0) {
            return random.nextInt(schedule.slots());
        }
        int[] near = ground.neighbours.of(seed);
        for (int rank = random.nextInt(1 + random.nextInt(NEARBY_STOPS)); rank < near.length; rank++) {
            int slot = trial.slotOf(Nodes.request(near[rank]));
            if (slot != own && slot != Schedule.UNSERVED) {
                return slot;
            }
        }
        return own;
    }

    private int middle(Tour tour, int position) {
        Bounds bounds = tour.tightBounds(nodes);
        return (bounds.earliest[position] + bounds.latest[position]) / 2;
    }

    /** Some time between the two stops, so that a long gap meets many of the other route's. */
    private int timeOfCut(Tour tour, int cut) {
        return middle(tour, cut) + (int) (random.nextDouble() * (middle(tour, cut + 1) - middle(tour, cut)));
    }

    private int cutAt(Tour tour, int time) {
        int cut = 0;
        while (cut < tour.size - 2 && middle(tour, cut + 1) < time) {
            cut++;
        }
        return cut;
    }

    /** Tells whether all who are aboard at the cut, and all that comes after it, may move. */
    private boolean poolAboard(Tour tour, int cut) {
        for (int k = 1; k <= cut; k++) {
            if (nodes.isRider(tour.node[k])) {
                aboard[Nodes.request(tour.node[k])] = nodes.boards[tour.node[k]] > 0;
            }
        }
        boolean movable = true;
        for (int k = cut + 1; k < tour.size - 1; k++) {
            int node = tour.node[k];
            movable &= ground.movable[node];
            if (nodes.isRider(node) && aboard[Nodes.request(node)]) {
                aboard[Nodes.request(node)] = false;
                pool.add(Nodes.request(node));
            }
        }
        return movable;
    }

    private void poolNearest(Tour tour, int from, int direction) {
        for (int k = from; nodes.isRider(tour.node[k]) && ground.movable[tour.node[k]]; k += direction) {
            if (!pool.contains(Nodes.request(tour.node[k]))) {
                pool.add(Nodes.request(tour.node[k]));
                return;
            }
        }
    }

    private @Nullable Tour join(Tour head, int cut, Tour tail, int tailCut) {
        Draft draft = router.draft;
        draft.start(head.shift);
        for (int k = 1; k <= cut; k++) {
            if (!nodes.isRider(head.node[k]) || !pool.contains(Nodes.request(head.node[k]))) {
                draft.add(head, k, k + 1);
            }
        }
        for (int k = tailCut + 1; k < tail.size - 1; k++) {
            if (nodes.isRider(tail.node[k]) && !pool.contains(Nodes.request(tail.node[k]))) {
                draft.add(tail, k, k + 1);
            }
        }
        draft.add(head.shift.end());
        Tour joined = router.buildChecked();
        for (int pause : head.shift.breaks) {
            if (joined != null && joined.positionOfBreak(pause, nodes) < 0) {
                joined = router.withBreak(joined, pause);
            }
        }
        return joined;
    }
}
