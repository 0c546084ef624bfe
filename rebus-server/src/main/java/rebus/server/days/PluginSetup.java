package rebus.server.days;

import java.util.Optional;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.server.record.StoredDay;

/**
 * The plugins that are loaded, with what the operator has chosen.
 *
 * @param preset the operator's, which wins over that which a day file suggests
 * @param overrides what the operator sets over any preset
 */
public record PluginSetup(Plugins plugins, String defaultPreset, Optional<String> preset, Settings overrides) {
    /** The operator's settings, whole. */
    public Settings settings() {
        return plugins.preset(preset.orElse(defaultPreset)).with(overrides);
    }

    /** Throws unless the operator's settings fit the plugins. */
    public Planner planner() {
        return Planner.of(plugins, settings());
    }

    /** The preset for a day whose file suggests this one. */
    public String presetFor(String suggested) {
        return preset.orElse(suggested.equals("default") ? defaultPreset : suggested);
    }

    /** The same choices with other plugins. */
    public PluginSetup with(Plugins others) {
        return new PluginSetup(others, defaultPreset, preset, overrides);
    }

    LiveDay restore(StoredDay state, DayOptions options) {
        return state.restore(plugins, settingsFor(options));
    }

    /** The server asks for road times itself and stores them, so a day is told of no source. Its preset may be gone. */
    Settings settingsFor(DayOptions options) {
        Settings base =
                plugins.presets().contains(options.preset()) ? plugins.preset(options.preset()) : Settings.none();
        return base.with(overrides).without("travel");
    }
}
