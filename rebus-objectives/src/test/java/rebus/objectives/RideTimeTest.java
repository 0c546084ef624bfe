package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class RideTimeTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new RideTime();
    }

    @Test
    void directRidesAreFree() {
        Worked.route(Trial.of(plugin(), Worked.DAY)).assertCost(0);
    }

    @Test
    void chargesWaitsAndTheHandlingOfOthers() {
        // Ann sits through a wait of 13 and bob's boarding of 2, and he through her alighting of 1.
        Trial.of(plugin(), Worked.DAY).route("van", "ann", "bob", "ann", "bob").assertCost(16);
    }

    @Test
    void theCheapestTimingFetchesHerLaterInstead() {
        Trial.of(plugin(), Worked.DAY)
                .cheapest()
                .route("van", "ann", "bob", "ann", "bob")
                .assertBegins("08:10", "08:30", "08:32", "08:48")
                .assertCost(6);
    }

    @Test
    void aFastVehicleEarnsNothing() {
        TinyDay day = TinyDay.empty().vehicle("van", van -> van.speedFactor(2)).request("ann", 0, 20);

        Trial.of(plugin(), day).route("van", "ann", "ann").assertCost(0);
    }
}
