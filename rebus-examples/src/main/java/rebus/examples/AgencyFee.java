package rebus.examples;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** A use cost. Vehicles say whether an {@code agency} staffs them. */
public final class AgencyFee extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> FEE = Parameter.number("fee", 120, "For each shift that is driven");

    public AgencyFee() {
        super("agency-fee", "Calling in an agency driver costs a fee.", FEE);
    }

    @Override
    public void bind(CostContext context) {
        double fee = context.get(FEE);
        context.useCost(vehicle -> vehicle.attributes().flag("agency") ? fee : 0);
    }
}
