package rebus.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.io.sheets.ImportSettings;
import rebus.server.settings.ServerSettings;
import rebus.studies.simulation.Simulation;

/** The options that choose plugins and set them. Later wins: the preset, each file, each {@code --set}. */
final class SettingsOptions {
    private final Invocation invocation;
    private @Nullable Plugins plugins;
    private @Nullable Settings overrides;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "The settings to start from: default, paper, distance, fleet-first, or a plugin jar's.")
    @Nullable
    String preset;

    @Option(names = "--config", paramLabel = "FILE", description = "A YAML or properties file of settings.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting, such as objectives.waiting.weight=2. The plugins command lists the keys.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "The folder of plugin jars. Default: plugins in the installation.")
    @Nullable
    Path folder;

    SettingsOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    /** The folder of plugin jars. Only the default one may be absent. */
    Optional<Path> pluginFolder() {
        return Optional.ofNullable(folder).or(() -> invocation.pluginFolder().filter(Files::exists));
    }

    Plugins plugins() {
        if (plugins == null) {
            plugins = loadPlugins();
        }
        return plugins;
    }

    /** Those that are in the folder now. */
    Plugins loadPlugins() {
        Plugins loaded = pluginFolder().map(Plugins::load).orElseGet(Plugins::installed);
        loaded.warnings().forEach(warning -> invocation.terminal().warn("warning: " + warning));
        return loaded;
    }

    Settings settings() {
        return settings(invocation.defaultPreset());
    }

    /** For an input that suggests a preset of its own. */
    Settings settings(String suggestedPreset) {
        return plugins().preset(preset == null ? suggestedPreset : preset).with(overrides());
    }

    /** What a plan recorded takes the place of the preset's goals and rules, unless a preset is named. */
    Settings settings(String suggestedPreset, SavedPlan saved) {
        Map<String, String> recorded = saved.plan().settings();
        if (preset != null || recorded.isEmpty()) {
            return settings(suggestedPreset);
        }
        return plugins()
                .preset(suggestedPreset)
                .without(
                        "objectives",
                        "constraints",
                        "difficulty",
                        "supply",
                        "statistics",
                        "handling",
                        "traffic",
                        "vehicles",
                        "timing")
                .withThoseOf(saved.plan(), saved.file().toString())
                .with(overrides());
    }

    /** What the options set over any preset. The sections of all commands are declared, so one file serves all. */
    Settings overrides() {
        if (overrides == null) {
            overrides = readOverrides();
        }
        return overrides;
    }

    private Settings readOverrides() {
        Settings settings = Settings.none()
                .declaring(ImportSettings.SECTION, ImportSettings.PARAMETERS)
                .declaring(ServerSettings.SECTION, ServerSettings.PARAMETERS)
                .declaring(Simulation.SECTION, Simulation.PARAMETERS);
        for (Path file : files) {
            settings = settings.withFile(file);
        }
        for (String assignment : assignments) {
            settings = settings.withAssignment(assignment, "--set");
        }
        return settings;
    }
}
