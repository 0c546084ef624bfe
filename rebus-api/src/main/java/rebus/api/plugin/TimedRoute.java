package rebus.api.plugin;

import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;

/** A route with at least one request, read-only. It is valid only during the call. On a live day it includes the stops that are done. */
public interface TimedRoute {
    /** The vehicle that drives it. */
    Vehicle vehicle();

    /** The stops in order, from start to end. A taxi's route has only pickups and drop-offs. */
    List<TimedStop> stops();

    /** The time from the first stop to the last. */
    double minutes();

    /** The distance driven. */
    double km();

    /** The time from the end of boarding to the start of alighting, for a request of this route. */
    double rideMinutes(Request request);
}
