package rebus.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.cli.summary.StudySummary;
import rebus.studies.Experiment;
import rebus.studies.design.Brief;
import rebus.studies.design.StudyFile;
import rebus.studies.running.Laboratory;
import rebus.studies.running.LocalRunner;

@Command(
        name = "study",
        description = "Compare settings over many days.",
        footer = "%nAfter Ctrl-C or a crash, the same command goes on where it stopped.",
        sortOptions = false)
final class StudyCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    private final Invocation invocation;

    @Parameters(paramLabel = "STUDY", description = "A study file, or paper for the experiments of Table 1.")
    String study;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for tables and the report.")
    Path out;

    @Option(names = "--days", paramLabel = "N", description = "How many days to generate, whatever the study says.")
    @Nullable
    Integer days;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of those days, whatever the study says.")
    @Nullable
    Long seed;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description =
                    "The folder of plugin jars, for settings that name none. Default: plugins in the installation.")
    @Nullable
    Path plugins;

    @Option(names = "--threads", paramLabel = "N", description = "How many runs at once. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    StudyCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads", threads + " is out of range; give 1 to " + MOST_THREADS);
        }
        Path folder = plugins != null
                ? plugins
                : invocation.pluginFolder().filter(Files::exists).orElse(null);
        Brief brief = Brief.read(study, invocation.defaultPreset(), folder, days, seed);
        StudySummary summary = new StudySummary(invocation.terminal());
        try (Laboratory laboratory = new Laboratory(StudyFile.read(brief), brief::locate)) {
            var runner = new LocalRunner(
                    laboratory, threads, invocation.interruption().watch());
            Experiment experiment =
                    Experiment.conduct(laboratory, runner, out, invocation.product(), summary::showProgress);
            summary.print(experiment, out);
            return experiment.exitStatus();
        }
    }
}
