package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class ElectricRangeTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ElectricRange();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("rangeKm", List.of(20, 60));
    }

    @Test
    void theWayHomeCountsToo() {
        var day = TinyDay.empty()
                .vehicle("van", Map.of("rangeKm", 10))
                .request("ann", 2, 5)
                .request("bob", 3, 9);
        Trial.of(plugin(), day).route("van", "ann", "ann").assertAllowed();
        Trial.of(plugin(), day).route("van", "bob", "bob").assertRefused("van runs 8 km short");
    }
}
