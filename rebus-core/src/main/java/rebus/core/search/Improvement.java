package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Problem;

/** The way into the search. It serves the higher priorities first, and then runs its {@link Phases} on all requests. */
public final class Improvement {
    /** The best schedule, which is the caller's own, and the steps that were made. */
    public record Result(Schedule schedule, long iterations) {}

    private Improvement() {}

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
