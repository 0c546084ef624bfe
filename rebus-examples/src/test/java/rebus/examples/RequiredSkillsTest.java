package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class RequiredSkillsTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new RequiredSkills();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("skills", List.of("oxygen", List.of("oxygen", "stairs")));
    }

    @Test
    void aCrewWithoutTheSkillIsRefused() {
        var day = TinyDay.empty().vehicle("van").request("ann", 2, 5, Map.of("skills", "oxygen"));
        Trial.of(plugin(), day).route("van", "ann", "ann").assertRefused("van lacks oxygen");
    }

    @Test
    void aCrewWithMoreSkillsIsAllowed() {
        var day = TinyDay.empty()
                .vehicle("van", Map.of("skills", List.of("stairs", "oxygen")))
                .request("ann", 2, 5, Map.of("skills", "oxygen"));
        Trial.of(plugin(), day).route("van", "ann", "ann").assertAllowed();
    }
}
