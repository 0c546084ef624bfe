package rebus.examples;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Attributes;
import rebus.api.day.Follows;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class SameVehicleHomeTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new SameVehicleHome();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("sameVehicle", List.of(true, false));
    }

    @Test
    void onlyThoseWhoAskAreHeldToIt() {
        var day = TinyDay.empty()
                .vehicle("van")
                .vehicle("car")
                .request("out", 2, 5)
                .request("home", 5, 2, home -> home.follows(Follows.of("out", Duration.ZERO)));
        Trial.of(plugin(), day)
                .beside("van", "out", "out")
                .route("car", "home", "home")
                .assertAllowed();
        day = TinyDay.empty()
                .vehicle("van")
                .vehicle("car")
                .request("out", 2, 5)
                .request(
                        "home",
                        5,
                        2,
                        home -> home.follows(Follows.of("out", Duration.ZERO))
                                .attributes(Attributes.of(Map.of("sameVehicle", true))));
        Trial.of(plugin(), day)
                .beside("van", "out", "out")
                .route("car", "home", "home")
                .assertRefused("out and home must be in one vehicle");
    }
}
