package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class DrivingTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Driving();
    }

    @Test
    void chargesDrivingStandingAndDistance() {
        Trial trial = Trial.of(plugin(), Worked.DAY);

        Worked.route(trial).assertCost(50);
        Worked.route(trial.with("perMinute", 0).with("perStandingMinute", 1)).assertCost(12 + 2 * (2 + 1));
        Worked.route(trial.with("perMinute", 2)
                        .with("perStandingMinute", 0.5)
                        .with("perKm", 3)
                        .with("weight", 10))
                .assertCost(10 * (100 + 9 + 150));
    }

    @Test
    void aSlowVehicleTakesLongerButGoesNoFarther() {
        Trial trial = Trial.of(
                plugin(),
                TinyDay.empty().vehicle("bus", bus -> bus.speedFactor(0.5)).request("ann", 2, 5));

        trial.route("bus", "ann", "ann").assertCost(20);
        trial.with("perMinute", 0).with("perKm", 1).route("bus", "ann", "ann").assertCost(10);
    }

    @Test
    void theWaitForABreakIsStandingButTheBreakIsNot() {
        Trial.of(plugin(), Worked.WITH_BREAK)
                .with("perMinute", 0)
                .with("perStandingMinute", 1)
                .route("van", "ann", "ann", "lunch")
                .assertCost(55);
    }
}
