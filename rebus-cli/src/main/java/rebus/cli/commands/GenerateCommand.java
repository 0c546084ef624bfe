package rebus.cli.commands;

import static rebus.api.text.Quantities.count;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.io.DayFile;
import rebus.io.output.AtomicFile;
import rebus.studies.generator.DayGenerator;

@Command(name = "generate", description = "Invent a Copenhagen-like day.", sortOptions = false)
final class GenerateCommand implements Runnable {
    private final Invocation invocation;

    @Option(names = "--requests", paramLabel = "N", description = "Default: 300. The area grows with them.")
    int requests = 300;

    @Option(names = "--vehicles", paramLabel = "N", description = "Default: 8 for every 100 requests.")
    @Nullable
    Integer vehicles;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same day. Default: 1.")
    long seed = 1;

    @Option(names = "--no-links", description = "Do not link the trips home to their ways out.")
    boolean unlinked;

    @Option(
            names = "--out",
            paramLabel = "DAY.json",
            required = true,
            description = "The day file to write, or - for standard output.")
    Path out;

    GenerateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        DayGenerator generator = DayGenerator.copenhagen().requests(requests).roundTrips(!unlinked);
        generator = vehicles == null ? generator : generator.vehicles(vehicles);

        Day day = generator.generate(seed);
        DayFile.write(day, out);
        if (!AtomicFile.isStandardOutput(out)) {
            invocation
                    .terminal()
                    .say("Wrote " + out + ": " + count(day.requests().size(), "request") + ", "
                            + count(day.vehicles().size(), "vehicle") + ".");
        }
    }
}
