package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rebus.core.binding.Probe;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

class TimetableTest {
    @ParameterizedTest
    @EnumSource(names = "CHEAPEST", mode = EnumSource.Mode.EXCLUDE)
    void agreesWithShortestPathsOnRandomStopOrders(Timing timing) {
        int solvable = 0;
        int unsolvable = 0;
        for (long seed = 0; seed < 1500; seed++) {
            RandomGoals goals = new RandomGoals(seed);
            Router router = new Router(Problem.of(
                    RandomDay.of(seed, 14),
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
                if (!router.draft.isWellFormed()) {
                    continue;
                }
                if (checkDraft(router, goals, timing, seed)) {
                    solvable++;
                    tour = router.buildAnyway();
                } else {
                    unsolvable++;
                }
            }
        }
        assertThat(Math.min(solvable, unsolvable)).isGreaterThan(2000);
    }

    private static boolean checkDraft(Router router, RandomGoals goals, Timing timing, long seed) {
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
        long[] begins = Arrays.stream(router.times.begin, 0, draft.size())
                .asLongStream()
                .toArray();
        if (onTime && timing == Timing.DESIRED) {
            assertThat(plain.allows(begins)).as("seed %d", seed).isTrue();
            assertThat(plain.arrival(begins, 1)).as("leaves just in time").isEqualTo(begins[1]);
            checkLeastWaitingAboard(draft, plain, begins, seed);
        } else if (onTime) {
            assertThat(begins).as("seed %d", seed).isEqualTo(plain.begins(timing));
        }
        return onTime;
    }

    private static void checkLeastWaitingAboard(Draft draft, PlainRoute plain, long[] begins, long seed) {
        int first = 0;
        long waited = 0;
        for (int k = 1; k < draft.size(); k++) {
            if (draft.aboard[k - 1] == 0) {
                first = k;
                waited = 0;
                continue;
            }
            waited += begins[k] - plain.arrival(begins, k);
            if (draft.aboard[k] == 0) {
                assertThat(waited).as("seed %d", seed).isEqualTo(plain.leastWait(first, k));
            }
        }
    }
}
