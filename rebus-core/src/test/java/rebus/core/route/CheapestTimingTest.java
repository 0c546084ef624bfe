package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.Plugins;
import rebus.core.binding.Probe;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.PlainRoute.Visit;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomPrices;
import rebus.core.oracle.TaxisOfTheDay;
import rebus.core.oracle.TimingProgram;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

class CheapestTimingTest {
    private int routes;

    @Test
    void agreesWithALinearProgramOnRandomRoutes() {
        for (long seed = 0; routes < 3000; seed++) {
            long current = seed;
            RandomGoals goals = new RandomGoals(seed);
            RandomPrices prices = new RandomPrices(seed);
            Router router = router(seed, Plugins.none().with(prices, new Limits(goals), new TaxisOfTheDay()));
            growRoute(router, seed, tour -> {
                check(router, goals, prices, current);
                routes++;
            });
        }
    }

    @Test
    void isTheDesiredTimingWhereNothingHasAPrice() {
        for (long seed = 0; routes < 1000; seed++) {
            Router router = router(seed, Plugins.none().with(new Limits(new RandomGoals(seed))));
            growRoute(router, seed, tour -> {
                router.timeAnyway();
                int[] cheapest = ridersBegins(router);
                router.times.publish();
                assertThat(cheapest).isEqualTo(ridersBegins(router));
                routes++;
            });
        }
    }

    private static int[] ridersBegins(Router router) {
        return IntStream.range(0, router.draft.size())
                .filter(k -> router.problem.nodes.isRider(router.draft.node[k]))
                .map(k -> router.times.begin[k])
                .toArray();
    }

    private static Router router(long seed, Plugins plugins) {
        return new Router(Problem.of(
                RandomDay.of(seed, 14),
                Configuration.resolve(plugins, RandomGoals.timing(Timing.CHEAPEST)),
                Probe.NONE));
    }

    /** Puts requests at random places in one route, and shows each route that has a timing, as the router's draft. */
    private static void growRoute(Router router, long seed, Consumer<Tour> check) {
        Problem problem = router.problem;
        Random random = new Random(seed);
        Shift shift = seed % 5 == 0 && !problem.hires.isEmpty() ? problem.hires.get(0) : problem.shifts.get(0);
        router.draft.set(shift, new int[0]);
        router.draft.leaveOut(Draft.NO_BREAKS);
        Tour tour = router.buildAnyway();
        for (int pause : shift.breaks) {
            tour = Objects.requireNonNullElse(router.breaks.inRoute(tour, pause), tour);
        }
        for (int request = 0; request < problem.requests() && tour.requests < 7; request++) {
            for (int attempt = 0; attempt < 12; attempt++) {
                int pickupAfter = random.nextInt(tour.size - 1);
                router.draft.splice(
                        tour, request, pickupAfter, Math.min(tour.size - 2, pickupAfter + random.nextInt(5)));
                router.draft.fillLoads();
                if (router.draft.isWellFormed() && router.solve()) {
                    tour = router.buildAnyway();
                    check.accept(tour);
                    break;
                }
            }
        }
    }

    private static void check(Router router, RandomGoals goals, RandomPrices prices, long seed) {
        Draft draft = router.draft;
        List<Visit> visits = PlainRoute.visits(router.problem, Arrays.copyOf(draft.node, draft.size()));
        PlainRoute plain = new PlainRoute(router.problem.day, goals, draft.shift().carrier.vehicle, 0, visits);
        TimingProgram program = new TimingProgram(plain, visits, draft.shift().carrier.vehicle, prices, draft.leg);
        double searched = router.timedCost();
        assertThat(router.timedCost(searched + 1e-6)).as("seed %d", seed).isEqualTo(searched);
        router.timeAnyway();
        long[] begins = Arrays.stream(router.times.begin, 0, draft.size())
                .asLongStream()
                .toArray();
        double cost = program.costAt(begins);
        assertThat(plain.allows(begins)).as("seed %d", seed).isTrue();
        assertThat(searched).as("seed %d", seed).isCloseTo(cost, within(1e-7));
        assertThat(router.itemise()[0]).as("seed %d", seed).isCloseTo(cost, within(1e-7));
        assertThat(cost).as("seed %d", seed).isCloseTo(program.lowerBound(begins), within(1e-4));
    }

    /** The limits on time that the oracle knows, without the random goals' other shapes. */
    private static final class Limits extends DeclaredPlugin implements Constraint {
        private final RandomGoals goals;

        Limits(RandomGoals goals) {
            super("limits", "Windows and ride limits.");
            this.goals = goals;
        }

        @Override
        public void bind(RuleContext context) {
            goals.addExtraTimes(context);
            context.timeLimits((request, limits) -> {
                request.pickup().filter(window -> goals.keepsWindows()).ifPresent(limits::pickupWithin);
                request.dropoff().filter(window -> goals.keepsWindows()).ifPresent(limits::dropoffWithin);
                request.maxRide().filter(longest -> goals.limitsRides()).ifPresent(limits::rideAtMost);
            });
        }
    }
}
