package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomTraffic;
import rebus.core.settings.Timing;

class TrafficTimesTest {
    /** A millisecond of rounding grows where a drive leads from a fast period into a slow one. */
    private static final long ROUNDING = 200;

    @ParameterizedTest
    @EnumSource
    void agreesWithCreepingOnRandomStopOrders(Timing timing) {
        RandomOrders orders = new RandomOrders(timing, TrafficTimesTest::checkTimes);
        for (long seed = 0; seed < (timing == Timing.CHEAPEST ? 200 : 600); seed++) {
            orders.tryOn(RandomTraffic.day(seed, 14), RandomGoals.withDriving(seed), seed);
        }
        assertThat(orders.rarerCount()).isGreaterThan(250);
    }

    private static void checkTimes(Router router, PlainRoute plain, long[] begins, Timing timing, long seed) {
        long[] expected = timing == Timing.EARLIEST || timing == Timing.LATEST ? plain.begins(timing) : begins;
        for (int k = 1; k < begins.length; k++) {
            assertThat((long) router.times.arrive[k])
                    .as("seed %d", seed)
                    .isCloseTo(plain.arrival(begins, k), within(ROUNDING))
                    .isLessThanOrEqualTo(begins[k]);
            assertThat(begins[k]).as("seed %d", seed).isCloseTo(expected[k], within(ROUNDING));
        }
    }
}
