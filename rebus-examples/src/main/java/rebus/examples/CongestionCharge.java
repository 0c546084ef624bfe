package rebus.examples;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Parameter;

/** A leg cost that depends on one trait of the vehicle. Places say whether they are in the {@code zone}. */
public final class CongestionCharge extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> CHARGE = Parameter.number("charge", 15, "For each entry");

    public CongestionCharge() {
        super("congestion-charge", "A charge for entering the zone, unless electric.", CHARGE);
    }

    @Override
    public void bind(CostContext context) {
        double charge = context.get(CHARGE);
        context.legCost(
                vehicle -> vehicle.attributes().flag("electric"), (exempt, leg) -> !exempt && enters(leg) ? charge : 0);
    }

    private static boolean enters(Leg leg) {
        return !leg.from().attributes().flag("zone") && leg.to().attributes().flag("zone");
    }
}
