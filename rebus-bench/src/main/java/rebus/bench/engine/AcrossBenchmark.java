package rebus.bench.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Follows;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plan.Plan;
import rebus.api.plan.Run;
import rebus.api.plan.Statistic;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.TimedStop;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;

@Command(name = "across", description = "Compares the search's steps a second with and without links and totals.")
public final class AcrossBenchmark implements Callable<Integer> {
    private static final long MINUTE = 60_000;

    private record Case(String name, Day day, Plugins plugins, double balance) {}

    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--steps", description = "The steps of each run.")
    private int steps = 4000;

    @Option(names = "--rounds", description = "The runs of each case, with a seed each.")
    private int rounds = 5;

    @Override
    public Integer call() {
        Day day = DayFile.read(data.resolve("days/copenhagen-300.json")).day();
        Plugins usual = Plugins.installed();
        List<Case> cases = List.of(
                new Case("None", day, usual, 0),
                new Case("Every trip linked, with time to spare", linked(day, 2), usual, 0),
                new Case("Every trip linked, with a stay that the windows do not ensure", linked(day, 1), usual, 0),
                new Case("A limit on each vehicle's kilometres", day, usual.with(kilometres(day)), 0),
                new Case("`balance` at weight 1", day, usual, 1),
                new Case("Two vehicles at a place in five minutes", day, usual.with(doors()), 0));
        Table table =
                new Table("Across routes", "`default`, steps a second", "Share", "`distance`, steps a second", "Share");
        double[] priced = paces(cases, "default");
        double[] plain = paces(cases, "distance");
        for (int row = 0; row < cases.size(); row++) {
            table.row(
                    cases.get(row).name(),
                    Table.number(priced[row], 0),
                    Table.number(priced[row] / priced[0], 2),
                    Table.number(plain[row], 0),
                    Table.number(plain[row] / plain[0], 2));
        }
        System.out.print(table);
        return 0;
    }

    /** The cases take turns, after one round to warm up. */
    private double[] paces(List<Case> cases, String preset) {
        double[] millis = new double[cases.size()];
        for (int round = 0; round <= rounds; round++) {
            for (int index = 0; index < cases.size(); index++) {
                Case one = cases.get(index);
                Settings settings =
                        Settings.preset(preset).with("objectives.balance.weight", String.valueOf(one.balance()));
                Run run = Planner.of(one.plugins(), settings)
                        .plan(
                                one.day(),
                                Search.standard().iterations(steps).threads(1).seed(round))
                        .run();
                millis[index] += round == 0 ? 0 : run.searchMillis();
            }
        }
        return Arrays.stream(millis).map(sum -> 1000.0 * steps * rounds / sum).toArray();
    }

    /** Each request of the later half follows one of the earlier, after a part of the time between their desired times. */
    private static Day linked(Day day, int parts) {
        List<Request> requests = new ArrayList<>(day.requests());
        requests.sort(Comparator.comparingLong(request -> request.targetTime().millis()));
        int half = requests.size() / 2;
        for (int index = 0; index < half; index++) {
            Request out = requests.get(index);
            Request home = requests.get(half + index);
            long between = home.targetTime().millis() - out.targetTime().millis();
            long stay = Math.max(0, between / parts - 30 * MINUTE);
            requests.set(
                    half + index,
                    home.toBuilder()
                            .follows(Follows.of(out.id(), Duration.ofMillis(stay)))
                            .build());
        }
        return day.toBuilder().requests(requests).build();
    }

    /** A tenth above what a vehicle drives on average in the first plan, so that it holds some back. */
    private static Plugin kilometres(Day day) {
        Plan first = Planner.of(Plugins.installed(), Settings.preset("default")).plan(day, Search.none());
        double most = 1.1
                * first.statistics().fleet().getOrDefault(Statistic.KM, 0.0)
                / first.routes().size();
        return Shapes.rule(
                "kilometres",
                context -> context.<Vehicle>totalLimit(
                        (route, amounts) -> amounts.add(route.vehicle(), route.km()), vehicle -> most, Vehicle::id));
    }

    private static Plugin doors() {
        record Slot(Place door, long number) {}
        return Shapes.rule(
                "doors",
                context -> context.<Slot>totalLimit(
                        (route, amounts) -> {
                            Slot last = null;
                            for (TimedStop stop : route.stops()) {
                                Slot slot = new Slot(stop.place(), stop.beginMillis() / (5 * MINUTE));
                                if (stop.request().isPresent() && !slot.equals(last)) {
                                    amounts.add(slot, 1);
                                }
                                last = slot;
                            }
                        },
                        slot -> 2,
                        Slot::toString));
    }
}
