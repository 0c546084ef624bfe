package rebus.core.outcome;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** What a view of a route showed, kept for after the router has gone on to another. */
record RouteCopy(Vehicle vehicle, List<TimedStop> stops, double minutes, double km, Map<String, Double> rides)
        implements TimedRoute {
    private record StopCopy(
            Vehicle vehicle,
            StopKind kind,
            Optional<Request> request,
            Place place,
            long arriveMillis,
            long beginMillis,
            long departMillis,
            double deviationMinutes,
            int requestsOnArrival,
            int requestsOnDeparture,
            Load load)
            implements TimedStop {}

    static RouteCopy of(TimedRoute view) {
        Map<String, Double> rides = new HashMap<>();
        view.requests().forEach(request -> rides.put(request.id(), view.rideMinutes(request)));
        return new RouteCopy(
                view.vehicle(), view.stops().stream().map(RouteCopy::copy).toList(), view.minutes(), view.km(), rides);
    }

    private static TimedStop copy(TimedStop stop) {
        return new StopCopy(
                stop.vehicle(),
                stop.kind(),
                stop.request(),
                stop.place(),
                stop.arriveMillis(),
                stop.beginMillis(),
                stop.departMillis(),
                stop.deviationMinutes(),
                stop.requestsOnArrival(),
                stop.requestsOnDeparture(),
                stop.load());
    }

    @Override
    public double rideMinutes(Request request) {
        Double ride = rides.get(request.id());
        if (ride == null) {
            throw new IllegalArgumentException(request.id() + " is not in this route");
        }
        return ride;
    }
}
