package rebus.examples;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class ClinicDoorTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ClinicDoor();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("bays", List.of(1, 2));
    }

    @Test
    void theThirdVanComesALittleLater() {
        TinyDay day = TinyDay.empty().place(10, Map.of("bays", 2));
        for (String name : List.of("ann", "bob", "eve")) {
            day = day.vehicle("van-" + name, van -> van.layouts(List.of(Load.of("seat", 1))))
                    .request(name, 2, 10, rider -> rider.alighting(Duration.ofMinutes(3)));
        }
        Trial twoThere = Trial.of(plugin(), day).beside("van-ann", "ann", "ann").beside("van-bob", "bob", "bob");
        twoThere.route("van-eve", "eve", "eve").assertRefused("to 3, over the limit of 2");
        twoThere.cheapest().route("van-eve", "eve", "eve").assertAllowed();
    }
}
