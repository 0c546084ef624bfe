package rebus.examples;

import java.time.Duration;
import rebus.api.day.Taxi;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** A price on the length of a route. The weight is the pay for a minute. */
public final class OvertimePay extends DeclaredPlugin implements CostTerm {
    static final Parameter<Duration> AFTER = Parameter.duration("after", Duration.ofHours(8), "Normal hours");

    public OvertimePay() {
        super("overtime-pay", "The minutes that a route lasts beyond normal hours.", AFTER);
    }

    @Override
    public void bind(CostContext context) {
        Duration normal = context.get(AFTER);
        context.routePrices((vehicle, prices) -> prices.length().beyond(normal, vehicle instanceof Taxi ? 0 : 1));
    }
}
