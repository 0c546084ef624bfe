package rebus.bench.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.insertion.BruteForce;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.settings.Configuration;
import rebus.io.DayFile;

@Command(
        name = "construction",
        description =
                "Times the first plan, tables included, against brute force and on a larger day. Cap the heap with JAVA_OPTS.")
public final class ConstructionBenchmark implements Callable<Integer> {
    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--small-only", description = "Leave out the larger day.")
    private boolean smallOnly;

    private final Configuration configuration = Configuration.resolve(Plugins.installed(), Settings.preset("default"));

    @Override
    public Integer call() {
        Day small = DayFile.read(data.resolve("days/copenhagen-300.json")).day();
        List<Runnable> entrants = new ArrayList<>(List.of(() -> fast(small), () -> bruteForce(small)));
        List<String> names = new ArrayList<>(List.of("copenhagen-300", "copenhagen-300, brute force"));
        if (!smallOnly) {
            Day large = DayFile.read(data.resolve("days/region-3000.json")).day();
            entrants.add(() -> fast(large));
            names.add("region-3000");
        }
        Race.medians(Duration.ofSeconds(2), 1, entrants.subList(0, 1));
        double[] millis = Race.medians(Duration.ofSeconds(3), 9, entrants);
        Table table = new Table(
                "First plan, heap " + (Runtime.getRuntime().maxMemory() >> 20) + " MB", "ms", "Times the first");
        for (int row = 0; row < millis.length; row++) {
            table.row(names.get(row), Table.number(millis[row], 1), Table.number(millis[row] / millis[0], 1));
        }
        System.out.print(table);
        return 0;
    }

    private void fast(Day day) {
        Router router = new Router(Problem.of(day, configuration, Probe.NONE));
        Construction.complete(new Schedule(router), router);
    }

    private void bruteForce(Day day) {
        Router router = new Router(Problem.of(day, configuration, Probe.NONE));
        Schedule schedule = new Schedule(router);
        Construction.completeBy(schedule, router, request -> BruteForce.cheapest(request, schedule, router));
    }
}
