package rebus.examples;

import java.util.List;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TimedRoute;

/** A statistic. A vehicle or tariff may state its own {@code co2PerKm}, such as 0 for an electric one. */
public final class Emissions extends DeclaredPlugin implements PlanStatistic {
    static final Parameter<Double> PER_KM = Parameter.number("perKm", 0.25, "Kilograms for a kilometre");

    public Emissions() {
        super("emissions", "The carbon dioxide from all driving, that of taxis too.", PER_KM);
    }

    @Override
    public String unit() {
        return "kg";
    }

    @Override
    public double measure(List<TimedRoute> routes, DayContext context) {
        double usual = context.get(PER_KM);
        return routes.stream()
                .mapToDouble(route -> route.km()
                        * route.vehicle().attributes().number("co2PerKm").orElse(usual))
                .sum();
    }
}
