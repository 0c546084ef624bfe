package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class PromiseDriftTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new PromiseDrift();
    }

    @Test
    void chargesOnlyARiderWhoWasToldATime() {
        Promise promise = Promise.of(Window.of("08:00", "08:10"), ClockTime.parse("08:05"));
        TinyDay day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 2, 5, ann -> ann.promise(promise))
                .request("bob", 2, 5);

        Trial.of(plugin(), day).route("van", "ann", "ann").assertCost(3);
        Trial.of(plugin(), day).route("van", "bob", "bob", "ann", "ann").assertCost(3);
        Trial.of(plugin(), day).route("van", "bob", "bob").assertCost(0);
    }
}
