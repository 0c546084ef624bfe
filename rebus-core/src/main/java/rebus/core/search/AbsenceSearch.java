package rebus.core.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import rebus.core.insertion.Construction;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;
import rebus.core.route.Tour;

/**
 * One attempt to do without what costs far more than an ordinary step: unserved requests and dear taxis or, when there are
 * none, one more dear vehicle. Their requests are <i>absent</i>, and a step is kept if those absent after it have been so less
 * often than those before, which makes the hard requests go in and the easy ones wait (Christiaens and Vanden Berghe 2020).
 */
final class AbsenceSearch {
    private static final int MOST_ABSENT_TRIED = 8;
    private static final double CHANCE_NEAR_ABSENT = 0.5;
    private static final double HEAT = 1;

    private final Worker worker;
    private final SearchSpace space;
    private final Problem problem;
    private final Schedule schedule;
    private final RemovedJobs removed;
    private final Absences absences;

    /** The last rank with unserved requests. Those before it have had their turn, and may not be made to wait. */
    private final int rank;

    /** By request: whether it is not tried while it is absent. */
    private final boolean[] givenUp;

    private final int stranded;
    /** Else an absent request is sure to get a vehicle in the end, and the rest of its group may stay. */
    private final boolean keepsGroupsWhole;

    private Snapshot record;
    private int records;

    AbsenceSearch(Worker worker, Snapshot from) {
        this.worker = worker;
        space = worker.space;
        problem = space.problem;
        schedule = worker.schedule();
        removed = worker.removed;
        worker.restore(from, Subproblem.whole(problem));
        worker.changes.doWithout(worker.scale.dear());
        givenUp = space.beyondFleet.clone();
        for (int request = 0; request < givenUp.length; request++) {
            givenUp[request] |= problem.declines.isOptional(request);
        }
        int[] unserved = schedule.unserved();
        rank = Arrays.stream(unserved)
                .filter(request -> !givenUp[request] && !worker.ignores(request))
                .map(problem.ranks::of)
                .max()
                .orElse(0);
        for (int request : unserved) {
            givenUp[request] |= problem.ranks.of(request) != rank;
        }
        keepsGroupsWhole = Arrays.stream(unserved).anyMatch(request -> !givenUp[request] && !worker.ignores(request));
        emptyDearHires();
        stranded = (int) Arrays.stream(schedule.unserved())
                .filter(request ->
                        !problem.declines.isOptional(request) && (givenUp[request] || worker.ignores(request)))
                .count();
        if (schedule.missingCount() == stranded) {
            emptyASmallDearRoute();
        }
        absences = new Absences(schedule, problem.requests());
        record = schedule.snapshot();
    }

    /** Whether any request that it tries is still absent. */
    boolean isOpen() {
        return record.score().unserved() > stranded;
    }

    /** How often it has had fewer absent than ever. */
    int records() {
        return records;
    }

    /** The state with the fewest absent, who are then given whatever vehicle they need. */
    Snapshot result() {
        Schedule completed = new Schedule(schedule);
        completed.restore(record.tours());
        Construction.complete(completed, worker.router, request -> !worker.ignores(request));
        worker.router.lookAt(schedule.others());
        return completed.snapshot();
    }

    /** Makes one step, and tells whether it is still open. */
    boolean step() {
        int wereAbsent = worker.ruinSomewhere(CHANCE_NEAR_ABSENT, MOST_ABSENT_TRIED, givenUp);
        long relief = 0;
        for (int index = 0; index < wereAbsent; index++) {
            relief += absences.weight(removed.request(index));
        }
        worker.recreate.shuffle();
        boolean keep = worker.recreate.insertBreaks();
        int fewer = wereAbsent;
        for (int index = 0; keep && index < removed.size(); index++) {
            int request = removed.request(index);
            boolean optional = problem.declines.isOptional(request);
            if (worker.recreate.isLeftOut(request)
                    || worker.recreate.insert(
                            request, optional ? problem.declines.costOfGroup(request) : Double.POSITIVE_INFINITY)) {
                continue;
            }
            int[] group = problem.links.groupOf(request);
            boolean alone = group.length == 0 || !needsItsGroup(request);
            keep = alone || worker.recreate.leaveOut(request);
            for (int k = 0; !optional && k < (alone ? 1 : group.length); k++) {
                int absent = alone ? request : group[k];
                // Those that were absent and are not in this step count neither before nor after it.
                if (removed.contains(absent)) {
                    relief -= absences.weight(absent);
                    fewer--;
                    keep &= mayWait(absent);
                }
            }
            keep &= fewer > 0 || relief >= 0;
        }
        keep = keep
                && (fewer > 0 || relief > 0 || worker.changes.change() < worker.threshold(HEAT))
                && worker.changes.holds();
        for (int index = 0; keep && index < removed.size(); index++) {
            absences.settle(removed.request(index));
        }
        worker.finishStep(keep);
        absences.tick();
        if (schedule.missingCount() < record.score().unserved()) {
            record = schedule.snapshot();
            records++;
        }
        return isOpen();
    }

    private boolean needsItsGroup(int request) {
        return problem.declines.isOptional(request) || (keepsGroupsWhole && space.beyondTaxis[request]);
    }

    private boolean mayWait(int request) {
        return problem.ranks.of(request) >= rank || schedule.slotOf(request) == Schedule.UNSERVED;
    }

    private void emptyDearHires() {
        for (int slot = 0; slot < schedule.slots(); slot++) {
            Tour tour = schedule.tour(slot);
            if (tour.shift.carrier.isTaxi
                    && (tour.cost() > worker.scale.dear() * tour.requests || LastResort.count(problem, tour) > 0)) {
                empty(slot);
            }
        }
    }

    private void emptyASmallDearRoute() {
        int smallest = -1;
        double least = Double.POSITIVE_INFINITY;
        int driven = 0;
        for (int slot = 0; slot < problem.shifts.size(); slot++) {
            Tour tour = schedule.tour(slot);
            double size = tour.requests * (1 + worker.random.nextDouble()) / tour.shift.carrier.useCost;
            driven += tour.isIdle() ? 0 : 1;
            if (!tour.isIdle()
                    && tour.shift.carrier.useCost > worker.scale.dear()
                    && size < least
                    && IntStream.of(tour.node).allMatch(node -> space.movable[node])) {
                smallest = slot;
                least = size;
            }
        }
        if (smallest >= 0 && driven > 1) {
            empty(smallest);
        }
    }

    private void empty(int slot) {
        removed.clear();
        worker.finishStep(worker.ruin.empty(slot));
    }
}
