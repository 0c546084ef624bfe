package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Break;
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
import rebus.core.live.routing.Turnaround;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;

/** Forces breaks in, changes and withdraws them. */
final class Breaks {
    private Breaks() {}

    static Moment force(Moment moment, String vehicleId, Break asked) {
        FleetVehicle vehicle = moment.vehicle(vehicleId);
        Optional<Break> onDuty = OnDuty.partOf(moment, vehicle, asked);
        if (vehicle.breaks().stream()
                .anyMatch(known -> isRepeat(known, asked) || isRepeat(known, onDuty.orElse(asked)))) {
            return moment;
        }
        if (moment.findBreak(asked.id()).isPresent()
                || moment.findRequest(asked.id()).isPresent()) {
            throw Refuse.clash(asked.id(), "request or break");
        }
        return onDuty.map(pause -> putIn(moment, vehicle, pause)).orElse(moment);
    }

    private static Moment putIn(Moment moment, FleetVehicle vehicle, Break pause) {
        int shift = OnDuty.shiftOf(vehicle, pause);
        Itinerary itinerary =
                moment.itinerary(vehicle.id(), shift).orElseGet(() -> Reckoning.standby(moment, vehicle, shift));
        Moment marked = moment.with(Fleet.withBreak(vehicle, pause))
                .with(moment.state.marks().withForced(pause.id(), true));
        long time = Math.min(moment.now(), pause.window().closes().millis());
        Itinerary rewound = Reckoning.rewound(moment, itinerary, time);
        Refit.Refitted refitted = Refit.around(marked, itinerary, pause.id())
                .or(() -> Refit.around(marked, rewound, pause.id()))
                .orElseGet(() -> Breakdown.halt(marked, rewound, pause));
        return placedAround(refitted, vehicle.id(), pause.id());
    }

    /** The window of a forced break may have been widened to when the vehicle could stop. */
    private static boolean isRepeat(Break known, Break asked) {
        Window one = known.window();
        Window other = asked.window();
        return known.toBuilder().window(other).build().equals(asked)
                && (one.contains(other.opens()) || one.contains(other.closes()));
    }

    /** Clears the later shifts that a break reaches, and only then looks for room: for the stranded first. */
    private static Moment placedAround(Refit.Refitted refitted, String vehicle, String pause) {
        Refit.Refitted cleared = Turnaround.cleared(refitted, vehicle);
        Moment rescued = Breakdown.rescued(
                cleared.moment(), cleared.moment().itineraryWith(pause).orElseThrow());
        return Placing.place(rescued, cleared.displaced());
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
    private static Moment lasting(Moment moment, String vehicle, String id, long millis) {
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

    private static Moment without(Moment moment, String vehicle, String id) {
        Moment next = moment.with(Fleet.withoutBreaks(moment.vehicle(vehicle), List.of(id)))
                .with(moment.state.marks().withForced(id, false).withPinned(id, false));
        return moment.itineraryWith(id)
                .map(itinerary -> Workbench.retimed(next, List.of(Removal.without(next, itinerary, List.of(id)))))
                .orElse(next);
    }
}
