package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

/** The shipped presets, end to end, on a route that was worked by hand. */
class PresetsTest {
    private static final Place DEPOT = Place.builder("depot").build();
    private static final Place A = Place.builder("a").build();
    private static final Place B = Place.builder("b").build();

    /** Driving is 50 minutes and 25 km, standing 18, the one wait 12, and the second rider is picked up 5 early. */
    private static final Day DAY = Day.builder()
            .places(List.of(DEPOT, A, B))
            .travel(TravelMatrix.ofSeconds(new double[][] {{0, 600, 1500}, {600, 0, 900}, {1500, 900, 0}}, 30))
            .vehicles(List.of(van("van-1"), van("van.2")))
            .taxis(List.of(
                    Taxi.builder("cab").layouts(List.of(Load.of("seat", 4))).build()))
            .requests(List.of(
                    handled("first", A, B).pickup(Window.of("08:00", "08:10")).build(),
                    handled("second", B, A)
                            .pickup(Window.of("08:30", "08:40"))
                            .desired(ClockTime.parse("08:35"))
                            .build()))
            .build();

    private static FleetVehicle van(String id) {
        return FleetVehicle.builder(id, DEPOT, DEPOT)
                .shifts(List.of(Window.of("07:00", "15:00")))
                .layouts(List.of(Load.of("seat", 5)))
                .build();
    }

    private static Request.Builder handled(String id, Place from, Place to) {
        return Request.builder(id, from, to).boarding(Duration.ofMinutes(2)).alighting(Duration.ofMinutes(1));
    }

    private static Plan workedRoute() {
        List<Stop> stops = Stream.of("first", "second")
                .flatMap(job -> Stream.of(StopKind.PICKUP, StopKind.DROPOFF)
                        .map(kind -> Stop.builder(kind).job(job).build()))
                .toList();
        return Plan.builder()
                .routes(List.of(Route.builder("van-1").stops(stops).build()))
                .build();
    }

    private static Plan plan(Settings settings) {
        return Planner.of(Plugins.installed(), settings).plan(DAY, Search.none());
    }

    @ParameterizedTest
    @CsvSource({"paper, 50", "distance, 25", "fleet-first, 100025"})
    void aPresetCountsOnlyItsOwnGoalAndPrefersTheFleetToFreeTaxis(String preset, double total) {
        Plan plan = plan(Settings.preset(preset));

        assertThat(plan.cost().total()).isCloseTo(total, within(1e-9));
        assertThat(plan.routes()).singleElement().matches(route -> route.taxi().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "driving, perStandingMinute, 1, 68",
        "waiting, linear, 1, 12",
        "waiting, quadratic, 0.01, 1.44",
        "deviation, weight, 1, 25",
        "capacity-slack, perKind.seat, 1, 82"
    })
    void oneKeySwitchesOnEachOfThePapersTerms(String term, String parameter, String value, double cost) {
        Settings settings = Settings.preset("paper").with("objectives." + term + "." + parameter, value);

        Plan plan = Planner.of(Plugins.installed(), settings)
                .check(DAY, workedRoute())
                .plan();

        assertThat(plan.cost().terms().get(term)).isCloseTo(cost, within(1e-9));
        assertThat(plan.routes().get(0).stops().get(0).depart()).contains(ClockTime.parse("07:50"));
    }

    @Test
    void aTermCanDifferByVehicle() {
        Plan plan = plan(Settings.preset("paper").with("vehicles.van.2.objectives.driving.perMinute", "0.5"));

        assertThat(plan.routes()).map(Route::vehicle).containsExactly("van.2");
        assertThat(plan.cost().total()).isCloseTo(25, within(1e-9));
    }

    @Test
    void withoutTheSurchargeTaxisCompeteOnPrice() {
        assertThat(plan(Settings.preset("default")).routes())
                .allMatch(route -> route.taxi().isEmpty());
        assertThat(plan(Settings.preset("default").with("objectives.taxi-fare.perRequest", "0"))
                        .routes())
                .hasSize(2)
                .allMatch(route -> route.taxi().isPresent());
    }

    @Test
    void underPaperOnlyTheWindowOrdersTheRequests() {
        Map<String, String> difficulty =
                new TreeMap<>(plan(Settings.preset("paper")).settings());
        difficulty
                .entrySet()
                .removeIf(entry -> !entry.getKey().startsWith("difficulty.")
                        || Set.of("0", "true").contains(entry.getValue()));

        assertThat(difficulty)
                .containsOnlyKeys("difficulty.narrow-window.inverse", "difficulty.narrow-window.whenZero");
    }
}
