package rebus.objectives;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.LaterAddition;

/**
 * Keeps a pickup at the time that the rider was told. A square alone is flat at that time, so any small saving elsewhere would
 * move the pickup as soon as it was promised.
 */
public final class PromiseDrift extends DeclaredPlugin implements CostTerm, LaterAddition {

    /** For the service loader. */
    public PromiseDrift() {
        super("promise-drift", "The minutes between a planned pickup and the time that was promised.");
    }

    @Override
    public void bind(CostContext context) {
        context.requestPrices((request, prices) -> request.promise()
                .ifPresent(promise -> prices.pickup().before(promise.time(), 1).after(promise.time(), 1)));
    }
}
