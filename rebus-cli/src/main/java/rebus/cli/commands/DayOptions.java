package rebus.cli.commands;

import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rebus.core.Settings;
import rebus.io.DayFile;

/** The day that a command works on, as its first argument, and the settings to judge it by. */
final class DayOptions {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "INPUT", description = "A day file, a Cordeau file or a Li & Lim file.")
    Path file;

    @Mixin
    SettingsOptions settings;

    DayOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    OpenDay open() {
        return open(settings::settings);
    }

    /** With the settings that a plan was made with, unless the options say otherwise. */
    OpenDay open(SavedPlan saved) {
        return open(preset -> settings.settings(preset, saved));
    }

    private OpenDay open(Function<String, Settings> settingsOfPreset) {
        DayFile input = DayFile.read(file);
        String preset = input.preset().equals("default") ? invocation.defaultPreset() : input.preset();
        return new OpenDay(input.day(), settings.plugins(), settingsOfPreset.apply(preset));
    }
}
