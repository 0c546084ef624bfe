package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.settings.Timing;

class TimetableTest {
    @ParameterizedTest
    @EnumSource(names = "CHEAPEST", mode = EnumSource.Mode.EXCLUDE)
    void agreesWithShortestPathsOnRandomStopOrders(Timing timing) {
        RandomOrders orders = new RandomOrders(timing, TimetableTest::checkTimes);
        for (long seed = 0; seed < 1500; seed++) {
            orders.tryOn(RandomDay.of(seed, 14), new RandomGoals(seed), seed);
        }
        assertThat(orders.rarerCount()).isGreaterThan(2000);
    }

    private static void checkTimes(Router router, PlainRoute plain, long[] begins, Timing timing, long seed) {
        if (timing == Timing.DESIRED) {
            assertThat(plain.allows(begins)).as("seed %d", seed).isTrue();
            assertThat(plain.arrival(begins, 1)).as("leaves just in time").isEqualTo(begins[1]);
            checkLeastWaitingAboard(router.draft, plain, begins, seed);
        } else {
            assertThat(begins).as("seed %d", seed).isEqualTo(plain.begins(timing));
        }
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
