package rebus.bench.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;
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
    private double seconds = 2;

    @Option(names = "--rounds", description = "How many runs each figure is the mean of. The rows take turns.")
    private int rounds = 2;

    @Option(names = "--only", description = "Leave out the rows whose names lack this text.")
    private String only = "";

    /** One kind of run, and the one that it is compared with. */
    private record Row(
            String name,
            Day day,
            Settings settings,
            int threads,
            @Nullable Row base) {
        Row on(String change, Day changed) {
            return new Row(name + ", " + change, changed, settings, threads, this);
        }

        Row onTwoThreads() {
            return new Row(name + ", two threads", day, settings, 2, this);
        }
    }

    @Override
    public Integer call() {
        Day small = DayFile.read(data.resolve("days/copenhagen-300.json")).day();
        Day large = DayFile.read(data.resolve("days/region-3000.json")).day();
        Settings usual = Settings.preset("default");
        Settings distance = Settings.preset("distance");
        Row first = new Row("copenhagen-300, `distance`", small, distance, 1, null);
        Row priced = new Row("copenhagen-300, `default`", small, usual, 1, first);
        Row region = new Row("region-3000, `default`", large, usual, 1, priced);
        List<Row> rows = new ArrayList<>(List.of(
                first,
                first.on("in traffic", inTraffic(small)),
                first.on("with period matrices", withMatrices(inTraffic(small))),
                priced,
                priced.on("in traffic", inTraffic(small)),
                priced.on("with period matrices", withMatrices(inTraffic(small))),
                priced.onTwoThreads(),
                region,
                region.on("in traffic", inTraffic(large)),
                region.onTwoThreads()));
        rows.removeIf(row -> !row.name().contains(only));
        Map<String, Double> paces = new HashMap<>();
        Map<String, Double> firstPlanMillis = new HashMap<>();
        for (int round = 0; round <= rounds; round++) {
            for (Row row : rows) {
                Run run = run(row, round, firstPlanMillis.getOrDefault(row.name(), 0.0));
                firstPlanMillis.put(row.name(), run.constructionMillis());
                double pace = 1000 * run.iterations() / run.searchMillis();
                // The first round warms up.
                paces.merge(row.name(), round == 0 ? 0 : pace / rounds, Double::sum);
            }
        }
        Table table = new Table("Day and preset", "Steps a second", "Ratio", "To");
        for (Row row : rows) {
            Row base = Objects.requireNonNullElse(row.base(), row);
            double pace = paces.getOrDefault(row.name(), Double.NaN);
            table.row(
                    row.name(),
                    Table.number(pace, 0),
                    Table.number(pace / paces.getOrDefault(base.name(), pace), 2),
                    paces.containsKey(base.name()) ? base.name() : row.name());
        }
        System.out.print(table);
        return 0;
    }

    /** The same traffic, with a matrix in place of each factor. */
    private static Day withMatrices(Day day) {
        TravelTimes usual = day.travel().between(day.places());
        List<TrafficPeriod> periods = new ArrayList<>();
        for (TrafficPeriod period : day.traffic().periods()) {
            double[][] seconds = new double[day.places().size()][day.places().size()];
            for (int from = 0; from < seconds.length; from++) {
                for (int to = 0; to < seconds.length; to++) {
                    seconds[from][to] = period.factor() * usual.seconds(from, to);
                }
            }
            periods.add(TrafficPeriod.of(period.from(), TravelMatrix.ofSeconds(seconds, 30)));
        }
        return day.toBuilder().traffic(Traffic.of(periods)).build();
    }

    /** A factor for each hour of the working day. */
    private static Day inTraffic(Day day) {
        return day.toBuilder()
                .traffic(Traffic.parse(
                        "06:00 1.05, 07:00 1.3, 08:00 1.6, 09:00 1.45, 10:00 1.25, 11:00 1.2, 12:00 1.25, "
                                + "13:00 1.2, 14:00 1.3, 15:00 1.5, 16:00 1.6, 17:00 1.45, 18:00 1.2, 19:00 1"))
                .build();
    }

    /** The time limit covers the first plan too, so that of the last round is added, and all rows search equally long. */
    private Run run(Row row, int seed, double firstPlanMillis) {
        return Planner.of(Plugins.installed(), row.settings())
                .plan(
                        row.day(),
                        Search.standard()
                                .time(Duration.ofMillis((long) (1000 * seconds + firstPlanMillis)))
                                .threads(row.threads())
                                .seed(seed))
                .run();
    }
}
