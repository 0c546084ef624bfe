package rebus.core.live.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.plan.Reason;

/**
 * The history of one request.
 *
 * @param request its id
 * @param standing whether it is in a route, and why not
 * @param reasons why no vehicle could take it when it was last tried
 * @param requested the time first asked for, if it was booked or given another time on the live day, and so is due a promise
 * @param vehicleChanges how often it has gone from one vehicle to another
 */
public record Ticket(
        String request,
        Standing standing,
        List<Reason> reasons,
        @Nullable ClockTime requested,
        int vehicleChanges) {
    /** Whether a request is in a route, and why not. */
    public enum Standing {
        /** In a route. */
        ACCEPTED,
        /** In a route after having been refused, which the dispatcher has yet to acknowledge. */
        FOUND_ROOM,
        /** In a route, but set down on the way for a break. Another request continues it. */
        CUT_SHORT,
        /** Never yet in a route. */
        REFUSED,
        /** Owed a vehicle, but without one. */
        DROPPED,
        /** Withdrawn. */
        CANCELLED,
        /** The rider was not there. */
        NO_SHOW
    }

    /** The ticket of a request that came with the day, and has been in its route since. */
    public static Ticket plain(String request) {
        return new Ticket(request, Standing.ACCEPTED, List.of(), null, 0);
    }

    /** Whether the request still wants a vehicle. */
    public boolean isWaiting() {
        return standing == Standing.REFUSED || standing == Standing.DROPPED;
    }

    /** Whether the request has been called off. */
    public boolean isClosed() {
        return standing == Standing.CANCELLED || standing == Standing.NO_SHOW;
    }

    /** With another standing, and the reasons for it. */
    public Ticket with(Standing other, List<Reason> why) {
        return new Ticket(request, other, why, requested, vehicleChanges);
    }

    /** With another time first asked for. */
    public Ticket withRequested(ClockTime other) {
        return new Ticket(request, standing, reasons, other, vehicleChanges);
    }

    /** After one more change of vehicle. */
    public Ticket afterVehicleChange() {
        return new Ticket(request, standing, reasons, requested, vehicleChanges + 1);
    }
}
