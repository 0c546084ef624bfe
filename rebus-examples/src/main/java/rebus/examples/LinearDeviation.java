package rebus.examples;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** A stop cost to swap in for {@code deviation}: set {@code objectives.deviation.enabled=false}. */
public final class LinearDeviation extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> LATE = Parameter.number("late", 3, "For a minute late; one early costs 1");

    public LinearDeviation() {
        super("linear-deviation", "The minutes off the desired time, unsquared.", LATE);
    }

    @Override
    public void bind(CostContext context) {
        double late = context.get(LATE);
        context.stopCost(stop -> Math.max(late * stop.deviationMinutes(), -stop.deviationMinutes()));
    }
}
