package rebus.core.live.snapshot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Job;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;

/** Where the vehicles are by the clock, on the presumption that they keep to their times. */
public final class Progress {
    /** How long before its time a stop is still likely to be made, where no window says. */
    public static final long LIKELY_EARLY = Duration.ofMinutes(30).toMillis();

    private Progress() {}

    /** How many of a route's visits can no longer change. */
    public static int committed(RunningDay live, Itinerary route) {
        return route.committed(live.now(), dueHome(live, route));
    }

    /** Takes back the presumption for the visits that had not begun by a time. */
    public static int begun(RunningDay live, Itinerary route, long time) {
        int count = committed(live, route);
        while (count > route.settled() && isAhead(route.visit(count - 1), time)) {
            count--;
        }
        return count;
    }

    private static boolean isAhead(Visit visit, long time) {
        return !visit.isDetour() && (visit.kind() == StopKind.END || visit.begin() >= time);
    }

    public static boolean isUnderWay(RunningDay live, Itinerary route, String job) {
        return route.visits().subList(0, committed(live, route)).stream()
                .anyMatch(visit -> visit.job().equals(job));
    }

    /** A vehicle's routes in order of time, which that of its shifts need not be. */
    public static List<Itinerary> inOrder(RunningDay live, String vehicle) {
        return live.routesOf(vehicle).stream()
                .sorted(Comparator.comparingLong(route -> shiftOpens(live, route)))
                .toList();
    }

    private static long dueHome(RunningDay live, Itinerary route) {
        if (route.tariff() != null) {
            return 0;
        }
        FleetVehicle vehicle = live.vehicle(route.vehicle());
        long closes = vehicle.shifts().get(route.shift()).closes().millis();
        return vehicle.maxDuration()
                .map(longest -> Math.min(closes, route.starts() + longest.toMillis()))
                .orElse(closes);
    }

    public static long shiftOpens(RunningDay live, Itinerary route) {
        return route.tariff() != null
                ? 0
                : live.vehicle(route.vehicle())
                        .shifts()
                        .get(route.shift())
                        .opens()
                        .millis();
    }

    /** When a route can begin: as its shift opens, unless the vehicle cannot have come from the end of an earlier one by then. */
    public static long readyFor(RunningDay live, Itinerary route) {
        return afterEarlierShifts(
                live, route, earlier -> earlier.back() + driveBetweenShifts(live, earlier, earlier.back()));
    }

    /** The same without that drive. */
    public static long backFor(RunningDay live, Itinerary route) {
        return afterEarlierShifts(live, route, Itinerary::back);
    }

    private static long afterEarlierShifts(RunningDay live, Itinerary route, ToLongFunction<Itinerary> free) {
        long opens = shiftOpens(live, route);
        long ready = opens;
        for (Itinerary other : live.routesOf(route.vehicle())) {
            ready = shiftOpens(live, other) < opens ? Math.max(ready, free.applyAsLong(other)) : ready;
        }
        return ready;
    }

    private static long driveBetweenShifts(RunningDay live, Itinerary route, long leaves) {
        FleetVehicle vehicle = live.vehicle(route.vehicle());
        return vehicle.fixedEnd()
                .flatMap(end ->
                        vehicle.fixedStart().map(start -> live.driveLeaving(route, end.id(), start.id(), leaves)))
                .orElse(0L);
    }

    /** When the windows of its job let a visit begin. */
    public static long opens(RunningDay live, Visit visit) {
        if (visit.job().isEmpty() || visit.isDetour()) {
            return 0;
        }
        Job job = live.job(visit.job());
        Stream<Window> windows = job instanceof Request request
                ? visit.isPickup()
                        ? Stream.concat(request.pickup().stream(), request.promise().map(Promise::window).stream())
                        : request.dropoff().stream()
                : Stream.of(((Break) job).window());
        return windows.mapToLong(window -> window.opens().millis()).max().orElse(0);
    }

    /** From when a rider can be expected at the door, or a break be taken. Riders may be delivered at any time. */
    public static long due(RunningDay live, Visit visit) {
        long opens = visit.kind() == StopKind.DROPOFF ? 0 : opens(live, visit);
        return opens == 0 && visit.isPickup() ? visit.begin() - LIKELY_EARLY : opens;
    }

    /** When service begins after an arrival: at once, unless the plan has a wait there or the window is not yet open. */
    public static long beginAfter(RunningDay live, Visit visit, long arrival) {
        boolean waits = visit.begin() > visit.arrive();
        return Math.max(arrival, waits ? visit.begin() : Math.min(visit.begin(), opens(live, visit)));
    }

    /** Puts some visits off as far as the one before each demands. */
    public static List<Visit> pushed(RunningDay live, Itinerary route, List<Visit> visits, int from, int to) {
        List<Visit> pushed = new ArrayList<>(visits);
        for (int index = Math.max(1, from); index < to; index++) {
            Visit previous = pushed.get(index - 1);
            Visit visit = pushed.get(index);
            long drive = visit.isDetour()
                    ? visit.drive()
                    : live.driveLeaving(route, previous.place(), visit.place(), previous.depart());
            long arrive = Math.max(visit.arrive(), previous.depart() + drive);
            Visit moved = visit.moved(arrive, Math.max(arrive, visit.begin()));
            pushed.set(
                    index,
                    visit.isDetour()
                            ? moved
                            : moved.withDrive(live.drives()
                                    .driveTo(moved, pushed.subList(0, index), live.speedOf(route.carrier()))));
        }
        return pushed;
    }
}
