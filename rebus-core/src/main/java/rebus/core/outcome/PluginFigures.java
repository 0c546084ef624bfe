package rebus.core.outcome;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.api.plan.PluginFigure;
import rebus.api.plugin.TimedRoute;
import rebus.core.binding.StatisticMeter;
import rebus.core.problem.Problem;

/** Collects the routes of a plan for the statistics that plugins add. Without any, it keeps nothing. */
final class PluginFigures {
    private final Problem problem;
    private final List<TimedRoute> routes = new ArrayList<>();

    PluginFigures(Problem problem) {
        this.problem = problem;
    }

    /** A route that only drove to a no-show is left out, as a plugin may count on a request. */
    void add(TimedRoute view) {
        if (!problem.configuration.statistics().isEmpty() && !view.requests().isEmpty()) {
            routes.add(RouteCopy.of(view));
        }
    }

    List<PluginFigure> figures() {
        Map<String, List<TimedRoute>> byVehicle = new LinkedHashMap<>();
        problem.day.vehicles().forEach(vehicle -> byVehicle.put(vehicle.id(), new ArrayList<>()));
        for (TimedRoute route : routes) {
            List<TimedRoute> own = byVehicle.get(route.vehicle().id());
            if (own != null) {
                own.add(route);
            }
        }
        return problem.configuration.statistics().stream()
                .map(statistic -> new StatisticMeter(statistic, problem.day, problem.places).figure(routes, byVehicle))
                .toList();
    }
}
