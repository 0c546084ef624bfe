package rebus.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rebus.api.day.Day;
import rebus.core.Settings;
import rebus.io.DayFile;

/** The day that a command works on, as its first argument, and the settings to judge it by. */
final class DayOptions {
    private final Invocation invocation;

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description =
                    "A day file, a Cordeau, Li & Lim or Sartori & Buriol file, or with --fleet a sheet of bookings.")
    Path file;

    @Mixin
    SettingsOptions settings;

    @Mixin
    SheetOptions sheets;

    DayOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Every file of the user's that is read for the day. */
    List<Path> files() {
        return sheets.filesWith(file);
    }

    OpenDay open() {
        return open(settings::settings);
    }

    /** With the settings that a plan was made with, unless the options say otherwise. */
    OpenDay open(SavedPlan saved) {
        return open(preset -> settings.settings(preset, saved));
    }

    private OpenDay open(Function<String, Settings> settingsOfPreset) {
        if (sheets.areUsed()) {
            Settings own = settingsOfPreset.apply(invocation.defaultPreset());
            Day day = sheets.read(
                            file, settings.plugins(), own, invocation.terminal().aside(), Path.of(""))
                    .day();
            return open(day, own);
        }
        DayFile input = DayFile.read(file);
        String preset = input.preset().equals("default") ? invocation.defaultPreset() : input.preset();
        return open(input.day(), settingsOfPreset.apply(preset));
    }

    private OpenDay open(Day day, Settings chosen) {
        OpenDay open = new OpenDay(day, settings.plugins(), chosen);
        StrayKinds.in(settings.overrides(), day)
                .forEach(stray -> invocation.terminal().warn("warning: " + stray));
        return open;
    }
}
