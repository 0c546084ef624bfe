package rebus.objectives.difficulty;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TightRideTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TightRide();
    }

    @Test
    void isTheInverseOfTheRoomOverTheDirectDrive() {
        TinyDay day = TinyDay.empty()
                .request("free", 2, 12)
                .request("limited", 2, 12, request -> request.maxRide(Duration.ofMinutes(14)))
                .request("direct", 2, 12, request -> request.maxExcessRide(Duration.ZERO))
                .request("hopeless", 2, 12, request -> request.maxRide(Duration.ofMinutes(9)));
        Trial trial =
                Trial.of(plugin(), day).with("inverse", 10).with("constant", 3).with("whenZero", 99);

        assertThat(Stream.of("free", "limited", "direct", "hopeless").map(trial::difficultyOf))
                .containsExactly(3.0, 5.5, 99.0, 99.0);
    }
}
