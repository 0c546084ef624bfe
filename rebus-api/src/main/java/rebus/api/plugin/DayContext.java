package rebus.api.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;

/** The day that a plugin is bound to, with its parameters. The engine implements it; what it reads stays valid after binding.
 * The time of a drive includes the {@linkplain Place#setup setup} at its end. */
public interface DayContext extends ParameterValues {
    /** The day. For all but a {@link VehicleSupply}, its taxis are those that the supplies have offered. */
    Day day();

    /**
     * The time of driving straight from a request's pickup to its drop-off at speed factor 1; empty if there is no such way.
     * In traffic it is the drive that leaves at the desired time of the pickup, or else arrives at that of the drop-off.
     */
    Optional<Duration> directRide(Request request);

    /** The time of a drive between two of the day's places that leaves at a time, in its traffic and at speed factor 1; empty if there is no way. */
    default Optional<Duration> driveLeaving(Place from, Place to, ClockTime leaving) {
        List<Place> places = day().places();
        return duration(
                from,
                to,
                day().traffic()
                        .secondsLeaving(
                                day().travel().between(places), places.indexOf(from), places.indexOf(to), 1, leaving));
    }

    /** As {@link #driveLeaving}, for the drive that arrives at a time. */
    default Optional<Duration> driveArriving(Place from, Place to, ClockTime arriving) {
        List<Place> places = day().places();
        ClockTime parks = ClockTime.nearest(arriving.millis() - setup(from, to).toMillis());
        return duration(
                from,
                to,
                day().traffic()
                        .secondsArriving(
                                day().travel().between(places), places.indexOf(from), places.indexOf(to), 1, parks));
    }

    private static Optional<Duration> duration(Place from, Place to, double seconds) {
        return Double.isFinite(seconds)
                ? Optional.of(Duration.ofMillis(Math.round(1000 * seconds)).plus(setup(from, to)))
                : Optional.empty();
    }

    private static Duration setup(Place from, Place to) {
        return from.equals(to) ? Duration.ZERO : to.setup();
    }
}
