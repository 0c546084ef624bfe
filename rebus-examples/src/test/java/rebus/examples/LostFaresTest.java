package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Attributes;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class LostFaresTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new LostFares();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("fare", List.of(0, 15, 400));
    }

    @Test
    void aFareIsLostWhereTheRequestDoesNotFit() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 2, 5, Map.of("fare", 30))
                .request("bob", 2, 5, bob -> bob.group("elsewhere").attributes(Attributes.of(Map.of("fare", 12))));
        Trial.of(plugin(), day)
                .planned()
                .assertServed("ann")
                .assertDeclined("bob")
                .assertCost(12);
    }
}
