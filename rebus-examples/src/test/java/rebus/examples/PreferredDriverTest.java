package rebus.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plan.Route;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class PreferredDriverTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new PreferredDriver();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("driver", List.of("d1", "d2"), "preferredDriver", List.of("d1", "d2"));
    }

    @Test
    void theRiderGoesWithTheirDriver() {
        var day = TinyDay.empty()
                .vehicle("van-1", Map.of("driver", "d1"))
                .vehicle("van-2", Map.of("driver", "d2"))
                .request("ann", 2, 5, Map.of("preferredDriver", "d2"));
        Trial.of(plugin(), day).route("van-1", "ann", "ann").assertCost(20);
        assertThat(Trial.of(plugin(), day).plan().routes()).map(Route::vehicle).containsExactly("van-2");
    }
}
