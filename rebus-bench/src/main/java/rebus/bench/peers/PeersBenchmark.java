package rebus.bench.peers;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.bench.DataFolder;
import rebus.bench.peers.Result.Trial;

/** The sub-command {@code peers}. */
@Command(
        name = "peers",
        description = "Runs REBUS and other solvers on the same files for the same time, and checks all their routes."
                + " Writes peers.md and peers.svg. Exits with 1 if any route breaks a rule.")
public final class PeersBenchmark implements Callable<Integer> {
    @Mixin
    private DataFolder data = new DataFolder();

    @Parameters(paramLabel = "FILES", description = "Patterns in the data folder, such as 'li-lim/l*[12]0?.txt'.")
    private List<String> patterns = List.of("cordeau/pr*.txt");

    @Option(names = "--solvers", split = ",", description = "Which to run.")
    private List<Contender> contenders = List.of(Contender.values());

    @Option(names = "--seconds", description = "The time for each run.")
    private double seconds = 10;

    @Option(names = "--warm-up", description = "The seconds that each solver runs unmeasured, before its first run.")
    private double warmUp = 3;

    @Option(names = "--threads", description = "For REBUS. The others have one.")
    private int threads = 1;

    @Option(names = "--seeds", split = ",", description = "Each file is solved once with each.")
    private List<Long> seeds = List.of(1L);

    @Option(names = "--side-by-side", description = "How many runs go on at once. Each needs cores of its own.")
    private int lanes = 1;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting for REBUS's search.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--yardstick", paramLabel = "FILE", description = "The yardstick's source.")
    private Path yardstick =
            Path.of(System.getProperty("rebus.yardstick", "Yardstick.java")).normalize();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the table and the plot go.")
    private Path out = Path.of("target", "bench");

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        checkOptions();
        List<Trial> trials = trials();
        Files.createDirectories(out);
        List<Result> results = run(trials);
        String summary = method() + ResultTables.summary(results);
        Files.writeString(out.resolve("peers.md"), summary + ResultTables.runs(results));
        Files.writeString(out.resolve("peers.svg"), Plot.of(results, seconds));
        System.out.println(summary + "Each run is in " + out.resolve("peers.md") + ", and the plot is beside it.");
        return results.stream().allMatch(result -> result.faults().isEmpty()) ? 0 : 1;
    }

    private void checkOptions() {
        int cores = Runtime.getRuntime().availableProcessors();
        if (!(seconds > 0 && warmUp >= 0) || threads < 1 || lanes < 1) {
            throw new BadInputException(
                    "", "--seconds, --threads and --side-by-side must be above 0, and --warm-up 0 or more");
        }
        if ((long) threads * lanes > cores) {
            throw new BadInputException("", "--threads times --side-by-side is more than the " + cores + " cores here");
        }
        contenders = new ArrayList<>(new TreeSet<>(contenders));
        if (!Files.isRegularFile(yardstick) && contenders.remove(Contender.YARDSTICK)) {
            System.err.println("The yardstick is skipped, as there is no " + yardstick + "; name it with --yardstick.");
        }
    }

    private List<Trial> trials() throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (Path file : files()) {
            Instance instance = Instance.read(file);
            BestKnown best = BestKnown.of(file);
            for (long seed : seeds) {
                contenders.forEach(contender -> trials.add(new Trial(instance, best, contender, seed)));
            }
        }
        return trials;
    }

    private Set<Path> files() throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (String pattern : patterns) {
            int name = pattern.lastIndexOf('/') + 1;
            Set<Path> matches = new TreeSet<>();
            try (DirectoryStream<Path> folder =
                    Files.newDirectoryStream(data.resolve(pattern.substring(0, name)), pattern.substring(name))) {
                folder.forEach(matches::add);
            }
            matches.removeIf(match -> Files.isDirectory(match) || match.endsWith("best-known.csv"));
            if (matches.isEmpty()) {
                throw new BadInputException(pattern, "no file in the data folder matches; try 'cordeau/pr*.txt'");
            }
            files.addAll(matches);
        }
        return files;
    }

    private List<Result> run(List<Trial> trials) throws IOException, InterruptedException, ExecutionException {
        Queue<Trial> waiting = new ConcurrentLinkedQueue<>(trials);
        List<Lane> all = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            all.add(new Lane(solvers(), waiting, duration(seconds), threads));
        }
        warmUp(all);
        List<Result> results = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(lanes);
        try {
            for (Future<List<Result>> lane : pool.invokeAll(all)) {
                results.addAll(lane.get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            throw e;
        } finally {
            pool.shutdown();
        }
        results.sort(Comparator.comparingInt(result -> trials.indexOf(result.trial())));
        return results;
    }

    /** One at a time, which leaves the compiler a core. Only the yardstick's code is not shared, and OR-Tools' is native. */
    private void warmUp(List<Lane> all) throws IOException {
        all.get(0).warmUp(Contender.REBUS, duration(warmUp));
        all.get(0).warmUp(Contender.JSPRIT, duration(warmUp));
        for (Lane lane : all) {
            lane.warmUp(Contender.YARDSTICK, duration(warmUp));
        }
    }

    private Map<Contender, Solver> solvers() throws IOException {
        Map<Contender, Solver> solvers = new EnumMap<>(Contender.class);
        for (Contender contender : contenders) {
            solvers.put(
                    contender,
                    switch (contender) {
                        case REBUS -> new RebusSolver(settings);
                        case YARDSTICK -> new YardstickSolver(yardstick);
                        case JSPRIT -> new JspritSolver();
                        case ORTOOLS -> new OrToolsSolver();
                    });
        }
        return solvers;
    }

    private String method() {
        return "Seconds a run: " + seconds + ", after a warm-up of " + warmUp + ". Seeds: " + seeds
                + ". Threads for REBUS: "
                + threads + ", for the others: 1. Runs at a time: " + lanes + ", on "
                + Runtime.getRuntime().availableProcessors() + " cores, with Java "
                + Runtime.version().feature() + ".\n"
                + "Gaps are in distance, to the best known. Gaps and vehicles are over the runs that served everybody.\n\n";
    }

    private static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
