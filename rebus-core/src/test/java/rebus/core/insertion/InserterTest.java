package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.binding.Probe;
import rebus.core.oracle.PlainRoute;
import rebus.core.oracle.PlainRoute.Visit;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomTraffic;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Router;
import rebus.core.route.Variant;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

class InserterTest {
    @Property(tries = 3000, seed = "1995", shrinking = ShrinkingMode.OFF)
    void picksAnInsertionOfTheSameCostAsThePlainOracle(
            @ForAll @LongRange(max = 1_000_000_000) long seed, @ForAll boolean latest) {
        Timing timing = latest ? Timing.LATEST : Timing.EARLIEST;
        holdAgainstOracle(RandomDay.of(seed, 9), new RandomGoals(seed), timing, 1e-6);
    }

    /** The engine may pass over a few milliseconds that only rounding makes feasible, and costs differ by their worth. */
    @Property(tries = 600, seed = "1995", shrinking = ShrinkingMode.OFF)
    void doesSoInTraffic(@ForAll @LongRange(max = 1_000_000_000) long seed, @ForAll boolean latest) {
        holdAgainstOracle(
                RandomTraffic.day(seed, 7),
                RandomGoals.withDriving(seed),
                latest ? Timing.LATEST : Timing.EARLIEST,
                0.01);
    }

    /** The oracle sees one route, so a vehicle with two shifts gets an open end, and no drive between them. */
    private static void holdAgainstOracle(Day given, RandomGoals goals, Timing timing, double tolerance) {
        Day day = given.toBuilder()
                .vehicles(given.vehicles().stream()
                        .map(van -> van.shifts().size() > 1
                                ? van.toBuilder().end(null).build()
                                : van)
                        .toList())
                .build();
        Router router = new Router(
                Problem.of(day, Configuration.resolve(goals.plugins(), RandomGoals.timing(timing)), Probe.NONE));
        Schedule schedule = new Schedule(router);
        Inserter inserter = new Inserter(router);
        for (int request = 0; request < router.problem.requests(); request++) {
            double expected = cheapestOfAll(router, goals, timing, schedule, router.problem.request(request));
            Insertion fast = inserter.cheapest(request, schedule);
            assertThat(fast == null ? Double.POSITIVE_INFINITY : fast.cost()).isCloseTo(expected, within(tolerance));
            if (fast != null) {
                double before = schedule.cost();
                schedule.apply(fast);
                assertThat(schedule.cost() - before).isCloseTo(expected, within(tolerance));
            }
        }
    }

    /** The oracle has no rule for desired times, so these are held against the engine's own timing of every candidate. */
    @Property(tries = 1500, seed = "1995", shrinking = ShrinkingMode.OFF)
    void agreesWithBruteForceAtTheDesiredTimes(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        holdAgainstBruteForce(RandomDay.of(seed, 20), new RandomGoals(seed), Timing.DESIRED);
    }

    @Property(tries = 600, seed = "1995", shrinking = ShrinkingMode.OFF)
    void agreesWithBruteForceInTraffic(@ForAll @LongRange(max = 1_000_000_000) long seed, @ForAll boolean cheapest) {
        holdAgainstBruteForce(
                RandomTraffic.day(seed, 16),
                RandomGoals.withDriving(seed),
                cheapest ? Timing.CHEAPEST : Timing.DESIRED);
    }

    private static void holdAgainstBruteForce(Day day, RandomGoals goals, Timing timing) {
        Router router = new Router(
                Problem.of(day, Configuration.resolve(goals.plugins(), RandomGoals.timing(timing)), Probe.NONE));
        Schedule schedule = new Schedule(router);
        Inserter inserter = new Inserter(router);
        Construction.completeBy(schedule, router, request -> {
            Insertion fast = inserter.cheapest(request, schedule);
            Insertion brute = BruteForce.cheapest(request, schedule, router);
            assertThat(fast == null ? -1e9 : fast.cost()).isCloseTo(brute == null ? -1e9 : brute.cost(), within(1e-6));
            return fast;
        });
        new Paranoia(router.problem).verify(schedule);
    }

    private static double cheapestOfAll(
            Router router, RandomGoals goals, Timing timing, Schedule schedule, Request request) {
        Problem problem = router.problem;
        Choices choices = new Choices();
        schedule.listChoices(choices);
        double cheapest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < choices.size(); index++) {
            Shift shift = choices.tour(index).shift;
            ToDoubleFunction<List<Visit>> cost = visits ->
                    new PlainRoute(problem.day, goals, shift.carrier.vehicle, shift.number, visits).cost(timing);
            double before = cost.applyAsDouble(PlainRoute.visits(problem, choices.tour(index).node));
            for (Variant variant : router.breaks.variants(
                    choices.tour(index), problem.day.requests().indexOf(request))) {
                List<Visit> visits = PlainRoute.visits(problem, variant.tour().node);
                cheapest = Math.min(cheapest, cheapestIn(visits, variant.beside(), request, cost) - before);
            }
        }
        return cheapest;
    }

    private static double cheapestIn(
            List<Visit> visits, int beside, Request request, ToDoubleFunction<List<Visit>> cost) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int pickup = 1; pickup < visits.size(); pickup++) {
            for (int dropoff = pickup + 1; dropoff <= visits.size(); dropoff++) {
                List<Visit> tried = new ArrayList<>(visits);
                tried.add(pickup, new Visit(StopKind.PICKUP, request));
                tried.add(dropoff, new Visit(StopKind.DROPOFF, request));
                if (Variant.admits(beside, pickup - 1, dropoff - 2)) {
                    cheapest = Math.min(cheapest, cost.applyAsDouble(tried));
                }
            }
        }
        return cheapest;
    }
}
