package rebus.examples;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class ExcessRideTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ExcessRide();
    }

    @Test
    void aDetourCountsForThoseWhoSitThroughIt() {
        var day = TinyDay.empty().vehicle("van").request("ann", 0, 10).request("bob", 6, 4);
        Trial.of(plugin(), day).route("van", "ann", "bob", "bob", "ann").assertCost(4);
    }
}
