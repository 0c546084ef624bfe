package rebus.constraints;

import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class WindowsTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Windows();
    }

    @Test
    void aPromiseHoldsBesidesTheWindow() {
        Promise promise = Promise.of(Window.of("08:00", "08:10"), ClockTime.parse("08:05"));
        Trial trial = Trial.of(
                plugin(),
                TinyDay.empty()
                        .vehicle("van")
                        .request("ann", 2, 5, ann -> ann.promise(promise))
                        .request("bob", 0, 8));

        trial.route("van", "ann", "ann", "bob", "bob").assertAllowed();
        trial.route("van", "bob", "bob", "ann", "ann").assertRefused("4 min late");
    }
}
