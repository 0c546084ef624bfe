package rebus.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** The course of a search: it settles to measure the scale, does without what is dear, anneals and recombines. */
final class Phases {
    /** The shares of the effort at which the phases end. */
    private static final double SETTLED_AT = 0.02;

    private static final double REDUCED_AT = 0.6;
    private static final double ANNEALED_AT = 0.92;
    private static final double RECOMBINED_AT = 0.99;

    /** The share of the effort that an {@link AbsenceSearch} may spend without getting nearer. */
    private static final double PATIENCE = 0.25;

    /** One slow cooling beats several quick ones until it has about this many steps for each pair of requests. */
    private static final double STEPS_PER_PAIR = 30;

    private static final double SHORTEST_CYCLE = 0.04;

    /** On larger days the pooled routes too seldom combine into anything new. */
    private static final int MOST_REQUESTS_RECOMBINED = 256;

    /** With fewer steps than this share of what is ample, too few routes have been seen. */
    private static final double LEAST_PLENTY_RECOMBINED = 0.25;

    /** What keeps recombination to its share where steps are counted, not time. */
    private static final long WORK_PER_STEP = 150;

    private final Problem problem;
    private final SearchThreads threads;
    private final BestSchedule best;
    private final List<Worker> workers;
    private final Annealing annealing;
    private final double from;
    private final double until;

    /** For the effort from now until this share of it is spent. */
    Phases(SearchThreads threads, BestSchedule best, List<Worker> workers, SplittableRandom random, double until) {
        this.threads = threads;
        this.best = best;
        this.workers = workers;
        this.until = until;
        problem = workers.get(0).space.problem;
        from = threads.spent();
        annealing = new Annealing(problem, threads, best, workers, random);
    }

    void run() {
        if (problem.requests() > MOST_REQUESTS_RECOMBINED) {
            runWithoutRecombining();
            return;
        }
        prepare();
        workers.forEach(worker -> worker.routes.open(workers.size()));
        anneal(at(ANNEALED_AT));
        if (annealing.plenty() >= LEAST_PLENTY_RECOMBINED && threads.hasLeftBefore(at(RECOMBINED_AT))) {
            recombine();
        }
        annealing.cool(until, Annealing.COLD);
    }

    void runWithoutRecombining() {
        prepare();
        anneal(until);
    }

    private void prepare() {
        annealing.cool(at(SETTLED_AT), Annealing.COLD);
        reduceAbsences();
        annealing.beginCounting();
    }

    /** A share of these phases' effort as one of the whole search's. */
    private double at(double share) {
        return from + share * (until - from);
    }

    private void anneal(double end) {
        double stepsPerCycle = STEPS_PER_PAIR * problem.requests() * problem.requests() * workers.size();
        while (threads.hasLeftBefore(end)) {
            double left = end - threads.spent();
            int cycles = (int) Math.max(
                    1,
                    Math.min(
                            left / SHORTEST_CYCLE, threads.stepsLeft() * left / (1 - threads.spent()) / stepsPerCycle));
            annealing.cool(end - left * (cycles - 1) / cycles, Annealing.HOT);
        }
    }

    /** Each thread makes an attempt of its own; when one succeeds, all begin anew from there. */
    private void reduceAbsences() {
        boolean gained = true;
        while (gained && threads.hasLeftBefore(at(REDUCED_AT))) {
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
            if (!threads.hasLeftBefore(Math.min(at(REDUCED_AT), nearerAt + PATIENCE * (until - from)))) {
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
        Snapshot start = best.best();
        RoutePool routes = new RoutePool(workers.get(0).space);
        routes.open(1);
        workers.forEach(worker -> worker.routes.drainInto(routes));
        start.tours().forEach(routes::add);
        List<RoutePool.Entry> pool = routes.entries();
        Snapshot[] found = new Snapshot[workers.size()];
        threads.each(thread -> found[thread] = new Recombination(workers.get(thread), start)
                .from(
                        pool.subList(pool.size() - (pool.size() >> Math.min(thread, 8)), pool.size()),
                        WORK_PER_STEP * threads.steps() / workers.size(),
                        () -> threads.isStoppedAt(at(RECOMBINED_AT))));
        Arrays.stream(found).forEach(best::offer);
    }
}
