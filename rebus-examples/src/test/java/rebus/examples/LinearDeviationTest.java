package rebus.examples;

import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class LinearDeviationTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new LinearDeviation();
    }

    @Test
    void latenessWeighsMoreThanEarliness() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("late", 2, 5)
                .request("early", 2, 5, request -> request.desired(ClockTime.parse("08:07")));
        Trial.of(plugin(), day).route("van", "late", "late").assertCost(3 * 2);
        Trial.of(plugin(), day).route("van", "early", "early").assertCost(5);
    }
}
