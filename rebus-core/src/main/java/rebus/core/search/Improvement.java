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
    private final Crew crew;
    private final Standing standing;
    private final List<Workshop> shops;
    private final Annealing annealing;

    private Improvement(Schedule first, Problem problem, Effort effort, Crew crew, Standing standing) {
        this.problem = problem;
        this.crew = crew;
        this.standing = standing;
        Ground ground = new Ground(problem, first);
        SplittableRandom random = new SplittableRandom(effort.seed());
        shops = IntStream.range(0, effort.threads())
                .mapToObj(thread -> new Workshop(ground, first, random.split(), effort.paranoid()))
                .toList();
        annealing = new Annealing(problem, crew, standing, shops, random);
    }

    /** Improves a schedule in place. It never gets worse. */
    public static Result improve(Schedule schedule, Problem problem, Effort effort) {
        try (Crew crew = new Crew(effort)) {
            Standing standing = new Standing(schedule.snapshot(), crew, effort.listener());
            if (problem.requests() > 0 && crew.hasLeftBefore(1)) {
                new Improvement(schedule, problem, effort, crew, standing).run();
                schedule.restore(standing.best().tours());
            }
            return new Result(schedule, crew.steps());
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
        shops.forEach(shop -> shop.routes.open(shops.size()));
        anneal(ANNEALED_AT);
        if (annealing.plenty() >= 1 && crew.hasLeftBefore(RECOMBINED_AT)) {
            recombine();
        }
        annealing.cool(1, Annealing.COLD);
    }

    private void anneal(double until) {
        double stepsPerCycle = STEPS_PER_PAIR * problem.requests() * problem.requests() * shops.size();
        while (crew.hasLeftBefore(until)) {
            double left = until - crew.spent();
            int cycles = (int) Math.max(
                    1, Math.min(left / SHORTEST_CYCLE, crew.stepsLeft() * left / (1 - crew.spent()) / stepsPerCycle));
            annealing.cool(until - left * (cycles - 1) / cycles, Annealing.HOT);
        }
    }

    /** Each thread makes an attempt of its own; when one succeeds, all begin anew from there. */
    private void squeeze() {
        boolean gained = true;
        while (gained && crew.hasLeftBefore(SQUEEZED_AT)) {
            List<Squeeze> attempts = shops.stream()
                    .map(shop -> new Squeeze(shop, standing.best()))
                    .toList();
            boolean succeeded = pursue(attempts);
            gained = false;
            for (Squeeze attempt : attempts) {
                gained |= attempt.records() > 0 && standing.offer(attempt.result()) && succeeded;
            }
        }
    }

    private boolean pursue(List<Squeeze> attempts) {
        double nearerAt = crew.spent();
        int records = 0;
        while (attempts.stream().allMatch(Squeeze::isOpen)) {
            if (!crew.hasLeftBefore(Math.min(SQUEEZED_AT, nearerAt + PATIENCE))) {
                return false;
            }
            crew.round(thread -> attempts.get(thread).step());
            standing.report();
            int now = attempts.stream().mapToInt(Squeeze::records).sum();
            nearerAt = now > records ? crew.spent() : nearerAt;
            records = now;
        }
        return true;
    }

    /** The first thread chooses from all pooled routes. Each further one takes the newest half as many, which it can search more fully. */
    private void recombine() {
        Snapshot from = standing.best();
        RoutePool routes = new RoutePool(shops.get(0).ground);
        routes.open(1);
        shops.forEach(shop -> shop.routes.drainInto(routes));
        from.tours().forEach(routes::add);
        List<RoutePool.Entry> pool = routes.entries();
        Snapshot[] found = new Snapshot[shops.size()];
        crew.each(thread -> found[thread] = new Recombination(shops.get(thread), from)
                .from(
                        pool.subList(pool.size() - (pool.size() >> Math.min(thread, 8)), pool.size()),
                        WORK_PER_STEP * crew.steps() / shops.size(),
                        () -> crew.isStoppedAt(RECOMBINED_AT)));
        Arrays.stream(found).forEach(standing::offer);
    }
}
