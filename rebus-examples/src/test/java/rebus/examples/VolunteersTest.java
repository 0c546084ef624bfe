package rebus.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class VolunteersTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Volunteers();
    }

    @Test
    void theyDriveNoMoreTripsThanTheyOffer() {
        var day = TinyDay.empty()
                .request("ann", 2, 5, ann -> ann.pickup(Window.of("09:00", "09:00")))
                .request("bob", 8, 9, bob -> bob.pickup(Window.of("09:00", "09:00")));
        assertThat(Trial.of(plugin(), day).with("trips", 1).plan().unserved()).hasSize(1);
        assertThat(Trial.of(plugin(), day).with("trips", 2).plan().unserved()).isEmpty();
    }
}
