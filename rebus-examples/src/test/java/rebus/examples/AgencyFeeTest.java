package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class AgencyFeeTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new AgencyFee();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("agency", List.of(true, false));
    }

    @Test
    void theFeeIsPaidOnceForARoute() {
        var day = TinyDay.empty()
                .vehicle("van", Map.of("agency", true))
                .request("ann", 2, 5)
                .request("bob", 3, 9);
        Trial.of(plugin(), day).route("van", "ann", "ann", "bob", "bob").assertCost(120);
    }
}
