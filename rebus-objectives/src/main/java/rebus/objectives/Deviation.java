package rebus.objectives;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** The paper's deviation from the desired time. The term's weight is its c_dev. */
public final class Deviation extends DeclaredPlugin implements CostTerm {

    /** For the service loader. */
    public Deviation() {
        super("deviation", "The square of the minutes between the planned time and the one desired or promised.");
    }

    @Override
    public void bind(CostContext context) {
        context.requestPrices((request, prices) -> prices.at(request.targetStop())
                .squaredBefore(request.targetTime(), 1)
                .squaredAfter(request.targetTime(), 1));
    }
}
