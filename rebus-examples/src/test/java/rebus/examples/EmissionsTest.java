package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class EmissionsTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Emissions();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("co2PerKm", List.of(0, 0.4));
    }

    @Test
    void countsEachKilometreAtItsVehiclesRate() {
        var day = TinyDay.empty()
                .vehicle("van")
                .vehicle("bus", Map.of("co2PerKm", 1))
                .taxi("cab", cab -> cab)
                .request("ann", 2, 10);
        Trial.of(plugin(), day).route("van", "ann", "ann").assertFigure(20 * 0.25);
        Trial.of(plugin(), day).route("bus", "ann", "ann").assertFigure(20);
        Trial.of(plugin(), day).with("perKm", 2).route("cab", "ann", "ann").assertFigure(16);
    }
}
