package rebus.bench.booking;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;

/**
 * The experiment of Wilbur et al. (2022) on real paratransit calls. Each comes an hour before its pickup, and is accepted or
 * refused for good at once. Their vans keep no promises and no frozen time.
 */
@Command(
        name = "calls",
        description = "The share of a day's calls that a small fleet serves, as in Wilbur et al. (2022).")
public final class CallsBenchmark implements Callable<Integer> {
    private static final Duration NOTICE = Duration.ofHours(1);

    @Mixin
    DataFolder data = new DataFolder();

    @Option(names = "--vans", split = ",", paramLabel = "N", description = "The sizes of the fleet.")
    int[] fleets = {3, 4};

    @Option(names = "--days", paramLabel = "N", description = "How many of the 100 days are played.")
    int days = 15;

    @Option(names = "--first", paramLabel = "N", description = "The number of the first of them.")
    int first;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The steps of the replan after each acceptance; without it, 10 ms.")
    @Nullable
    Integer iterations;

    @Option(names = "--preset", description = "The goals.")
    String preset = "default";

    @Override
    public Integer call() throws IOException {
        WilburDays calls = new WilburDays(data.resolve("wilbur"));
        Table table = new Table("Vans", "Served, median %", "Served, mean %", "Answer, median ms", "Answer, p99 ms");
        for (int vans : fleets) {
            List<Double> millis = new ArrayList<>();
            double[] served = IntStream.range(first, first + days)
                    .mapToDouble(number -> served(calls.day(number, vans), millis))
                    .toArray();
            table.row(
                    Integer.toString(vans),
                    Table.number(Quantiles.median().compute(served), 1),
                    Table.number(Arrays.stream(served).average().orElseThrow(), 1),
                    Table.number(Quantiles.median().compute(millis), 2),
                    Table.number(Quantiles.percentiles().index(99).compute(millis), 1));
        }
        System.out.println(table);
        return 0;
    }

    /** In per cent. It adds the time of each answer to a list. */
    private double served(Day day, List<Double> millis) {
        Plugins plugins = Plugins.installed();
        Settings settings = plugins.preset(preset)
                .with(Map.of("live.promiseWidth", "30m", "live.frozen", "0", "live.leastGain", "0"));
        Search search = (iterations == null
                        ? Search.standard().time(Duration.ofMillis(10))
                        : Search.standard().iterations(iterations))
                .threads(1);
        LiveDay live = LiveDay.open(day.toBuilder().requests(List.of()).build(), plugins, settings, Search.none());
        int served = 0;
        for (Request request : day.requests()) {
            live = live.at(request.targetTime().plus(NOTICE.negated()));
            long began = System.nanoTime();
            live = live.book(request);
            millis.add((System.nanoTime() - began) / 1e6);
            boolean isAccepted = live.trip(request.id()).vehicle().isPresent();
            served += isAccepted ? 1 : 0;
            live = isAccepted ? live.replan(search) : live.cancel(request.id());
        }
        return 100.0 * served / day.requests().size();
    }
}
