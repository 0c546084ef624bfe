package rebus.examples;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

/** A route rule. Vehicles may give their {@code rangeKm}; they charge between shifts. */
public final class ElectricRange extends DeclaredPlugin implements Constraint {
    public ElectricRange() {
        super("electric-range", "No route is longer than the battery's range.");
    }

    @Override
    public void bind(RuleContext context) {
        context.routeRule(
                route -> kmShort(route) <= 0, route -> "runs " + (int) Math.ceil(kmShort(route)) + " km short");
    }

    private static double kmShort(TimedRoute route) {
        return route.km() - route.vehicle().attributes().number("rangeKm").orElse(Double.MAX_VALUE);
    }
}
