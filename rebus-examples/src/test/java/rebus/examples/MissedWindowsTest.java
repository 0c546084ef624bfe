package rebus.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plugin.Plugin;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;

class MissedWindowsTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new MissedWindows();
    }

    @Test
    void aRideThatCannotKeepBothWindowsMissesThemByTheLeast() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request(
                        "ann",
                        2,
                        32,
                        ann -> ann.pickup(Window.of("09:00", "09:10")).dropoff(Window.of("09:10", "09:26")));
        Planner planner =
                Planner.of(Plugins.none().with(plugin()), Settings.none().with("timing", "cheapest"));

        Plan plan = planner.plan(day.toDay(), Search.none());

        assertThat(plan.cost().total()).isCloseTo(4 * 10, within(1e-9));
        assertThat(plan.routes().get(0).stops().get(1).begin()).contains(ClockTime.parse("09:00"));
    }
}
