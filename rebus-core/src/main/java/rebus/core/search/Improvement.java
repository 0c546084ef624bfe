package rebus.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** The course of a search: it settles to measure the scale, squeezes out what is dear, and anneals. */
public final class Improvement {

    /** The shares of the effort at which the phases end. */
    private static final double SETTLED_AT = 0.02;

    private static final double SQUEEZED_AT = 0.6;
    private static final double ANNEALED_AT = 0.92;
    private static final double RECOMBINED_AT = 0.99;

    /** The share of the effort that a squeeze may spend without getting nearer. */
    private static final double PATIENCE = 0.25;

    /** One slow cooling beats several quick ones until it has about this many steps for each pair of requests. */
    private static final double STEPS_PER_PAIR = 30;

    private static final double SHORTEST_CYCLE = 0.04;

    /** On larger days the pooled routes too seldom combine into anything new. */
    private static final int MOST_REQUESTS_RECOMBINED = 256;

    /** What keeps recombination to its share where steps are counted, not time. */
    private static final long WORK_PER_STEP = 150;

    /** The best schedule, which is the caller's own, and the steps that were made. */
    public record Result(Schedule schedule, long iterations) {}

    private final Problem problem;
    private final SearchThreads threads;
    private final BestSchedule best;
    private final List<Worker> workers;
    private final Annealing annealing;

    private Improvement(Schedule first, Problem problem, Effort effort, SearchThreads threads, BestSchedule best) {
        this.problem = problem;
        this.threads = threads;
        this.best = best;
        SearchSpace space = new SearchSpace(problem, first);
        SplittableRandom random = new SplittableRandom(effort.seed());
        workers = IntStream.range(0, effort.threads())
                .mapToObj(thread -> new Worker(space, first, random.split(), effort.paranoid()))
                .toList();
        annealing = new Annealing(problem, threads, best, workers, random);
    }

    /** Improves a schedule in place. It never gets worse. */
    public static Result improve(Schedule schedule, Problem problem, Effort effort) {
        try (SearchThreads threads = new SearchThreads(effort)) {
            BestSchedule best = new BestSchedule(schedule.snapshot(), threads, effort.listener());
            if (problem.requests() > 0 && threads.hasLeftBefore(1)) {
                new Improvement(schedule, problem, effort, threads, best).run();
                schedule.restore(best.best().tours());
            }
            return new Result(schedule, threads.steps());
        }
    }

    private void run() {
        annealing.cool(SETTLED_AT, Annealing.COLD);
        squeeze();
        annealing.beginCounting();
        if (problem.requests() > MOST_REQUESTS_RECOMBINED) {
            anneal(1);
            return;
        }
        workers.forEach(worker -> worker.routes.open(workers.size()));
        anneal(ANNEALED_AT);
        if (annealing.plenty() >= 1 && threads.hasLeftBefore(RECOMBINED_AT)) {
            recombine();
        }
        annealing.cool(1, Annealing.COLD);
    }

    private void anneal(double until) {
        double stepsPerCycle = STEPS_PER_PAIR * problem.requests() * problem.requests() * workers.size();
        while (threads.hasLeftBefore(until)) {
            double left = until - threads.spent();
            int cycles = (int) Math.max(
                    1, Math.min(left / SHORTEST_CYCLE, threads.stepsLeft() * left / (1 - threads.spent()) / stepsPerCycle));
            annealing.cool(until - left * (cycles - 1) / cycles, Annealing.HOT);
        }
    }

    /** Each thread makes an attempt of its own; when one succeeds, all begin anew from there. */
    private void squeeze() {
        boolean gained = true;
        while (gained && threads.hasLeftBefore(SQUEEZED_AT)) {
            List<AbsenceSearch> attempts = workers.stream()
                    .map(worker -> new AbsenceSearch(worker, best.best()))
                    .toList();
            boolean succeeded = pursue(attempts);
            gained = false;
            for (AbsenceSearch attempt : attempts) {
                gained |= attempt.records() > 0 && best.offer(attempt.result()) && succeeded;
            }
        }
    }

    private boolean pursue(List<AbsenceSearch> attempts) {
        double nearerAt = threads.spent();
        int records = 0;
        while (attempts.stream().allMatch(AbsenceSearch::isOpen)) {
            if (!threads.hasLeftBefore(Math.min(SQUEEZED_AT, nearerAt + PATIENCE))) {
                return false;
            }
            threads.round(thread -> attempts.get(thread).step());
            best.report();
            int now = attempts.stream().mapToInt(AbsenceSearch::records).sum();
            nearerAt = now > records ? threads.spent() : nearerAt;
            records = now;
        }
        return true;
    }

    /** The first thread chooses from all pooled routes. Each further one takes the newest half as many, which it can search more fully. */
    private void recombine() {
        Snapshot from = best.best();
        RoutePool routes = new RoutePool(workers.get(0).space);
        routes.open(1);
        workers.forEach(worker -> worker.routes.drainInto(routes));
        from.tours().forEach(routes::add);
        List<RoutePool.Entry> pool = routes.entries();
        Snapshot[] found = new Snapshot[workers.size()];
        threads.each(thread -> found[thread] = new Recombination(workers.get(thread), from)
                .from(
                        pool.subList(pool.size() - (pool.size() >> Math.min(thread, 8)), pool.size()),
                        WORK_PER_STEP * threads.steps() / workers.size(),
                        () -> threads.isStoppedAt(RECOMBINED_AT)));
        Arrays.stream(found).forEach(best::offer);
    }
}
