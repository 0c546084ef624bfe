package rebus.examples;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class CongestionChargeTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new CongestionCharge();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("zone", List.of(true, false), "electric", List.of(true, false));
    }

    @Test
    void onlyEnteringIsChargedAndOnlyWithFuel() {
        var day = TinyDay.empty()
                .vehicle("diesel")
                .vehicle("e-van", Map.of("electric", true))
                .request("ann", 2, 5)
                .place(2, Map.of("zone", true))
                .place(5, Map.of("zone", true));
        Trial.of(plugin(), day).route("diesel", "ann", "ann").assertCost(15);
        Trial.of(plugin(), day).route("e-van", "ann", "ann").assertCost(0);
    }

    @Test
    void aWrongAttributeIsBadInputWithItsPlace() {
        var day = TinyDay.empty().vehicle("van").request("ann", 2, 5).place(5, Map.of("zone", "inner"));
        assertThatThrownBy(Trial.of(plugin(), day)::plan)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("place \"km5\", attributes.zone: \"inner\" is of the wrong type");
    }
}
