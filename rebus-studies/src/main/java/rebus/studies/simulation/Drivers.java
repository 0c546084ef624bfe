package rebus.studies.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;

/**
 * What each driver will do next. A driver follows the route as it now stands, at the pace that was drawn for each stop.
 *
 * <p>An empty vehicle sets out just in time. If it is not late, its arrival is reported as the plan states it, with the wait
 * at that stop; and its return only when the shift is over. Until then it is open to new work.
 */
final class Drivers {
    /**
     * A driver's next message.
     *
     * @param isNews whether it goes against the plan
     */
    record Message(long time, boolean isNews, UnaryOperator<LiveDay> command) {}

    private Drivers() {}

    /** Empty once the route is finished. */
    static Optional<Message> next(Script script, LiveDay live, Route route) {
        List<Stop> stops = route.stops();
        int next = 0;
        int aboard = 0;
        for (; next < stops.size() && stops.get(next).done(); next++) {
            StopKind kind = stops.get(next).kind();
            aboard += kind == StopKind.PICKUP ? 1 : kind == StopKind.DROPOFF ? -1 : 0;
        }
        if (next == stops.size()) {
            return Optional.empty();
        }
        Stop stop = stops.get(next);
        long planned = stop.arrive().orElseThrow().millis();
        if (next == 0) {
            return Optional.of(report(route, stop, planned, planned));
        }
        Stop last = stops.get(next - 1);
        long left = last.depart().orElseThrow().millis();
        String rider = last.job().orElse("");
        if (last.kind() == StopKind.PICKUP
                && script.isAbsent(rider)
                && live.trip(rider).status() == Trip.Status.ABOARD) {
            return Optional.of(new Message(left, true, day -> day.noShow(rider)));
        }
        long delay = Math.round(drive(live, route, last, stop) * (script.pace(route, stop) - 1));
        long due = aboard == 0 ? stop.begin().orElseThrow().millis() : planned;
        long arrives = due > planned && delay <= 0 ? planned : Math.max(left, due + delay);
        long tells = stop.kind() == StopKind.END ? shiftEnds(live, route) : due > planned ? due : 0;
        return Optional.of(report(route, stop, arrives, Math.max(arrives, tells)));
    }

    private static Message report(Route route, Stop stop, long arrives, long tells) {
        ClockTime time = ClockTime.nearest(arrives);
        return new Message(
                ClockTime.nearest(tells).millis(),
                !stop.arrive().equals(Optional.of(time)),
                day -> day.reportArrival(
                        route.vehicle(), stop.kind(), stop.job().orElse(null), time));
    }

    private static double drive(LiveDay live, Route route, Stop from, Stop to) {
        String id = route.taxi().orElse(route.vehicle());
        double speed = Stream.<Vehicle>concat(live.day().vehicles().stream(), live.day().taxis().stream())
                .filter(vehicle -> vehicle.id().equals(id))
                .mapToDouble(Vehicle::speedFactor)
                .findFirst()
                .orElse(1);
        return live.travelTime(from.place().orElseThrow(), to.place().orElseThrow())
                        .orElse(Duration.ZERO)
                        .toMillis()
                / speed;
    }

    private static long shiftEnds(LiveDay live, Route route) {
        return live.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(route.vehicle()))
                .mapToLong(
                        vehicle -> vehicle.shifts().get(route.shift()).closes().millis())
                .findFirst()
                .orElse(0);
    }
}
