package rebus.examples;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class OvertimePayTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new OvertimePay();
    }

    @Test
    void onlyTheMinutesBeyondNormalHoursArePaid() {
        var trial = Trial.of(plugin(), TinyDay.empty().vehicle("van").request("ann", 2, 40));
        trial.with("after", "1h").with("weight", 1.5).route("van", "ann", "ann").assertCost(30);
        trial.route("van", "ann", "ann").assertCost(0);
    }
}
