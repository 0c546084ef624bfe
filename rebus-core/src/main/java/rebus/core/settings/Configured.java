package rebus.core.settings;

import java.util.Map;
import rebus.api.PluginException;
import rebus.api.plugin.Plugin;
import rebus.core.loading.Failures;

/** A plugin with the values of its parameters. */
public final class Configured<P extends Plugin> {
    private final P plugin;
    private final String name;
    private final String jar;
    private final Values values;
    private final Map<String, Values> byVehicle;

    Configured(P plugin, String name, String jar, Values values, Map<String, Values> byVehicle) {
        this.plugin = plugin;
        this.name = name;
        this.jar = jar;
        this.values = values;
        this.byVehicle = Map.copyOf(byVehicle);
    }

    /** The plugin. */
    public P plugin() {
        return plugin;
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The jar that it came from, for messages. */
    public String jar() {
        return jar;
    }

    /** The values for vehicles that have none of their own. */
    public Values values() {
        return values;
    }

    /** The values for a vehicle or tariff. Only those of cost terms can differ. */
    public Values valuesFor(String vehicleId) {
        return byVehicle.getOrDefault(vehicleId, values);
    }

    /** The fault to stop the run with when the plugin has thrown this, be it an exception or a {@link LinkageError}. */
    public PluginException threw(Throwable thrown) {
        return new PluginException("plugin " + this + " " + Failures.describe(thrown), thrown);
    }

    @Override
    public String toString() {
        return name + " (" + jar + ")";
    }
}
