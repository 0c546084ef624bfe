package rebus.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.text.Quantities;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;
import rebus.io.DayFile;
import rebus.io.output.AtomicFile;
import rebus.studies.simulation.Figure;
import rebus.studies.simulation.Outcome;
import rebus.studies.simulation.Simulation;

@Command(
        name = "simulate",
        description = "Live through a day on a virtual clock, and say how it went.",
        footer = {
            "",
            "Nothing is disturbed unless it is asked for. Each of these is a share from 0 to 1:",
            "  --set simulation.bookedLive=0.3     booked during the day",
            "  --set simulation.travelNoise=0.2    the spread of driving times",
            "  --set simulation.handlingNoise=0.4  that of boarding and alighting",
            "  --set simulation.cancellations=0.05",
            "  --set simulation.noShows=0.02",
            "  --set simulation.breakdowns=0.1     of the vehicles",
            "The road may also differ from what the planner believes:",
            "  --set simulation.traffic=\"07:00 1.5, 09:00 1.1\"",
            "  --set simulation.boardingFactor=1.3 (and alightingFactor)",
            "--seed draws these events. --time and --iterations are for the first plan."
        },
        sortOptions = false)
final class SimulateCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    OutputOptions output;

    @Option(
            names = "--out-day",
            paramLabel = "DAY.json",
            description = "Write the day as it ended, with its promises, breakdowns and rescues.")
    @Nullable
    Path dayOut;

    @Mixin
    DayOptions input;

    @Mixin
    SearchOptions effort;

    SimulateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        output.requireWritable(input, Stream.ofNullable(dayOut).toArray(Path[]::new));
        List<Path> files = Stream.concat(output.files().stream(), Stream.ofNullable(dayOut))
                .toList();
        try (OpenDay open = input.open()) {
            invocation.terminal().status("Living through the day...");
            Outcome outcome =
                    Simulation.of(open.day, open.settings, effort.seed).run(open.plugins, effort.search());
            invocation.terminal().clearStatus();
            try (OpenDay ended = new OpenDay(outcome.day(), open.plugins, open.settings)) {
                output.write(outcome.driven(), ended, input.file);
            }
            if (dayOut != null) {
                DayFile.write(outcome.day(), dayOut);
            }
            Terminal terminal = files.stream().anyMatch(AtomicFile::isStandardOutput)
                    ? invocation.terminal().aside()
                    : invocation.terminal();
            terminal.say(table(outcome));
            terminal.say("");
            terminal.say(
                    files.isEmpty()
                            ? "To keep what was driven, add --out PLAN.json; to see it, --report R.html."
                            : "Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(" and ")) + ".");
        }
    }

    private static Table table(Outcome outcome) {
        Table table = new Table("lrl");
        for (Figure figure : outcome.figures()) {
            boolean isCount = figure.unit().isEmpty() && figure.value() == Math.rint(figure.value());
            if (!figure.wallClock() || outcome.figure("bookings") > 0) {
                table.row(figure.label(), Quantities.fixed(figure.value(), isCount ? 0 : 2), figure.unit());
            }
        }
        return table;
    }
}
