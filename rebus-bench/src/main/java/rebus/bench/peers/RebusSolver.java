package rebus.bench.peers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;

/** REBUS as any program would call it, with the preset that the file asks for. */
final class RebusSolver implements Solver {
    private final Plugins plugins = Plugins.installed();
    private final Map<String, String> settings;

    private record Heard(double seconds, int unserved, double cost) {}

    RebusSolver(Map<String, String> settings) {
        this.settings = settings;
    }

    @Override
    public Solution solve(Instance instance, Budget budget) {
        DayFile file = DayFile.read(instance.file());
        Planner planner = Planner.of(plugins, Settings.preset(file.preset()).with(settings));
        List<Heard> heard = Collections.synchronizedList(new ArrayList<>());
        Recorder clock = new Recorder(instance);
        Plan plan = planner.plan(
                file.day(),
                Search.standard()
                        .time(budget.time())
                        .threads(budget.threads())
                        .seed(budget.seed())
                        .listener(now -> heard.add(new Heard(clock.seconds(), now.unserved(), now.cost()))));
        double seconds = clock.seconds();
        List<List<Integer>> routes =
                plan.routes().stream().map(RebusSolver::nodes).toList();
        Score last = Score.of(instance, routes);
        List<Milestone> milestones = milestones(heard, plan, last);
        milestones.add(new Milestone(seconds, last));
        return new Solution(routes, milestones, OptionalLong.of(plan.run().iterations()), seconds);
    }

    private static List<Integer> nodes(Route route) {
        return route.stops().stream()
                .filter(stop -> stop.kind() == StopKind.PICKUP || stop.kind() == StopKind.DROPOFF)
                .map(stop -> Integer.valueOf(stop.place().orElseThrow()))
                .toList();
    }

    /**
     * A listener hears only the total cost. The final plan's terms give the price of a vehicle and of a kilometre, and a
     * vehicle that has a price outweighs all the kilometres, so each total splits in just one way.
     */
    private static List<Milestone> milestones(List<Heard> heard, Plan plan, Score last) {
        double forVehicles = plan.cost().terms().getOrDefault("vehicles", 0.0);
        double perVehicle = forVehicles / last.vehicles();
        double perKm = (plan.cost().total() - forVehicles) / last.km();
        List<Milestone> milestones = new ArrayList<>();
        for (Heard point : heard) {
            int vehicles = perVehicle > 0 ? (int) (point.cost() / perVehicle) : last.vehicles();
            double km = (point.cost() - vehicles * perVehicle) / perKm;
            milestones.add(new Milestone(point.seconds(), new Score(point.unserved(), vehicles, km)));
        }
        return milestones;
    }
}
