package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import rebus.api.day.Day;
import rebus.core.binding.Probe;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.RandomGoals;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

/** Grows routes by random insertions, and holds the engine to the oracle on whether each has a timing. */
final class RandomOrders {
    /** Checks the times of the router's draft, which is on time. */
    interface TimesCheck {
        void check(Router router, PlainRoute plain, long[] begins, Timing timing, long seed);
    }

    private final Timing timing;
    private final TimesCheck times;
    private int solvable;
    private int unsolvable;

    RandomOrders(Timing timing, TimesCheck times) {
        this.timing = timing;
        this.times = times;
    }

    /** How often the rarer verdict has come. */
    int rarerCount() {
        return Math.min(solvable, unsolvable);
    }

    void tryOn(Day day, RandomGoals goals, long seed) {
        Router router = new Router(
                Problem.of(day, Configuration.resolve(goals.plugins(), RandomGoals.timing(timing)), Probe.NONE));
        Random random = new Random(seed);
        Tour tour = router.idle(router.problem.shifts.get(0));
        for (int attempt = 0; attempt < 3 * router.problem.requests(); attempt++) {
            int pickupAfter = random.nextInt(tour.size - 1);
            if (tour.positionOf(Nodes.pickup(attempt / 3)) >= 0) {
                continue;
            }
            router.draft.splice(
                    tour, attempt / 3, pickupAfter, Math.min(tour.size - 2, pickupAfter + random.nextInt(4)));
            router.draft.leaveOut(Draft.NO_BREAKS);
            router.draft.fillLoads();
            if (!router.draft.isWellFormed()) {
                continue;
            }
            if (checkDraft(router, goals, seed)) {
                solvable++;
                tour = router.buildAnyway();
            } else {
                unsolvable++;
            }
        }
    }

    private boolean checkDraft(Router router, RandomGoals goals, long seed) {
        Draft draft = router.draft;
        PlainRoute plain = new PlainRoute(
                router.problem.day,
                goals,
                draft.shift().carrier.vehicle,
                0,
                PlainRoute.visits(router.problem, Arrays.copyOf(draft.node, draft.size())));
        boolean onTime = router.timeAnyway();
        assertThat(onTime).as("seed %d", seed).isEqualTo(plain.hasTiming());
        assertThat(new Audit(router)
                        .reasonsAtStops("v", Tense.IS).stream()
                                .anyMatch(reason -> reason.miss().isPresent()
                                        || reason.rule().equals(Audit.NO_WAY)))
                .as("seed %d", seed)
                .isEqualTo(!onTime);
        if (onTime) {
            long[] begins = Arrays.stream(router.times.begin, 0, draft.size())
                    .asLongStream()
                    .toArray();
            times.check(router, plain, begins, timing, seed);
        }
        return onTime;
    }
}
