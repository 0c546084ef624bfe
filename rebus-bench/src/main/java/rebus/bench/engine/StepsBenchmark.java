package rebus.bench.engine;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Traffic;
import rebus.api.plan.Run;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;

@Command(
        name = "steps",
        description = "Compares the search's steps a second between presets, sizes of day, threads and traffic.")
public final class StepsBenchmark implements Callable<Integer> {
    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--seconds", description = "The length of each run.")
    private int seconds = 5;

    @Override
    public Integer call() {
        Day small = DayFile.read(data.resolve("days/copenhagen-300.json")).day();
        Day large = DayFile.read(data.resolve("days/region-3000.json")).day();
        double unusedWarmUp = pace(small, "default", 1) + pace(large, "default", 2) + pace(small, "distance", 1);
        double usual = pace(small, "default", 1);
        Table table = new Table("Day, preset, threads", "Steps a second", "Times the first");
        BiConsumer<String, Double> add =
                (name, pace) -> table.row(name, Table.number(pace, 0), Table.number(pace / usual, 2));
        add.accept("copenhagen-300, `default`, 1", usual);
        add.accept("copenhagen-300, `distance`, 1", pace(small, "distance", 1));
        add.accept("copenhagen-300, `default`, 2", pace(small, "default", 2));
        add.accept("region-3000, `default`, 1", pace(large, "default", 1));
        add.accept("region-3000, `default`, 2", pace(large, "default", 2));
        add.accept("copenhagen-300 in traffic, `default`, 1", pace(inTraffic(small), "default", 1));
        add.accept("copenhagen-300 in traffic, `distance`, 1", pace(inTraffic(small), "distance", 1));
        add.accept("region-3000 in traffic, `default`, 1", pace(inTraffic(large), "default", 1));
        System.out.print(table);
        return 0;
    }

    /** A factor for each hour of the working day. */
    private static Day inTraffic(Day day) {
        return day.toBuilder()
                .traffic(Traffic.parse(
                        "06:00 1.05, 07:00 1.3, 08:00 1.6, 09:00 1.45, 10:00 1.25, 11:00 1.2, 12:00 1.25, "
                                + "13:00 1.2, 14:00 1.3, 15:00 1.5, 16:00 1.6, 17:00 1.45, 18:00 1.2, 19:00 1"))
                .build();
    }

    private double pace(Day day, String preset, int threads) {
        Run run = Planner.of(Plugins.installed(), Settings.preset(preset))
                .plan(day, Search.standard().time(Duration.ofSeconds(seconds)).threads(threads))
                .run();
        return 1000 * run.iterations() / run.searchMillis();
    }
}
