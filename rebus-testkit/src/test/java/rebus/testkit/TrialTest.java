package rebus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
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
