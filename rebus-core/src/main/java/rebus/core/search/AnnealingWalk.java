package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Score;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** One thread's simulated annealing. A step that serves more is always kept, and one that serves less never. */
final class AnnealingWalk {
    private static final double CHANCE_NEAR_UNSERVED = 0.3;
    private static final int MOST_UNSERVED_TRIED = 3;

    /** One step in this many is taken to its end, however hopeless, to measure the {@link CostScale}. */
    private static final int STEPS_PER_SAMPLE = 64;

    /** A change below this share of the cost may be mere rounding. */
    private static final double ROUNDING = 1e-12;

    private final Worker worker;
    private final Problem problem;
    private final StepChanges changes;
    private final RemovedJobs removed;
    private final CostReserves reserves;
    private final FleetChange fleetChange;
    private final JointInsertion jointInsertion;
    private final Backoff fleetChanges;
    private final Backoff jointInsertions;
    private final boolean[] nobody;
    private final int[] ranksBefore;
    private final int[] ranksAfter;
    private Snapshot best;
    private double cost;
    private long steps;

    AnnealingWalk(Worker worker) {
        this.worker = worker;
        problem = worker.space.problem;
        changes = worker.changes;
        removed = worker.removed;
        reserves = new CostReserves(problem.requests(), worker.scale);
        fleetChange = new FleetChange(worker);
        jointInsertion = new JointInsertion(worker);
        fleetChanges = new Backoff(worker.random, problem.requests());
        jointInsertions = new Backoff(worker.random, problem.requests());
        nobody = new boolean[problem.requests()];
        ranksBefore = new int[problem.requests()];
        ranksAfter = new int[problem.requests()];
        best = now();
    }

    Snapshot now() {
        return worker.schedule().snapshot();
    }

    /** The best since {@link #continueFrom}. */
    Snapshot best() {
        return best;
    }

    void continueFrom(Snapshot snapshot, Subproblem subproblem) {
        changes.restore(snapshot, subproblem);
        worker.adapt();
        best = snapshot;
        cost = snapshot.score().cost();
    }

    /** The threshold is drawn first, so that a hopeless step can be given up early. */
    void step(double heat) {
        boolean sample = steps++ % STEPS_PER_SAMPLE == 0 || !worker.scale.isKnown();
        double threshold = worker.threshold(heat);
        if (worker.space.hasFleetToChoose && fleetChanges.isDue()) {
            fleetChanges.record(finish(changeFleet(threshold), threshold));
        } else if (jointInsertions.isDue()) {
            jointInsertions.record(finish(insertJointly(threshold), threshold) && jointInsertion.hasMended());
        } else {
            int wereUnserved =
                    noteRanks(worker.ruinSomewhere(CHANCE_NEAR_UNSERVED, MOST_UNSERVED_TRIED, worker.space.hopeless));
            int service = recreate(wereUnserved, sample ? Double.POSITIVE_INFINITY : threshold);
            if (sample && service == 0 && changes.isOrdinary() && changes.costChange() > ROUNDING * cost) {
                worker.scale.observeRise(changes.costChange());
                worker.recreate.setScale(worker.scale.value());
            }
            finish(service, threshold);
        }
    }

    private int changeFleet(double threshold) {
        removed.clear();
        if (worker.random.nextBoolean()) {
            return fleetChange.open() ? 0 : 1;
        }
        return fleetChange.close() ? recreate(0, threshold) : 1;
    }

    /** A request that no vehicle can carry alone may still fit with another, so all are worth trying. */
    private int insertJointly(double threshold) {
        int wereUnserved = noteRanks(worker.ruinSomewhere(CHANCE_NEAR_UNSERVED, MOST_UNSERVED_TRIED, nobody));
        if (removed.size() > 0) {
            boolean unservedFirst = wereUnserved > 0 && worker.random.nextBoolean();
            jointInsertion.insert(
                    removed.request(worker.random.nextInt(unservedFirst ? wereUnserved : removed.size())));
        }
        return recreate(wereUnserved, threshold);
    }

    /** Keeps or undoes the step, and tells whether it gave the best schedule so far. */
    private boolean finish(int service, double threshold) {
        double change = changes.change();
        boolean keep = service < 0 || (service == 0 && change < threshold);
        cost += keep ? changes.costChange() : 0;
        worker.finishStep(keep);
        if (!keep
                || (service == 0
                        && change > -StepChanges.LAST_RESORT
                        && cost >= best.score().cost() * (1 - ROUNDING))) {
            return false;
        }
        Snapshot now = now();
        cost = now.score().cost();
        boolean better = now.isBetterThan(best);
        best = better ? now : best;
        return better;
    }

    /** Notes the ranks of the unserved requests that the list begins with, and gives their number back. */
    private int noteRanks(int wereUnserved) {
        for (int index = 0; index < wereUnserved; index++) {
            ranksBefore[index] = problem.ranks.of(removed.request(index));
        }
        Arrays.sort(ranksBefore, 0, wereUnserved);
        return wereUnserved;
    }

    /** Negative if the result serves more than before, positive if less or if the step was given up. */
    private int recreate(int wereUnserved, double threshold) {
        worker.recreate.shuffle();
        int breaksAfter = removed.breaks() == 0 ? -1 : worker.random.nextInt(removed.size() + 1);
        double reserved = reserves.of(removed);
        int failed = 0;
        int service = -wereUnserved;
        for (int index = 0; index < removed.size(); index++) {
            if (index == breaksAfter && !worker.recreate.insertBreaks()) {
                return 1;
            }
            int request = removed.request(index);
            reserved -= reserves.of(request);
            double before = changes.change();
            double budget = service < 0 ? Double.POSITIVE_INFINITY : threshold - before - reserved;
            boolean inserted = worker.recreate.insert(request, budget);
            if (inserted || budget > reserves.of(request)) {
                reserves.observe(request, inserted ? changes.change() - before : budget);
            }
            if (!inserted) {
                // The requests are in order of rank, so this list is too.
                ranksAfter[failed++] = problem.ranks.of(request);
                service = Score.compareUnserved(ranksAfter, failed, ranksBefore, wereUnserved);
                if (service > 0) {
                    return service;
                }
            }
        }
        return breaksAfter == removed.size() && !worker.recreate.insertBreaks() ? 1 : service;
    }
}
