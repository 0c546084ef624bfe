package rebus.api.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a {@link rebus.api.plugin.PlanStatistic} measured in a plan.
 *
 * @param key the plugin's name, by which files and replies know the figure
 * @param label its name for people
 * @param unit its unit for people; empty for a count
 * @param value that of the whole day, taxis included; empty if there is none
 * @param vehicles that of each vehicle of the fleet which has one, by its id
 */
public record PluginFigure(String key, String label, String unit, OptionalDouble value, Map<String, Double> vehicles) {
    /** Copies the map. */
    public PluginFigure {
        vehicles = Collections.unmodifiableMap(new LinkedHashMap<>(vehicles));
    }
}
