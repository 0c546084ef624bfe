package rebus.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class OpeningHoursTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new OpeningHours();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("opens", List.of("08:30", "10:00"));
    }

    @Test
    void theDropoffWaitsForTheDoorToOpen() {
        var day = TinyDay.empty().vehicle("van").request("ann", 2, 5).place(5, Map.of("opens", "09:30"));
        var dropoff = Trial.of(plugin(), day).plan().routes().get(0).stops().get(2);
        assertThat(dropoff.begin()).contains(ClockTime.parse("09:30"));
    }
}
