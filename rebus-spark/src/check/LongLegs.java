import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;

/** A dropped plugin that changes the routes, so that an executor without it would give other rows. */
public final class LongLegs implements CostTerm {
    @Override
    public String name() {
        return "long-legs";
    }

    @Override
    public String description() {
        return "Charges the square of each leg's length.";
    }

    @Override
    public void bind(CostContext context) {
        context.legCost(leg -> leg.km() * leg.km());
    }
}
