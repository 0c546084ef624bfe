package rebus.objectives;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plan.Plan;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class BalanceTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Balance();
    }

    /** One van could take them all at once, for four minutes of driving. */
    @Test
    void theWorkIsSharedOutAtASmallPrice() {
        TinyDay day = TinyDay.empty().vehicle("one").vehicle("two").vehicle("three");
        for (int rider = 0; rider < 12; rider++) {
            day = day.request("r" + rider, 1, 2, request -> request.needs(Load.EMPTY));
        }
        Plan plan = Trial.of(plugin(), day).planned().assertCost(3).plan();
        assertThat(plan.routes()).extracting(route -> route.stops().size()).containsExactly(10, 10, 10);
    }
}
