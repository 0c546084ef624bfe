package rebus.core.live.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Standby;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/** Forces breaks in, changes and withdraws them. */
final class Breaks {
    private Breaks() {}

    static RunningDay force(RunningDay live, String vehicleId, Break asked) {
        FleetVehicle vehicle = live.vehicle(vehicleId);
        if (isKnown(live, vehicle, asked)) {
            return live;
        }
        if (!live.freeId(asked.id()).equals(asked.id())) {
            throw Refuse.clash(asked.id(), "request or break");
        }
        return OnDuty.partOf(live, vehicle, asked)
                .map(pause -> putIn(live, vehicle, pause))
                .orElse(live);
    }

    /** The window of a forced break may have been widened to when the vehicle could stop, or cut to its time on duty. */
    private static boolean isKnown(RunningDay live, FleetVehicle vehicle, Break asked) {
        return RunningDay.breakOf(vehicle, asked.id())
                .filter(known -> isRepeat(known, asked)
                        || OnDuty.partOf(live, vehicle, asked)
                                .filter(part -> isRepeat(known, part))
                                .isPresent())
                .isPresent();
    }

    private static boolean isRepeat(Break known, Break asked) {
        Window one = known.window();
        Window other = asked.window();
        return known.toBuilder().window(other).build().equals(asked)
                && (one.contains(other.opens()) || one.contains(other.closes()));
    }

    private static RunningDay putIn(RunningDay live, FleetVehicle vehicle, Break pause) {
        int shift = OnDuty.shiftOf(vehicle, pause);
        Itinerary route = live.route(vehicle.id(), shift).orElseGet(() -> Standby.route(live, vehicle, shift));
        RunningDay marked =
                live.with(Fleet.withBreak(vehicle, pause)).with(live.marks().withForced(pause.id(), true));
        boolean isIdle =
                live.route(vehicle.id(), shift).isEmpty() && route.visits().size() == 2;
        long time = Math.min(live.now(), pause.window().closes().millis());
        RouteDraft presumed = isIdle ? RouteDraft.of(live, route, 0) : RouteDraft.of(live, route);
        RouteDraft rewound = isIdle
                ? presumed
                : RouteDraft.of(live.at(time), route, Progress.begun(live, route, time))
                        .from(live.now());
        Refit.Result refitted = Refit.around(marked, presumed, pause.id())
                .or(() -> Refit.around(marked, rewound, pause.id()))
                .orElseGet(() -> Breakdown.halt(marked, rewound, pause));
        return placedAround(refitted, vehicle.id(), pause.id());
    }

    /** Clears the later shifts that a break reaches, and only then looks for room: for the stranded first. */
    private static RunningDay placedAround(Refit.Result refitted, String vehicle, String pause) {
        Refit.Result cleared = Turnaround.cleared(refitted, vehicle);
        Itinerary route = cleared.live().routeWith(pause).orElseThrow();
        return Placing.place(Breakdown.rescued(cleared.live(), route), cleared.displaced());
    }

    static RunningDay change(RunningDay live, Break changed) {
        FleetVehicle vehicle = owner(live, changed.id());
        Break old = RunningDay.breakOf(vehicle, changed.id()).orElseThrow();
        if (old.equals(changed) || OnDuty.partOf(live, vehicle, changed).equals(Optional.of(old))) {
            return live;
        }
        if (hasBegun(live, changed.id())) {
            return old.duration().equals(changed.duration())
                    ? live
                    : lasting(live, vehicle, old, changed.duration().toMillis());
        }
        return force(without(live, vehicle, changed.id()), vehicle.id(), changed);
    }

    static RunningDay withdraw(RunningDay live, String id) {
        FleetVehicle vehicle = owner(live, id);
        Break pause = RunningDay.breakOf(vehicle, id).orElseThrow();
        return Placing.retry(
                hasBegun(live, id) ? lasting(live, vehicle, pause, 0) : without(live, vehicle, id), List.of());
    }

    private static FleetVehicle owner(RunningDay live, String id) {
        return live.ownerOf(id)
                .orElseThrow(() -> Refuse.unknown(
                        "break",
                        id,
                        live.day().vehicles().stream()
                                .flatMap(vehicle -> vehicle.breaks().stream())
                                .map(Break::id)));
    }

    static boolean hasBegun(RunningDay live, String id) {
        StopId stop = StopId.pause(id);
        return live.routeWith(id)
                .filter(route -> route.isDone(stop) || route.visit(stop).begin() < live.now())
                .isPresent();
    }

    /** With another duration for a break that has begun. It cannot have ended before now. */
    private static RunningDay lasting(RunningDay live, FleetVehicle vehicle, Break pause, long millis) {
        Itinerary route = live.routeWith(pause.id()).orElseThrow();
        List<Visit> visits = new ArrayList<>(route.visits());
        int index = Visits.indexOf(visits, StopId.pause(pause.id()));
        Visit visit = visits.get(index);
        long ends = Math.max(live.now(), visit.begin() + millis);
        if (ends == visit.depart()) {
            return live;
        }
        if (route.settled() > index + 1 || (visit.depart() < live.now() && ends == live.now())) {
            throw Refuse.notNow("the break " + pause.id() + " is over");
        }
        visits.set(index, visit.timed(visit.arrive(), visit.begin(), ends));
        Break changed = Break.builder(pause.id(), pause.window(), Duration.ofMillis(ends - visit.begin()))
                .place(pause.place().orElse(null))
                .required(pause.required())
                .build();
        visits.subList(index + 1, visits.size()).removeIf(Visit::isDetour);
        RouteDraft draft = new RouteDraft(route, visits, index + 1, live.now());
        return placedAround(Refit.of(live.with(Fleet.withBreak(vehicle, changed)), draft), vehicle.id(), pause.id());
    }

    private static RunningDay without(RunningDay live, FleetVehicle vehicle, String id) {
        RunningDay next = live.with(Fleet.withoutBreaks(vehicle, List.of(id)))
                .with(live.marks().withForced(id, false).withPinned(id, false));
        return live.routeWith(id)
                .map(route -> Removal.removed(next, RouteDraft.of(next, route), id))
                .orElse(next);
    }
}
