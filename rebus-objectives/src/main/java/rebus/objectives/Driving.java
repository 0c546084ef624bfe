package rebus.objectives;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** The paper's driving time, with a price on distance as well. */
public final class Driving extends DeclaredPlugin implements CostTerm {
    private static final Parameter<Double> PER_MINUTE = Parameter.number("perMinute", 1, "For a minute of driving");
    private static final Parameter<Double> PER_STANDING_MINUTE =
            Parameter.number("perStandingMinute", 0, "For a minute of waiting, boarding or alighting");
    private static final Parameter<Double> PER_KM = Parameter.number("perKm", 0, "For a kilometre");

    /** For the service loader. */
    public Driving() {
        super("driving", "Time and distance on the road.", PER_MINUTE, PER_STANDING_MINUTE, PER_KM);
    }

    @Override
    public void bind(CostContext context) {
        double perMinute = context.get(PER_MINUTE);
        double perKm = context.get(PER_KM);
        double perStandingMinute = context.get(PER_STANDING_MINUTE);
        if (perMinute > 0) {
            context.drivingCost(vehicle -> perMinute);
        }
        if (perKm > 0) {
            context.legCost(leg -> perKm * leg.km());
        }
        if (perStandingMinute > 0) {
            context.routePrices((vehicle, prices) -> {
                prices.waitEmpty().perMinute(perStandingMinute);
                prices.waitAboard().perMinute(perStandingMinute);
                prices.handling().perMinute(perStandingMinute);
            });
        }
    }
}
