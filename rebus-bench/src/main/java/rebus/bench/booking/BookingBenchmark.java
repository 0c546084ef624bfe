package rebus.bench.booking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;
import rebus.io.DayFile;

/** Books requests on a full day, and sets the time beside that of the paper and of planning the day anew. */
@Command(
        name = "booking",
        description = "The engine's time for a booking, a quote, a report and a replan on a live day.")
public final class BookingBenchmark implements Runnable {
    /** Section 6 of the paper: a new request is scheduled in less than a second. */
    private static final double PAPER_MILLIS = 1000;

    private static final int HELD_BACK = 30;

    @Mixin
    DataFolder data = new DataFolder();

    @Option(names = "--days", split = ",", paramLabel = "FILE", description = "Day files within the data folder.")
    List<String> days = List.of("days/copenhagen-300.json", "days/region-3000.json");

    @Option(names = "--seconds", description = "How long each row is measured, after as long a warm-up.")
    double seconds = 3;

    @Option(names = "--replans", description = "Also times a replan of 1 s, with all drives 30%% slower than planned.")
    boolean replans;

    private final Map<String, Double> firstMedians = new HashMap<>();
    private final Plugins plugins = Plugins.installed();
    private final Settings settings = plugins.preset("default");
    private final Table table = new Table(
            "Requests",
            "Command",
            "Median (ms)",
            "99th percentile (ms)",
            "Times the first day's",
            "Times in the paper's second",
            "Times in planning anew");

    @Override
    public void run() {
        days.forEach(name -> measure(DayFile.read(data.resolve(name)).day()));
        System.out.println(table);
    }

    /** Each command is given to the same snapshot, which holds all of the day but the requests that are booked. */
    private void measure(Day day) {
        List<Request> ahead = new ArrayList<>(day.requests());
        Collections.shuffle(ahead, new Random(1));
        List<Request> callers = List.copyOf(ahead.subList(0, Math.min(HELD_BACK, ahead.size() / 2)));
        ahead.removeAll(callers);
        LiveDay live = LiveDay.open(day.toBuilder().requests(ahead).build(), plugins, settings, Search.none());
        List<Trip> planned = live.trips().stream()
                .filter(trip -> trip.vehicle().isPresent())
                .limit(HELD_BACK)
                .toList();
        Planner planner = Planner.of(plugins, settings);

        double anew = quantile(millis(List.of(day), whole -> planner.plan(whole, Search.none())), 0.5);
        Map<String, List<Double>> rows = new LinkedHashMap<>();
        rows.put("book", millis(callers, request -> live.book(request).trip(request.id())));
        rows.put("quote", millis(callers, live::quote));
        rows.put(
                "late report",
                millis(
                        planned,
                        trip -> live.reportArrival(
                                trip.vehicle().orElseThrow(),
                                StopKind.PICKUP,
                                trip.request().id(),
                                trip.pickup()
                                        .orElseThrow()
                                        .begin()
                                        .orElseThrow()
                                        .plus(Duration.ofMinutes(5)))));
        if (replans) {
            LiveDay slow = live.confirm().withTrafficFactor(1.3);
            Search second = Search.standard().time(Duration.ofSeconds(1)).threads(1);
            rows.put("replan for 1 s, late", millis(List.of(slow), late -> late.replan(second)));
            rows.put("of which adopting", millis(List.of(slow.propose(second)), slow::adopt));
        }
        rows.forEach((command, times) -> table.row(
                Integer.toString(day.requests().size()),
                command,
                Table.number(quantile(times, 0.5), 2),
                Table.number(quantile(times, 0.99), 2),
                Table.number(
                        quantile(times, 0.5) / firstMedians.computeIfAbsent(command, first -> quantile(times, 0.5)), 1),
                Table.number(PAPER_MILLIS / quantile(times, 0.5), 0),
                Table.number(anew / quantile(times, 0.5), 0)));
    }

    private <T> List<Double> millis(List<T> inputs, Consumer<T> command) {
        List<Double> times = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            times.clear();
            long until = System.nanoTime() + (long) (seconds * 1e9);
            do {
                T input = inputs.get(times.size() % inputs.size());
                long began = System.nanoTime();
                command.accept(input);
                times.add((System.nanoTime() - began) / 1e6);
            } while (System.nanoTime() - until < 0);
        }
        Collections.sort(times);
        return times;
    }

    private static double quantile(List<Double> sorted, double share) {
        return sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }
}
