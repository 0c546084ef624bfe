package rebus.taxi;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TaxiFareTest extends PluginContract {
    private static final TinyDay DAY = TinyDay.empty()
            .vehicle("van")
            .taxi("cab", cab -> cab.flagFall(50).perKm(12).perMinute(3))
            .request("ann", 2, 5, ann -> ann.pickup(Window.of("09:00", "09:00")).boarding(Duration.ofMinutes(2)))
            .request("bob", 3, 9, bob -> bob.pickup(Window.of("09:08", "09:30")));

    @Override
    protected Plugin plugin() {
        return new TaxiFare();
    }

    @Test
    void chargesTheMeterFromTheFirstPickupToTheLastDropoff() {
        Trial trial = Trial.of(plugin(), DAY).with("perRequest", 1000);

        // Boarding 2, driving 1, waiting 5 for bob, driving 6.
        trial.route("cab", "ann", "bob", "ann", "bob").assertCost(50 + 12 * 7 + 3 * 14 + 2 * 1000);
    }

    @Test
    void theOwnFleetPaysNoFare() {
        Trial.of(plugin(), DAY).route("van", "ann", "ann").assertCost(0);
    }
}
