package rebus.examples;

import rebus.api.day.Taxi;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

/** A total with one key for the whole day. */
public final class TaxiBudget extends DeclaredPlugin implements Constraint {
    static final Parameter<Double> BUDGET = Parameter.number("budget", 1000, "The most that a day's fares may come to");

    public TaxiBudget() {
        super("taxi-budget", "The day's taxis stay within a budget.", BUDGET);
    }

    @Override
    public void bind(RuleContext context) {
        double budget = context.get(BUDGET);
        context.totalLimit(TaxiBudget::addFare, fares -> budget, fares -> fares);
    }

    private static void addFare(TimedRoute route, Amounts<String> amounts) {
        if (route.vehicle() instanceof Taxi taxi) {
            amounts.add(
                    "the taxi fares", taxi.flagFall() + taxi.perKm() * route.km() + taxi.perMinute() * route.minutes());
        }
    }
}
