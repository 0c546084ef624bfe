package rebus.bench.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rebus.api.day.Day;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Plugin;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.settings.Configuration;
import rebus.io.DayFile;

@Command(
        name = "plugins",
        description = "Times insertion with further plugins of each shape, once their tables are built.")
public final class PluginsBenchmark implements Callable<Integer> {
    /** The plugins charge next to nothing and refuse nothing, so that every run makes the same insertions. */
    private static final double TRIFLE = 1e-9;

    @Mixin
    private DataFolder data = new DataFolder();

    @Override
    public Integer call() {
        Day day = DayFile.read(data.resolve("days/copenhagen-300.json")).day();
        Map<String, List<Plugin>> cases = new LinkedHashMap<>();
        cases.put("None", List.of());
        cases.put("Ten: legs, assignments, admissions", tabulated());
        cases.put(
                "One stop cost",
                List.of(Shapes.term("stop", context -> context.stopCost(stop -> TRIFLE * stop.waitMinutes()))));
        cases.put(
                "One route cost",
                List.of(Shapes.term("route", context -> context.routeCost(route -> TRIFLE * route.minutes()))));
        cases.put(
                "One route rule that reads every stop",
                List.of(Shapes.rule(
                        "rule",
                        context -> context.routeRule(
                                route -> route.stops().stream()
                                        .allMatch(stop -> stop.load().total() < 1000),
                                route -> "is too full"))));
        Table table = new Table("Plugins added", "`default`, ms", "Slower by", "`distance`, ms", "Slower by");
        double[] usual = time(day, "default", cases.values());
        double[] plain = time(day, "distance", cases.values());
        int row = 0;
        for (String name : cases.keySet()) {
            table.row(
                    name,
                    Table.number(usual[row], 2),
                    slower(usual, row),
                    Table.number(plain[row], 2),
                    slower(plain, row));
            row++;
        }
        System.out.print(table);
        return 0;
    }

    private static String slower(double[] millis, int row) {
        return Table.number(100 * (millis[row] / millis[0] - 1), 0) + "%";
    }

    private static double[] time(Day day, String preset, Collection<List<Plugin>> cases) {
        List<Runnable> entrants = new ArrayList<>();
        for (List<Plugin> added : cases) {
            Configuration configuration = Configuration.resolve(
                    Plugins.installed().with(added.toArray(Plugin[]::new)), Settings.preset(preset));
            Router router = new Router(Problem.of(day, configuration, Probe.NONE));
            entrants.add(() -> Construction.complete(new Schedule(router), router));
        }
        return Race.medians(Duration.ofSeconds(3), 101, entrants);
    }

    private static List<Plugin> tabulated() {
        return List.of(
                Shapes.term("km", context -> context.legCost(leg -> TRIFLE * leg.km())),
                Shapes.term("long-legs", context -> context.legCost(leg -> TRIFLE * Math.pow(leg.minutes(), 1.5))),
                Shapes.term(
                        "zone",
                        context -> context.legCost(leg -> leg.to().attributes().flag("zone") ? 1 : 0)),
                Shapes.term(
                        "fuel",
                        context -> context.legCost(Vehicle::speedFactor, (speed, leg) -> TRIFLE * speed * leg.km())),
                Shapes.term(
                        "driver",
                        context -> context.assignmentCost((vehicle, request) ->
                                request.attributes().texts("dislikes").contains(vehicle.id()) ? 1 : 0)),
                Shapes.term(
                        "lift",
                        context -> context.assignmentCost(
                                (vehicle, request) -> TRIFLE * request.needs().units("wheelchair"))),
                Shapes.term(
                        "party",
                        context -> context.assignmentCost(
                                (vehicle, request) -> TRIFLE * request.needs().total())),
                Shapes.rule(
                        "skills",
                        context -> context.admission(
                                (vehicle, request) -> vehicle.attributes()
                                        .texts("skills")
                                        .containsAll(request.attributes().texts("skills")),
                                (vehicle, request) -> "lacks a skill")),
                Shapes.rule(
                        "area",
                        context -> context.admission(
                                (vehicle, request) -> request.from()
                                        .attributes()
                                        .text("area")
                                        .equals(vehicle.attributes().text("area")),
                                (vehicle, request) -> "serves another area")),
                Shapes.rule(
                        "pets",
                        context -> context.admission(
                                (vehicle, request) -> !request.attributes().flag("dog")
                                        || vehicle.attributes().flag("dogs"),
                                (vehicle, request) -> "takes no dogs")));
    }
}
