package rebus.core.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Paranoia;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Score;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** One thread's way through the schedules: ruin and recreate, accepted as in simulated annealing. */
final class Walk {
    private static final double CHANCE_OF_TAIL_SWAP = T.d("tail", 0.4);
    private static final int MOST_UNSERVED_TRIED = (int) T.d("tried", 3);

    /** One step in this many is taken to its end, however hopeless, to measure the {@link Scale}. */
    private static final int STEPS_PER_SAMPLE = 64;

    private static final double AFTER = T.d("after", 0.3);
final Ground ground;
    final Router router;
    final Trial trial;
    final Pool pool;
    final Ruin ruin;
    final Recreate recreate;
    final SplittableRandom random;
    final Scale scale = new Scale();
    final RoutePool routes;
    boolean pooling;

    private final Problem problem;
    private final TailSwap tailSwap;
    private final @Nullable Paranoia paranoia;
    private final int[] ranksBefore;
    private final int[] ranksAfter;
    private Snapshot best;
    private double cost;
    private boolean servesMoreThanBest;
    private long steps;

    Walk(Ground ground, Schedule start, SplittableRandom random, boolean paranoid) {
        this.ground = ground;
        this.random = random;
        problem = ground.problem;
        router = new Router(problem);
        trial = new Trial(new Schedule(start));
        pool = new Pool(problem);
        routes = new RoutePool(ground);
        trial.onKept = tour -> {
            if (pooling) {
                routes.add(tour);
            }
        };
        ruin = new Ruin(ground, router, trial, pool, random);
        recreate = new Recreate(ground, router, trial, pool, random);
        tailSwap = new TailSwap(ground, router, trial, pool, random);
        paranoia = paranoid ? new Paranoia(problem) : null;
        ranksBefore = new int[problem.requests()];
        ranksAfter = new int[problem.requests()];
        best = start.snapshot();
        continueFrom(best);
    }

    Schedule schedule() {
        return trial.schedule();
    }

    long steps() {
        return steps;
    }

    double cost() {
        return cost;
    }

    /** The best since {@link #continueFrom}. */
    Snapshot best() {
        return best;
    }

    void continueFrom(Snapshot snapshot) {
        trial.restore(snapshot);
        best = snapshot;
        servesMoreThanBest = false;
        refresh();
    }

    /** Sums the cost anew, as its changes carry rounding errors, and adapts to what it consists of. */
    void refresh() {
        cost = schedule().cost();
        double timed = 0;
        double legs = 0;
        for (int slot = 0; slot < schedule().slots(); slot++) {
            Tour tour = schedule().tour(slot);
            timed += tour.timedCost;
            legs += tour.isIdle() ? 0 : Arrays.stream(tour.legCost).sum();
        }
        recreate.adaptTo(timed == 0 ? 0 : timed / (timed + legs));
    }

    /** Makes one step at a temperature, given as a multiple of the scale. Returns whether it was kept. */
    boolean step(double heat) {
        boolean sample = !scale.isKnown() || steps % STEPS_PER_SAMPLE == 0;
        double threshold = threshold(heat);
        int wereUnserved = ruinSomewhere(0.3, MOST_UNSERVED_TRIED);
        int service = recreateAll(wereUnserved, sample ? Double.POSITIVE_INFINITY : threshold);
        double change = trial.change();
        if (sample && service == 0 && change > 1e-9 * cost / problem.requests() && trial.isOrdinary()) {
            scale.observe(change);
        }
        boolean keep = service < 0 || (service == 0 && change < threshold);
        finishStep(keep);
        if (keep) {
            cost += change;
            servesMoreThanBest |= service < 0;
            noteIfBest();
        }
        return keep;
    }

    /** How far uphill this step may go. It is drawn first, so that a hopeless step can be given up early. */
    double threshold(double heat) {
        return Double.MIN_NORMAL - heat * scale.value() * StrictMath.log(1 - random.nextDouble());
    }

    /** Fills the pool, and returns how many in it were unserved. */
    int ruinSomewhere(double chanceNearUnserved, int mostUnserved) {
        Schedule schedule = schedule();
        pool.clear();
        int unserved = schedule.unservedCount();
        boolean nearUnserved = unserved > 0 && random.nextDouble() < chanceNearUnserved;
        int seed = nearUnserved
                ? Nodes.pickup(schedule.unserved(random.nextInt(unserved))) + random.nextInt(2)
                : random.nextInt(2 * problem.requests());
        if (unserved > 0 && unserved <= mostUnserved) {
            for (int index = 0; index < unserved; index++) {
                pool.add(schedule.unserved(index));
            }
        } else if (unserved > 0) {
            int[] near = ground.neighbours.of(seed);
            for (int rank = 0; rank < near.length && pool.size() < mostUnserved; rank++) {
                if (schedule.slotOf(Nodes.request(near[rank])) == Schedule.UNSERVED) {
                    pool.add(Nodes.request(near[rank]));
                }
            }
        }
        int wereUnserved = pool.size();
        if (!(random.nextDouble() < CHANCE_OF_TAIL_SWAP && tailSwap.around(seed)) || random.nextDouble() < AFTER) { ruin.around(seed); }
        return wereUnserved;
    }

    /** Negative if the result serves more than before, positive if less or if the step was given up. */
    private int recreateAll(int wereUnserved, double threshold) {
        for (int index = 0; index < wereUnserved; index++) {
            ranksBefore[index] = problem.ranks.of(pool.request(index));
        }
        Arrays.sort(ranksBefore, 0, wereUnserved);
        recreate.shufflePool();
        int breaksAfter = pool.breaks() == 0 ? -1 : random.nextInt(pool.size() + 1);
        int failed = 0;
        int service = -wereUnserved;
        for (int index = 0; index < pool.size(); index++) {
            if (index == breaksAfter && !recreate.insertBreaks()) {
                return 1;
            }
            int request = pool.request(index);
            if (!recreate.insert(request, service < 0 ? Double.POSITIVE_INFINITY : threshold - trial.change())) {
                // The pool is in order of rank, so this list is too.
                ranksAfter[failed++] = problem.ranks.of(request);
                service = Score.compareUnserved(ranksAfter, failed, ranksBefore, wereUnserved);
                if (service > 0) {
                    return service;
                }
            }
        }
        return breaksAfter == pool.size() && !recreate.insertBreaks() ? 1 : service;
    }

    void finishStep(boolean keep) {
        steps++;
        if (keep) {
            trial.keep();
        } else {
            trial.undo();
        }
        if (paranoia != null) {
            paranoia.verify(schedule());
        }
    }

    private void noteIfBest() {
        if (servesMoreThanBest || cost < best.score().cost() * (1 - 1e-12)) {
            Snapshot now = schedule().snapshot();
            cost = now.score().cost();
            servesMoreThanBest = false;
            best = now.isBetterThan(best) ? now : best;
        }
    }
}
