package rebus.core.live.moment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Job;
import rebus.api.day.Place;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;

/**
 * Follows the vehicles by the clock, on the presumption that they keep to the plan.
 *
 * <p>A stop is committed once the vehicle must have set out for it. An empty vehicle stands by at its last stop for as long
 * as it can, even before going home, so that it stays open to new work.
 */
public final class Reckoning {
    /** Where and from when a vehicle is ready, after its committed stops. */
    public record Whereabouts(String place, long from) {}

    private Reckoning() {}

    public static Moment at(Moment before, long time) {
        Moment moment = before.asOf(time);
        List<Itinerary> itineraries = new ArrayList<>();
        boolean changed = false;
        for (Itinerary itinerary : moment.state.itineraries()) {
            Itinerary followed = followed(moment, itinerary);
            changed |= followed.committed() != itinerary.committed();
            itineraries.add(followed);
        }
        for (FleetVehicle vehicle : moment.day().vehicles()) {
            for (int shift = 0; shift < vehicle.shifts().size() && isOnDutyWithBreaks(moment, vehicle); shift++) {
                if (moment.itinerary(vehicle.id(), shift).isEmpty()
                        && !vehicle.breaksOf(shift).isEmpty()) {
                    Itinerary standby = followed(moment, standby(moment, vehicle, shift));
                    changed |= standby.committed() > 0 && itineraries.add(standby);
                }
            }
        }
        return changed ? moment.with(moment.state.withItineraries(itineraries)) : moment;
    }

    private static boolean isOnDutyWithBreaks(Moment moment, FleetVehicle vehicle) {
        return !vehicle.breaks().isEmpty()
                && !moment.isWithdrawn(vehicle.id())
                && vehicle.shifts().stream().anyMatch(shift -> shift.opens().millis() < moment.now());
    }

    private static Itinerary followed(Moment moment, Itinerary itinerary) {
        Itinerary followed = itinerary;
        while (followed.committed() < followed.stops().size() && setsOut(moment, followed) < moment.now()) {
            followed = followed.withCommitted(followed.committed() + 1);
        }
        return followed;
    }

    /** When the vehicle leaves for its first stop that is not committed. */
    public static long setsOut(Moment moment, Itinerary itinerary) {
        List<Stop> stops = itinerary.stops();
        Stop next = stops.get(itinerary.committed());
        if (itinerary.committed() == 0) {
            return Stops.begin(next);
        }
        Whereabouts ready = whereabouts(moment, itinerary);
        if (!Stops.isEmptyAfter(stops, itinerary.committed())) {
            return ready.from();
        }
        long due = next.kind() == StopKind.END
                ? Math.max(Stops.begin(next), dueHome(moment, itinerary))
                : Stops.begin(next);
        return Math.max(ready.from(), due - moment.drive(itinerary.route(), ready.place(), Stops.place(next)));
    }

    /** For a vehicle that has begun. */
    public static Whereabouts whereabouts(Moment moment, Itinerary itinerary) {
        Stop last = itinerary.stops().get(itinerary.committed() - 1);
        return itinerary
                .openDetour()
                .map(detour -> new Whereabouts(
                        detour.place(),
                        // A later report may have shown that it was not there so soon.
                        Math.max(
                                detour.left().millis(),
                                Stops.depart(last)
                                        + moment.drive(itinerary.route(), Stops.place(last), detour.place()))))
                .orElseGet(() -> new Whereabouts(Stops.place(last), Stops.depart(last)));
    }

    private static long dueHome(Moment moment, Itinerary itinerary) {
        FleetVehicle vehicle = moment.vehicle(itinerary.route().vehicle());
        long closes = vehicle.shifts().get(itinerary.route().shift()).closes().millis();
        return vehicle.maxDuration()
                .map(longest -> Math.min(closes, Stops.depart(itinerary.stops().get(0)) + longest.toMillis()))
                .orElse(closes);
    }

    /** When a vehicle can begin a shift: as it opens, unless the vehicle is not back from an earlier one by then. */
    public static long readyFor(Moment moment, FleetVehicle vehicle, int shift) {
        List<Window> shifts = vehicle.shifts();
        long opens = shifts.get(shift).opens().millis();
        return moment.itinerariesOf(vehicle.id())
                .filter(other -> other.route().shift() < shifts.size()
                        && shifts.get(other.route().shift()).opens().millis() < opens
                        && moment.isDriven(other))
                .mapToLong(Stops::back)
                .reduce(opens, Math::max);
    }

    /** The route of a shift without work: its breaks, each as late as can be. Else a missed break would bar the whole shift. */
    public static Itinerary standby(Moment moment, FleetVehicle vehicle, int shift) {
        Window hours = vehicle.shifts().get(shift);
        Route route = Route.builder(vehicle.id()).shift(shift).build();
        List<Break> breaks = vehicle.breaksOf(shift);
        List<Stop> stops = new ArrayList<>();
        String at = vehicle.start().id();
        stops.add(Stops.of(StopKind.START, null, at, hours.closes().millis()));
        for (Break pause : breaks) {
            at = pause.place().map(Place::id).orElse(at);
            long closes = pause.window().closes().millis();
            stops.add(Stops.timed(
                    Stops.of(StopKind.BREAK, pause.id(), at, 0),
                    closes,
                    closes,
                    closes + pause.duration().toMillis()));
        }
        stops.add(
                Stops.of(StopKind.END, null, vehicle.end().id(), hours.closes().millis()));
        for (int index = stops.size() - 2; index >= 0; index--) {
            Stop stop = stops.get(index);
            Stop next = stops.get(index + 1);
            long leaveBy = Stops.begin(next) - moment.drive(route, Stops.place(stop), Stops.place(next));
            long opens = index == 0
                    ? readyFor(moment, vehicle, shift)
                    : breaks.get(index - 1).window().opens().millis();
            long begin = Math.max(opens, Stops.begin(stop) - Math.max(0, Stops.depart(stop) - leaveBy));
            stops.set(index, Stops.moved(stop, begin, begin));
        }
        return pushed(moment, Itinerary.of(route).withStops(stops), 1, stops.size());
    }

    /** Puts some stops off as far as the one before each demands. */
    public static Itinerary pushed(Moment moment, Itinerary itinerary, int from, int to) {
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        for (int index = from; index < to; index++) {
            Stop previous = stops.get(index - 1);
            Stop stop = stops.get(index);
            long arrive = Math.max(
                    Stops.arrive(stop),
                    Stops.depart(previous) + moment.drive(itinerary.route(), Stops.place(previous), Stops.place(stop)));
            stops.set(index, Stops.moved(stop, arrive, Math.max(arrive, Stops.begin(stop))));
        }
        return itinerary.withStops(stops);
    }

    /** How many stops stay committed whatever is learnt later: those done, and those up to a rider who was set down on the way. */
    public static int irrevocable(Moment moment, Itinerary itinerary) {
        Set<String> cutShort = moment.standing(Ticket.Standing.CUT_SHORT);
        int count = itinerary.committed();
        while (count > 0
                && !itinerary.stops().get(count - 1).done()
                && itinerary
                        .stops()
                        .get(count - 1)
                        .job()
                        .filter(cutShort::contains)
                        .isEmpty()) {
            count--;
        }
        return count;
    }

    /** Takes back the presumption for the stops that had not begun by a time. */
    public static Itinerary rewound(Moment moment, Itinerary itinerary, long time) {
        int count = irrevocable(moment, itinerary);
        while (count < itinerary.committed()
                && itinerary.stops().get(count).kind() != StopKind.END
                && Stops.begin(itinerary.stops().get(count)) < time) {
            count++;
        }
        return itinerary.withCommitted(count);
    }

    /** When service begins after an arrival: at once, unless the plan has a wait there or the job's window is not yet open. */
    public static long beginAfter(Moment moment, Stop stop, long arrival) {
        if (stop.job().isEmpty()) {
            return arrival;
        }
        if (Stops.begin(stop) > Stops.arrive(stop) || arrival >= Stops.begin(stop)) {
            return Math.max(arrival, Stops.begin(stop));
        }
        return Math.max(arrival, Math.min(Stops.begin(stop), opens(moment.job(Stops.job(stop)), stop.kind())));
    }

    /** When the windows of a job let a stop begin. */
    public static long opens(Job job, StopKind kind) {
        Stream<Window> windows = job instanceof Request request
                ? kind == StopKind.PICKUP
                        ? Stream.concat(request.pickup().stream(), request.promise().map(Promise::window).stream())
                        : request.dropoff().stream()
                : Stream.of(((Break) job).window());
        return windows.mapToLong(window -> window.opens().millis()).max().orElse(0);
    }
}
