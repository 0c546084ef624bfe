package rebus.examples;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** Soft windows, as prices on a request's times: set {@code constraints.windows.enabled=false}. */
public final class MissedWindows extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> PER_MINUTE = Parameter.number("perMinute", 10, "For a minute early or late");

    public MissedWindows() {
        super("missed-windows", "The minutes by which stops miss their windows.", PER_MINUTE);
    }

    @Override
    public void bind(CostContext context) {
        double perMinute = context.get(PER_MINUTE);
        context.requestPrices((request, prices) -> {
            request.pickup().ifPresent(window -> prices.pickup().outside(window, perMinute));
            request.dropoff().ifPresent(window -> prices.dropoff().outside(window, perMinute));
        });
    }
}
