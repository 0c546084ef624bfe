package rebus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plan.Check;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.binding.Probe;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.problem.Problem;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

/** What must hold of any plan, on random days with random plugins. */
class PlannerTest {
    private static Planner planner(long seed) {
        return Planner.of(
                new RandomGoals(seed).plugins(),
                RandomGoals.timing(List.of(Timing.values()).get((int) (seed % Timing.values().length))));
    }

    @Test
    void withoutATimeTheSearchSuitsTheDay() {
        Planner planner = planner(0);
        Day tiny = RandomDay.of(1, 4);
        assertThat(planner.plan(tiny).run().iterations()).isBetween(1L, 10_000L);
        assertThat(planner.searchTime(tiny)).isEqualTo(Duration.ofSeconds(3));
        Day large = tiny.toBuilder()
                .requests(IntStream.range(0, 10_000)
                        .mapToObj(index -> tiny.requests().get(0).toBuilder()
                                .id("many-" + index)
                                .build())
                        .toList())
                .build();
        assertThat(planner.searchTime(large)).isEqualTo(Duration.ofSeconds(30));
        assertThat(Planner.of(Plugins.none(), Settings.none().with("search.time", "3s"))
                        .searchTime(large))
                .isEqualTo(Duration.ofSeconds(3));
    }

    private static Search steps(int count) {
        return Search.standard().iterations(count).threads(1);
    }

    @Property(tries = 400, seed = "1995", shrinking = ShrinkingMode.OFF)
    void theSearchKeepsEveryRuleAndNeverEndsWorse(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        Day day = RandomDay.of(seed, 24);
        Planner planner = planner(seed);
        Plan first = planner.plan(day, Search.none());
        Plan improved =
                planner.plan(day, steps(200).threads(1 + (int) (seed % 2)).paranoid(seed % 5 < 2));
        assertNoWorse(day, improved, first);
        Check check = planner.check(day, improved);
        assertThat(check.broken()).isEmpty();
        assertThat(check.retimed()).isEmpty();
        assertThat(check.plan()).isEqualTo(improved);
    }

    @Property(tries = 500, seed = "1995", shrinking = ShrinkingMode.OFF)
    void anUnservedRequestHasATrueReasonForEachVehicle(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        Day day = RandomDay.of(seed, 16);
        Planner planner = planner(seed);
        Plan plan = planner.plan(day, Search.none());
        List<String> vehicles = Stream.concat(day.vehicles().stream(), day.taxis().stream())
                .map(Vehicle::id)
                .toList();
        for (Unserved unserved : plan.unserved()) {
            assertThat(unserved.reasons())
                    .extracting(reason -> reason.vehicle().orElseThrow())
                    .containsExactlyInAnyOrderElementsOf(vehicles);
            assertThat(unserved.reasons().stream()
                            .flatMap(reason -> reason.miss().stream())
                            .toList())
                    .isSorted();
            assertThat(unserved.reasons()).noneMatch(reason -> reason.message().contains("cannot fit it in"));
            Explanation why = planner.explain(day, plan, unserved.job());
            assertThat(why.alternatives()).isEmpty();
            assertThat(why.refusals()).hasSameSizeAs(vehicles);
        }
    }

    @Property(tries = 300, seed = "1995", shrinking = ShrinkingMode.OFF)
    void anAlternativeCostsWhatItsExplanationSays(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        Day day = RandomDay.of(seed, 10).toBuilder().taxis(List.of()).build();
        Planner planner = planner(seed);
        Plan plan = planner.plan(day, Search.none());
        // A plan has no way to say on which side a break is once the stop that gave it its place has gone.
        Assume.that(plan.routes().stream().noneMatch(route -> hasBreakBeside(route, "r0")));
        // Nor do routes that limit each other's times get the same ones again.
        Assume.that(
                !Problem.of(day, Configuration.resolve(new RandomGoals(seed).plugins(), Settings.none()), Probe.NONE)
                        .routesInteract());
        Explanation why = planner.explain(day, plan, "r0");
        for (Placement alternative : why.alternatives()) {
            List<Route> moved = new ArrayList<>(List.of(alternative.route()));
            plan.routes().stream()
                    .filter(route -> !route.vehicle().equals(alternative.route().vehicle())
                            || route.shift() != alternative.route().shift())
                    .forEach(route -> moved.add(untimedWithout(route, "r0")));
            double change = alternative.cost().total()
                    - why.current().orElseThrow().cost().total();
            assertThat(planner.check(day, plan.toBuilder().routes(moved).build())
                            .plan()
                            .cost()
                            .total())
                    .isCloseTo(plan.cost().total() + change, within(1e-6));
        }
    }

    @Property(tries = 200, seed = "1995", shrinking = ShrinkingMode.OFF)
    void anEarlierPlanIsKeptWhereItIsStillValidAndMendedWhereNot(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        Day day = RandomDay.of(seed, 16);
        Planner planner = planner(seed);
        Plan earlier = planner.plan(day, steps(100));
        assertThat(planner.improve(day, earlier, Search.none()).routes()).isEqualTo(earlier.routes());
        assertNoWorse(day, planner.improve(day, earlier, steps(50).seed(2)), earlier);
        Day another = RandomDay.of(seed + 1, 16);
        assertThat(planner.check(another, planner.improve(another, earlier, Search.none()))
                        .broken())
                .isEmpty();
    }

    @Test
    void theSameStepsSeedAndThreadsGiveTheSameRoutes() {
        for (long seed = 0; seed < 12; seed++) {
            Day day = RandomDay.of(seed, 60);
            Search search = steps(1501).threads(3);
            Plan one = planner(seed).plan(day, search);
            assertThat(one.run().iterations()).isEqualTo(1501);
            assertThat(planner(seed).plan(day, search).routes()).isEqualTo(one.routes());
        }
    }

    @Test
    void aCancelledSearchGivesTheBestPlanThatItReported() {
        Day day = RandomDay.of(3, 60);
        List<Progress> reports = Collections.synchronizedList(new ArrayList<>());
        Plan plan = planner(3)
                .plan(
                        day,
                        Search.standard()
                                .time(Duration.ofDays(1))
                                .listener(reports::add)
                                .cancelWhen(() -> reports.size() > 5));
        Progress last = reports.get(reports.size() - 1);
        assertThat(last.iterations()).isEqualTo(plan.run().iterations()).isPositive();
        assertThat(plan.unserved().size()).isLessThanOrEqualTo(last.unserved());
        assertThat(planner(3).check(day, plan).broken()).isEmpty();
    }

    @Test
    void aDayWithoutRequestsOrVehiclesGivesAPlan() {
        Day day = RandomDay.of(1, 10).toBuilder().taxis(List.of()).build();
        assertThat(planner(1).plan(day.toBuilder().requests(List.of()).build()).routes())
                .isEmpty();
        assertThat(planner(1)
                        .plan(day.toBuilder().vehicles(List.of()).build(), steps(100))
                        .unserved())
                .hasSameSizeAs(day.requests());
    }

    private static boolean hasBreakBeside(Route route, String job) {
        List<Stop> stops = route.stops();
        return IntStream.range(0, stops.size())
                .filter(index -> stops.get(index).job().equals(Optional.of(job)))
                .anyMatch(index -> stops.get(index - 1).kind() == StopKind.BREAK
                        || stops.get(index + 1).kind() == StopKind.BREAK);
    }

    private static Route untimedWithout(Route route, String job) {
        return route.toBuilder()
                .stops(route.stops().stream()
                        .filter(stop -> !stop.job().equals(Optional.of(job)))
                        .map(stop -> stop.toBuilder().begin(null).build())
                        .toList())
                .build();
    }

    private static void assertNoWorse(Day day, Plan plan, Plan than) {
        int service = Arrays.compare(unservedByPriority(day, plan), unservedByPriority(day, than));
        assertThat(service).isNotPositive();
        if (service == 0) {
            assertThat(plan.cost().total()).isLessThanOrEqualTo(than.cost().total() + 1e-6);
        }
    }

    private static long[] unservedByPriority(Day day, Plan plan) {
        Set<String> unserved = plan.unserved().stream().map(Unserved::job).collect(Collectors.toSet());
        return IntStream.of(1, 0)
                .mapToLong(priority -> day.requests().stream()
                        .filter(request -> request.priority() == priority && unserved.contains(request.id()))
                        .count())
                .toArray();
    }
}
