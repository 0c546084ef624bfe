package rebus.core.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Paranoia;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Nodes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** One thread's copy of the schedule, with the tools to ruin and recreate it. {@link AnnealingWalk} and {@link AbsenceSearch} decide what to keep. */
final class Worker {
    private static final double CHANCE_OF_TAIL_SWAP = 0.45;
    private static final double CHANCE_OF_RUIN_AFTER_SWAP = 0.3;

    private static final int STEPS_PER_FOCUS = 48;
    private static final int FEWEST_REQUESTS_TO_FOCUS = 600;
    private static final int MOST_DRAWS = 20;

    final SearchSpace space;
    final Router router;
    final RoutePool routes;
    final StepChanges changes;
    final RemovedJobs removed;
    final Ruin ruin;
    final Recreate recreate;
    final SplittableRandom random;
    final CostScale scale = new CostScale();

    private int focus;
    private long stepsAtFocus;
    private final TailSwap tailSwap;
    private final @Nullable Paranoia paranoia;

    Worker(SearchSpace space, Schedule start, SplittableRandom random, boolean paranoid) {
        this.space = space;
        this.random = random;
        router = new Router(space.problem);
        routes = new RoutePool(space);
        changes = new StepChanges(space.problem, new Schedule(start), routes);
        router.lookAt(schedule().others());
        removed = new RemovedJobs(space.problem);
        ruin = new Ruin(space, router, changes, removed, random);
        recreate = new Recreate(space, router, changes, removed, ruin, random);
        tailSwap = new TailSwap(space, router, changes, removed, random);
        paranoia = paranoid ? new Paranoia(space.problem) : null;
    }

    Schedule schedule() {
        return changes.schedule();
    }

    /** Goes on from a snapshot. */
    void restore(Snapshot snapshot, Subproblem within) {
        changes.restore(snapshot, within);
        router.lookAt(schedule().others());
    }

    /** Whether a request is left alone for now, for the sake of those of higher priority. */
    boolean ignores(int request) {
        return space.neighbours.ignores(request);
    }

    /** Adapts to what the schedule's cost consists of. */
    void adapt() {
        double timed = 0;
        double legs = 0;
        for (int slot = 0; slot < schedule().slots(); slot++) {
            Tour tour = schedule().tour(slot);
            timed += tour.timedCost;
            for (int k = 1; k < tour.size && !tour.isIdle(); k++) {
                legs += tour.legCost[k];
            }
        }
        scale.observeCostPerRequest((timed + legs)
                / Math.max(1, space.problem.requests() - schedule().unservedCount()));
        recreate.setScale(scale.value());
    }

    /** How far uphill a step may go at a temperature, given as a multiple of the scale. */
    double threshold(double heat) {
        return Double.MIN_NORMAL - heat * scale.value() * StrictMath.log(1 - random.nextDouble());
    }

    /**
     * Lists the jobs to insert: first some unserved requests, whose number it returns, and then those that a ruin removes.
     *
     * @param notWorthTrying by request
     */
    int ruinSomewhere(double chanceNearUnserved, int mostUnserved, boolean[] notWorthTrying) {
        Schedule schedule = schedule();
        int unserved = schedule.unservedCount();
        int seed = nextSeed();
        if (unserved > 0 && random.nextDouble() < chanceNearUnserved) {
            int request = schedule.unserved(random.nextInt(unserved));
            for (int draw = 1;
                    draw < Math.min(unserved, MOST_DRAWS) && !isWorthTrying(request, notWorthTrying);
                    draw++) {
                request = schedule.unserved(random.nextInt(unserved));
            }
            seed = isWorthTrying(request, notWorthTrying) ? Nodes.pickup(request) + random.nextInt(2) : seed;
        }
        removed.clear();
        int[] near = space.neighbours.of(seed);
        int candidates = unserved <= mostUnserved ? unserved : near.length;
        for (int index = 0; index < candidates && removed.size() < mostUnserved; index++) {
            int request = unserved <= mostUnserved ? schedule.unserved(index) : Nodes.request(near[index]);
            if (isWorthTrying(request, notWorthTrying)) {
                removed.add(request);
                for (int other : space.problem.links.groupOf(request)) {
                    if (isWorthTrying(other, notWorthTrying)) {
                        removed.add(other);
                    }
                }
            }
        }
        int wereUnserved = removed.size();
        boolean swapped = random.nextDouble() < CHANCE_OF_TAIL_SWAP && tailSwap.around(seed);
        if (!swapped || random.nextDouble() < CHANCE_OF_RUIN_AFTER_SWAP) {
            ruin.around(seed);
        }
        if (space.problem.links.hasPairings() || space.problem.links.hasPrecedences()) {
            ruin.partners();
        }
        return wereUnserved;
    }

    /** On a large day steps linger around one stop for a while, since what was learnt about its neighbours, and the processor's cache, then still serve. */
    private int nextSeed() {
        if (space.problem.requests() < FEWEST_REQUESTS_TO_FOCUS) {
            return randomStop();
        }
        if (stepsAtFocus++ % STEPS_PER_FOCUS == 0) {
            focus = randomStop();
        }
        int[] near = space.neighbours.of(focus);
        int seed = near[random.nextInt(1 + random.nextInt(near.length))];
        return changes.subproblem().hasRequest(Nodes.request(seed)) ? seed : randomStop();
    }

    /** Late in a live day most stops are fixed, and a step that starts at one is wasted. */
    private int randomStop() {
        int stop = changes.subproblem().randomStop(random);
        for (int draw = 1; draw < MOST_DRAWS && (!space.movable[stop] || ignores(Nodes.request(stop))); draw++) {
            stop = changes.subproblem().randomStop(random);
        }
        return stop;
    }

    void finishStep(boolean keep) {
        if (keep) {
            changes.keep();
        } else {
            changes.undo();
        }
        if (paranoia != null) {
            paranoia.verify(schedule());
        }
    }

    private boolean isWorthTrying(int request, boolean[] notWorthTrying) {
        return schedule().slotOf(request) == Schedule.UNSERVED
                && !notWorthTrying[request]
                && !ignores(request)
                && changes.subproblem().hasRequest(request);
    }
}
