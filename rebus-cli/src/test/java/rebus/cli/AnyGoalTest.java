package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Unserved;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.TimedRoute;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.studies.generator.DayGenerator;

/** The search is sound whatever the priorities, weights and shapes. */
final class AnyGoalTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final Settings DEFAULT = PLUGINS.preset("default");

    @Test
    void ridersOfLowPriorityCostThoseOfHighNoPlace() {
        Day busy = DayGenerator.copenhagen().requests(120).vehicles(3).generate(5).toBuilder()
                .taxis(List.of())
                .build();
        List<Request> requests = IntStream.range(0, 120)
                .mapToObj(index -> busy.requests().get(index).toBuilder()
                        .priority(index % 2)
                        .build())
                .toList();
        List<Request> high =
                requests.stream().filter(request -> request.priority() > 0).toList();
        List<String> ids = high.stream().map(Request::id).toList();
        Settings settings = PLUGINS.preset("distance");

        Plan alone = plan(busy.toBuilder().requests(high).build(), settings, 6000);
        Plan mixed = plan(busy.toBuilder().requests(requests).build(), settings, 12_000);

        assertThat(alone.unserved()).isNotEmpty();
        assertThat(mixed.unserved())
                .extracting(Unserved::job)
                .filteredOn(ids::contains)
                .hasSizeLessThanOrEqualTo(alone.unserved().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 250, 500})
    void aVanIsOpenedIfTheFaresTogetherExceedItsFixedCost(int fixedCost) {
        Street street = new Street().van("van", "'layouts': [{'seat': 4}], 'fixedCost': " + fixedCost);
        for (int hour = 10; hour < 17; hour++) {
            street.request(
                    "at" + hour, 5 * (hour % 2), 5 - 5 * (hour % 2), "'pickup': ['%d:00', '%<d:05']".formatted(hour));
        }
        Day day = street.day().toBuilder()
                .taxis(List.of(Taxi.builder("cab")
                        .layouts(List.of(Load.of("seat", 4)))
                        .flagFall(50)
                        .build()))
                .build();

        Plan plan = plan(day, DEFAULT.with("objectives.taxi-fare.perRequest", "0"), 300);

        assertThat(hires(plan)).isEqualTo(fixedCost < 7 * 50 ? 0 : 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"driving", "deviation", "waiting", "vehicles"})
    void aLargeWeightBringsNoTaxis(String term) {
        Day day = DayGenerator.copenhagen().requests(40).vehicles(8).generate(2);
        Settings heavy = DEFAULT.with("objectives." + term + ".weight", "1000000000");

        assertThat(hires(plan(day, DEFAULT, 500))).isZero();
        assertThat(hires(plan(day, heavy, 500))).isZero();
    }

    @Test
    void twoRidersWhoFitOnlyTogetherAreBothServed() {
        List<Place> places = IntStream.range(0, 5)
                .mapToObj(index -> Place.builder("p" + index).build())
                .toList();
        double[][] seconds = new double[5][5];
        for (int from = 0; from < 5; from++) {
            for (int to = 0; to < 5; to++) {
                seconds[from][to] = from == to ? 0 : to == (from + 1) % 5 ? 300 : 20_000;
            }
        }
        Day ring = Day.builder()
                .places(places)
                .travel(TravelMatrix.ofSeconds(seconds, 30))
                .vehicles(List.of(FleetVehicle.builder("van", places.get(0), places.get(0))
                        .shifts(List.of(Window.of("8:00", "10:00")))
                        .layouts(List.of(Load.of("seat", 2)))
                        .build()))
                .requests(IntStream.of(1, 2)
                        .mapToObj(from -> Request.builder("r" + from, places.get(from), places.get(from + 2))
                                .pickup(Window.of("8:00", "9:00"))
                                .build())
                        .toList())
                .build();

        assertThat(plan(ring, DEFAULT, 0).unserved()).hasSize(2);
        assertThat(plan(ring, DEFAULT, 300).unserved()).isEmpty();
    }

    @Test
    void kilometresAsARouteCostArePlannedAsWellAsTheBuiltIn() {
        Day day = DayGenerator.copenhagen().requests(60).vehicles(8).generate(3).toBuilder()
                .taxis(List.of())
                .build();
        Settings distance = PLUGINS.preset("distance").with("constraints.windows.enabled", "false");
        Planner opaque =
                Planner.of(PLUGINS.with(new Kilometres()), distance.with("objectives.driving.enabled", "false"));

        assertThat(opaque.plan(day, steps(3000)).cost().total())
                .isLessThan(1.05 * plan(day, distance, 3000).cost().total());
    }

    private static Search steps(int count) {
        return Search.standard().iterations(count).threads(1);
    }

    private static Plan plan(Day day, Settings settings, int steps) {
        return Planner.of(PLUGINS, settings).plan(day, steps(steps));
    }

    private static long hires(Plan plan) {
        return plan.routes().stream().filter(route -> route.taxi().isPresent()).count();
    }

    private static final class Kilometres extends DeclaredPlugin implements CostTerm {
        Kilometres() {
            super("kilometres", "The length of each route.");
        }

        @Override
        public void bind(CostContext context) {
            context.routeCost(TimedRoute::km);
        }
    }
}
