package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.binding.Probe;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomMisses;
import rebus.core.oracle.RandomPrices;
import rebus.core.oracle.RandomTraffic;
import rebus.core.problem.Problem;
import rebus.core.route.Audit;
import rebus.core.route.Router;
import rebus.core.route.Tense;
import rebus.core.route.Tour;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

class PricedInsertionTest {
    /** On about a quarter of the days the prices are the only shape that reads times. */
    @Property(tries = 1200, seed = "1995", shrinking = ShrinkingMode.OFF)
    void agreesWithBruteForceAtTheCheapestTimes(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        check(RandomDay.of(seed, 14), new RandomGoals(seed).plugins().with(new RandomPrices(seed)));
    }

    /** One day in four is in traffic, and half have no stop or route shape. */
    @Property(tries = 600, seed = "1995", shrinking = ShrinkingMode.OFF)
    void agreesWithBruteForceWhereMissesHaveACost(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        RandomGoals goals = seed % 2 == 0 ? RandomGoals.untimed(seed) : new RandomGoals(seed);
        check(
                seed % 8 < 2 ? RandomTraffic.day(seed, 8) : RandomDay.of(seed, 12),
                goals.plugins().with(new RandomPrices(seed), new RandomMisses(seed)));
    }

    private static void check(Day day, Plugins plugins) {
        Router router = new Router(
                Problem.of(day, Configuration.resolve(plugins, RandomGoals.timing(Timing.CHEAPEST)), Probe.NONE));
        Schedule schedule = new Schedule(router);
        Inserter inserter = new Inserter(router);
        Construction.completeBy(schedule, router, request -> {
            Insertion fast = inserter.cheapest(request, schedule);
            Insertion brute = BruteForce.cheapest(request, schedule, router);
            assertThat(fast == null ? -1e9 : fast.cost()).isCloseTo(brute == null ? -1e9 : brute.cost(), within(1e-5));
            return fast;
        });
        new Paranoia(router.problem).verify(schedule);
        for (int slot = 0; slot < schedule.slots(); slot++) {
            checkPublishedTimes(router, schedule.tour(slot));
        }
    }

    private static void checkPublishedTimes(Router router, Tour tour) {
        if (!tour.isIdle()) {
            router.time(tour);
            assertThat(new Audit(router).breaches("v", Tense.IS)).isEmpty();
            assertThat(Arrays.stream(router.itemise()).sum()).isLessThan(tour.cost() * (1 + 1e-9) + 1e-9);
        }
    }
}
