package rebus.bench.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;

@Command(name = "shapes", description = "Plans for the same goal in each shape that can say it, in equal time.")
public final class ShapesBenchmark implements Callable<Integer> {
    private static final long MARGIN_MILLIS = 5 * 60_000;
    private static final double PER_MINUTE_LATE = 2;

    /** One goal, said in a narrow shape and in one that the engine cannot see into. */
    private record Goal(String name, String file, Settings settings, Plugin narrow, Plugin opaque) {}

    /** The means over the seeds. */
    private record Mean(double cost, double unserved, double steps) {
        Mean plus(Plan plan, int seeds) {
            return new Mean(
                    cost + plan.cost().total() / seeds,
                    unserved + (double) plan.unserved().size() / seeds,
                    steps + (double) plan.run().iterations() / seeds);
        }
    }

    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--seconds", description = "The length of each search.")
    private double seconds = 2;

    @Option(names = "--seeds", description = "How many searches each figure is the mean of.")
    private int seeds = 3;

    @Override
    public Integer call() {
        Table table = new Table("Goal", "Day", "Narrow", "Opaque", "Dearer by", "Unserved", "Steps, times as many");
        for (Goal goal : goals()) {
            Day day = DayFile.read(data.resolve(goal.file())).day().toBuilder()
                    .taxis(List.of())
                    .build();
            Mean narrow = new Mean(0, 0, 0);
            Mean opaque = narrow;
            Plan unusedWarmUp = plan(day, goal, goal.narrow(), 0);
            unusedWarmUp = plan(day, goal, goal.opaque(), 0);
            for (int seed = 1; seed <= seeds; seed++) {
                narrow = narrow.plus(plan(day, goal, goal.narrow(), seed), seeds);
                opaque = opaque.plus(plan(day, goal, goal.opaque(), seed), seeds);
            }
            table.row(
                    goal.name(),
                    goal.file().replaceAll(".*/|\\..*", ""),
                    Table.number(narrow.cost(), 0),
                    Table.number(opaque.cost(), 0),
                    Table.number(100 * (opaque.cost() / narrow.cost() - 1), 1) + "%",
                    Table.number(narrow.unserved(), 1) + ", " + Table.number(opaque.unserved(), 1),
                    Table.number(opaque.steps() / narrow.steps(), 2));
        }
        System.out.print(table);
        return 0;
    }

    private Plan plan(Day day, Goal goal, Plugin shape, int seed) {
        return Planner.of(Plugins.installed().with(shape), goal.settings())
                .plan(
                        day,
                        Search.standard()
                                .time(Duration.ofMillis((long) (1000 * seconds)))
                                .seed(seed));
    }

    private static List<Goal> goals() {
        String town = "days/copenhagen-300.json";
        return List.of(
                kilometres("li-lim/lr208.txt"),
                kilometres(town),
                new Goal(
                        "A margin: time limits, route rule",
                        town,
                        // The term would price the risk of missing the tightened limits, which a route rule does not
                        // have.
                        Settings.preset("default").with("objectives.delay-risk.weight", "0"),
                        Shapes.rule(
                                "margin",
                                context -> context.timeLimits((request, limits) -> request.dropoff()
                                        .map(ShapesBenchmark::withMargin)
                                        .ifPresent(limits::dropoffWithin))),
                        Shapes.rule(
                                "margin",
                                context -> context.routeRule(
                                        ShapesBenchmark::keepsMargins,
                                        route -> "would arrive with too little to spare"))),
                new Goal(
                        "Lateness: price, stop cost",
                        town,
                        Settings.preset("default"),
                        Shapes.term(
                                "lateness",
                                context -> context.requestPrices((request, prices) ->
                                        prices.at(request.targetStop()).after(due(request), PER_MINUTE_LATE))),
                        Shapes.term("lateness", context -> context.stopCost(ShapesBenchmark::lateness))));
    }

    private static Goal kilometres(String file) {
        return new Goal(
                "Kilometres: leg cost, route cost",
                file,
                Settings.preset("distance").with("objectives.driving.enabled", "false"),
                Shapes.term("km", context -> context.legCost(Leg::km)),
                Shapes.term("km", context -> context.routeCost(TimedRoute::km)));
    }

    private static Window withMargin(Window window) {
        return new Window(
                window.opens(),
                new ClockTime(Math.max(window.opens().millis(), window.closes().millis() - MARGIN_MILLIS)));
    }

    private static boolean keepsMargins(TimedRoute route) {
        for (TimedStop stop : route.stops()) {
            Optional<Window> window =
                    stop.kind() == StopKind.DROPOFF ? stop.request().flatMap(Request::dropoff) : Optional.empty();
            if (window.isPresent()
                    && stop.beginMillis() > withMargin(window.get()).closes().millis()) {
                return false;
            }
        }
        return true;
    }

    /** The middle of the window, so that the goal pulls against the preset's wish for the desired time. */
    private static ClockTime due(Request request) {
        Window window = request.pickup().or(request::dropoff).orElseThrow();
        return new ClockTime((window.opens().millis() + window.closes().millis()) / 2);
    }

    private static double lateness(TimedStop stop) {
        Request request = stop.request().orElse(null);
        return request == null || stop.kind() != request.targetStop()
                ? 0
                : PER_MINUTE_LATE
                        * Math.max(0, stop.beginMillis() - due(request).millis())
                        / 60_000.0;
    }
}
