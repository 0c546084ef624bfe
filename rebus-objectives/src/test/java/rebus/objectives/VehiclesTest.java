package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.Trial;

class VehiclesTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Vehicles();
    }

    @Test
    void countsTheRoutesOfTheOwnFleet() {
        Trial trial = Trial.of(plugin(), Worked.DAY).with("weight", 7);

        Worked.route(trial).assertCost(7);
        trial.route("cab", "ann", "ann").assertCost(0);
    }
}
