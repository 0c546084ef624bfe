package rebus.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.studies.Experiment;
import rebus.studies.design.Brief;
import rebus.studies.design.StudyFile;
import rebus.studies.running.Laboratory;

/** {@code rebus study}, for {@code spark-submit}. The driver reads the study and writes the results. */
@Command(name = "rebus-study.jar", description = "Run a study on Spark. Options are those of \"rebus study\".")
public final class SparkStudy implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY")
    String study;

    @Option(names = "--out", paramLabel = "DIR", required = true)
    Path out;

    @Option(names = "--days", paramLabel = "N")
    @Nullable
    Integer days;

    @Option(names = "--seed", paramLabel = "N")
    @Nullable
    Long seed;

    @Option(names = "--plugins", paramLabel = "DIR")
    @Nullable
    Path plugins;

    private SparkStudy() {}

    /** Ends with the statuses of {@code rebus study}. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new SparkStudy())
                .setExecutionExceptionHandler(SparkStudy::report)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        Brief brief = Brief.read(study, "default", plugins, days, seed);
        try (Laboratory laboratory = new Laboratory(StudyFile.read(brief), brief::locate);
                JavaSparkContext spark = new JavaSparkContext(configuration(laboratory))) {
            SparkRunner runner = new SparkRunner(spark, new Parcel(laboratory.study()));
            Experiment experiment = Experiment.conduct(laboratory, runner, out, Product.REBUS, progress -> {});
            System.out.println("Wrote " + out.resolve(Experiment.REPORT) + ".");
            experiment.troubles().forEach(System.err::println);
            return experiment.exitStatus();
        }
    }

    private static SparkConf configuration(Laboratory laboratory) {
        return new SparkConf()
                .setAppName("REBUS: " + laboratory.study().title())
                .setIfMissing("spark.ui.showConsoleProgress", "true");
    }

    private static int report(Exception failure, CommandLine command, ParseResult arguments) {
        command.getErr().println(failure.getMessage());
        return failure instanceof BadInputException ? 2 : 3;
    }
}
