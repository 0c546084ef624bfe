package rebus.objectives.difficulty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Window;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class NarrowWindowTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new NarrowWindow();
    }

    @Test
    void isTheInverseOfTheNarrowestWindow() {
        TinyDay day = TinyDay.empty()
                .request("wide", 2, 5, request -> request.pickup(Window.of("09:00", "09:20")))
                .request("both", 2, 5, request -> request.dropoff(Window.of("09:00", "09:05")))
                .request("exact", 2, 5, request -> request.pickup(Window.of("09:00", "09:00")));
        Trial trial =
                Trial.of(plugin(), day).with("inverse", 10).with("constant", 3).with("whenZero", 99);

        assertThat(Stream.of("wide", "both", "exact").map(trial::difficultyOf)).containsExactly(3.5, 5.0, 99.0);
    }
}
