package rebus.examples;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TaxiBudgetTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TaxiBudget();
    }

    @Test
    void theRiderOfLowerPriorityWaitsWhenTheMoneyIsSpent() {
        var day = TinyDay.empty()
                .taxi(
                        "cab",
                        cab -> cab.layouts(List.of(Load.of("seat", 1)))
                                .flagFall(20)
                                .perKm(2))
                .request("ann", 5, 15)
                .request("bob", 5, 15, bob -> bob.priority(1).group("elsewhere"));
        Trial.of(plugin(), day).with("budget", 80).planned().assertServed("ann", "bob");
        Trial.of(plugin(), day)
                .with("budget", 79)
                .planned()
                .assertServed("bob")
                .assertUnserved("ann", "the taxi fares to 80, over the limit of 79");
    }
}
