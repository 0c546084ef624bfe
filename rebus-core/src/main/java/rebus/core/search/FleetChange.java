package rebus.core.search;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.QuickInserter;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Opens or closes a whole route in one step. An ordinary step moves a few requests that lie close together, and so never
 * gathers enough of them to pay for a vehicle, nor frees one.
 */
final class FleetChange {
    private static final int MOST_FROM_TAXIS = 120;
    private static final int MOST_FROM_FLEET = 24;
    private static final int PRICED = 3;

    private final Worker worker;
    private final Problem problem;
    private final Router router;
    private final StepChanges changes;
    private final SplittableRandom random;
    private final QuickInserter inserter;
    private final Choices only = new Choices();

    FleetChange(Worker worker) {
        this.worker = worker;
        problem = worker.space.problem;
        router = worker.router;
        changes = worker.changes;
        random = worker.random;
        inserter = new QuickInserter(router, () -> false);
    }

    /** Fills an idle shift with requests that cost less there, leaving aside what it costs to set out. Tells whether it did. */
    boolean open() {
        Schedule schedule = changes.schedule();
        int[] byTaxi = sample(MOST_FROM_TAXIS, problem.requests(), request -> isMovable(request, true));
        int[] declined =
                problem.declines.isEmpty() ? new int[0] : sample(MOST_FROM_TAXIS, problem.requests(), this::isDeclined);
        int slot = anyShift(
                tour -> tour.isIdle() && (byTaxi.length + declined.length > 0 || tour.shift.carrier.useCost > 0));
        if (slot < 0) {
            return false;
        }
        for (int request : declined) {
            acceptIfCheaper(request, slot);
        }
        int[] byFleet = sample(MOST_FROM_FLEET, problem.requests(), request -> isMovable(request, false));
        for (int[] requests : new int[][] {byTaxi, byFleet}) {
            for (int request : requests) {
                moveIfCheaper(request, slot);
            }
        }
        return !schedule.tour(slot).isIdle();
    }

    /** Removes all requests of a route that may not be worth driving, and tells whether it did. */
    boolean close() {
        int slot = anyShift(tour -> !tour.isIdle() && (tour.shift.carrier.useCost > 0 || !problem.declines.isEmpty()));
        return slot >= 0 && worker.ruin.empty(slot);
    }

    private void moveIfCheaper(int request, int slot) {
        int home = changes.slotOf(request);
        Tour from = changes.schedule().tour(home);
        Tour rest = router.without(from, request);
        if (rest == null) {
            return;
        }
        Tour into = changes.schedule().tour(slot);
        double worth = into.isIdle() || LastResort.applies(problem, from.shift, request)
                ? Double.POSITIVE_INFINITY
                : from.cost() - rest.cost();
        only.clear();
        only.add(into, slot);
        Insertion insertion = inserter.cheap(request, only, PRICED, worth);
        if (insertion != null && insertion.cost() < worth) {
            changes.put(home, rest);
            changes.put(slot, insertion.tour());
        }
    }

    /** With its group, all in the one slot. */
    private void acceptIfCheaper(int request, int slot) {
        Tour before = changes.schedule().tour(slot);
        double change = changes.change();
        int[] group = problem.links.groupOf(request);
        boolean fits = true;
        for (int leg : group.length == 0 ? new int[] {request} : group) {
            only.clear();
            only.add(changes.schedule().tour(slot), slot);
            Insertion insertion = fits ? inserter.cheap(leg, only, PRICED, Double.POSITIVE_INFINITY) : null;
            fits = insertion != null;
            if (insertion != null) {
                changes.put(slot, insertion.tour());
            }
        }
        if (!fits || (!before.isIdle() && changes.change() >= change)) {
            changes.put(slot, before);
        }
    }

    /** Of a group, only the first. */
    private boolean isDeclined(int request) {
        int[] group = problem.links.groupOf(request);
        return problem.declines.isOptional(request)
                && changes.schedule().slotOf(request) == Schedule.UNSERVED
                && changes.subproblem().hasRequest(request)
                && !worker.ignores(request)
                && (group.length == 0 || group[0] == request);
    }

    private boolean isMovable(int request, boolean byTaxi) {
        int slot = changes.slotOf(request);
        return slot != Schedule.UNSERVED
                && worker.space.movable[Nodes.pickup(request)]
                && !worker.space.beyondFleet[request]
                && changes.schedule().tour(slot).shift.carrier.isTaxi == byTaxi;
    }

    /** The slot of a random shift of the own fleet that the step may use; -1 if none suits. */
    private int anyShift(Predicate<Tour> suits) {
        int[] found = sample(1, problem.shifts.size(), slot -> {
            Tour tour = changes.schedule().tour(slot);
            return !tour.shift.carrier.isTaxi && changes.mayUse(slot) && suits.test(tour);
        });
        return found.length == 0 ? -1 : found[0];
    }

    /** At most so many of the numbers below a bound that suit, in random order. */
    private int[] sample(int most, int bound, IntPredicate suits) {
        int[] all = IntStream.range(0, bound).filter(suits).toArray();
        int[] drawn = new int[Math.min(most, all.length)];
        for (int index = 0; index < drawn.length; index++) {
            int pick = random.nextInt(index, all.length);
            drawn[index] = all[pick];
            all[pick] = all[index];
        }
        return drawn;
    }
}
