package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Cools the walks of all threads together, in stages.
 *
 * <p>With routes enough and steps too few, each thread works on a subproblem of its own, and they are joined after each
 * stage. Otherwise all start a stage from the same schedule, and the one that ends it best leads the next.
 */
final class Annealing {
    /** Temperatures, in multiples of the {@link CostScale}. */
    static final double HOT = 0.55;

    static final double COLD = 0.08;
    private static final double QUENCHED = 0.015;
    private static final double COLD_AT = 0.9;
    private static final int FEWEST_ROUTES_PER_SUBPROBLEM = 8;
    private static final int STAGES = 12;

    /** With fewer steps than this for each request there is no time to recover from full heat, nor for threads to do the same work. */
    private static final double AMPLE_STEPS = 400;

    private static final double LEAST_WARMTH = 0.1;

    /** A short search that cooled as far as a long one would freeze with many of its steps to come. */
    private static final double MOST_ABOVE_COLD = 2;

    private final Problem problem;
    private final SearchThreads threads;
    private final BestSchedule best;
    private final List<AnnealingWalk> walks;
    private final Schedule joined;
    private final SplittableRandom random;
    private final Router router;
    private long stepsBefore;

    Annealing(
            Problem problem, SearchThreads threads, BestSchedule best, List<Worker> workers, SplittableRandom random) {
        this.problem = problem;
        this.threads = threads;
        this.best = best;
        this.random = random;
        walks = workers.stream().map(AnnealingWalk::new).toList();
        joined = new Schedule(workers.get(0).schedule());
        router = workers.get(0).router;
    }

    /** Counts steps from now on. */
    void beginCounting() {
        stepsBefore = threads.steps();
    }

    /** The steps made and to come, as a multiple of what is ample. */
    double plenty() {
        return (threads.steps() - stepsBefore + threads.stepsLeft()) / (AMPLE_STEPS * problem.requests());
    }

    /** Goes from the best schedule at a temperature until this share of the effort is spent. */
    void cool(double until, double hot) {
        double from = threads.spent();
        DoubleSupplier heat = () -> warmth() * heatAt((threads.spent() - from) / (until - from), hot);
        Snapshot current = best.best();
        while (threads.hasLeftBefore(until)) {
            long routes =
                    current.tours().stream().filter(tour -> !tour.isIdle()).count();
            int parts =
                    plenty() < walks.size() ? (int) Math.min(walks.size(), routes / FEWEST_ROUTES_PER_SUBPROBLEM) : 1;
            current = parts > 1
                    ? dividedStage(current, parts, heat)
                    : sharedStage(current, Math.min(until, threads.spent() + (until - from) / STAGES), heat);
        }
    }

    /** Slowly while the routes take shape, and then quickly to shake out what is only noise. */
    private double heatAt(double progress, double start) {
        double cold = COLD * Math.max(1, MOST_ABOVE_COLD / Math.sqrt(Math.max(1, plenty())));
        double hot = Math.max(start, cold);
        return progress < COLD_AT
                ? hot * StrictMath.pow(cold / hot, progress / COLD_AT)
                : cold * StrictMath.pow(QUENCHED / cold, (progress - COLD_AT) / (1 - COLD_AT));
    }

    private double warmth() {
        return Math.max(LEAST_WARMTH, Math.min(1, Math.sqrt(plenty())));
    }

    private Snapshot sharedStage(Snapshot from, double until, DoubleSupplier heat) {
        Subproblem whole = Subproblem.whole(problem);
        walks.forEach(walk -> walk.continueFrom(from, whole));
        do {
            round(heat.getAsDouble());
            best.offer(bestOf(0, 1, AnnealingWalk::best));
        } while (threads.hasLeftBefore(until));
        return bestOf(0, 1, AnnealingWalk::now);
    }

    private Snapshot dividedStage(Snapshot from, int parts, DoubleSupplier heat) {
        joined.restore(from.tours());
        Decomposition decomposition = new Decomposition(problem, joined, parts, random);
        threads.each(thread -> walks.get(thread).continueFrom(from, decomposition.subproblem(thread % parts)));
        round(heat.getAsDouble());
        best.offer(join(decomposition, parts, AnnealingWalk::best));
        return join(decomposition, parts, AnnealingWalk::now);
    }

    /** Each part has kept the links and totals as if the others stood still. If they clash beyond mending, the best goes on alone. */
    private Snapshot join(Decomposition decomposition, int parts, Function<AnnealingWalk, Snapshot> state) {
        List<Snapshot> found = IntStream.range(0, parts)
                .mapToObj(part -> bestOf(part, parts, state))
                .toList();
        joined.restore(decomposition.join(found));
        if (problem.routesInteract()) {
            retimeWhatClashes();
        }
        Snapshot whole = joined.snapshot();
        return whole.score().breaches() == 0 ? whole : found.stream().reduce(whole, Snapshot::orBetter);
    }

    private void retimeWhatClashes() {
        router.lookAt(joined.others());
        for (int slot = 0; slot < joined.slots(); slot++) {
            if (!joined.others().holds(joined.tour(slot))) {
                router.draft.set(joined.tour(slot));
                Tour retimed = router.build();
                if (retimed != null) {
                    joined.put(slot, retimed);
                }
            }
        }
    }

    private Snapshot bestOf(int part, int parts, Function<AnnealingWalk, Snapshot> state) {
        Snapshot best = state.apply(walks.get(part));
        for (int thread = part + parts; thread < walks.size(); thread += parts) {
            best = best.orBetter(state.apply(walks.get(thread)));
        }
        return best;
    }

    private void round(double heat) {
        threads.round(thread -> {
            walks.get(thread).step(heat);
            return true;
        });
    }
}
