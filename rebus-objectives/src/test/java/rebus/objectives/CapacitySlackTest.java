package rebus.objectives;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.day.Substitution;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class CapacitySlackTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new CapacitySlack();
    }

    @Test
    void chargesTheSquareOfFreeSeatsAfterEachStop() {
        Worked.route(Trial.of(plugin(), Worked.DAY).with("perKind.seat", 1)).assertCost(16 + 25 + 16 + 25);
    }

    @Test
    void takesTheCheapestLayoutAndSubstitution() {
        TinyDay day = TinyDay.empty()
                .vehicle(
                        "van",
                        van -> van.layouts(List.of(Load.of("seat", 6), Load.of(Map.of("seat", 3, "child-seat", 1))))
                                .substitutions(List.of(Substitution.of("child-seat", "seat", 2))))
                .request("kid", 2, 5, kid -> kid.needs(Load.of("child-seat", 1)));

        // Aboard, the child leaves 4 seats (16), or 3 seats (9), or a seat and the child seat (1 + 5). Empty, it is 36
        // or 9 + 5.
        Trial.of(plugin(), day)
                .with("perKind.seat", 1)
                .with("perKind.child-seat", 5)
                .route("van", "kid", "kid")
                .assertCost(6 + 14);
    }

    @Test
    void aLoadThatFitsNoLayoutCostsNothing() {
        TinyDay day = TinyDay.empty().vehicle("van").request("choir", 2, 5, choir -> choir.needs(Load.of("seat", 9)));

        Trial.of(plugin(), day)
                .with("perKind.seat", 1)
                .route("van", "choir", "choir")
                .assertCost(0 + 16);
    }

    @Test
    void aBreakIsNotCharged() {
        Trial.of(plugin(), Worked.WITH_BREAK)
                .with("perKind.seat", 1)
                .route("van", "ann", "ann", "lunch")
                .assertCost(9 + 16);
    }
}
