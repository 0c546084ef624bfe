package rebus.core.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import rebus.api.day.Day;
import rebus.api.plan.PluginFigure;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TimedRoute;
import rebus.core.settings.Configured;

/** Asks one statistic about routes of a day. */
public final class StatisticMeter {
    private final PlanStatistic statistic;
    private final Caller caller;
    private final DayContext context;

    public StatisticMeter(Configured<PlanStatistic> configured, Day day, PlaceIndex places) {
        statistic = configured.plugin();
        caller = new Caller(configured);
        context = new BoundDay(day, places, configured.values());
    }

    /** From all routes of a plan, and those of each vehicle of the fleet by its id. */
    public PluginFigure figure(List<TimedRoute> routes, Map<String, List<TimedRoute>> byVehicle) {
        Map<String, Double> vehicles = new LinkedHashMap<>();
        byVehicle.forEach((id, own) -> measure(own).ifPresent(value -> vehicles.put(id, value)));
        return new PluginFigure(
                caller.name(),
                caller.get("label", statistic::label),
                caller.get("unit", statistic::unit),
                measure(routes),
                vehicles);
    }

    private OptionalDouble measure(List<TimedRoute> routes) {
        double value = caller.get("measure", () -> statistic.measure(List.copyOf(routes), context));
        if (Double.isInfinite(value)) {
            throw caller.breach("measured " + value + ", but a statistic is finite, or NaN where there is none");
        }
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
