package rebus.examples;

import rebus.api.day.Vehicle;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** A total with a limit. Vehicles may give their {@code dailyKm}. */
public final class DailyKm extends DeclaredPlugin implements Constraint {
    public DailyKm() {
        super("daily-km", "No vehicle drives more than its kilometres, over all its shifts.");
    }

    @Override
    public void bind(RuleContext context) {
        context.<Vehicle>totalLimit(
                (route, amounts) -> amounts.add(route.vehicle(), route.km()),
                vehicle -> vehicle.attributes().number("dailyKm").orElse(Double.POSITIVE_INFINITY),
                vehicle -> "the kilometres of " + vehicle.id());
    }
}
