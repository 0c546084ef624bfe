package rebus.testkit;

import java.util.Map;
import java.util.TreeMap;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.Plugin;
import rebus.api.text.ParameterText;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;
import rebus.core.Settings;

/** The plugin under test, with values for its parameters by their names. */
record Subject(Plugin plugin, Map<String, String> given) {
    Subject with(String parameter, Object value) {
        Map<String, String> more = new TreeMap<>(given);
        more.put(parameter, ParameterText.format(value));
        return new Subject(plugin, more);
    }

    /** Loading checks the declaration, as it would for a dropped jar. */
    LoadedPlugin loaded() {
        return plugins().list().get(0);
    }

    Plugins plugins() {
        return Plugins.none().with(plugin);
    }

    ParameterValues values() {
        LoadedPlugin loaded = loaded();
        return settings().section(loaded.keyPrefix(), loaded.parameters());
    }

    Settings settings() {
        String prefix = loaded().keyPrefix() + ".";
        Map<String, String> byKey = new TreeMap<>();
        given.forEach((name, value) -> byKey.put(prefix + name, value));
        return Settings.none().with(byKey);
    }
}
