package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class DeviationTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Deviation();
    }

    @Test
    void chargesTheSquareAtThePickup() {
        Worked.route(Trial.of(plugin(), Worked.DAY)).assertCost(25);
    }

    @Test
    void withoutAPickupWindowItIsMeasuredFromTheCloseOfTheDropoff() {
        TinyDay day = TinyDay.empty()
                .vehicle("van")
                .request("ann", 2, 5, ann -> ann.pickup(null).dropoff(Window.of("09:00", "09:07")));

        Trial.of(plugin(), day).route("van", "ann", "ann").assertCost(49);
    }

    @Test
    void aPromiseTakesThePlaceOfTheDesiredTime() {
        Promise promise = Promise.of(Window.of("08:00", "08:10"), ClockTime.parse("08:05"));
        TinyDay day = TinyDay.empty().vehicle("van").request("ann", 2, 5, ann -> ann.promise(promise));

        Trial.of(plugin(), day).route("van", "ann", "ann").assertCost(9);
    }
}
