package rebus.core.live.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.plan.Reason;

/**
 * What has become of one request.
 *
 * @param reasons why no vehicle could take it when it was last tried
 * @param requested the time first asked for, if it was booked or given another time on the live day, and so is due a promise
 * @param isNoted whether a dispatcher has acknowledged what its being missing or late means for its other legs
 */
public record Booking(
        Status status, List<Reason> reasons, @Nullable ClockTime requested, int vehicleChanges, boolean isNoted) {
    /** Of a request that came with the day, and has been in its route since. */
    public static final Booking PLAIN = new Booking(Status.ACCEPTED, List.of(), null, 0, false);

    /** Whether a request is in a route, and why not. */
    public enum Status {
        ACCEPTED,
        /** In a route after having been refused, which the dispatcher has yet to acknowledge. */
        FOUND_ROOM,
        /** In a route, but set down on the way for a break. Another request continues it. */
        CUT_SHORT,
        /** Never yet in a route. */
        REFUSED,
        /** Owed a vehicle, but without one. */
        DROPPED,
        CANCELLED,
        NO_SHOW,
        /** A no-show before the rider had to be there, which the dispatcher has yet to acknowledge. */
        EARLY_NO_SHOW
    }

    /** Whether the request still wants a vehicle. */
    public boolean isWaiting() {
        return status == Status.REFUSED || status == Status.DROPPED;
    }

    public boolean isNoShow() {
        return status == Status.NO_SHOW || status == Status.EARLY_NO_SHOW;
    }

    public boolean isCalledOff() {
        return status == Status.CANCELLED || isNoShow();
    }

    /** To end a sentence on why it has no vehicle. */
    public String nearestMiss() {
        return reasons.isEmpty() ? "" : ": " + reasons.get(0).message();
    }

    public Booking with(Status other) {
        return with(other, List.of());
    }

    public Booking with(Status other, List<Reason> why) {
        return new Booking(other, why, requested, vehicleChanges, isNoted && other == status);
    }

    public Booking withRequested(ClockTime other) {
        return new Booking(status, reasons, other, vehicleChanges, isNoted);
    }

    public Booking withVehicleChanges(int count) {
        return new Booking(status, reasons, requested, count, isNoted);
    }

    public Booking noted() {
        return new Booking(status, reasons, requested, vehicleChanges, true);
    }
}
