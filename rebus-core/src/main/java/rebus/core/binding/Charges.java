package rebus.core.binding;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Spreads;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** All that one vehicle is charged. Vehicles with equal lists of leg charges can share a table. */
public record Charges(
        List<Charge<Leg>> legs,
        List<Charge<Vehicle>> drivingRates,
        List<Charge<Assignment>> assignments,
        List<Charge<Vehicle>> uses,
        List<PriceSource<Request>> requestPrices,
        List<PriceSource<Vehicle>> routePrices,
        List<Charge<RequestMiss>> misses,
        List<Charge<TimedStop>> stops,
        List<Charge<TimedRoute>> routes,
        List<Total> totals,
        Spreads spreads) {
    Charges(Spreads spreads) {
        this(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                spreads);
    }
}
