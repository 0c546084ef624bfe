package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/** Adds, changes and withdraws vehicles. */
final class Fleet {
    private Fleet() {}

    static RunningDay add(RunningDay live, FleetVehicle vehicle) {
        String id = vehicle.id();
        Optional<FleetVehicle> known = live.findVehicle(id);
        if (live.isWithdrawn(id)) {
            RunningDay back = live.with(live.marks().withWithdrawn(id, false));
            return known.isPresent() ? placedAnew(refitted(back, vehicle)) : add(back, vehicle);
        }
        if (known.equals(Optional.of(vehicle))) {
            return live;
        }
        if (live.cache.carriers().containsKey(id) || live.marks().hires().contains(id)) {
            throw Refuse.clash(id, "vehicle, tariff or hire");
        }
        return Placing.retry(live.with(vehicle), List.of());
    }

    static RunningDay change(RunningDay live, FleetVehicle stated) {
        Refit.Result refitted = refitted(live, stated);
        return refitted.live().equals(live) ? live : placedAnew(refitted);
    }

    /** Shifts are matched by their index. Forced breaks stay unless they are withdrawn by name, as the caller may not know of them. */
    static Refit.Result refitted(RunningDay live, FleetVehicle stated) {
        FleetVehicle old = live.vehicle(stated.id());
        FleetVehicle vehicle = stated;
        for (Break pause : old.breaks()) {
            if (live.marks().forced().contains(pause.id())
                    && !vehicle.breaks().contains(pause)
                    && vehicle.shifts().stream()
                            .anyMatch(shift -> shift.contains(pause.window().opens()))) {
                vehicle = withBreak(vehicle, pause);
            }
        }
        if (vehicle.equals(old)) {
            return new Refit.Result(live, List.of());
        }
        Refit.Result next =
                new Refit.Result(live.withRoutes(old.id(), List.of()).with(vehicle), List.of());
        for (Itinerary route : Progress.inOrder(live, old.id())) {
            RouteDraft draft = new RouteDraft(route, route.visits(), Progress.committed(live, route), live.now());
            if (route.shift() < vehicle.shifts().size()) {
                next = next.then(Refit.of(next.live(), withBreaksOf(next.live(), old, vehicle, draft)));
            } else if (draft.fixed() == 0) {
                next = next.then(new Refit.Result(next.live(), Visits.boarding(route.visits())));
            } else {
                throw Refuse.notNow(vehicle.id() + " has begun its shift " + route.shift() + ", which must stay");
            }
        }
        return next;
    }

    /** The draft without the open breaks that its shift no longer has. */
    private static RouteDraft withBreaksOf(RunningDay live, FleetVehicle old, FleetVehicle vehicle, RouteDraft draft) {
        Itinerary route = draft.route();
        if (draft.fixed() > 0 && !old.group().equals(vehicle.group())) {
            throw Refuse.notNow(vehicle.id() + " has set out, so its group must stay");
        }
        List<String> own =
                vehicle.breaksOf(route.shift()).stream().map(Break::id).toList();
        Predicate<Visit> isGone =
                visit -> visit.kind() == StopKind.BREAK && !visit.isDetour() && !own.contains(visit.job());
        draft.past().stream().filter(isGone).findFirst().ifPresent(pause -> {
            throw Refuse.notNow(
                    vehicle.id() + " has set out for the break " + pause.job() + ", which must stay in its shift");
        });
        Itinerary rest =
                route.decided(draft.visits().stream().filter(isGone.negate()).toList());
        boolean reopens = draft.open().isEmpty()
                && own.stream().anyMatch(pause -> RunningDay.breakOf(old, pause).isEmpty());
        if (reopens && route.isFinished()) {
            throw Refuse.notNow(vehicle.id() + " has reported the end of that shift, so it can take no more breaks");
        }
        return RouteDraft.of(live, rest, reopens ? draft.fixed() - 1 : draft.fixed());
    }

    static RunningDay withdraw(RunningDay live, String id) {
        if (live.isWithdrawn(id)) {
            return live;
        }
        FleetVehicle vehicle = live.vehicle(id);
        List<String> displaced = new ArrayList<>();
        List<String> breaksLeft =
                new ArrayList<>(vehicle.breaks().stream().map(Break::id).toList());
        List<RouteDraft> finishing = new ArrayList<>();
        for (Itinerary route : live.routesOf(id)) {
            RouteDraft begun = RouteDraft.of(live, route, Progress.begun(live, route, live.now()));
            List<String> requests = Visits.boarding(begun.open());
            displaced.addAll(requests);
            if (route.done() > 0
                    || begun.past().stream().anyMatch(visit -> visit.id().isRider() || visit.isDetour())) {
                begun.past().forEach(visit -> breaksLeft.remove(visit.job()));
                RouteDraft presumed = begun.fixed() > Progress.committed(live, route)
                        ? begun
                        : begun.with(route.visits(), Progress.committed(live, route));
                finishing.add(Removal.without(
                        live,
                        presumed,
                        Stream.concat(requests.stream(), breaksLeft.stream()).toList()));
            }
        }
        RunningDay next = live.withRoutes(id, List.of())
                .with(live.marks().withWithdrawn(id, true).withSpare(vehicle));
        List<FleetVehicle> others = live.day().vehicles().stream()
                .filter(other -> !other.equals(vehicle))
                .toList();
        next = finishing.isEmpty()
                ? next.with(live.day().toBuilder().vehicles(others).build())
                : next.with(withoutBreaks(vehicle, breaksLeft));
        for (RouteDraft draft : finishing) {
            next = Subproblem.decided(next, draft);
        }
        return placedAnew(new Refit.Result(next, displaced));
    }

    /** Those who were waiting are tried too, as their reasons name the vehicle. A pin holds only in a route. */
    private static RunningDay placedAnew(Refit.Result refitted) {
        RunningDay live = refitted.live();
        Marks marks = live.marks();
        Predicate<String> routed = job -> live.routeWith(job).isPresent();
        Marks left = marks.withJobs(
                marks.pinned().stream().filter(routed).toList(),
                marks.forced().stream()
                        .filter(pause -> live.ownerOf(pause).isPresent())
                        .toList());
        return Placing.retry(live.with(left), refitted.displaced());
    }

    /** With a break added or replaced. */
    static FleetVehicle withBreak(FleetVehicle vehicle, Break pause) {
        List<Break> breaks =
                new ArrayList<>(withoutBreaks(vehicle, List.of(pause.id())).breaks());
        breaks.add(pause);
        return vehicle.toBuilder().breaks(breaks).build();
    }

    static FleetVehicle withoutBreaks(FleetVehicle vehicle, Collection<String> ids) {
        return vehicle.toBuilder()
                .breaks(vehicle.breaks().stream()
                        .filter(pause -> !ids.contains(pause.id()))
                        .toList())
                .build();
    }
}
