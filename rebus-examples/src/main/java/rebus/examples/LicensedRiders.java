package rebus.examples;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** A load rule. Vehicles may say how many riders their driver is {@code licensedFor}. */
public final class LicensedRiders extends DeclaredPlugin implements Constraint {
    public LicensedRiders() {
        super("licensed-riders", "No more riders than the driver's licence allows.");
    }

    @Override
    public void bind(RuleContext context) {
        context.loadRule(
                (vehicle, load) -> load.total()
                        <= vehicle.attributes().number("licensedFor").orElse(Double.MAX_VALUE),
                (vehicle, load) -> "is not licensed for " + load.total() + " riders");
    }
}
