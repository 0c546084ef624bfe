package citybus;

import java.net.URL;
import java.util.Map;
import rebus.api.plugin.Presets;

/** Adds the preset that {@link Main} starts from. */
public final class CitybusPresets implements Presets {
    @Override
    public Map<String, URL> files() {
        return Map.of("citybus", getClass().getResource("citybus.yaml"));
    }
}
