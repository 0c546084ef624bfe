package rebus.constraints;

import rebus.api.day.Vehicle;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** Holds each load to the vehicle's layouts and substitutions. */
public final class Capacity extends DeclaredPlugin implements Constraint {

    /** For the service loader. */
    public Capacity() {
        super("capacity", "At every moment the load fits one of the vehicle's layouts.");
    }

    @Override
    public void bind(RuleContext context) {
        context.loadRule(Vehicle::fits, (vehicle, load) -> "has no room for " + load);
    }
}
