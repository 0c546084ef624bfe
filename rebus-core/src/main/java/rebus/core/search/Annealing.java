package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/**
 * Cools the walks of all threads together, in stages.
 *
 * <p>With routes enough and steps too few, each thread works on a territory of its own, and they are joined after each
 * stage. Otherwise all start a stage from the same schedule, and the one that ends it best leads the next.
 */
final class Annealing {
    /** Temperatures, in multiples of the {@link Scale}. */
    static final double HOT = 0.55;

    static final double COLD = 0.08;
    private static final double QUENCHED = 0.015;
    private static final double COLD_AT = 0.9;
    private static final int FEWEST_ROUTES_PER_TERRITORY = 8;
    private static final int STAGES = 12;

    /** With fewer steps than this for each request there is no time to recover from full heat, nor for threads to do the same work. */
    private static final double AMPLE_STEPS = 400;

    private static final double LEAST_WARMTH = 0.1;

    /** A short search that cooled as far as a long one would freeze with many of its steps to come. */
    private static final double MOST_ABOVE_COLD = 2;

    private final Problem problem;
    private final Crew crew;
    private final Standing standing;
    private final List<Walk> walks;
    private final Schedule joined;
    private final SplittableRandom random;
    private long stepsBefore;

    Annealing(Problem problem, Crew crew, Standing standing, List<Workshop> shops, SplittableRandom random) {
        this.problem = problem;
        this.crew = crew;
        this.standing = standing;
        this.random = random;
        walks = shops.stream().map(Walk::new).toList();
        joined = new Schedule(shops.get(0).schedule());
    }

    /** Counts steps from now on. */
    void beginCounting() {
        stepsBefore = crew.steps();
    }

    /** The steps made and to come, as a multiple of what is ample. */
    double plenty() {
        return (crew.steps() - stepsBefore + crew.stepsLeft()) / (AMPLE_STEPS * problem.requests());
    }

    /** Goes from the best schedule at a temperature until this share of the effort is spent. */
    void cool(double until, double hot) {
        double from = crew.spent();
        DoubleSupplier heat = () -> warmth() * heatAt((crew.spent() - from) / (until - from), hot);
        Snapshot current = standing.best();
        while (crew.hasLeftBefore(until)) {
            long routes =
                    current.tours().stream().filter(tour -> !tour.isIdle()).count();
            int parts =
                    plenty() < walks.size() ? (int) Math.min(walks.size(), routes / FEWEST_ROUTES_PER_TERRITORY) : 1;
            current = parts > 1
                    ? dividedStage(current, parts, heat)
                    : sharedStage(current, Math.min(until, crew.spent() + (until - from) / STAGES), heat);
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
        Territory whole = Territory.whole(problem);
        walks.forEach(walk -> walk.continueFrom(from, whole));
        do {
            round(heat.getAsDouble());
            standing.offer(bestOf(0, 1, Walk::best));
        } while (crew.hasLeftBefore(until));
        return bestOf(0, 1, Walk::now);
    }

    private Snapshot dividedStage(Snapshot from, int parts, DoubleSupplier heat) {
        joined.restore(from.tours());
        Division division = new Division(problem, joined, parts, random);
        crew.each(thread -> walks.get(thread).continueFrom(from, division.territory(thread % parts)));
        round(heat.getAsDouble());
        standing.offer(join(division, parts, Walk::best));
        return join(division, parts, Walk::now);
    }

    private Snapshot join(Division division, int parts, Function<Walk, Snapshot> state) {
        joined.restore(division.join(IntStream.range(0, parts)
                .mapToObj(part -> bestOf(part, parts, state))
                .toList()));
        return joined.snapshot();
    }

    private Snapshot bestOf(int part, int parts, Function<Walk, Snapshot> state) {
        Snapshot best = state.apply(walks.get(part));
        for (int thread = part + parts; thread < walks.size(); thread += parts) {
            best = best.orBetter(state.apply(walks.get(thread)));
        }
        return best;
    }

    private void round(double heat) {
        crew.round(thread -> {
            walks.get(thread).step(heat);
            return true;
        });
    }
}
