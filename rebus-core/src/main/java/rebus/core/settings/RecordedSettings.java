package rebus.core.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.plugin.LaterAddition;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;

/**
 * What a plan or a stored day recorded, as it applies to the plugins of today. A {@link LaterAddition} may not have existed
 * then, and its name may have belonged to a site's plugin, or belong to one now. So one that is in use records a mark.
 *
 * @param values the keys, with each addition switched off that was not in use
 * @param gone the key prefixes of the plugins that were in use, and whose names only an addition has now
 */
public record RecordedSettings(Map<String, String> values, List<String> gone) {
    private static final String MARK = ".laterAddition";

    /** Fits the recorded keys to the plugins. */
    public static RecordedSettings of(Plugins plugins, Map<String, String> recorded) {
        Map<String, String> values = new LinkedHashMap<>(recorded);
        for (String key : recorded.keySet()) {
            if (key.equals(markOf(Keys.pluginPrefix(key))) && isTakenOver(Keys.pluginPrefix(key), plugins)) {
                values.keySet().removeIf(other -> Keys.pluginPrefix(other).equals(Keys.pluginPrefix(key)));
            }
        }
        List<String> gone = new ArrayList<>();
        for (LoadedPlugin addition : additions(plugins)) {
            String prefix = addition.keyPrefix();
            Set<String> keys = recorded.keySet().stream()
                    .filter(key -> Keys.pluginPrefix(key).equals(prefix))
                    .collect(Collectors.toSet());
            boolean isWrittenByHand = !keys.isEmpty() && !keys.contains(Keys.enabled(prefix));
            if (keys.contains(markOf(prefix)) || isWrittenByHand) {
                continue;
            }
            Section declared = new Section(prefix, addition.parameters());
            boolean wasInUse = keys.stream()
                    .anyMatch(key -> key.endsWith(Keys.enabled(prefix)) && !"false".equals(recorded.get(key)));
            if (wasInUse) {
                gone.add(prefix);
            }
            keys.stream()
                    .filter(key -> wasInUse || !declared.has(Keys.withoutVehicle(key)))
                    .forEach(values::remove);
            if (!keys.isEmpty() || ((LaterAddition) addition.plugin()).changesEarlierDays()) {
                values.put(Keys.enabled(prefix), "false");
            }
        }
        return new RecordedSettings(values, gone);
    }

    static List<LoadedPlugin> additions(Plugins plugins) {
        return plugins.list().stream().filter(RecordedSettings::isAddition).toList();
    }

    static boolean isAddition(LoadedPlugin loaded) {
        return loaded.plugin() instanceof LaterAddition;
    }

    static String markOf(String prefix) {
        return prefix + MARK;
    }

    /** Whether another plugin, of any kind, has the name of the addition whose keys start like this. */
    static boolean isTakenOver(String prefix, Plugins plugins) {
        return plugins.list().stream().anyMatch(plugin -> !isAddition(plugin) && prefix.endsWith("." + plugin.name()));
    }
}
