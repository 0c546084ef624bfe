package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class LicensedRidersTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new LicensedRiders();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("licensedFor", List.of(2, 8));
    }

    @Test
    void theLicenceLimitsRidersAboardAtOnce() {
        var day = TinyDay.empty()
                .vehicle("van", Map.of("licensedFor", 1))
                .request("ann", 2, 5)
                .request("bob", 3, 9);
        Trial.of(plugin(), day).route("van", "ann", "ann", "bob", "bob").assertAllowed();
        Trial.of(plugin(), day)
                .route("van", "ann", "bob", "ann", "bob")
                .assertRefused("van is not licensed for 2 riders");
    }
}
