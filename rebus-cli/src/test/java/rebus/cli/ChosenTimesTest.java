package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

/** Goals about time under the default preset without its margins, end to end, on days that were worked by hand. */
class ChosenTimesTest {
    private static final Search SEARCH =
            Search.standard().iterations(100).threads(1).paranoid(true);
    private static final Settings DEFAULT = Settings.preset("default").with("objectives.delay-risk.weight", "0");
    private static final long MINUTE = 60_000;

    private final Street street = new Street().van("van");

    @Test
    void paidHoursDrawTheTripsTogether() {
        Day day = new Street()
                .van("van", "'layouts': [{'seat': 4}], 'costPerHour': 120")
                .request("a", 5, 20, "'pickup': ['08:00', '10:00']")
                .request("b", 20, 5, "'pickup': ['11:00', '13:00']")
                .day();

        assertThat(stops(plan(day))).containsExactly("+a 10:00", "-a 10:15", "+b 11:00", "-b 11:15");
    }

    @Test
    void nobodyIsTakenRoundTheTownForNoSaving() {
        street.request("near", 0, 4, "'pickup': ['08:00', '08:00']")
                .request("far", 0, 30, "'pickup': ['08:00', '08:00']");

        assertThat(stops(plan(street.day()))).contains("-near 08:04", "-far 08:30");
    }

    @Test
    void nobodyIsDrivenOffFromHerOwnDoor() {
        street.request("first", 5, 20, "'dropoff': ['08:50', '09:00']")
                .request("second", 5, 20, "'dropoff': ['08:50', '09:30']")
                .request("third", 26, 20, "'dropoff': ['09:10', '09:30']");

        assertThat(stops(plan(street.day()))).contains("-first 09:00", "-second 09:00");
    }

    @Test
    void nobodyStaysSeatedAtHerDoorWhileAnotherBoards() {
        street.request("in", 5, 20, "'dropoff': ['08:30', '09:30'], 'alighting': '1m'")
                .request("out", 20, 5, "'pickup': ['08:55', '09:05'], 'boarding': '5m'");

        assertThat(stops(plan(street.day())))
                .extracting(stop -> stop.split(" ", -1)[0])
                .containsExactly("+in", "-in", "+out", "-out");
    }

    @Test
    void aPromisedPickupStaysAtItsTime() {
        street.request("a", 5, 20, "'pickup': ['08:00', '09:00'], 'promised': ['08:00', '08:20']")
                .request("b", 20, 5, "'pickup': ['11:00', '11:00']");

        assertThat(stops(plan(street.day()))).startsWith("+a 08:10");
    }

    @Test
    void latenessIsTimedAlikeAsAPriceAndAsAStopCost() {
        street.request("a", 5, 20, "'pickup': ['08:00', '08:30'], 'desired': '08:30'")
                .request("b", 20, 5, "'pickup': ['08:20', '08:50'], 'desired': '08:50'");
        ClockTime due = ClockTime.parse("08:41");
        CostTerm price = term(context ->
                context.requestPrices((request, prices) -> prices.dropoff().after(due, 3)));
        CostTerm cost = term(context -> context.stopCost(stop ->
                stop.kind() == StopKind.DROPOFF ? 3.0 * Math.max(0, stop.beginMillis() - due.millis()) / MINUTE : 0));

        assertThat(stops(plan(street.day(), price)))
                .containsExactly("+a 08:11", "-a 08:26", "+b 08:26", "-b 08:41")
                .isEqualTo(stops(plan(street.day(), cost)));
    }

    @Test
    void aRouteRuleGetsATimingThatKeepsIt() {
        street.request("a", 5, 20, "'dropoff': ['09:00', '09:40']");
        long by = ClockTime.parse("09:33").millis();

        assertThat(stops(plan(street.day(), rule(route -> dropoff(route).beginMillis() <= by))))
                .containsExactly("+a 09:18", "-a 09:33");
    }

    @Test
    void aRouteRuleOnLengthGetsTheShortestRoute() {
        street.request("a", 5, 20, "'pickup': ['08:00', '10:00']").request("b", 20, 5, "'pickup': ['11:00', '13:00']");

        assertThat(stops(plan(street.day(), rule(route -> route.minutes() <= 85))))
                .containsExactly("+a 10:00", "-a 10:15", "+b 11:00", "-b 11:15");
    }

    @Test
    void aRouteRuleWithAGapGetsTheNearerSide() {
        street.request("a", 5, 20, "'pickup': ['11:00', '13:00'], 'desired': '12:00'");
        long from = ClockTime.parse("12:00").millis();
        Constraint closedForLunch = rule(
                route -> dropoff(route).beginMillis() <= from || dropoff(route).beginMillis() >= from + 60 * MINUTE);

        assertThat(stops(plan(street.day(), closedForLunch))).containsExactly("+a 11:45", "-a 12:00");
    }

    @Test
    void aVanSetsOutLaterToAvoidAToll() {
        street.request("a", 5, 20, "'pickup': ['08:30', '09:30']");
        long until = ClockTime.parse("09:02").millis();
        CostTerm toll =
                term(context -> context.routeCost(route -> dropoff(route).arriveMillis() < until ? 40 : 0));

        assertThat(stops(plan(street.day(), toll))).containsExactly("+a 08:47", "-a 09:02");
    }

    @Test
    void overtimeAsARouteCostShortensTheRouteJustEnough() {
        street.request("a", 5, 20, "'pickup': ['08:00', '10:00']")
                .request("b", 20, 5, "'pickup': ['11:00', '13:00'], 'desired': '12:00'");
        CostTerm overtime = term(context -> context.routeCost(route -> Math.max(0, route.minutes() - 180)));
        CostTerm priced = term(context ->
                context.routePrices((vehicle, prices) -> prices.length().beyond(Duration.ofHours(3), 1)));

        assertThat(plan(street.day(), overtime).cost().total())
                .isCloseTo(plan(street.day(), priced).cost().total(), within(0.1));
    }

    @Test
    void aGivenPlanKeepsTimesThatNoTimingWouldFind() {
        Day day = street.request("a", 5, 20, "'pickup': ['08:00', '12:00']").day();
        long lucky = ClockTime.parse("10:22:07").millis();
        Plugins plugins = Plugins.installed()
                .with(term(context -> context.routeCost(route -> dropoff(route).beginMillis() == lucky ? 0 : 500)));
        Plan given = plan(new Street()
                .van("van")
                .request("a", 5, 20, "'dropoff': ['10:22:07', '10:22:07']")
                .day());

        Plan improved = Planner.of(plugins, DEFAULT).improve(day, given, SEARCH);

        assertThat(improved.routes()).isEqualTo(given.routes());
        assertThat(improved.cost().terms()).containsEntry("tested", 0.0);
    }

    @Test
    void theOtherTimingsTakeNoNoticeOfGoals() {
        Day day = street.request("a", 5, 20, "'dropoff': ['09:00', '09:40']").day();
        Plugins plugins = Plugins.installed()
                .with(rule(route ->
                        dropoff(route).beginMillis() <= ClockTime.parse("09:33").millis()));

        assertThat(Planner.of(plugins, DEFAULT.with("timing", "desired"))
                        .plan(day, SEARCH)
                        .unserved())
                .hasSize(1);
    }

    private static TimedStop dropoff(TimedRoute route) {
        return route.stops().get(route.stops().size() - 2);
    }

    private static Plan plan(Day day, Plugin... more) {
        Plugins plugins =
                more.length == 0 ? Plugins.installed() : Plugins.installed().with(more);
        return Planner.of(plugins, DEFAULT).plan(day, SEARCH);
    }

    private static List<String> stops(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.job().isPresent())
                .map(stop -> (stop.kind() == StopKind.PICKUP ? "+" : "-")
                        + stop.job().orElseThrow() + " "
                        + stop.begin().orElseThrow().toString().replaceFirst("^(..:..):00$", "$1"))
                .toList();
    }

    private static CostTerm term(Consumer<CostContext> shapes) {
        final class Term extends DeclaredPlugin implements CostTerm {
            Term() {
                super("tested", "A term.");
            }

            @Override
            public void bind(CostContext context) {
                shapes.accept(context);
            }
        }
        return new Term();
    }

    private static Constraint rule(Predicate<TimedRoute> allows) {
        final class Rule extends DeclaredPlugin implements Constraint {
            Rule() {
                super("tested", "A rule.");
            }

            @Override
            public void bind(RuleContext context) {
                context.routeRule(allows, route -> "is at the wrong time");
            }
        }
        return new Rule();
    }
}
