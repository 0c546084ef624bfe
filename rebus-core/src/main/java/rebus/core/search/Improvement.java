package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** The way into the search. It serves the higher priorities first, and then runs its {@link Phases} on all requests. */
public final class Improvement {
    /** The best schedule, which is the caller's own, and the steps that were made. */
    public record Result(Schedule schedule, long iterations) {}

    private static final int MOST_REQUESTS_OF_TINY_DAY = 15;
    private static final long LEAST_STEPS = 2000;
    private static final long STEPS_PER_PAIR = 60;

    private Improvement() {}

    /** The same, but a tiny day gets short searches until one finds nothing better, or the time is up. */
    public static Result improveWhileItPays(Schedule schedule, Problem problem, Effort effort) {
        if (problem.requests() > MOST_REQUESTS_OF_TINY_DAY) {
            return improve(schedule, problem, effort);
        }
        long steps = 0;
        for (boolean gained = true; gained; ) {
            Snapshot before = schedule.snapshot();
            steps += improve(
                            schedule,
                            problem,
                            effort.inSteps(
                                    LEAST_STEPS + STEPS_PER_PAIR * problem.requests() * problem.requests(), steps))
                    .iterations();
            gained = schedule.snapshot().isBetterThan(before);
        }
        return new Result(schedule, steps);
    }

    /** Improves a schedule in place. It never gets worse. */
    public static Result improve(Schedule schedule, Problem problem, Effort effort) {
        try (SearchThreads threads = new SearchThreads(effort)) {
            BestSchedule best = new BestSchedule(schedule.snapshot(), threads, effort.listener());
            if (problem.requests() > 0 && threads.hasLeftBefore(1)) {
                SearchSpace space = new SearchSpace(problem, schedule);
                SplittableRandom random = new SplittableRandom(effort.seed());
                List<Worker> workers = IntStream.range(0, effort.threads())
                        .mapToObj(thread -> new Worker(space, schedule, random.split(), effort.paranoid()))
                        .toList();
                new PriorityStages(threads, best, workers).run(random);
                new Phases(threads, best, workers, random, 1).run();
                schedule.restore(best.best().tours());
            }
            return new Result(schedule, threads.steps());
        }
    }
}
