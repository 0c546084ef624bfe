package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.Trial;

class OperatingCostTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new OperatingCost();
    }

    @Test
    void chargesTheRouteItsHoursAndItsKilometres() {
        Trial trial = Trial.of(plugin(), Worked.DAY);

        Worked.route(trial).assertCost(100 + 30 * 68 / 60.0 + 2 * 50);
        trial.route("cab", "ann", "ann").assertCost(0);
    }

    @Test
    void aBreakIsPaidTime() {
        Trial.of(plugin(), Worked.WITH_BREAK)
                .route("van", "ann", "ann", "lunch")
                .assertCost(10 + 55 + 30);
    }
}
