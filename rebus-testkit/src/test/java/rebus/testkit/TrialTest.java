package rebus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Unserved;
import rebus.api.plugin.Leg;

class TrialTest {
    private static final TinyDay DAY = TinyDay.empty()
            .vehicle("van")
            .taxi("cab", taxi -> taxi)
            .request("ann", 2, 5)
            .request("bob", 3, 9);
    private static final Trial DISTANCE = Trial.of(Inline.term(context -> context.legCost(Leg::km)), DAY);
    private static final Trial SHORT_ROUTES = Trial.of(
            Inline.rule(context -> context.routeRule(route -> route.km() <= 10, route -> "goes too far")), DAY);

    @Test
    void routesBesideEachOtherShareATotal() {
        var day = TinyDay.empty()
                .vehicle("van", van -> van.shifts(List.of(Window.of("08:00", "09:00"), Window.of("10:00", "11:00"))))
                .request("ann", 0, 10)
                .request("bob", 0, 15);
        Trial trial = Trial.of(
                Inline.rule(context -> context.<String>totalLimit(
                        (route, amounts) -> amounts.add("all", route.km()), all -> 40, all -> "the kilometres")),
                day);

        trial.route("van", "bob", "bob").assertAllowed();
        trial.beside("van", "ann", "ann").route("van", "bob", "bob").assertRefused("the kilometres");
    }

    @Test
    void aPlannedDaySaysWhoIsServedDeclinedOrRefused() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 0, 10)
                .request("bob", 0, 50)
                .request("eve", 1, 9);
        Planned fares = Trial.of(Inline.term(context -> context.declineCost(request -> OptionalDouble.of(30))), day)
                .planned();
        Planned limited = Trial.of(
                        Inline.rule(context -> context.<String>totalLimit(
                                (route, amounts) -> amounts.add("all", route.km()),
                                all -> 40,
                                all -> "the kilometres")),
                        day)
                .planned();

        fares.assertCarriedBy("van", "ann", "eve")
                .assertDeclined("bob")
                .assertCost(30)
                .assertInOneRoute("ann", "eve");
        limited.assertServed("ann", "eve").assertDeclined().assertUnserved("bob", "the kilometres");
        assertThatThrownBy(() -> fares.assertUnserved("bob", "")).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> fares.assertInOneRoute("ann", "bob")).hasMessageContaining("not in one route");
        assertThatThrownBy(() -> limited.assertServed("ann")).hasMessageContaining("eve");
    }

    @Test
    void aRouteRunsFromTheDepotAndBackButAHireDoesNot() {
        assertThat(DISTANCE.route("van", "ann", "bob", "ann", "bob").cost()).isEqualTo(18);
        assertThat(DISTANCE.route("cab", "bob", "bob").cost()).isEqualTo(6);
        assertThat(DISTANCE.with("weight", 2).route("van", "ann", "ann").cost()).isEqualTo(20);
    }

    @Test
    void eachAssertionCanFail() {
        SHORT_ROUTES.route("van", "ann", "ann").assertAllowed();
        SHORT_ROUTES.route("van", "bob", "bob").assertRefused("van goes too far");

        assertThatThrownBy(() -> SHORT_ROUTES.route("van", "bob", "bob").assertAllowed())
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> SHORT_ROUTES.route("van", "bob", "bob").assertRefused("too fast"))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> DISTANCE.route("van", "ann", "ann").assertCost(10.01))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void aRouteThatIsWrongInItselfIsNoVerdictOnThePlugin() {
        assertThatThrownBy(() -> DISTANCE.route("van", "ann"))
                .hasMessageContaining("The route is wrong whatever tested says");
    }

    @Test
    void aMisspeltParameterIsRefused() {
        assertThatThrownBy(() -> DISTANCE.with("wieght", 2).plan()).hasMessageContaining("objectives.tested.weight");
    }

    @Test
    void aPlanKeepsTheRule() {
        Plan plan = Trial.of(
                        Inline.rule(context -> context.admission(
                                (vehicle, request) -> request.id().equals("ann"), (vehicle, request) -> "is for ann")),
                        DAY)
                .plan();

        assertThat(plan.unserved()).map(Unserved::job).containsExactly("bob");
    }
}
