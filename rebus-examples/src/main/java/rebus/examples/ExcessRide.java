package rebus.examples;

import java.time.Duration;
import rebus.api.day.Request;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** A route cost that asks the day for each direct ride. The weight is the price of a minute. */
public final class ExcessRide extends DeclaredPlugin implements CostTerm {
    public ExcessRide() {
        super("excess-ride", "The minutes that rides last beyond the direct drive.");
    }

    @Override
    public void bind(CostContext context) {
        context.routeCost(route -> {
            double excess = 0;
            for (Request request : route.requests()) {
                Duration direct = context.directRide(request).orElse(Duration.ZERO);
                excess += Math.max(0, route.rideMinutes(request) - direct.toMillis() / 60_000.0);
            }
            return excess;
        });
    }
}
