package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;

/** Forces breaks in, changes and withdraws them. */
final class Breaks {
    /** Ends the id of the part of a break that lies in a later shift. */
    private static final String REST = "-rest";

    private Breaks() {}

    static Moment force(Moment moment, String vehicleId, Break asked) {
        FleetVehicle vehicle = moment.vehicle(vehicleId);
        Break pause = withinShift(moment, vehicle, asked);
        if (vehicle.breaks().stream().anyMatch(known -> isRepeat(known, pause))) {
            return moment;
        }
        if (moment.findBreak(asked.id()).isPresent()
                || moment.findRequest(asked.id()).isPresent()) {
            throw Refuse.clash(asked.id(), "request or break");
        }
        FleetVehicle changed = Fleet.withBreak(vehicle, pause);
        int shift = IntStream.range(0, changed.shifts().size())
                .filter(index -> changed.breaksOf(index).contains(pause))
                .findFirst()
                .orElseThrow();
        Itinerary itinerary =
                moment.itinerary(vehicleId, shift).orElseGet(() -> Reckoning.standby(moment, vehicle, shift));
        if (Stops.doneCount(itinerary.stops()) == itinerary.stops().size()) {
            throw Refuse.notNow(vehicleId + " has reported the end of that shift");
        }
        Moment marked = moment.with(changed).with(moment.state.marks().withForced(pause.id(), true));
        long time = Math.min(moment.now(), pause.window().closes().millis());
        Itinerary rewound = Reckoning.rewound(moment, itinerary, time);
        Refit.Refitted refitted = Refit.around(marked, itinerary, pause.id())
                .or(() -> Refit.around(marked, rewound, pause.id()))
                .orElseGet(() -> Breakdown.halt(marked, rewound, pause));
        return placedAround(refitted, vehicleId, pause.id());
    }

    /** The window of a forced break may have been widened to when the vehicle could stop. */
    private static boolean isRepeat(Break known, Break asked) {
        Window one = known.window();
        Window other = asked.window();
        return known.toBuilder().window(other).build().equals(asked)
                && (one.contains(other.opens()) || one.contains(other.closes()));
    }

    /** A break belongs to the shift in which its window opens. But a vehicle may break down after its shift, or before. */
    private static Break withinShift(Moment moment, FleetVehicle vehicle, Break pause) {
        Window window = pause.window();
        if (vehicle.shifts().stream().anyMatch(shift -> shift.contains(window.opens()))) {
            return pause;
        }
        Stream<ClockTime> overrun = moment.itinerariesOf(vehicle.id())
                .filter(itinerary ->
                        Stops.arrive(itinerary.stops().get(itinerary.stops().size() - 1))
                                >= window.opens().millis())
                .map(itinerary ->
                        vehicle.shifts().get(itinerary.route().shift()).closes())
                .filter(closes -> closes.compareTo(window.opens()) < 0);
        Stream<ClockTime> starting = vehicle.shifts().stream()
                .map(Window::opens)
                .filter(window::contains)
                .sorted();
        return Stream.concat(overrun, starting)
                .findFirst()
                .map(opens -> pause.toBuilder()
                        .window(new Window(opens, window.closes()))
                        .build())
                .or(() -> restInNextShift(
                        vehicle, pause.id(), window.closes(), window.closes().plus(pause.duration())))
                .orElseThrow(() -> new BadInputException(
                        "window",
                        window + " is in none of the shifts " + vehicle.shifts() + " of " + vehicle.id()
                                + "; move it into one"));
    }

    /** What is left of a break when the first shift after some time starts. */
    private static Optional<Break> restInNextShift(FleetVehicle vehicle, String id, ClockTime after, ClockTime ends) {
        return vehicle.shifts().stream()
                .map(Window::opens)
                .filter(opens -> opens.compareTo(after) > 0 && opens.compareTo(ends) < 0)
                .min(Comparator.naturalOrder())
                .map(opens -> Break.builder(
                                id, new Window(opens, opens), Duration.ofMillis(ends.millis() - opens.millis()))
                        .build());
    }

    /** Carries a break on into the later shifts that it reaches, and only then looks for room: for the stranded first. */
    private static Moment placedAround(Refit.Refitted refitted, String vehicle, String pause) {
        Moment moment = refitted.moment();
        Itinerary itinerary = moment.itineraryWith(pause).orElseThrow();
        Stop taken = itinerary.stops().get(Stops.indexOf(itinerary.stops(), pause));
        FleetVehicle own = moment.vehicle(vehicle);
        ClockTime after = ClockTime.nearest(Math.max(
                moment.now() - 1,
                own.shifts().get(itinerary.route().shift()).opens().millis()));
        Moment blocked = restInNextShift(
                        own, moment.freeId(pause + REST), after, taken.depart().orElseThrow())
                .map(rest -> force(moment, vehicle, rest))
                .orElse(moment);
        return Placing.place(Breakdown.rescued(blocked, itinerary), refitted.displaced());
    }

    static Moment change(Moment moment, Break changed) {
        FleetVehicle vehicle = owner(moment, changed.id());
        if (vehicle.breaks().contains(changed)) {
            return moment;
        }
        return hasBegun(moment, changed.id())
                ? lasting(moment, vehicle.id(), changed.id(), changed.duration().toMillis())
                : force(without(moment, vehicle.id(), changed.id()), vehicle.id(), changed);
    }

    static Moment withdraw(Moment moment, String id) {
        FleetVehicle vehicle = owner(moment, id);
        Moment next = hasBegun(moment, id) ? lasting(moment, vehicle.id(), id, 0) : without(moment, vehicle.id(), id);
        return Placing.retry(next);
    }

    private static FleetVehicle owner(Moment moment, String id) {
        return moment.day().vehicles().stream()
                .filter(vehicle ->
                        vehicle.breaks().stream().anyMatch(pause -> pause.id().equals(id)))
                .findFirst()
                .orElseThrow(() -> Refuse.unknown("break", id, moment.breaks().map(Break::id)));
    }

    private static boolean hasBegun(Moment moment, String id) {
        return moment.itineraryWith(id)
                .flatMap(itinerary -> Stops.find(itinerary.stops(), StopKind.BREAK, id))
                .filter(stop -> stop.done() || Stops.begin(stop) < moment.now())
                .isPresent();
    }

    /** With another duration for a break that has begun. It cannot have ended before now. */
    private static Moment lasting(Moment whole, String vehicle, String id, long millis) {
        Moment moment = withoutRest(whole, vehicle, id);
        Itinerary itinerary = moment.itineraryWith(id).orElseThrow();
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        int index = Stops.indexOf(stops, id);
        Stop stop = stops.get(index);
        long ends = Math.max(moment.now(), Stops.begin(stop) + millis);
        if (Reckoning.irrevocable(moment, itinerary) > index + 1
                || (Stops.depart(stop) < moment.now() && ends == moment.now())) {
            throw Refuse.notNow("the break " + id + " is over");
        }
        stops.set(index, Stops.timed(stop, Stops.arrive(stop), Stops.begin(stop), ends));
        Break pause = moment.findBreak(id).orElseThrow();
        Break changed = Break.builder(id, pause.window(), Duration.ofMillis(ends - Stops.begin(stop)))
                .place(pause.place().orElse(null))
                .build();
        Moment next = moment.with(Fleet.withBreak(moment.vehicle(vehicle), changed));
        return placedAround(Refit.of(next, itinerary.withStops(stops).withCommitted(index + 1)), vehicle, id);
    }

    /** Without the part of a break that was carried on into a later shift, unless that has begun. */
    private static Moment withoutRest(Moment moment, String vehicle, String id) {
        String rest = id + REST;
        FleetVehicle own = moment.vehicle(vehicle);
        boolean isCarriedOn = moment.state.marks().forced().contains(rest)
                && own.breaks().stream().anyMatch(pause -> pause.id().equals(rest));
        return isCarriedOn && !hasBegun(moment, rest) ? without(moment, vehicle, rest) : moment;
    }

    private static Moment without(Moment whole, String vehicle, String id) {
        Moment moment = withoutRest(whole, vehicle, id);
        Moment next = moment.with(Fleet.withoutBreaks(moment.vehicle(vehicle), List.of(id)))
                .with(moment.state.marks().withForced(id, false).withPinned(id, false));
        return moment.itineraryWith(id)
                .map(itinerary -> Workbench.retimed(next, List.of(Removal.without(next, itinerary, List.of(id)))))
                .orElse(next);
    }
}
