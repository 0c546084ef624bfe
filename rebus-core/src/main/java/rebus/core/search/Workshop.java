package rebus.core.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Paranoia;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** One thread's copy of the schedule, with the tools to ruin and recreate it. {@link Walk} and {@link Squeeze} decide what to keep. */
final class Workshop {
    private static final double CHANCE_OF_TAIL_SWAP = 0.45;
    private static final double CHANCE_OF_RUIN_AFTER_SWAP = 0.3;

    private static final int STEPS_PER_FOCUS = 48;
    private static final int FEWEST_REQUESTS_TO_FOCUS = 600;
    private static final int MOST_DRAWS = 20;

    final Ground ground;
    final Router router;
    final RoutePool routes;
    final Trial trial;
    final Pool pool;
    final Ruin ruin;
    final Recreate recreate;
    final SplittableRandom random;
    final Scale scale = new Scale();

    private int focus;
    private long stepsAtFocus;
    private final TailSwap tailSwap;
    private final @Nullable Paranoia paranoia;

    Workshop(Ground ground, Schedule start, SplittableRandom random, boolean paranoid) {
        this.ground = ground;
        this.random = random;
        router = new Router(ground.problem);
        routes = new RoutePool(ground);
        trial = new Trial(ground.problem, new Schedule(start), routes);
        pool = new Pool(ground.problem);
        ruin = new Ruin(ground, router, trial, pool, random);
        recreate = new Recreate(ground, router, trial, pool, random);
        tailSwap = new TailSwap(ground, router, trial, pool, random);
        paranoia = paranoid ? new Paranoia(ground.problem) : null;
    }

    Schedule schedule() {
        return trial.schedule();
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
        scale.observeCostPerRequest((timed + legs) / ground.problem.requests());
        recreate.adaptTo(timed == 0 ? 0 : timed / (timed + legs));
    }

    /** How far uphill a step may go at a temperature, given as a multiple of the scale. */
    double threshold(double heat) {
        return Double.MIN_NORMAL - heat * scale.value() * StrictMath.log(1 - random.nextDouble());
    }

    /**
     * Fills the pool: first with some unserved requests, whose number it returns, and then by a ruin.
     *
     * @param notWorthTrying by request
     */
    int ruinSomewhere(double chanceNearUnserved, int mostUnserved, boolean[] notWorthTrying) {
        Schedule schedule = schedule();
        int unserved = schedule.unservedCount();
        int seed = nextSeed();
        if (unserved > 0 && random.nextDouble() < chanceNearUnserved) {
            int request = schedule.unserved(random.nextInt(unserved));
            seed = isWorthTrying(request, notWorthTrying) ? Nodes.pickup(request) + random.nextInt(2) : seed;
        }
        pool.clear();
        int[] near = ground.neighbours.of(seed);
        int candidates = unserved <= mostUnserved ? unserved : near.length;
        for (int index = 0; index < candidates && pool.size() < mostUnserved; index++) {
            int request = unserved <= mostUnserved ? schedule.unserved(index) : Nodes.request(near[index]);
            if (isWorthTrying(request, notWorthTrying)) {
                pool.add(request);
            }
        }
        int wereUnserved = pool.size();
        boolean swapped = random.nextDouble() < CHANCE_OF_TAIL_SWAP && tailSwap.around(seed);
        if (!swapped || random.nextDouble() < CHANCE_OF_RUIN_AFTER_SWAP) {
            ruin.around(seed);
        }
        return wereUnserved;
    }

    /** On a large day steps linger around one stop for a while, since what was learnt about its neighbours, and the processor's cache, then still serve. */
    private int nextSeed() {
        if (ground.problem.requests() < FEWEST_REQUESTS_TO_FOCUS) {
            return randomStop();
        }
        if (stepsAtFocus++ % STEPS_PER_FOCUS == 0) {
            focus = randomStop();
        }
        int[] near = ground.neighbours.of(focus);
        int seed = near[random.nextInt(1 + random.nextInt(near.length))];
        return trial.territory().hasRequest(Nodes.request(seed)) ? seed : randomStop();
    }

    /** Late in a live day most stops are fixed, and a step that starts at one is wasted. */
    private int randomStop() {
        int stop = trial.territory().randomStop(random);
        for (int draw = 1; draw < MOST_DRAWS && !ground.movable[stop]; draw++) {
            stop = trial.territory().randomStop(random);
        }
        return stop;
    }

    void finishStep(boolean keep) {
        if (keep) {
            trial.keep();
        } else {
            trial.undo();
        }
        if (paranoia != null) {
            paranoia.verify(schedule());
        }
    }

    private boolean isWorthTrying(int request, boolean[] notWorthTrying) {
        return schedule().slotOf(request) == Schedule.UNSERVED
                && !notWorthTrying[request]
                && trial.territory().hasRequest(request);
    }
}
