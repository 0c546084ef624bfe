package rebus.taxi;

import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** What the hires cost. Minutes are split into driving and standing, since driving can be tabulated. */
public final class TaxiFare extends DeclaredPlugin implements CostTerm {
    private static final Parameter<Double> PER_REQUEST = Parameter.number(
            "perRequest",
            100_000,
            "Added for each request that goes by taxi; from 100000 a taxi is a last resort, and at 0 it competes on price");

    /** For the service loader. */
    public TaxiFare() {
        super(
                "taxi-fare",
                "The fare of each hire, and a surcharge that keeps requests with the own fleet.",
                PER_REQUEST);
    }

    @Override
    public void bind(CostContext context) {
        List<Taxi> tariffs = context.day().taxis();
        if (tariffs.isEmpty()) {
            return;
        }
        double perRequest = context.get(PER_REQUEST);
        context.assignmentCost((vehicle, request) -> vehicle instanceof Taxi ? perRequest : 0);
        context.useCost(vehicle -> vehicle instanceof Taxi taxi ? taxi.flagFall() : 0);
        context.legCost(vehicle -> vehicle instanceof Taxi taxi ? taxi.perKm() : 0.0, (rate, leg) -> rate * leg.km());
        if (tariffs.stream().anyMatch(taxi -> taxi.perMinute() > 0)) {
            context.drivingCost(TaxiFare::perMinute);
            context.routePrices((vehicle, prices) -> prices.standing(perMinute(vehicle)));
        }
    }

    private static double perMinute(Vehicle vehicle) {
        return vehicle instanceof Taxi taxi ? taxi.perMinute() : 0;
    }
}
