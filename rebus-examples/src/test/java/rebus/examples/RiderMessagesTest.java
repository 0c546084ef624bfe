package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class RiderMessagesTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new RiderMessages();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("phone", List.of("+45 12 34 56 78", ""));
    }

    @Test
    void tellsThoseWithAPhoneTheirTime() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 2, 5, Map.of("phone", "+45 12 34"))
                .request("bob", 3, 9);
        Trial.of(plugin(), day)
                .route("van", "ann", "bob", "ann", "bob")
                .assertExported("+451234 Your ride comes at about 08:02.");
    }
}
