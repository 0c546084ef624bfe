package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.PluginException;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.plan.Plan;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.io.DayFile;

/** A place's setup, routes without a start or an end, and the time that plugins add. Each drive takes ten minutes. */
final class DoorsAndOpenEndsTest {
    private static final String DEPOT = "'start': 'depot', 'end': 'depot',";
    private static final String ANN =
            "{'id': 'ann', 'from': 'home', 'to': 'clinic', 'pickup': ['08:00', '08:00'], 'maxExcessRide': 0}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'start': 'depot', 'end': 'depot'," | depot 07:50, home 08:00, clinic 08:13, depot 08:23
            "'start': 'depot',"                 | depot 07:50, home 08:00, clinic 08:13, clinic 08:13
            "'end': 'depot',"                   | home 08:00, home 08:00, clinic 08:13, depot 08:23
            "'speedFactor': 1,"                 | home 08:00, home 08:00, clinic 08:13, clinic 08:13
            """)
    void anOpenEndIsAtTheStopNextToIt(String ends, String route) {
        assertThat(route(day("", ends, ANN), context -> {})).isEqualTo(route);
    }

    @Test
    void aSetupIsSpentOnceForAVisitAndTrafficLeavesItAlone() {
        String both =
                ANN.replace("0}", "600}") + ", " + ANN.replace("ann", "bob").replace("0}", "600}");
        Day day = day("'traffic': [{'from': '08:00', 'factor': 3}],", "'speedFactor': 2,", both);

        assertThat(route(day, context -> {}))
                .isEqualTo("home 08:00, home 08:00, home 08:00, clinic 08:18, clinic 08:18, clinic 08:18");
    }

    @Test
    void extraTimesCountTowardsNoExcessRide() {
        String route = route(day("", DEPOT, ANN), context -> {
            context.extraSetup(place -> Duration.ofMinutes(place.id().equals("clinic") ? 2 : 0));
            context.extraBoarding(vehicle -> 4, (minutes, request) -> Duration.ofMinutes(minutes));
            context.extraAlighting(vehicle -> 1, (minutes, request) -> Duration.ofMinutes(minutes));
        });

        assertThat(route).isEqualTo("depot 07:50, home 08:00, clinic 08:19, depot 08:30");
    }

    @Test
    void aNegativeExtraTimeNamesItsPlugin() {
        assertThatThrownBy(() ->
                        route(day("", DEPOT, ANN), context -> context.extraSetup(place -> Duration.ofMinutes(-1))))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("site-rule", "extra setup", "depot");
    }

    @Test
    void aPluginThatKnowsNoOpenEndsGetsPlacesOfTheDay() {
        Day day = day("", "", ANN);
        List<String> seen = new ArrayList<>();

        route(
                day,
                context -> context.routeRule(
                        route -> {
                            FleetVehicle van = (FleetVehicle) route.vehicle();
                            return seen.add(van.start() + " " + van.end() + " "
                                    + route.stops().get(0).place() + " "
                                    + route.stops().get(3).place());
                        },
                        route -> "is refused"));

        assertThat(seen).containsOnly("depot depot home clinic");
    }

    @Test
    void theyAreWrittenAsTheyWereRead() {
        Day day = day("", "'end': 'home',", ANN);

        Day again = DayFile.read(DayFile.bytes(day), "again").day();

        assertThat(again).isEqualTo(day);
        assertThat(again.vehicles().get(0).fixedStart()).isEmpty();
    }

    private static Day day(String traffic, String ends, String requests) {
        String json = """
                {'format': 1, 'places': [{'id': 'depot'}, {'id': 'home'}, {'id': 'clinic', 'setup': '3m'}], %s
                 'travel': {'seconds': [[0, 600, 600], [600, 0, 600], [600, 600, 0]]},
                 'vehicles': [{'id': 'van', %s 'shifts': [['07:00', '09:00']], 'layouts': [{'seat': 4}]}],
                 'requests': [%s]}
                """.formatted(traffic, ends, requests);
        return DayFile.read(json.replace('\'', '"').getBytes(UTF_8), "day").day();
    }

    /** The places and times of a plan that passes its own check as it is stated. */
    private static String route(Day day, Consumer<RuleContext> shapes) {
        Plugins plugins = Plugins.installed().with(new SiteRule(shapes));
        Planner planner = Planner.of(plugins, plugins.preset("default").with("objectives.delay-risk.weight", "0"));
        Plan plan = planner.plan(day, Search.standard().iterations(20));
        assertThat(planner.check(day, plan).broken()).isEmpty();
        assertThat(planner.check(day, plan).retimed()).isEmpty();
        return plan.routes().get(0).stops().stream()
                .map(stop -> stop.place().orElseThrow() + " "
                        + stop.begin().orElseThrow().toString().substring(0, 5))
                .collect(Collectors.joining(", "));
    }

    private static final class SiteRule extends DeclaredPlugin implements Constraint {
        private final Consumer<RuleContext> shapes;

        SiteRule(Consumer<RuleContext> shapes) {
            super("site-rule", "Whatever the test gives.");
            this.shapes = shapes;
        }

        @Override
        public void bind(RuleContext context) {
            shapes.accept(context);
        }
    }
}
