package rebus.core.settings;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;
import rebus.core.Plugins;
import rebus.core.Settings;

/** A plan may record a plugin whose jar has since gone. If it is switched off or only a statistic, no rule is missing. */
final class RetiredPlugins {
    private static final String ENABLED = "." + CoreSettings.ENABLED.name();

    private RetiredPlugins() {}

    /** The settings without the keys of such plugins. A name that was only typed, and never recorded, is more likely misspelt, and stays. */
    static Map<String, String> leftOut(Settings settings, Plugins plugins) {
        Map<String, String> given = new LinkedHashMap<>(settings.asMap());
        Set<String> retired = new HashSet<>();
        Set<String> wanted =
                plugins.list().stream().map(LoadedPlugin::keyPrefix).collect(Collectors.toCollection(HashSet::new));
        given.forEach((key, value) -> {
            boolean isSpare = value.equals("false") || key.startsWith(PluginKind.STATISTIC.section() + ".");
            if (key.endsWith(ENABLED) && !isSpare) {
                wanted.add(Keys.pluginPrefix(key));
            } else if (key.equals(Keys.pluginPrefix(key) + ENABLED) && settings.wasRecorded(key)) {
                retired.add(Keys.pluginPrefix(key));
            }
        });
        retired.removeAll(wanted);
        given.keySet().removeIf(key -> retired.contains(Keys.pluginPrefix(key)));
        return given;
    }
}
