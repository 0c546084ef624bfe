package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.studies.generator.DayGenerator;

/** What the search achieves with the built-in plugins, in a counted number of steps. */
class SearchTest {
    private static final Day TOWN =
            DayGenerator.copenhagen().requests(80).vehicles(9).generate(1);

    private static Planner planner(Settings settings) {
        return Planner.of(Plugins.installed(), settings);
    }

    private static Search steps(int count) {
        return Search.standard().iterations(count).threads(1);
    }

    private static double figure(Plan plan, Statistic statistic) {
        return plan.statistics().fleet().get(statistic);
    }

    @Test
    void takesBackTaxiTripsWhenVehiclesAreAdded() {
        Planner planner = planner(Settings.preset("default"));
        Plan allByTaxi = planner.plan(TOWN.toBuilder().vehicles(List.of()).build(), Search.none());
        assertThat(planner.improve(TOWN, allByTaxi, Search.none()).routes())
                .anyMatch(route -> route.taxi().isPresent());
        assertThat(figure(planner.improve(TOWN, allByTaxi, steps(3000)), Statistic.SERVED))
                .isGreaterThanOrEqualTo(figure(planner.plan(TOWN, Search.none()), Statistic.SERVED));
    }

    @Test
    void servesRequestsThatInsertionLeavesOut() {
        Day tight = DayGenerator.copenhagen().requests(80).vehicles(4).generate(1).toBuilder()
                .taxis(List.of())
                .build();
        Planner planner = planner(Settings.preset("default"));
        assertThat(planner.plan(tight, steps(4000)).unserved())
                .hasSizeLessThan(planner.plan(tight, Search.none()).unserved().size());
    }

    @Test
    void emptiesRoutesWhenVehiclesCost() {
        Day roomy = DayGenerator.copenhagen().requests(120).vehicles(20).generate(2);
        Planner planner = planner(Settings.preset("fleet-first"));
        Plan first = planner.plan(roomy, Search.none());
        Plan improved = planner.plan(roomy, steps(8000));
        assertThat(figure(improved, Statistic.SERVED)).isGreaterThanOrEqualTo(figure(first, Statistic.SERVED));
        assertThat(figure(improved, Statistic.ROUTES)).isLessThan(figure(first, Statistic.ROUTES));
    }

    @Test
    void movesABreakToWhereItCostsLeast() {
        Place depot = Place.builder("depot").build();
        Place far = Place.builder("far").build();
        Break lunch = Break.builder("lunch", Window.of("8:00", "16:00"), Duration.ofMinutes(30))
                .place(depot)
                .build();
        Day day = Day.builder()
                .places(List.of(depot, far))
                .travel(TravelMatrix.ofSeconds(new double[][] {{0, 600}, {600, 0}}, 30))
                .vehicles(List.of(FleetVehicle.builder("van", depot, depot)
                        .shifts(List.of(Window.of("8:00", "17:00")))
                        .layouts(List.of(Load.of("seat", 1)))
                        .breaks(List.of(lunch))
                        .build()))
                .requests(List.of(
                        Request.builder("out", depot, far)
                                .pickup(Window.of("9:00", "9:00"))
                                .build(),
                        Request.builder("back", far, depot)
                                .pickup(Window.of("12:00", "12:00"))
                                .build()))
                .build();
        List<Stop> stops = List.of(
                stop(StopKind.PICKUP, "out"),
                stop(StopKind.DROPOFF, "out"),
                stop(StopKind.BREAK, "lunch"),
                stop(StopKind.PICKUP, "back"),
                stop(StopKind.DROPOFF, "back"));
        Plan roundTripForLunch = Plan.builder()
                .routes(List.of(Route.builder("van").stops(stops).build()))
                .build();
        Planner planner = planner(Settings.preset("paper"));
        assertThat(planner.improve(day, roundTripForLunch, Search.none()).cost().total())
                .isEqualTo(40);
        assertThat(planner.improve(day, roundTripForLunch, steps(200)).cost().total())
                .isEqualTo(20);
    }

    @Test
    void needsNoTuningForTheScaleOfTheCosts() {
        Day day = TOWN.toBuilder().taxis(List.of()).build();
        double first = planner(Settings.preset("distance"))
                .plan(day, Search.none())
                .cost()
                .total();
        double usual = meanDriving(day, 1);
        assertThat(usual).isLessThan(0.95 * first);
        for (double weight : new double[] {1e-6, 1e6}) {
            assertThat(meanDriving(day, weight)).isCloseTo(usual, within(0.02 * usual));
        }
    }

    /** Rounding alone sends a search another way, and single runs differ by up to 5%. */
    private static double meanDriving(Day day, double weight) {
        Planner planner = planner(Settings.preset("distance")
                .with("objectives.driving.weight", BigDecimal.valueOf(weight).toPlainString()));
        return IntStream.rangeClosed(1, 6)
                .mapToDouble(
                        seed -> planner.plan(day, steps(4000).seed(seed)).cost().total() / weight)
                .average()
                .orElseThrow();
    }

    @Test
    void improvesGoalsThatHaveNoTabulatedPart() {
        Planner planner = planner(Settings.preset("paper")
                .with("objectives.driving.perMinute", "0")
                .with("objectives.deviation.weight", "1"));
        Day day = TOWN.toBuilder().taxis(List.of()).build();
        assertThat(planner.plan(day, steps(2000)).cost().total())
                .isLessThan(0.8 * planner.plan(day, Search.none()).cost().total());
    }

    @Test
    void threadsOnSubproblemsKeepEveryRuleAndTheCountOfTaxis() {
        Day busy = DayGenerator.copenhagen().requests(500).vehicles(26).generate(3);
        Day day = busy.toBuilder()
                .taxis(busy.taxis().stream()
                        .map(taxi -> taxi.toBuilder().count(12).build())
                        .toList())
                .build();
        Planner planner = planner(Settings.preset("default"));
        Plan plan = planner.plan(day, steps(4000).threads(3));
        assertThat(planner.check(day, plan).broken()).isEmpty();
        assertThat(plan.unserved())
                .hasSizeLessThan(planner.plan(day, Search.none()).unserved().size());
        assertThat(planner.plan(day, steps(4000).threads(3)).routes()).isEqualTo(plan.routes());
    }

    @Test
    void recombinedRoutesKeepEveryRule() {
        Day day = DayGenerator.tableOne().generate(4);
        Planner planner = planner(Settings.preset("distance"));
        Plan plan = planner.plan(day, steps(30_000).threads(2));
        assertThat(planner.check(day, plan).broken()).isEmpty();
        assertThat(planner.plan(day, steps(30_000).threads(2)).routes()).isEqualTo(plan.routes());
    }

    private static Stop stop(StopKind kind, String job) {
        return Stop.builder(kind).job(job).build();
    }
}
