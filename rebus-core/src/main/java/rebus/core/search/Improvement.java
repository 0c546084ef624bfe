package rebus.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.Progress;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** The course of a search: it measures the scale, squeezes out what is dear, and anneals. */
public final class Improvement {
    private static final double HOT = T.d("hot", 0.6);
    private static final double COLD = T.d("cold", 0.07);

    /** The best schedule, which is the caller's own, and the steps that were made. */
    public record Result(Schedule schedule, long iterations) {}

    private record Standing(double fraction, long iterations, double cost, int unserved) implements Progress {}

    private final Problem problem;
    private final Effort effort;
    private final Crew crew;
    private final List<Walk> walks = new ArrayList<>();
    private Snapshot best;
    private @Nullable RoutePool pool;

    private Improvement(Schedule first, Problem problem, Effort effort, Crew crew) {
        this.problem = problem;
        this.effort = effort;
        this.crew = crew;
        best = first.snapshot();
    }

    /** Improves a schedule in place. It never gets worse. */
    public static Result improve(Schedule schedule, Problem problem, Effort effort) {
        try (Crew crew = new Crew(effort)) {
            Improvement improvement = new Improvement(schedule, problem, effort, crew);
            improvement.report();
            if (problem.requests() > 0 && !crew.isDone()) {
                improvement.run(schedule);
                schedule.restore(improvement.best);
            }
            return new Result(schedule, crew.steps());
        }
    }

    private void run(Schedule first) {
        Ground ground = new Ground(problem, first);
        SplittableRandom random = new SplittableRandom(effort.seed());
        for (int thread = 0; thread < effort.threads(); thread++) {
            walks.add(new Walk(ground, first, random.split(), effort.paranoid()));
        }
        anneal(0.02, 0.1, 0.1);
        squeeze(T.d("squeeze", 0.5));
        double perRequest = crew.expectedSteps() / effort.threads() / problem.requests();
        double hot = Math.max(2 * COLD, HOT * Math.min(1, Math.sqrt(perRequest / T.d("full", 300))));
        int cycles = (int) T.d("cycles", 1);
        double from = crew.spent();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            anneal(
                    from + (0.98 - from) * cycle / cycles,
                    cycle == 1 ? hot : cycle > cycles * T.d("explore", 1) ? T.d("warm", 0.3) : hot,
                    COLD);
            if (T.d("sp", 1) > 0) {
                recombine();
            }
        }
        anneal(1, 0.1, 0.02);
    }

    private void anneal(double until, double hot, double cold) {
        walks.forEach(walk -> walk.continueFrom(best));
        double from = crew.spent();
        while (!crew.isDone() && crew.spent() < until) {
            double heat = hot * StrictMath.pow(cold / hot, (crew.spent() - from) / (until - from));
            walks.forEach(walk -> walk.pooling = heat < T.d("poolheat", 0.3) && until > 0.02);
            crew.round(thread -> {
                walks.get(thread).step(heat);
                return true;
            });
            for (Walk walk : walks) {
                walk.refresh();
                offer(walk.best());
            }
            report();
        }
        if (T.LOG) {
            System.err.println("annealed " + best.score().cost() + " walk "
                    + walks.get(0).cost() + " scale " + walks.get(0).scale.value() + " at " + crew.spent());
        }
    }

    private void squeeze(double until) {
        List<Squeeze> squeezes = walks.stream().map(Squeeze::new).toList();
        boolean[] busy = new boolean[walks.size()];
        for (int thread = 0; thread < busy.length; thread++) {
            busy[thread] = squeezes.get(thread).begin(best);
        }
        double lastGain = crew.spent();
        while (busy[0] && !crew.isDone() && crew.spent() < Math.min(until, lastGain + T.d("patience", 0.3))) {
            crew.round(thread ->
                    busy[thread] = busy[thread] && squeezes.get(thread).step());
            Snapshot before = best;
            for (Squeeze squeeze : squeezes) {
                squeeze.settle();
                offer(squeeze.best());
            }
            lastGain = best.isBetterThan(before) ? crew.spent() : lastGain;
            report();
        }
        squeezes.forEach(Squeeze::end);
    }

    private void recombine() {
        RoutePool all = pool == null ? new RoutePool(walks.get(0).ground) : pool;
        pool = all;
        walks.forEach(walk -> walk.routes.drainInto(all));
        best.tours().forEach(all::add);
        List<RoutePool.Entry> entries = List.copyOf(all.entries());
        Snapshot from = best;
        offer(Recombination.improve(from, entries, walks.get(0)));
    }

    private void offer(Snapshot found) {
        best = found.isBetterThan(best) ? found : best;
    }

    private void report() {
        effort.listener()
                .accept(new Standing(
                        crew.spent(),
                        crew.steps(),
                        best.score().cost(),
                        best.score().unserved()));
    }
}
