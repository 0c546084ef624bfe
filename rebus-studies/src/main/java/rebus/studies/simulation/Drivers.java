package rebus.studies.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Traffic;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;

/**
 * What each driver will do next. A driver follows the route as it now stands, at the real {@link Pace}, and reports each
 * arrival at its true time.
 *
 * <p>An empty vehicle stands by until it should set out, with some time in hand if the plan has that. Its return is told
 * only when the shift is over. Until then it is open to new work.
 */
final class Drivers {
    /** The time in hand is half the drive, within these bounds. */
    private static final long LEAST_IN_HAND = Duration.ofMinutes(5).toMillis();

    private static final long MOST_IN_HAND = Duration.ofMinutes(20).toMillis();

    /** More than rounding explains. */
    private static final long SECOND = 1000;

    /**
     * A driver's next message.
     *
     * @param isNews whether it goes against the plan
     */
    record Message(long time, boolean isNews, UnaryOperator<LiveDay> command) {}

    private final Script script;
    private final Function<Place, Duration> addedSetup;

    Drivers(Script script, Function<Place, Duration> addedSetup) {
        this.script = script;
        this.addedSetup = addedSetup;
    }

    /** Empty once the route is finished. */
    Optional<Message> next(LiveDay live, Route route) {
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
            return Optional.of(new Message(
                    left, true, day -> script.noShow(day, day.trip(rider).request())));
        }
        boolean isEmpty = aboard == 0;
        boolean goesAsPlanned = script.pace().isAsPlanned();
        long arrives = goesAsPlanned ? planned : arrival(script.pace(), live, route, last, stop, isEmpty);
        // One that only has to wait where it is, or that cannot be late, need not be tied to the stop any sooner.
        boolean standsBy = isEmpty && (goesAsPlanned || last.place().equals(stop.place()));
        long tells = stop.kind() == StopKind.END
                ? shiftEnds(live, route)
                : standsBy ? stop.begin().orElseThrow().millis() : 0;
        return Optional.of(report(route, stop, arrives, Math.max(arrives, tells)));
    }

    private long arrival(Pace pace, LiveDay live, Route route, Stop last, Stop stop, boolean isEmpty) {
        Drive drive = Drive.of(live, route, last, stop, addedSetup);
        Traffic believed = live.day().traffic();
        long leaves = last.depart().orElseThrow().millis();
        if (last.kind() == StopKind.PICKUP || last.kind() == StopKind.DROPOFF) {
            Request request = live.trip(last.job().orElseThrow()).request();
            leaves = pace.finishes(last, request, live::settings) + waitForRider(live, last, request);
        }
        long planned = drive.departure(believed, stop.arrive().orElseThrow().millis());
        long soonest = 0;
        if (planned > last.depart().orElseThrow().millis() + SECOND) {
            // The vehicle was sent on later, or has made a detour. A quick drive cannot end before that began.
            leaves = Math.max(leaves, planned);
            soonest = Math.min(live.now().millis(), stop.arrive().orElseThrow().millis());
        }
        if (isEmpty && last.kind() != StopKind.START && !last.place().equals(stop.place())) {
            long due = stop.begin().orElseThrow().millis();
            long justInTime = drive.departure(believed, due);
            long inHand = Math.max(LEAST_IN_HAND, Math.min(MOST_IN_HAND, (due - justInTime) / 2));
            leaves = Math.max(leaves, justInTime - inHand);
        }
        return Math.max(soonest, drive.arrival(pace.traffic(believed), leaves, pace.ofDriveTo(route, stop)));
    }

    /** The rider of a later leg has her whole stay, however late the leg before was. */
    private static long waitForRider(LiveDay live, Stop stop, Request request) {
        Follows link = request.follows().orElse(null);
        if (link == null || stop.kind() != StopKind.PICKUP) {
            return 0;
        }
        long begin = stop.begin().orElseThrow().millis();
        return live.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(other -> other.kind() == StopKind.DROPOFF && other.job().equals(Optional.of(link.request())))
                .mapToLong(before ->
                        before.depart().orElseThrow().millis() + link.stay().toMillis() - begin)
                .reduce(0, Math::max);
    }

    private static Message report(Route route, Stop stop, long arrives, long tells) {
        ClockTime time = ClockTime.nearest(arrives);
        return new Message(
                ClockTime.nearest(tells).millis(),
                !stop.arrive().equals(Optional.of(time)),
                day -> day.reportArrival(
                        route.vehicle(), stop.kind(), stop.job().orElse(null), time));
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
