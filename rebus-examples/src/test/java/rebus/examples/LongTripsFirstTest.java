package rebus.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class LongTripsFirstTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new LongTripsFirst();
    }

    @Test
    void halfAnHourIsHalfTheRate() {
        var day = TinyDay.empty().request("ann", 5, 35);
        assertThat(Trial.of(plugin(), day).with("perHour", 3600).difficultyOf("ann"))
                .isEqualTo(1800);
    }
}
