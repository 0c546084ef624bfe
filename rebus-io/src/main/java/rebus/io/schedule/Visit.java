package rebus.io.schedule;

import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;

/**
 * A timed stop with what the day knows about it.
 *
 * @param job the id of its request or break; empty at the start and the end
 * @param request its request, at a pickup or a drop-off
 * @param stop as the plan has it, with its chances
 * @param aboard the load with which the vehicle leaves
 * @param parties the requests with which it leaves
 */
public record Visit(
        StopKind kind,
        String job,
        Optional<Request> request,
        Place place,
        ClockTime arrive,
        ClockTime begin,
        ClockTime depart,
        Certainty certainty,
        Stop stop,
        Load aboard,
        int parties) {
    /** Whether it has happened. */
    public boolean isDone() {
        return certainty != Certainty.PLANNED;
    }

    /** What is in doubt at a shaky stop, such as "82% on time"; empty at any other. */
    public String doubt() {
        if (!stop.shaky()) {
            return "";
        }
        boolean isRide = stop.rideChance().orElse(1) < stop.onTimeChance().orElse(1);
        return (int) (100 * leastChance()) + (isRide ? "% within the ride limit" : "% on time");
    }

    /** The lesser of its chances. */
    public double leastChance() {
        return Math.min(stop.onTimeChance().orElse(1), stop.rideChance().orElse(1));
    }

    /** What happens here, as a heading. */
    public String action() {
        return switch (kind) {
            case START -> "Leave depot";
            case PICKUP -> "Pick up";
            case DROPOFF -> "Drop off";
            case BREAK -> "Break";
            case END -> "Return";
        };
    }

    /** The window that the rider expects this stop in. */
    public Optional<Window> window() {
        return request.flatMap(own -> kind == StopKind.PICKUP ? pickupWindow(own) : own.dropoff());
    }

    /** The window promised, or else the one asked for. */
    public static Optional<Window> pickupWindow(Request request) {
        return request.promise().map(Promise::window).or(request::pickup);
    }
}
