package rebus.objectives;

import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.Trial;

class WaitingTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new Waiting();
    }

    @Test
    void chargesTheWaitAndItsSquare() {
        Trial trial = Trial.of(plugin(), Worked.DAY);

        Worked.route(trial).assertCost(12);
        Worked.route(trial.with("quadratic", 2).with("linear", 3)).assertCost(2 * 144 + 3 * 12);
    }

    @Test
    void onlyAWaitWithNobodyAboardIsDiscounted() {
        Trial trial = Trial.of(plugin(), Worked.DAY).with("whenEmpty", 0.25);

        Worked.route(trial).assertCost(3);
        // With ann still aboard, the van gets to bob at 08:17.
        trial.route("van", "ann", "bob", "ann", "bob").assertCost(13);
    }
}
