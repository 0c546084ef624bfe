package rebus.core;

import java.util.List;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.Product;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plugin.ExportFormat;
import rebus.core.binding.ExportCall;
import rebus.core.settings.Configuration;
import rebus.core.settings.Configured;

/** An {@link ExportFormat} with its settings. It is immutable, and safe for threads. */
public final class Exporter {
    private final Configured<ExportFormat> format;

    private Exporter(Configured<ExportFormat> format) {
        this.format = format;
    }

    /**
     * One for each format that is switched on, by name.
     *
     * @throws BadInputException if the settings do not fit the plugins
     */
    public static List<Exporter> all(Plugins plugins, Settings settings) {
        return Configuration.resolve(plugins, settings).exportFormats().stream()
                .map(Exporter::new)
                .toList();
    }

    /** The plugin's name. */
    public String name() {
        return format.name();
    }

    /** The usual name of its file. */
    public String fileName() {
        return format.name() + "." + format.plugin().extension();
    }

    /** Its type over HTTP. */
    public String mediaType() {
        return format.plugin().mediaType();
    }

    /**
     * The file for a plan as the planner made or checked it.
     *
     * @throws BadInputException if a stop lacks its place or a time, or the day lacks something that the format needs
     * @throws PluginException if the plugin fails
     */
    public byte[] bytes(Day day, Plan plan, Product product) {
        return new ExportCall(format, day, plan, product).bytes();
    }
}
