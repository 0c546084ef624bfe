package rebus.examples;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;

/** A total over several vehicles. Each may name its {@code driver}. */
public final class DriverHours extends DeclaredPlugin implements Constraint {
    static final Parameter<Double> MOST = Parameter.number("most", 9, "The hours that a driver may be out in a day");

    public DriverHours() {
        super("driver-hours", "No driver is out for too long, over all shifts and vehicles.", MOST);
    }

    @Override
    public void bind(RuleContext context) {
        double most = context.get(MOST);
        context.<String>totalLimit(
                (route, amounts) -> route.vehicle()
                        .attributes()
                        .text("driver")
                        .ifPresent(driver -> amounts.add(driver, route.minutes() / 60)),
                driver -> most,
                driver -> "the hours of " + driver);
    }
}
