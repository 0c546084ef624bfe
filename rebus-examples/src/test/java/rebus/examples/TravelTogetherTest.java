package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TravelTogetherTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TravelTogether();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("with", List.of("r1", "r2"));
    }

    @Test
    void theyShareARide() {
        var day = TinyDay.empty()
                .vehicle("van")
                .vehicle("car")
                .request("ann", 1, 2, Map.of("with", "bob"))
                .request("bob", 8, 9);
        Trial trial = Trial.of(plugin(), day);
        trial.route("van", "ann", "bob", "bob", "ann").assertAllowed();
        trial.route("van", "ann", "ann", "bob", "bob").assertRefused("apart");
        trial.beside("van", "ann", "ann").route("car", "bob", "bob").assertRefused("ann and bob must be in one route");
        trial.planned().assertInOneRoute("ann", "bob");
    }
}
