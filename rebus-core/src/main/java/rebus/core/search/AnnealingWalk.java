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

    /** Optional requests may pay only together, so some steps insert them for as much as all of them are worth. */
    private static final double CHANCE_TO_POOL_DECLINES = 0.3;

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
    private final Backoff roomMaking;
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
        roomMaking = new Backoff(worker.random, problem.requests());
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
        worker.restore(snapshot, subproblem);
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
        } else if (problem.links.hasPrecedences() && roomMaking.isDue()) {
            worker.recreate.makesRoom = true;
            roomMaking.record(finish(recreate(ruin(worker.space.hopeless), threshold), threshold));
            worker.recreate.makesRoom = false;
        } else {
            int wereUnserved = ruin(worker.space.hopeless);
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
        int wereUnserved = ruin(nobody);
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
        boolean keep = (service < 0 || (service == 0 && change < threshold)) && changes.holds();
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

    /** Lists the jobs of a step, and gives the number of unserved requests among them that are not optional. It notes their ranks. */
    private int ruin(boolean[] notWorthTrying) {
        int listed = worker.ruinSomewhere(CHANCE_NEAR_UNSERVED, MOST_UNSERVED_TRIED, notWorthTrying);
        int wereUnserved = 0;
        for (int index = 0; index < listed; index++) {
            if (!problem.declines.isOptional(removed.request(index))) {
                ranksBefore[wereUnserved++] = problem.ranks.of(removed.request(index));
            }
        }
        Arrays.sort(ranksBefore, 0, wereUnserved);
        return wereUnserved;
    }

    /** Negative if the result serves more than before, positive if less or if the step was given up. */
    private int recreate(int wereUnserved, double threshold) {
        worker.recreate.shuffle();
        int listed = removed.size();
        int breaksAfter = removed.breaks() == 0 ? -1 : worker.random.nextInt(listed + 1);
        double reserved = reserves.of(removed);
        double toRegain = declineCosts();
        double pooled = toRegain > 0 && worker.random.nextDouble() < CHANCE_TO_POOL_DECLINES ? toRegain : 0;
        int failed = 0;
        int service = -wereUnserved;
        for (int index = 0; index < listed; index++) {
            if (index == breaksAfter && !worker.recreate.insertBreaks()) {
                return 1;
            }
            int request = removed.request(index);
            reserved -= reserves.of(request);
            double budget = service < 0 ? Double.POSITIVE_INFINITY : threshold - changes.change() - reserved + toRegain;
            toRegain -= problem.declines.cost(request);
            if (worker.recreate.isLeftOut(request) || insert(request, budget, pooled)) {
                continue;
            }
            if (!worker.recreate.leaveOut(request)) {
                return 1;
            }
            if (!problem.declines.isOptional(request)) {
                // The requests are in order of rank, so this list is too.
                int lost = Math.max(1, problem.links.groupOf(request).length);
                Arrays.fill(ranksAfter, failed, failed + lost, problem.ranks.of(request));
                failed += lost;
                service = Score.compareUnserved(ranksAfter, failed, ranksBefore, wereUnserved);
                if (service > 0) {
                    return service;
                }
            }
        }
        return breaksAfter == listed && !worker.recreate.insertBreaks() ? 1 : service;
    }

    private boolean insert(int request, double budget, double pooled) {
        if (problem.declines.isOptional(request)) {
            return worker.recreate.insert(
                    request, Math.min(budget, Math.max(pooled, problem.declines.costOfGroup(request))));
        }
        double before = changes.change();
        boolean inserted = worker.recreate.insert(request, budget);
        if (inserted || budget > reserves.of(request)) {
            reserves.observe(request, inserted ? changes.change() - before : budget);
        }
        return inserted;
    }

    private double declineCosts() {
        double sum = 0;
        for (int index = 0; index < removed.size() && !problem.declines.isEmpty(); index++) {
            sum += problem.declines.cost(removed.request(index));
        }
        return sum;
    }
}
