package rebus.api.plugin;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;

/** A route with at least one request, read-only. It is valid only during the call. On a live day it includes the stops that are done. */
public interface TimedRoute {
    /** The vehicle that drives it. */
    Vehicle vehicle();

    /** The stops in order, from start to end. A taxi's route has only pickups and drop-offs. */
    List<TimedStop> stops();

    /** Its requests, in the order of their pickups. */
    default List<Request> requests() {
        List<Request> requests = new ArrayList<>();
        for (TimedStop stop : stops()) {
            if (stop.kind() == StopKind.PICKUP) {
                requests.add(stop.request().orElseThrow());
            }
        }
        return requests;
    }

    /** Whether another request is aboard during any part of the ride of a request of this route. */
    default boolean isShared(Request request) {
        boolean aboard = false;
        for (TimedStop stop : stops()) {
            if (stop.request().filter(request::equals).isPresent()) {
                aboard = stop.kind() == StopKind.PICKUP;
            }
            if (aboard && stop.requestsOnDeparture() > 1) {
                return true;
            }
        }
        return false;
    }

    /** Whether two requests of this route are aboard at once for any part of their rides. Since version 1.1 of the API. */
    default boolean areAboardTogether(Request one, Request other) {
        List<StopKind> order = stops().stream()
                .filter(stop -> stop.request()
                        .filter(own -> own.equals(one) || own.equals(other))
                        .isPresent())
                .map(TimedStop::kind)
                .toList();
        return one.equals(other) || (order.size() > 1 && order.get(1) == StopKind.PICKUP);
    }

    /** The time from the first stop to the last. */
    double minutes();

    /** The distance driven. */
    double km();

    /** The time from the end of boarding to the start of alighting, for a request of this route. */
    double rideMinutes(Request request);
}
