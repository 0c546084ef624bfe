package rebus.cli.commands;

import static rebus.api.text.Quantities.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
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
import rebus.io.output.AtomicFile;

@Command(
        name = "export",
        description = "Write a plan as driver sheets, a trip list, GeoJSON and plugins' formats.",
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
        if (folder == null && exports.isEmpty()) {
            throw new BadInputException(
                    "", "nothing is asked for; give --out DIR, or --drivers, --trips, --geojson or --format");
        }
        SavedPlan saved = SavedPlan.read(planFile);
        try (OpenDay open = input.open(saved)) {
            Collection<ExportOptions.Target> targets = targets(open);
            List<Path> files = targets.stream().map(ExportOptions.Target::file).toList();
            List<Path> inputs = new ArrayList<>(input.files());
            inputs.add(planFile);
            OutputOptions.requireWritable(files, inputs);
            Check check = saved.handTo(plan -> open.planner.check(open.day, plan));
            // What was driven is a record, which keeps its times even where they are late.
            Plan stated = saved.handTo(plan -> plan);
            boolean isDriven = stated.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .anyMatch(Stop::done);
            ExportOptions.write(targets, isDriven ? stated : check.plan(), open);

            boolean piped = files.stream().anyMatch(AtomicFile::isStandardOutput);
            Terminal terminal = piped ? invocation.terminal().aside() : invocation.terminal();
            files.forEach(file -> terminal.say("Wrote " + file));
            if (!check.broken().isEmpty()) {
                terminal.warn("The plan breaks " + count(check.broken().size(), "rule") + ":");
                check.broken().forEach(reason -> terminal.warn("  " + reason.message()));
            }
        }
    }

    private Collection<ExportOptions.Target> targets(OpenDay open) {
        Map<String, ExportOptions.Target> targets = new LinkedHashMap<>();
        if (folder != null) {
            targets.putAll(exports.all(open.day, open.exporters(), folder));
        }
        targets.putAll(exports.wanted(open::exporters, folder == null ? Path.of("") : folder));
        return targets.values();
    }
}
