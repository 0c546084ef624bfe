package rebus.core.settings;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;
import rebus.core.Settings;

/** A plan may record a plugin whose jar has since gone. If it is switched off, no rule is missing. */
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
            if (key.endsWith(ENABLED) && !value.equals("false")) {
                wanted.add(prefixOf(key));
            } else if (key.equals(prefixOf(key) + ENABLED) && settings.wasRecorded(key)) {
                retired.add(prefixOf(key));
            }
        });
        retired.removeAll(wanted);
        given.keySet().removeIf(key -> retired.contains(prefixOf(key)));
        return given;
    }

    private static String prefixOf(String key) {
        String own = Keys.ofVehicle(key).map(Keys.OfVehicle::key).orElse(key);
        int end = own.indexOf('.', own.indexOf('.') + 1);
        return end < 0 ? own : own.substring(0, end);
    }
}
