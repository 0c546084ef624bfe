package rebus.core.search;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Takes strings of stops, with their partners, out of a few routes near one stop (Christiaens and Vanden Berghe 2020). */
final class Ruin {
    private static final int MOST_ROUTES = 3;
    private static final int LONGEST_STRING = 8;
    private static final double CHANCE_TO_MOVE_BREAK = 0.2;

    private final Ground ground;
    private final Nodes nodes;
    private final Router router;
    private final Trial trial;
    private final Pool pool;
    private final SplittableRandom random;
    private final int[] ruined = new int[MOST_ROUTES];
    private final IntPredicate gone = this::isGone;
    private int goneBreak;

    Ruin(Ground ground, Router router, Trial trial, Pool pool, SplittableRandom random) {
        this.ground = ground;
        this.nodes = ground.problem.nodes;
        this.router = router;
        this.trial = trial;
        this.pool = pool;
        this.random = random;
    }

    void around(int seed) {
        int routes = 1 + random.nextInt(MOST_ROUTES);
        int done = 0;
        for (int stop : ground.neighbours.of(seed)) {
            int slot = ground.movable[stop] ? trial.slotOf(Nodes.request(stop)) : Schedule.UNSERVED;
            if (slot == Schedule.UNSERVED || isAmongFirst(done, slot)) {
                continue;
            }
            ruined[done++] = slot;
            removeString(slot, stop);
            if (done == routes) {
                return;
            }
        }
    }

    /** Takes every request out of a slot, and tells whether that was possible. */
    boolean empty(int slot) {
        Tour tour = trial.schedule().tour(slot);
        remove(slot, tour, 1, tour.size - 1, false);
        return trial.schedule().tour(slot).isIdle();
    }

    private boolean isAmongFirst(int count, int slot) {
        for (int index = 0; index < count; index++) {
            if (ruined[index] == slot) {
                return true;
            }
        }
        return false;
    }

    private void removeString(int slot, int stop) {
        Tour tour = trial.schedule().tour(slot);
        int stops = tour.size - 2;
        int length = tour.shift.carrier.isTaxi ? stops : 1 + random.nextInt(Math.min(stops, LONGEST_STRING));
        int from = Math.max(1, Math.min(tour.positionOf(stop) - random.nextInt(length), 1 + stops - length));
        remove(slot, tour, from, from + length, true);
    }

    private void remove(int slot, Tour tour, int from, int to, boolean breaksToo) {
        int requestsBefore = pool.size();
        int breaksBefore = pool.breaks();
        goneBreak = -1;
        for (int k = from; k < to; k++) {
            int node = tour.node[k];
            if (!ground.movable[node]) {
                continue;
            }
            if (nodes.isRider(node)) {
                pool.add(Nodes.request(node));
            } else if (breaksToo) {
                perhapsMove(slot, nodes.breakOf(node));
            }
        }
        // A break off the road is in the way only of stops near an end of the route.
        for (int index = 0; breaksToo && (from == 1 || to == tour.size - 1) && index < tour.offRoad.length; index++) {
            perhapsMove(slot, tour.offRoad[index]);
        }
        router.draftWithout(tour, gone);
        Tour rest = router.build();
        if (rest == null) {
            // Without a short cut that these stops gave, or against a route rule.
            pool.truncate(requestsBefore, breaksBefore);
        } else {
            trial.put(slot, rest);
        }
    }

    private void perhapsMove(int slot, int pause) {
        if (goneBreak < 0 && random.nextDouble() < CHANCE_TO_MOVE_BREAK) {
            goneBreak = pause;
            pool.addBreak(slot, pause);
        }
    }

    private boolean isGone(int node) {
        return nodes.isRider(node) ? pool.contains(Nodes.request(node)) : nodes.breakOf(node) == goneBreak;
    }
}
