package rebus.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Plans the requests of high priority alone while any of them is unserved, and only then lets the others back in. With those in
 * the routes, the search could rearrange the first only in ways that keep the others too.
 */
final class PriorityStages {
    /** A stage takes at most this share of the effort that is left before {@link #ALL_BACK_AT}. */
    private static final double SHARE = 0.9;

    private static final double ALL_BACK_AT = 0.9;

    private final SearchSpace space;
    private final Problem problem;
    private final SearchThreads threads;
    private final BestSchedule best;
    private final List<Worker> workers;
    private final Router router;
    private final Schedule schedule;

    PriorityStages(SearchThreads threads, BestSchedule best, List<Worker> workers) {
        this.threads = threads;
        this.best = best;
        this.workers = workers;
        space = workers.get(0).space;
        problem = space.problem;
        router = workers.get(0).router;
        schedule = new Schedule(workers.get(0).schedule());
    }

    /** Runs a stage for each rank but the last that has unserved requests. */
    void run(SplittableRandom random) {
        OptionalInt rank = firstUnservedRank(best.best(), 0);
        while (rank.orElse(Integer.MAX_VALUE) < problem.ranks.count() - 1 && threads.hasLeftBefore(ALL_BACK_AT)) {
            serve(rank.getAsInt(), random);
            rank = firstUnservedRank(best.best(), rank.getAsInt() + 1);
        }
    }

    private void serve(int rank, SplittableRandom random) {
        space.neighbours.ignoreRanksAfter(rank);
        BestSchedule alone = new BestSchedule(withoutRanksAfter(rank), threads, progress -> best.report());
        double until = threads.spent() + SHARE * (ALL_BACK_AT - threads.spent());
        threads.endEarlyWhen(() -> firstUnservedRank(alone.best(), rank).orElse(-1) != rank);
        new Phases(threads, alone, workers, random, until).runWithoutRecombining();
        threads.endEarlyWhen(() -> false);
        space.neighbours.ignoreRanksAfter(Integer.MAX_VALUE);
        schedule.restore(alone.best().tours());
        Construction.complete(schedule, router);
        best.offer(schedule.snapshot());
    }

    /** The first from this one on with an unserved request that some vehicle could carry. */
    private OptionalInt firstUnservedRank(Snapshot snapshot, int from) {
        return Arrays.stream(snapshot.score().unservedRequests())
                .filter(request -> !space.hopeless[request])
                .map(problem.ranks::of)
                .filter(rank -> rank >= from)
                .min();
    }

    private Snapshot withoutRanksAfter(int rank) {
        schedule.restore(best.best().tours());
        router.lookAt(schedule.others());
        IntPredicate lower = node ->
                problem.nodes.isRider(node) && space.movable[node] && problem.ranks.of(Nodes.request(node)) > rank;
        for (int slot = 0; slot < schedule.slots(); slot++) {
            router.draftWithout(schedule.tour(slot), lower);
            Tour rest = router.build();
            if (rest != null) {
                schedule.put(slot, rest);
            }
        }
        return schedule.snapshot();
    }
}
