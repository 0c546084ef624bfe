package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.plan.Check;
import rebus.api.plan.Explanation;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.RuleContext;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.io.Report;
import rebus.studies.generator.DayGenerator;

/** Small cases of the kinds that other solvers' users have reported, with the whole product. Times are minutes. */
final class ScenarioTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final Settings DEFAULT = PLUGINS.preset("default").with("objectives.delay-risk.weight", "0");
    private static final Planner PLANNER = Planner.of(PLUGINS, DEFAULT);
    private static final Search SEARCH =
            Search.standard().iterations(200).threads(1).paranoid(true);
    private static final String FOUR_LAYOUTS = "'layouts': [{'wheelchair': 3}, {'wheelchair': 2, 'seat': 2},"
            + " {'wheelchair': 1, 'seat': 4}, {'seat': 5}]";

    @ParameterizedTest
    @CsvSource({"desired, 08:20:00, 0", "earliest, 07:55:00, 20", "latest, 08:20:00, 0"})
    void aRideLimitDelaysThePickupForALateAppointment(String timing, String pickup, double waitingAboard) {
        Day day = new Street()
                .van("van")
                .request("A", 0, 10, "'dropoff': ['08:25', '08:30'], 'maxRide': '30m'")
                .day();

        Plan plan = Planner.of(PLUGINS, DEFAULT.with("timing", timing)).plan(day, SEARCH);

        assertThat(begin(plan, "+A")).isEqualTo(pickup);
        assertThat(plan.statistics().fleet()).containsEntry(Statistic.WAITING_ABOARD, waitingAboard);
    }

    @Test
    void aDetourIsRefusedForTheSakeOfTheRiderAboard() {
        Day day = new Street()
                .van("van")
                .request("A", 0, 20, "'pickup': ['08:00', '08:00'], 'maxRide': '25m', 'priority': 1")
                .request("B", 15, 10, "'pickup': ['08:15', '08:15'], 'dropoff': ['08:20', '08:20']")
                .day();
        Planner unlimited = Planner.of(PLUGINS, DEFAULT.with("constraints.max-ride-time.enabled", "false"));

        Unserved refused = PLANNER.plan(day, SEARCH).unserved().get(0);

        assertThat(refused.job()).isEqualTo("B");
        assertThat(refused.reasons())
                .extracting(Reason::rule, Reason::message)
                .containsExactly(tuple("max-ride-time", "van would keep A aboard 5 min too long"));
        assertThat(order(unlimited.plan(day, SEARCH))).isEqualTo("+A +B -B -A");
    }

    @Test
    void alightingIsNoPartOfTheRide() {
        String trip = "'pickup': ['08:00', '08:00'], 'boarding': '2m', 'alighting': '3m', 'maxRide': ";
        Day day = new Street().van("van").request("A", 0, 19, trip + "'20m'").day();
        Day tighter =
                new Street().van("van").request("A", 0, 19, trip + "'18m'").day();

        Plan plan = PLANNER.plan(day, SEARCH);

        assertThat(begin(plan, "-A")).isEqualTo("08:21:00");
        assertThat(PLANNER.check(day, plan).broken()).isEmpty();
        assertThat(PLANNER.check(tighter, plan).broken())
                .extracting(reason -> reason.miss().orElseThrow().toSeconds())
                .containsExactly(60L);
        assertThat(Report.of(day, plan).html()).containsPattern(">19(\\.0)?( min)?<");
    }

    @Test
    void aVehicleMayStayUnusedBesideLimitedRides() {
        Day day = new Street()
                .van("bus", "'layouts': [{'seat': 16}], 'speedFactor': 0.5")
                .van("car")
                .request("A", 5, 15, "'pickup': ['08:00', '08:30'], 'maxRide': '12m'")
                .request("B", 15, 25, "'pickup': ['08:00', '08:30'], 'maxRide': '12m'")
                .day();

        Plan plan = PLANNER.plan(day, SEARCH);

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.routes()).extracting(Route::vehicle).containsExactly("car");
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 0", "1, 4, 0", "2, 3, 1"})
    void aLoadMustFitOneWholeLayout(int wheelchairs, int seats, int unserved) {
        Day day = new Street()
                .van("van", FOUR_LAYOUTS)
                .request("A", 5, 15, "'pickup': ['08:00', '08:00'], 'needs': {'wheelchair': " + wheelchairs + "}")
                .request("B", 5, 15, "'pickup': ['08:00', '08:00'], 'needs': {'seat': " + seats + "}")
                .day();

        assertThat(PLANNER.plan(day, SEARCH).unserved()).hasSize(unserved);
    }

    @Test
    void theLayoutMayChangeAlongTheRoute() {
        Day day = new Street()
                .van("van", FOUR_LAYOUTS)
                .request("A", 5, 15, "'pickup': ['08:00', '08:00'], 'needs': {'wheelchair': 3}")
                .request("B", 15, 25, "'pickup': ['08:10', '08:10'], 'needs': {'seat': 5}")
                .day();

        assertThat(order(PLANNER.plan(day, SEARCH))).isEqualTo("+A -A +B -B");
    }

    @Test
    void ridersAlightBeforeAnotherBoardsAFullVanAtTheSamePlace() {
        Day day = new Street()
                .van("van")
                .request("A", 5, 15, "'pickup': ['08:00', '08:00'], 'needs': {'seat': 4}")
                .request("B", 15, 25, "'pickup': ['08:10', '08:10']")
                .day();

        assertThat(order(PLANNER.plan(day, SEARCH))).isEqualTo("+A -A +B -B");
        assertThat(rules(PLANNER, day, "+A +B -A -B")).containsExactly("capacity");
    }

    @Test
    void noBreakIsTakenWithARiderAboard() {
        Day day = new Street()
                .van("van", withBreak("['12:00', '12:10']", "5m"))
                .request("A", 5, 15, "'pickup': ['11:50', '11:50'], 'dropoff': ['12:20', '12:20']")
                .day();

        assertThat(PLANNER.plan(day, SEARCH).unserved())
                .extracting(Unserved::job)
                .containsExactly("A");
        assertThat(rules(PLANNER, day, "+A =lunch -A")).containsExactly("break");
    }

    @Test
    void aBreakThatOpensAsADropOffIsDueComesAfterIt() {
        Day day = new Street()
                .van("van", withBreak("['11:20', '11:30']", "30m"))
                .request("A", 5, 15, "'dropoff': ['11:00', '11:20']")
                .day();

        assertThat(order(PLANNER.plan(day, SEARCH))).isEqualTo("+A -A =lunch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "paper", "distance", "fleet-first"})
    void aSavedPlanIsValidWithTheSameTimesAndCost(String preset) {
        Day day = DayGenerator.copenhagen().requests(90).vehicles(4).generate(2);
        Plan plan = Planner.of(PLUGINS, PLUGINS.preset(preset)).plan(day, SEARCH.paranoid(false));

        Plan loaded = PlanFile.read(PlanFile.bytes(plan), "plan");
        Check check = Planner.of(PLUGINS, Settings.none().with(loaded.settings()))
                .check(DayFile.read(DayFile.bytes(day), "day").day(), loaded);

        assertThat(plan.routes()).anyMatch(route -> route.taxi().isPresent());
        assertThat(check.broken()).isEmpty();
        assertThat(check.retimed()).isEmpty();
        assertThat(check.plan().routes()).isEqualTo(plan.routes());
        assertThat(check.plan().cost()).isEqualTo(plan.cost());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "+A -A +B -B | 'pickup': ['08:00', '09:00'] |",
                "+B -B +A -A | 'pickup': ['08:30', '09:00'] | windows",
                "+A +B -B -A | 'pickup': ['08:30', '09:00'] | max-ride-time",
                "+A +B -A -B | 'pickup': ['08:00', '09:00'], 'needs': {'seat': 4} | capacity",
                "+A -A +B -B | 'pickup': ['17:55', '18:00'] | shift",
                "+A -A -B +B | 'pickup': ['08:00', '09:00'] | order",
                "+A -A +B | 'pickup': ['08:00', '09:00'] | pairing",
                "+A -A +B -B | 'pickup': ['08:00', '09:00'], 'group': 'other' | group",
                "+A -A +B -B | 'pickup': ['08:00', '09:00'], 'attributes': {'dog': true} | no-dogs"
            })
    void eachBrokenRuleIsReportedByItsName(String order, String secondRequest, String rule) {
        Day day = new Street()
                .van("van")
                .request("A", 5, 15, "'pickup': ['08:00', '08:05'], 'maxRide': '20m'")
                .request("B", 10, 20, secondRequest)
                .day();

        assertThat(rules(Planner.of(PLUGINS.with(new NoDogs()), DEFAULT), day, order))
                .isEqualTo(Optional.ofNullable(rule).stream().toList());
    }

    @Test
    void eachVehicleGivesItsReasonWithTheNearestMissFirst() {
        Street street = new Street();
        for (int van = 1; van <= 9; van++) {
            street.van("van-" + van);
        }
        String chair = ", 'needs': {'wheelchair': 1}";
        Day day = street.van("van-10", "'layouts': [{'wheelchair': 1}]")
                .request("r4", 0, 20, "'pickup': ['08:00', '08:00'], 'priority': 1" + chair)
                .request("r9", 20, 40, "'pickup': ['08:08', '08:08']" + chair)
                .day();

        List<Reason> reasons = PLANNER.plan(day, SEARCH).unserved().get(0).reasons();

        assertThat(reasons).hasSize(10).extracting(Reason::vehicle).doesNotHaveDuplicates();
        assertThat(reasons.get(0).message()).isEqualTo("van-10 would be 12 min late for the pickup of r9");
        assertThat(reasons.subList(1, 10))
                .allMatch(reason ->
                        reason.rule().equals("capacity") && reason.message().contains("wheelchair"));
    }

    @Test
    void aPluginsChargeShowsInTheChoiceTheTotalAndTheExplanation() {
        Planner planner = Planner.of(PLUGINS.with(new DearVan()), DEFAULT);
        Street street = new Street().van("van-1").van("van-2").request("A", 5, 15, "'pickup': ['08:00', '08:00']");
        Day quiet = street.day();
        Day busy = street.request("B", 50, 60, "'pickup': ['08:00', '08:00']").day();

        Plan plan = planner.plan(quiet, SEARCH);
        Explanation why = planner.explain(quiet, plan, "A");

        assertThat(plan.routes()).extracting(Route::vehicle).containsExactly("van-2");
        assertThat(plan.cost().total()).isEqualTo(30);
        assertThat(why.alternatives().get(0).cost().terms()).containsEntry("dear-van", 1000.0);
        assertThat(planner.plan(busy, SEARCH).cost().total()).isEqualTo(30 + 120 + 1000);
    }

    @Test
    void takingAStopAwayNeverLeavesALateRoute() {
        // C is reached in time only by way of B, and van-2 would serve B for less.
        Day day = DayFile.read("""
                        {"format": 1, "places": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
                         "travel": {"seconds": [[0, 600, 1800], [600, 0, 600], [1800, 600, 0]]},
                         "vehicles": [
                           {"id": "van-1", "start": "A", "end": "A", "shifts": [["8:00", "12:00"]], "layouts": [{"seat": 4, "bed": 1}]},
                           {"id": "van-2", "start": "B", "end": "B", "shifts": [["8:00", "12:00"]], "layouts": [{"seat": 4}]}],
                         "requests": [
                           {"id": "b", "from": "B", "to": "B", "pickup": ["8:10", "8:10"]},
                           {"id": "c", "from": "A", "to": "C", "dropoff": ["8:00", "8:25"], "needs": {"bed": 1}}]}
                        """.getBytes(UTF_8), "day").day();
        Plan start = edited("van-1", "+c +b -b -c");

        for (int seed = 0; seed < 10; seed++) {
            Plan plan = PLANNER.improve(day, start, SEARCH.seed(seed));
            assertThat(plan.unserved()).isEmpty();
            assertThat(order(plan)).startsWith("+c +b ");
            assertThat(begin(plan, "-c")).isEqualTo("08:20:00");
            assertThat(PLANNER.check(day, plan).broken()).isEmpty();
        }
    }

    @Test
    void ridersFromOneHomeToOneClinicShareWithNoDrivingBetweenTheirStops() {
        String trip = "'pickup': ['08:00', '08:15'], 'boarding': '2m', 'alighting': '2m'";
        Day day = new Street()
                .van("van-1")
                .van("van-2")
                .request("A", 10, 25, trip)
                .request("B", 10, 25, trip)
                .day();

        Plan plan = PLANNER.plan(day, SEARCH);

        assertThat(order(plan)).matches("\\+. \\+. -. -.");
        assertThat(plan.cost().terms()).containsEntry("driving", 50.0);
    }

    private static String withBreak(String window, String duration) {
        return "'layouts': [{'seat': 4}], 'breaks': [{'id': 'lunch', 'window': " + window + ", 'duration': '" + duration
                + "'}]";
    }

    /** A stop is written as its job after one of these signs. */
    private static final Map<StopKind, String> SIGNS =
            Map.of(StopKind.PICKUP, "+", StopKind.DROPOFF, "-", StopKind.BREAK, "=");

    private static String written(Stop stop) {
        return SIGNS.getOrDefault(stop.kind(), "") + stop.job().orElse("");
    }

    private static String order(Plan plan) {
        assertThat(plan.routes()).hasSize(1);
        return String.join(
                        " ",
                        plan.routes().get(0).stops().stream()
                                .map(ScenarioTest::written)
                                .toList())
                .strip();
    }

    private static String begin(Plan plan, String stop) {
        return plan.routes().get(0).stops().stream()
                .filter(each -> written(each).equals(stop))
                .flatMap(each -> each.begin().stream())
                .findFirst()
                .orElseThrow()
                .toString();
    }

    private static Plan edited(String vehicle, String order) {
        List<Stop> stops = new ArrayList<>();
        for (String stop : order.split(" ", -1)) {
            SIGNS.forEach((kind, sign) -> {
                if (stop.startsWith(sign)) {
                    stops.add(Stop.builder(kind).job(stop.substring(1)).build());
                }
            });
        }
        return Plan.builder()
                .routes(List.of(Route.builder(vehicle).stops(stops).build()))
                .build();
    }

    private static List<String> rules(Planner planner, Day day, String order) {
        return planner.check(day, edited("van", order)).broken().stream()
                .map(Reason::rule)
                .distinct()
                .toList();
    }

    private record NoDogs(String name, String description) implements Constraint {
        NoDogs() {
            this("no-dogs", "Carries no dogs.");
        }

        @Override
        public void bind(RuleContext context) {
            context.admission(
                    (vehicle, request) -> !request.attributes().asMap().containsKey("dog"),
                    (vehicle, request) -> "takes no dogs");
        }
    }

    private record DearVan(String name, String description) implements CostTerm {
        DearVan() {
            this("dear-van", "Charges heavily for using van-1.");
        }

        @Override
        public void bind(CostContext context) {
            context.useCost(vehicle -> vehicle.id().equals("van-1") ? 1000 : 0);
        }
    }
}
