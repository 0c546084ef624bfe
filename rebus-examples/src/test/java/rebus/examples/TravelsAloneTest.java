package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TravelsAloneTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TravelsAlone();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("alone", List.of(true, false));
    }

    @Test
    void nobodyJoinsTheRiderOrIsJoinedByThem() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 2, 5, Map.of("alone", true))
                .request("bob", 3, 9);
        Trial.of(plugin(), day).route("van", "ann", "ann", "bob", "bob").assertAllowed();
        Trial.of(plugin(), day).route("van", "ann", "bob", "bob", "ann").assertRefused("has others aboard with ann");
        Trial.of(plugin(), day).route("van", "bob", "ann", "ann", "bob").assertRefused("has others aboard with ann");
    }
}
