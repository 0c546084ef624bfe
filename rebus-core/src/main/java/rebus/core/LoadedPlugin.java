package rebus.core;

import java.util.ArrayList;
import java.util.List;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.Plugin;
import rebus.core.loading.Declaration;
import rebus.core.settings.CoreSettings;

/** A plugin as it is listed: what it declared when it was loaded, and where it came from. */
public final class LoadedPlugin {
    /** Presets and programs that were written before the term existed then price a plan as they did. */
    private static final Parameter<Double> WEIGHT_OF_ADDITION =
            Parameter.number(CoreSettings.WEIGHT.name(), 0, CoreSettings.WEIGHT.meaning());

    private final PluginKind kind;
    private final Declaration declaration;

    LoadedPlugin(PluginKind kind, Declaration declaration) {
        this.kind = kind;
        this.declaration = declaration;
    }

    /** Its kind. A class that implements several contracts is listed once for each. */
    public PluginKind kind() {
        return kind;
    }

    /** The plugin itself. */
    public Plugin plugin() {
        return declaration.plugin();
    }

    /** Its name. */
    public String name() {
        return declaration.name();
    }

    /** One sentence on what it does. */
    public String description() {
        return declaration.description();
    }

    /** The name of the jar that it came from. */
    public String jar() {
        return declaration.jar();
    }

    /** What its keys start with, without the last dot, such as {@code objectives.driving}. */
    public String keyPrefix() {
        return kind.section() + "." + name();
    }

    /** All that can be set: {@code enabled} and {@code weight} where its kind has them, then what it declares. */
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>();
        if (kind != PluginKind.TRAVEL_SOURCE) {
            all.add(CoreSettings.ENABLED);
        }
        if (kind == PluginKind.COST_TERM) {
            all.add(declaration.isAddition() && !declaration.isGiven() ? WEIGHT_OF_ADDITION : CoreSettings.WEIGHT);
        }
        all.addAll(declaration.parameters());
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return name() + " (" + jar() + ")";
    }
}
