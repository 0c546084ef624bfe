package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class DriverHoursTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new DriverHours();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("driver", List.of("eva", "ole"));
    }

    @Test
    void twoVehiclesWithOneDriverShareTheHours() {
        var day = TinyDay.empty()
                .vehicle("van", Map.of("driver", "eva"))
                .vehicle("car", Map.of("driver", "eva"))
                .vehicle("bus", Map.of("driver", "ole"))
                .request("ann", 5, 15)
                .request("bob", 5, 15);
        Trial oneOut = Trial.of(plugin(), day).with("most", 0.75).beside("van", "ann", "ann");
        oneOut.route("bus", "bob", "bob").assertAllowed();
        oneOut.route("car", "bob", "bob").assertRefused("the hours of eva to 1, over the limit of 0.75");
    }
}
