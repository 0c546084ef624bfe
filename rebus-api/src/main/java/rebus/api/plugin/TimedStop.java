package rebus.api.plugin;

import java.util.Optional;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;

/** One stop with its times and load. It is valid only during the call. Times count from the start of the service day. */
public interface TimedStop {
    /** The vehicle that stops. */
    Vehicle vehicle();

    /** What happens here. */
    StopKind kind();

    /** The request, at a pickup or drop-off. */
    Optional<Request> request();

    /** Where it is. */
    Place place();

    /** When the vehicle gets there. */
    long arriveMillis();

    /** When service starts. */
    long beginMillis();

    /** When the vehicle leaves. */
    long departMillis();

    /** The time from arriving to the start of service. */
    default double waitMinutes() {
        return (beginMillis() - arriveMillis()) / 60_000.0;
    }

    /** The time of boarding, of alighting, or of the break. */
    default double serviceMinutes() {
        return (departMillis() - beginMillis()) / 60_000.0;
    }

    /** How long after its request's {@linkplain Request#targetTime() target time} service starts, negative if before; 0 at any stop but the {@linkplain Request#targetStop() target stop}. */
    default double deviationMinutes() {
        Request request = request().orElse(null);
        if (request == null || kind() != request.targetStop()) {
            return 0;
        }
        return (beginMillis() - request.targetTime().millis()) / 60_000.0;
    }

    /** The requests aboard on arrival, and so during the wait. */
    int requestsOnArrival();

    /** The requests aboard on leaving. */
    int requestsOnDeparture();

    /** The space in use on leaving. */
    Load load();
}
