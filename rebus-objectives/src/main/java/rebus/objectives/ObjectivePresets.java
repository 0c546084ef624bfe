package rebus.objectives;

import java.net.URL;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.plugin.Presets;

/** The goals, the order of insertion and the timing of each shipped preset. */
public final class ObjectivePresets implements Presets {
    @Override
    public Map<String, URL> files() {
        return Stream.of("default", "paper", "distance", "fleet-first")
                .collect(Collectors.toMap(name -> name, name -> getClass().getResource(name + ".properties")));
    }

    @Override
    public int precedence() {
        return 0;
    }
}
