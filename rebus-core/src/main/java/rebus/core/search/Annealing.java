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
    private static final int FEWEST_ROUTES_PER_TERRITORY = (int) T.d("terr", 8);
    private static final int STAGES_APART = (int) T.d("stages", 20);

    private final Problem problem;
    private final Crew crew;
    private final Standing standing;
    private final List<Walk> walks;
    private final Schedule joined;
    private final SplittableRandom random;

    Annealing(Problem problem, Crew crew, Standing standing, List<Workshop> shops, SplittableRandom random) {
        this.problem = problem;
        this.crew = crew;
        this.standing = standing;
        this.random = random;
        walks = shops.stream().map(Walk::new).toList();
        joined = new Schedule(shops.get(0).schedule());
    }

    /** Goes from the best schedule and one temperature to another, until this share of the effort is spent. */
    void cool(double until, double hot, double cold, boolean divide) {
        double from = crew.spent();
        DoubleSupplier heat = () -> hot * StrictMath.pow(cold / hot, (crew.spent() - from) / (until - from));
        Snapshot current = standing.best();
        while (crew.hasLeftBefore(until)) {
            long routes =
                    current.tours().stream().filter(tour -> !tour.isIdle()).count();
            int parts = divide ? (int) Math.min(walks.size(), routes / FEWEST_ROUTES_PER_TERRITORY) : 1;
            current = parts > 1
                    ? dividedStage(current, parts, heat)
                    : sharedStage(current, Math.min(until, crew.spent() + (until - from) / STAGES_APART), heat);
        }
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
