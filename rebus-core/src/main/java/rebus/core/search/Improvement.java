package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;

/** The course of a search: it settles to measure the scale, squeezes out what is dear, and anneals. Heat is in multiples of the scale. */
public final class Improvement {
    private static final double HOT = T.d("hot", 0.5);
    private static final double COLD = T.d("cold", 0.06);
    private static final double QUENCHED = 0.015;

    /** The shares of the effort at which the phases end. */
    private static final double SETTLED_AT = 0.02;

    private static final double SQUEEZED_AT = T.d("squeeze", 0.6);
    private static final double ANNEALED_AT = 0.97;

    /** The share of the effort that a squeeze may spend without getting nearer. */
    private static final double PATIENCE = T.d("patience", 0.25);

    /** With fewer steps than this for each request there is no time to recover from full heat, nor for threads to do the same work. */
    private static final double AMPLE_STEPS = T.d("full", 600);

    /** The best schedule, which is the caller's own, and the steps that were made. */
    public record Result(Schedule schedule, long iterations) {}

    private final Problem problem;
    private final Crew crew;
    private final Standing standing;
    private final List<Workshop> shops;
    private final Annealing annealing;
    private final RoutePool routes;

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
        routes = new RoutePool(ground);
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
        annealing.cool(SETTLED_AT, 2 * COLD, COLD, true);
        squeeze();
        if (T.LOG) {
            System.err.println("squeezed " + standing.best().score().cost() + " at " + crew.spent());
        }
        double ample = crew.expectedSteps() * (1 - crew.spent()) / problem.requests() / AMPLE_STEPS;
        double hot = Math.max(COLD, HOT * Math.min(1, Math.sqrt(ample)));
        int cycles = (int) T.d("cycles", 1);
        double from = crew.spent();
        double first = T.d("first", 1.0 / cycles);
        for (int cycle = 1; cycle <= cycles && crew.hasLeftBefore(ANNEALED_AT); cycle++) {
            double share = cycles == 1 ? 1 : first + (1 - first) * (cycle - 1) / (cycles - 1);
            annealing.cool(
                    from + (ANNEALED_AT - from) * share,
                    cycle == 1 ? hot : hot * T.d("warm", 1),
                    COLD * hot / HOT,
                    ample < shops.size());
            if (T.LOG) {
                System.err.println("annealed " + standing.best().score().cost() + " scale "
                        + shops.get(0).scale.value() + " at " + crew.spent());
            }
            if (T.d("sp", 1) > 0) {
                recombine();
            }
        }
        annealing.cool(1, COLD * hot / HOT, QUENCHED * hot / HOT, true);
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

    private void recombine() {
        shops.forEach(shop -> shop.routes.drainInto(routes));
        Snapshot from = standing.best();
        from.tours().forEach(routes::add);
        standing.offer(Recombination.improve(from, List.copyOf(routes.entries()), shops.get(0)));
    }
}
