package rebus.objectives;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.LaterAddition;

/** Detours and waits as the riders feel them. A request that has no direct way is not charged. */
public final class RideTime extends DeclaredPlugin implements CostTerm, LaterAddition {

    /** For the service loader. */
    public RideTime() {
        super("ride-time", "The minutes by which each ride exceeds the direct drive.");
    }

    @Override
    public void bind(CostContext context) {
        context.requestPrices((request, prices) ->
                context.directRide(request).ifPresent(direct -> prices.ride().beyond(direct, 1)));
    }
}
