package rebus.core.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;
import rebus.core.route.Tour;

/**
 * Tries to do without what costs far more than an ordinary step: unserved requests, dear taxis and, when there are none, one
 * more dear vehicle. Their requests are <i>absent</i>, and a step is kept if those absent after it have been so less often than
 * those before, which makes the hard requests go in and the easy ones wait (Christiaens and Vanden Berghe 2020).
 */
final class Squeeze {
    /** A route is dear if it costs this many times the scale for each request. */
    private static final double DEAR = 10;

    private static final int MOST_ABSENT_TRIED = (int) T.d("absent", 8);
    private static final double NEAR = T.d("near", 0.5);
    private static final double HEAT = T.d("sheat", 1);
    private static final int LEEWAY = (int) T.d("leeway", 1000);

    private final Walk walk;
    private final Problem problem;
    private final Trial trial;
    private final Pool pool;
    private final long[] absentBefore;
    private final long[] absentSince;
    private long clock;
    private int fewestAbsent;
    private Snapshot best;

    Squeeze(Walk walk) {
        this.walk = walk;
        problem = walk.ground.problem;
        trial = walk.trial;
        pool = walk.pool;
        absentBefore = new long[problem.requests()];
        absentSince = new long[problem.requests()];
        best = walk.best();
    }

    static double dearFrom(Scale scale) {
        return DEAR * scale.value();
    }

    Snapshot best() {
        return best;
    }

    /** Starts from a schedule, and tells whether it has anything to do without. */
    boolean begin(Snapshot from) {
        best = from;
        walk.continueFrom(from);
        double dear = dearFrom(walk.scale);
        Schedule schedule = trial.schedule();

        for (int slot = 0; slot < schedule.slots(); slot++) {
            Tour tour = schedule.tour(slot);
            if (tour.shift.carrier.isTaxi && !tour.isIdle() && tour.cost() > dear * tour.requests) {
                empty(slot);
            }
        }
        trial.forbidAbove(dear, false);
        if (schedule.unservedCount() == 0) {
            emptyASmallDearRoute(dear);
        }
        Arrays.fill(absentBefore, 0);
        Arrays.fill(absentSince, clock);
        fewestAbsent = schedule.unservedCount();
        return fewestAbsent > 0;
    }

    void end() {
        trial.forbidAbove(Double.POSITIVE_INFINITY, true);
    }

    private void emptyASmallDearRoute(double dear) {
        int smallest = -1;
        double least = Double.POSITIVE_INFINITY;
        int driven = 0;
        for (int slot = 0; slot < problem.shifts.size(); slot++) {
            Tour tour = trial.schedule().tour(slot);
            double size = tour.requests * (1 + walk.random.nextDouble()) / tour.shift.carrier.useCost;
            driven += tour.isIdle() ? 0 : 1;
            if (!tour.isIdle()
                    && tour.shift.carrier.useCost > dear
                    && size < least
                    && IntStream.of(tour.node).allMatch(node -> walk.ground.movable[node])) {
                smallest = slot;
                least = size;
            }
        }
        if (smallest >= 0 && driven > 1) {
            empty(smallest);
        }
    }

    private void empty(int slot) {
        pool.clear();
        boolean emptied = walk.ruin.empty(slot);
        if (emptied) {
            trial.keep();
        } else {
            trial.undo();
        }
    }

    /** Makes one step, and tells whether there is still anything to do without. */
    boolean step() {
        Schedule schedule = trial.schedule();
        int wereAbsent = walk.ruinSomewhere(NEAR, MOST_ABSENT_TRIED);
        long weightBefore = 0;
        for (int index = 0; index < wereAbsent; index++) {
            weightBefore += weight(pool.request(index));
        }
        walk.recreate.shufflePool();
        boolean keep = walk.recreate.insertBreaks();
        long weightAfter = 0;
        int absent = 0;
        for (int index = 0; keep && index < pool.size(); index++) {
            if (!walk.recreate.insert(pool.request(index), Double.POSITIVE_INFINITY)) {
                weightAfter += weight(pool.request(index));
                absent++;
                keep = (absent < wereAbsent || weightAfter <= weightBefore)
                        && schedule.unservedCount() + absent - wereAbsent <= fewestAbsent + LEEWAY;
            }
        }
        keep = keep && (absent < wereAbsent || weightAfter < weightBefore || trial.change() < walk.threshold(HEAT));
        if (keep) {
            stopClocks();
        }
        walk.finishStep(keep);
        clock++;
        return schedule.unservedCount() >= fewestAbsent || noteRecord();
    }

    /** One more than the number of steps in which a request has been absent. */
    private long weight(int request) {
        return 1
                + absentBefore[request]
                + (trial.schedule().slotOf(request) == Schedule.UNSERVED ? clock - absentSince[request] : 0);
    }

    private void stopClocks() {
        for (int index = 0; index < pool.size(); index++) {
            int request = pool.request(index);
            absentBefore[request] = weight(request) - 1;
            absentSince[request] = clock;
        }
    }

    private boolean noteRecord() {
        fewestAbsent = trial.schedule().unservedCount();
        if (fewestAbsent == 0) {
            Snapshot now = trial.schedule().snapshot();
            if (T.LOG) {
                System.err.println("squeezed " + now.score().cost() + " at " + clock);
            }
            return begin(now.isBetterThan(best) ? now : best);
        }
        record = trial.schedule().snapshot();
        return true;
    }

    private @Nullable Snapshot record;

    /** Gives the absent of the best state so far whatever vehicle they need, which may be an improvement. */
    void settle() {
        if (record != null) {
            Schedule completed = new Schedule(trial.schedule());
            completed.restore(record);
            Construction.complete(completed, walk.router);
            Snapshot now = completed.snapshot();
            best = now.isBetterThan(best) ? now : best;
            record = null;
        }
    }
}
