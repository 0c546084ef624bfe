package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Attributes;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class DailyKmTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new DailyKm();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("dailyKm", List.of(20, 60));
    }

    @Test
    void bothShiftsCount() {
        var day = TinyDay.empty()
                .vehicle(
                        "van",
                        van -> van.shifts(List.of(Window.of("06:00", "11:00"), Window.of("13:00", "18:00")))
                                .attributes(Attributes.of(Map.of("dailyKm", 50))))
                .request("ann", 5, 15)
                .request("bob", 5, 15, bob -> bob.pickup(Window.of("14:00", "15:00")));
        Trial.of(plugin(), day).route("van", "ann", "ann").assertAllowed();
        Trial.of(plugin(), day)
                .beside("van", "ann", "ann")
                .route("van", "bob", "bob")
                .assertRefused("the kilometres of van to 60, over the limit of 50");
    }
}
