package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import rebus.api.day.Day;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;

/** Settings files in YAML or as properties, and assignments. Settings that are accepted can plan. */
public final class SettingsText {
    private static final Day DAY = DayFile.read(Seeds.day(), "day").day();
    private static final Plugins PLUGINS = Plugins.installed();
    private static final Settings PRESET = Settings.preset("default");

    private SettingsText() {}

    /** Jazzer takes longer to instrument the engine than one input may run. */
    public static void fuzzerInitialize() {
        use(() -> PRESET);
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("settings", ""), content);
        try {
            use(() -> PRESET.withFile(file));
            use(() -> PRESET.withAssignment(new String(content, UTF_8), "--set"));
        } finally {
            Files.delete(file);
        }
    }

    private static void use(Supplier<Settings> settings) {
        // A source of travel times would open the file or the host that the fuzzed text names.
        Refusable.read(() ->
                        Planner.of(PLUGINS, settings.get().without("travel")).plan(DAY, Search.none()))
                .ifPresent(plan -> PlanFile.read(PlanFile.bytes(plan), "plan"));
    }
}
