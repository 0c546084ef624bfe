package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rebus.core.binding.Probe;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomTraffic;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

class TrafficTimesTest {
    /** A millisecond of rounding grows where a drive leads from a fast period into a slow one. */
    private static final long ROUNDING = 200;

    @ParameterizedTest
    @EnumSource
    void agreesWithCreepingOnRandomStopOrders(Timing timing) {
        int solvable = 0;
        int unsolvable = 0;
        for (long seed = 0; seed < (timing == Timing.CHEAPEST ? 200 : 600); seed++) {
            RandomGoals goals = RandomGoals.withDriving(seed);
            Router router = new Router(Problem.of(
                    RandomTraffic.day(seed, 14),
                    Configuration.resolve(goals.plugins(), RandomGoals.timing(timing)),
                    Probe.NONE));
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
                if (router.draft.isWellFormed() && check(router, goals, timing, seed)) {
                    solvable++;
                    tour = router.buildAnyway();
                } else if (router.draft.isWellFormed()) {
                    unsolvable++;
                }
            }
        }
        assertThat(Math.min(solvable, unsolvable)).isGreaterThan(250);
    }

    private static boolean check(Router router, RandomGoals goals, Timing timing, long seed) {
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
        if (!onTime) {
            return false;
        }
        long[] begins = Arrays.stream(router.times.begin, 0, draft.size())
                .asLongStream()
                .toArray();
        long[] expected = timing == Timing.EARLIEST || timing == Timing.LATEST ? plain.begins(timing) : begins;
        for (int k = 1; k < draft.size(); k++) {
            assertThat((long) router.times.arrive[k])
                    .as("seed %d", seed)
                    .isCloseTo(plain.arrival(begins, k), within(ROUNDING))
                    .isLessThanOrEqualTo(begins[k]);
            assertThat(begins[k]).as("seed %d", seed).isCloseTo(expected[k], within(ROUNDING));
        }
        return true;
    }
}
