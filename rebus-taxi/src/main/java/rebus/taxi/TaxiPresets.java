package rebus.taxi;

import java.net.URL;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.plugin.Presets;

/** The surcharge of each shipped preset. It is kept here so that the presets also serve a program without taxis. */
public final class TaxiPresets implements Presets {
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
