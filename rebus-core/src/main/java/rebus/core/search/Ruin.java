package rebus.core.search;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import rebus.core.insertion.Schedule;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Precedence;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Takes strings of stops, with their partners, out of a few routes near one stop (Christiaens and Vanden Berghe 2020). */
final class Ruin {
    private static final int MOST_ROUTES = 3;
    private static final int LONGEST_STRING = 8;
    private static final double CHANCE_TO_MOVE_BREAK = 0.2;

    private static final double CHANCE_TO_FREE_VEHICLE = 0.85;
    private static final double CHANCE_TO_FREE_TIME = 0.15;
    private static final int MOST_WITH_PARTNERS = 40;

    private final SearchSpace space;
    private final Nodes nodes;
    private final Router router;
    private final StepChanges changes;
    private final RemovedJobs removed;
    private final SplittableRandom random;
    private final int[] ruined = new int[MOST_ROUTES];
    private final IntPredicate gone = this::isGone;
    private int goneBreak;

    Ruin(SearchSpace space, Router router, StepChanges changes, RemovedJobs removed, SplittableRandom random) {
        this.space = space;
        this.nodes = space.problem.nodes;
        this.router = router;
        this.changes = changes;
        this.removed = removed;
        this.random = random;
    }

    void around(int seed) {
        int routes = 1 + random.nextInt(MOST_ROUTES);
        int done = 0;
        for (int stop : space.neighbours.of(seed)) {
            int slot = space.movable[stop] ? changes.slotOf(Nodes.request(stop)) : Schedule.UNSERVED;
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
        Tour tour = changes.schedule().tour(slot);
        remove(slot, tour, 1, tour.size - 1, false);
        return changes.schedule().tour(slot).isIdle();
    }

    /** Removes some of the requests that limit where or when the removed ones can go. */
    void partners() {
        LinkTable links = space.problem.links;
        boolean pairings = random.nextDouble() < CHANCE_TO_FREE_VEHICLE;
        boolean precedences = random.nextDouble() < CHANCE_TO_FREE_TIME;
        for (int index = 0; index < removed.size() && removed.size() < MOST_WITH_PARTNERS; index++) {
            int request = removed.request(index);
            for (int k = 0; pairings && k < links.pairingsOf(request).length; k++) {
                request(links.pairingsOf(request)[k].other());
            }
            for (int node = Nodes.pickup(request); precedences && node <= Nodes.dropoff(request); node++) {
                for (Precedence order : links.precedencesAt(node)) {
                    request(Nodes.request(order.first == node ? order.second : order.first));
                }
            }
        }
    }

    /** Takes a request out, if the step has it in a route, and tells whether it is now in none of the subproblem. */
    boolean request(int request) {
        int slot = changes.slotAfterInsertions(request);
        if (slot == Schedule.UNSERVED) {
            return true;
        }
        Tour tour = changes.schedule().tour(slot);
        Tour rest = space.movable[Nodes.pickup(request)] ? router.without(tour, request) : null;
        if (rest != null) {
            removed.add(request);
            changes.put(slot, rest);
        }
        return rest != null;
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
        Tour tour = changes.schedule().tour(slot);
        int stops = tour.size - 2;
        int length = tour.shift.carrier.isTaxi ? stops : 1 + random.nextInt(Math.min(stops, LONGEST_STRING));
        int from = Math.max(1, Math.min(tour.positionOf(stop) - random.nextInt(length), 1 + stops - length));
        remove(slot, tour, from, from + length, true);
    }

    private void remove(int slot, Tour tour, int from, int to, boolean breaksToo) {
        int requestsBefore = removed.size();
        int breaksBefore = removed.breaks();
        goneBreak = -1;
        for (int k = from; k < to; k++) {
            int node = tour.node[k];
            if (!space.movable[node]) {
                continue;
            }
            if (nodes.isRider(node)) {
                removed.add(Nodes.request(node));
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
            removed.truncate(requestsBefore, breaksBefore);
        } else {
            changes.put(slot, rest);
        }
    }

    private void perhapsMove(int slot, int pause) {
        if (goneBreak < 0 && random.nextDouble() < CHANCE_TO_MOVE_BREAK) {
            goneBreak = pause;
            removed.addBreak(slot, pause);
        }
    }

    private boolean isGone(int node) {
        return nodes.isRider(node) ? removed.contains(Nodes.request(node)) : nodes.breakOf(node) == goneBreak;
    }
}
