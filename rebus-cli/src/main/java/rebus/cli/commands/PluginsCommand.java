package rebus.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Spelling;
import rebus.cli.plugins.PluginListing;
import rebus.cli.terminal.Terminal;
import rebus.core.LoadedPlugin;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Settings;

@Command(name = "plugins", description = "List the plugins, with their jars and settings.", sortOptions = false)
final class PluginsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "Only these plugins.")
    List<String> names = new ArrayList<>();

    @Mixin
    SettingsOptions options;

    PluginsCommand(Invocation invocation) {
        this.terminal = invocation.terminal();
    }

    @Override
    public void run() {
        Plugins plugins = options.plugins();
        Settings settings = options.settings();
        requireKnownNames(plugins);
        List<Fault> unset = requiredButUnset(plugins, settings);
        PluginListing listing = new PluginListing(terminal, settings);
        plugins.list().stream()
                .filter(plugin -> names.isEmpty() || names.contains(plugin.name()))
                .forEach(listing::plugin);
        if (names.isEmpty()) {
            listing.otherSettings();
            terminal.say("Presets: " + String.join(", ", plugins.presets()));
            options.pluginFolder().ifPresent(folder -> terminal.say("Plugin folder: " + folder));
        }
        unset.forEach(fault -> terminal.warn("warning: " + fault));
    }

    private void requireKnownNames(Plugins plugins) {
        List<String> known = plugins.list().stream().map(LoadedPlugin::name).toList();
        List<Fault> faults = names.stream()
                .filter(name -> !known.contains(name))
                .map(name ->
                        Fault.at("", "no plugin called \"" + name + "\" is loaded" + Spelling.suggestion(name, known)))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** These stop a plan but not the listing, which is where a user looks them up. Their source is the plugin's jar. */
    private static List<Fault> requiredButUnset(Plugins plugins, Settings settings) {
        try {
            Planner.of(plugins, settings);
            return List.of();
        } catch (BadInputException refused) {
            List<String> jars = plugins.list().stream().map(LoadedPlugin::jar).toList();
            if (refused.faults().stream().allMatch(fault -> jars.contains(fault.source()))) {
                return refused.faults();
            }
            throw refused;
        }
    }
}
