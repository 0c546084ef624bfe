package rebus.cli.commands;

import static rebus.api.text.Quantities.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Stop;
import rebus.cli.terminal.Terminal;
import rebus.io.export.ExportKind;
import rebus.io.output.AtomicFile;

@Command(
        name = "export",
        description = "Write a plan as driver sheets, a trip list and GeoJSON.",
        footer = "%nThe plan is timed as check does it, so it may have been edited by hand.",
        sortOptions = false)
final class ExportCommand implements Runnable {
    private final Invocation invocation;

    @Option(names = "--out", paramLabel = "DIR", description = "Write every format into this folder.")
    @Nullable
    Path folder;

    @Mixin
    ExportOptions exports;

    @Mixin
    DayOptions input;

    @Parameters(index = "1", paramLabel = "PLAN.json", description = "The plan.")
    Path planFile;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (folder == null && exports.wanted().isEmpty()) {
            throw new BadInputException("", "nothing is asked for; give --out DIR, or --drivers, --trips or --geojson");
        }
        SavedPlan saved = SavedPlan.read(planFile);
        try (OpenDay open = input.open(saved)) {
            Map<ExportKind, Path> files = files(open);
            List<Path> inputs = new ArrayList<>(input.files());
            inputs.add(planFile);
            OutputOptions.requireWritable(List.copyOf(files.values()), inputs);
            Check check = saved.handTo(plan -> open.planner.check(open.day, plan));
            // What was driven is a record, which keeps its times even where they are late.
            Plan stated = saved.handTo(plan -> plan);
            boolean isDriven = stated.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .anyMatch(Stop::done);
            ExportOptions.write(files, isDriven ? stated : check.plan(), open);

            boolean piped = files.values().stream().anyMatch(AtomicFile::isStandardOutput);
            Terminal terminal = piped ? invocation.terminal().aside() : invocation.terminal();
            files.values().forEach(file -> terminal.say("Wrote " + file));
            if (!check.broken().isEmpty()) {
                terminal.warn("The plan breaks " + count(check.broken().size(), "rule") + ":");
                check.broken().forEach(reason -> terminal.warn("  " + reason.message()));
            }
        }
    }

    /** A folder gets no map of a day without coordinates. */
    private Map<ExportKind, Path> files(OpenDay open) {
        boolean canMap =
                open.day.places().stream().anyMatch(place -> place.coordinates().isPresent());
        Map<ExportKind, Path> files = new EnumMap<>(ExportKind.class);
        for (ExportKind kind : ExportKind.values()) {
            if (folder != null && (canMap || kind != ExportKind.ROUTES_GEOJSON)) {
                files.put(kind, folder.resolve(kind.fileName()));
            }
        }
        files.putAll(exports.wanted());
        return files;
    }
}
