package rebus.constraints;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class CapacityTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Capacity();
    }

    @Test
    void theLayoutMayChangeButOneMustHoldTheLoad() {
        TinyDay day = TinyDay.empty()
                .vehicle("van", van -> van.layouts(List.of(Load.of("bed", 1), Load.of("wheelchair", 4))))
                .request("ann", 2, 5, ann -> ann.needs(Load.of("bed", 1)))
                .request("bob", 3, 9, bob -> bob.needs(Load.of("wheelchair", 1)));

        Trial.of(plugin(), day).route("van", "ann", "ann", "bob", "bob").assertAllowed();
        Trial.of(plugin(), day)
                .route("van", "ann", "bob", "ann", "bob")
                .assertRefused("van has no room for 1 bed + 1 wheelchair");
    }
}
