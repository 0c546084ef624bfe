package rebus.objectives.difficulty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class SpaceNeededTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new SpaceNeeded();
    }

    @Test
    void weighsEachUnitByItsKind() {
        TinyDay day = TinyDay.empty()
                .request("party", 2, 5, party -> party.needs(Load.of(Map.of("seat", 3, "bed", 1, "dog", 2))));

        assertThat(Trial.of(plugin(), day)
                        .with("perKind.seat", 2)
                        .with("perKind.bed", 10)
                        .difficultyOf("party"))
                .isEqualTo(16);
    }
}
