package rebus.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ScopeType;
import rebus.api.BadInputException;
import rebus.bench.booking.BookingBenchmark;
import rebus.bench.booking.CallsBenchmark;
import rebus.bench.engine.AcrossBenchmark;
import rebus.bench.engine.ConstructionBenchmark;
import rebus.bench.engine.GainsBenchmark;
import rebus.bench.engine.PluginsBenchmark;
import rebus.bench.engine.ShapesBenchmark;
import rebus.bench.engine.StepsBenchmark;
import rebus.bench.peers.PeersBenchmark;
import rebus.bench.roads.RoadsBenchmark;
import rebus.bench.server.AgencyBenchmark;
import rebus.bench.server.ServerBenchmark;
import rebus.bench.starts.StartsBenchmark;

/** The entry point of {@code rebus-bench/run}. */
@Command(
        name = "rebus-bench/run",
        description = "Measures REBUS. Run one benchmark at a time, on a machine that is otherwise idle.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            HelpCommand.class,
            ConstructionBenchmark.class,
            PluginsBenchmark.class,
            ShapesBenchmark.class,
            StepsBenchmark.class,
            AcrossBenchmark.class,
            GainsBenchmark.class,
            BookingBenchmark.class,
            CallsBenchmark.class,
            PeersBenchmark.class,
            RoadsBenchmark.class,
            ServerBenchmark.class,
            AgencyBenchmark.class,
            StartsBenchmark.class,
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInputException) {
                        command.getErr().println(failure.getMessage());
                        return CommandLine.ExitCode.USAGE;
                    }
                    throw failure;
                })
                .execute(arguments));
    }
}
