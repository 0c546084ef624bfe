package rebus.bench.starts;

import static rebus.bench.Table.number;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.bench.Table;

/** The sub-command {@code starts}. */
@Command(name = "starts", description = "Times a cold plan of 20 requests on the module path against the class path.")
public final class StartsBenchmark implements Callable<Integer> {
    private static final List<String> PLAN = List.of("plan", "../day.json", "--time", "0", "--out", "../plan.json");

    @Parameters(paramLabel = "HOME", description = "An unpacked distribution. It is copied, and not changed.")
    private Path home = Path.of("");

    @Option(names = "--rounds", description = "The starts on each path.")
    private int rounds = 15;

    @Option(names = "--warmed", description = "Give each path an archive of classes, as rebus-warm-up does.")
    private boolean warmed;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isRegularFile(home.resolve("bin/jars.txt")) || rounds < 1) {
            throw new BadInputException(home.toString(), "give an unpacked distribution, and at least 1 of --rounds");
        }
        Path work = Files.createTempDirectory("rebus-starts-");
        try {
            Path onModules = copy(work.resolve("modules"));
            Path onClasses = copy(work.resolve("classes"));
            // Without its list of jars the launcher takes the class path.
            Files.delete(onClasses.resolve("bin/jars.txt"));
            seconds(onModules, "", List.of("generate", "--requests", "20", "--out", "../day.json"));
            if (warmed) {
                seconds(onModules, "-Xlog:disable -XX:ArchiveClassesAtExit=own.jsa", PLAN);
                seconds(onClasses, "-Xlog:disable -XX:ArchiveClassesAtExit=own.jsa", PLAN);
            }
            System.out.println(compare(onModules, onClasses));
            return 0;
        } finally {
            MoreFiles.deleteRecursively(work, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** The ratio is taken within each round, since the machine drifts. */
    private Table compare(Path onModules, Path onClasses) throws IOException, InterruptedException {
        String options = warmed ? "-XX:SharedArchiveFile=own.jsa" : "";
        double[] modules = new double[rounds];
        double[] classes = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            modules[round] = seconds(onModules, options, PLAN);
            classes[round] = seconds(onClasses, options, PLAN);
            ratios[round] = modules[round] / classes[round];
        }
        return new Table("Median of " + rounds, "Seconds", "Times the first")
                .row("Class path", median(classes), "1.00")
                .row("Module path", median(modules), median(ratios));
    }

    private static String median(double[] values) {
        return number(Quantiles.median().compute(values), 2);
    }

    private Path copy(Path target) throws IOException {
        Files.createDirectory(target);
        for (String folder : List.of("bin", "lib")) {
            try (Stream<Path> files = Files.walk(home.resolve(folder))) {
                for (Path file : files.toList()) {
                    Files.copy(file, target.resolve(home.relativize(file)));
                }
            }
        }
        return target;
    }

    private static double seconds(Path folder, String javaOptions, List<String> arguments)
            throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of("sh", "bin/rebus"), arguments.stream())
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", javaOptions);
        long began = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IOException(command.command() + " failed");
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
