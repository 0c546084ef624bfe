package rebus.bench.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Statistic;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;

@Command(
        name = "gains",
        description = "Sets the paper's method beside the default preset with its search, on real and generated days.")
public final class GainsBenchmark implements Callable<Integer> {
    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--seconds", description = "The length of each search.")
    private int seconds = 3;

    @Override
    public Integer call() {
        Table table = new Table(
                "Day", "Method", "By fleet", "By taxi", "Unserved", "Routes", "Driving", "Waiting aboard", "Deviation");
        for (String name : List.of("chattanooga-2", "chattanooga-123", "copenhagen-30", "copenhagen-300")) {
            Day day = DayFile.read(data.resolve("days/" + name + ".json")).day();
            add(
                    table,
                    name,
                    "`paper`",
                    day,
                    Planner.of(Plugins.installed(), Settings.preset("paper")).plan(day));
            add(
                    table,
                    name,
                    "`default`, " + seconds + " s",
                    day,
                    Planner.of(Plugins.installed(), Settings.preset("default"))
                            .plan(day, Search.standard().time(Duration.ofSeconds(seconds))));
        }
        System.out.print(table);
        return 0;
    }

    private static void add(Table table, String name, String method, Day day, Plan plan) {
        ToDoubleFunction<Statistic> figure =
                statistic -> plan.statistics().fleet().getOrDefault(statistic, Double.NaN);
        double served = figure.applyAsDouble(Statistic.SERVED);
        table.row(
                name,
                method,
                Table.number(served, 0),
                Table.number(day.requests().size() - plan.unserved().size() - served, 0),
                Table.number(plan.unserved().size(), 0),
                Table.number(figure.applyAsDouble(Statistic.ROUTES), 0),
                Table.number(figure.applyAsDouble(Statistic.DRIVING), 2),
                Table.number(figure.applyAsDouble(Statistic.WAITING_ABOARD), 2),
                Table.number(figure.applyAsDouble(Statistic.DEVIATION), 1));
    }
}
