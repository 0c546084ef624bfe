package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Score;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** One thread's simulated annealing. A step that serves more is always kept, and one that serves less never. */
final class Walk {
    private static final double CHANCE_NEAR_UNSERVED = 0.3;
    private static final int MOST_UNSERVED_TRIED = 3;

    /** One step in this many is taken to its end, however hopeless, to measure the {@link Scale}. */
    private static final int STEPS_PER_SAMPLE = 64;

    /** A change below this share of the cost may be mere rounding. */
    private static final double ROUNDING = 1e-12;

    private final Workshop shop;
    private final Problem problem;
    private final Trial trial;
    private final Pool pool;
    private final Reserves reserves;
    private final int[] ranksBefore;
    private final int[] ranksAfter;
    private Snapshot best;
    private double cost;
    private long steps;

    Walk(Workshop shop) {
        this.shop = shop;
        problem = shop.ground.problem;
        trial = shop.trial;
        pool = shop.pool;
        reserves = new Reserves(problem.requests(), shop.scale);
        ranksBefore = new int[problem.requests()];
        ranksAfter = new int[problem.requests()];
        best = now();
    }

    Snapshot now() {
        return shop.schedule().snapshot();
    }

    /** The best since {@link #continueFrom}. */
    Snapshot best() {
        return best;
    }

    void continueFrom(Snapshot snapshot, Territory territory) {
        trial.restore(snapshot, territory);
        shop.adapt();
        best = snapshot;
        cost = snapshot.score().cost();
    }

    /** The threshold is drawn first, so that a hopeless step can be given up early. */
    void step(double heat) {
        boolean sample = steps++ % STEPS_PER_SAMPLE == 0 || !shop.scale.isKnown();
        double threshold = shop.threshold(heat);
        int wereUnserved = shop.ruinSomewhere(CHANCE_NEAR_UNSERVED, MOST_UNSERVED_TRIED, shop.ground.hopeless);
        int service = recreate(wereUnserved, sample ? Double.POSITIVE_INFINITY : threshold);
        double change = trial.change();
        if (sample && service == 0 && change > ROUNDING * cost && trial.isOrdinary()) {
            shop.scale.observeRise(change);
        }
        boolean keep = service < 0 || (service == 0 && change < threshold);
        shop.finishStep(keep);
        cost += keep ? change : 0;
        if (keep && (service < 0 || cost < best.score().cost() * (1 - ROUNDING))) {
            Snapshot now = now();
            cost = now.score().cost();
            best = best.orBetter(now);
        }
    }

    /** Negative if the result serves more than before, positive if less or if the step was given up. */
    private int recreate(int wereUnserved, double threshold) {
        for (int index = 0; index < wereUnserved; index++) {
            ranksBefore[index] = problem.ranks.of(pool.request(index));
        }
        Arrays.sort(ranksBefore, 0, wereUnserved);
        shop.recreate.shufflePool();
        int breaksAfter = pool.breaks() == 0 ? -1 : shop.random.nextInt(pool.size() + 1);
        double reserved = reserves.of(pool);
        int failed = 0;
        int service = -wereUnserved;
        for (int index = 0; index < pool.size(); index++) {
            if (index == breaksAfter && !shop.recreate.insertBreaks()) {
                return 1;
            }
            int request = pool.request(index);
            reserved -= reserves.of(request);
            double before = trial.change();
            double budget = service < 0 ? Double.POSITIVE_INFINITY : threshold - before - reserved;
            boolean inserted = shop.recreate.insert(request, budget);
            if (inserted || budget > reserves.of(request)) {
                reserves.observe(request, inserted ? trial.change() - before : budget);
            }
            if (!inserted) {
                // The pool is in order of rank, so this list is too.
                ranksAfter[failed++] = problem.ranks.of(request);
                service = Score.compareUnserved(ranksAfter, failed, ranksBefore, wereUnserved);
                if (service > 0) {
                    return service;
                }
            }
        }
        return breaksAfter == pool.size() && !shop.recreate.insertBreaks() ? 1 : service;
    }
}
