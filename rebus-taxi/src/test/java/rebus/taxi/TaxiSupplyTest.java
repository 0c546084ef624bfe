package rebus.taxi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class TaxiSupplyTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TaxiSupply();
    }

    @Test
    void aDayWithoutVehiclesIsServedByItsTaxis() {
        Plan plan = Trial.of(plugin(), TinyDay.empty().taxi("cab", cab -> cab).request("ann", 2, 5))
                .plan();

        assertThat(plan.routes()).map(Route::taxi).containsExactly(Optional.of("cab"));
    }

    @Test
    void switchedOffItOffersNone() {
        Plan plan = Trial.of(plugin(), TinyDay.empty().taxi("cab", cab -> cab).request("ann", 2, 5))
                .with("enabled", false)
                .plan();

        assertThat(plan.unserved()).hasSize(1);
    }
}
