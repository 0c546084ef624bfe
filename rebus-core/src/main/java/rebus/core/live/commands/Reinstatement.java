package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.route.Tense;

/** Brings back the vehicles, breaks and requests that a command changed, on a day that has gone on since. */
final class Reinstatement {
    private final RunningDay start;
    private final RunningDay before;
    private final RunningDay after;
    private final List<String> displaced = new ArrayList<>();
    private RunningDay live;

    Reinstatement(RunningDay live, RunningDay before, RunningDay after) {
        start = live;
        this.live = live;
        this.before = before;
        this.after = after;
    }

    /** What a later command has decided of a request stands, as does a pickup that has been reported. */
    RunningDay of(Collection<String> vehicles, List<String> changed) {
        List<String> requests = changed.stream().filter(this::isAsLeft).toList();
        changed.stream()
                .filter(id ->
                        before.findRequest(id).isEmpty() && live.findRequest(id).isPresent())
                .forEach(this::requireNotPickedUp);
        changed.stream()
                .filter(id -> after.findRequest(id).isEmpty())
                .findFirst()
                .ifPresent(id -> {
                    throw Refuse.notNow(
                            "the day has gone on since " + id + " was taken out of it; give that command again");
                });
        List<String> lifted = requests.stream().filter(this::isToBePlaced).toList();
        lifted.forEach(id ->
                live.routeWith(id).ifPresent(route -> live = Removal.removed(live, RouteDraft.of(live, route), id)));
        requests.forEach(this::restoreRequest);
        vehicles.forEach(id -> before.findVehicle(id).ifPresent(this::restoreVehicle));
        lifted.stream().filter(id -> before.routeWith(id).isPresent()).forEach(this::placeBack);
        return Placing.place(
                live,
                displaced.stream()
                        .filter(id -> live.routeWith(id).isEmpty()
                                && !live.booking(id).isCalledOff())
                        .distinct()
                        .toList());
    }

    private boolean isAsLeft(String id) {
        Booking booking = live.booking(id);
        boolean isAdded = before.findRequest(id).isEmpty();
        boolean isMovedSince = live.marks().pinned().contains(id)
                && !live.routeWith(id)
                        .map(Itinerary::vehicle)
                        .equals(after.routeWith(id).map(Itinerary::vehicle));
        // A refused caller who has been told of the room keeps it.
        boolean wasTold = before.booking(id).status() == Status.REFUSED
                && after.booking(id).status() == Status.FOUND_ROOM
                && booking.status() == Status.ACCEPTED;
        return live.findRequest(id).isPresent()
                && (isAdded
                        || (!isMovedSince
                                && !wasTold
                                && live.findRequest(id)
                                        .map(Promises::unpromised)
                                        .equals(after.findRequest(id).map(Promises::unpromised))
                                && booking.isCalledOff() == after.booking(id).isCalledOff()
                                && booking.isNoShow() == after.booking(id).isNoShow()
                                && (booking.status() == Status.CUT_SHORT)
                                        == (after.booking(id).status() == Status.CUT_SHORT)
                                && (!isPickedUp(id) || isSetDown(id))));
    }

    private boolean isPickedUp(String id) {
        return live.routeWith(id)
                .filter(route -> route.isDone(StopId.pickup(id))
                        || route.visit(StopId.dropoff(id)).role() == Visit.Role.FIXED)
                .isPresent();
    }

    /** Whether the command had a vehicle stop with the rider aboard. */
    private boolean isSetDown(String id) {
        Predicate<Itinerary> stops = route -> route.visit(StopId.dropoff(id)).role() == Visit.Role.FIXED;
        return after.routeWith(id).filter(stops).isPresent()
                && before.routeWith(id).filter(stops.negate()).isPresent();
    }

    private void requireNotPickedUp(String id) {
        if (isPickedUp(id)) {
            throw Refuse.notNow(id + " has been picked up since; take that back first");
        }
    }

    /** One that only got a promise or a pin stays where it is. */
    private boolean isToBePlaced(String id) {
        return !isSetDown(id)
                && !(before.findRequest(id)
                                .map(Promises::unpromised)
                                .equals(live.findRequest(id).map(Promises::unpromised))
                        && before.routeWith(id)
                                .map(Itinerary::vehicle)
                                .equals(live.routeWith(id).map(Itinerary::vehicle)));
    }

    private void restoreRequest(String id) {
        Optional<Request> former = before.findRequest(id);
        if (former.isEmpty()) {
            List<Request> others = live.day().requests().stream()
                    .filter(request -> !request.id().equals(id))
                    .toList();
            DayState state = live.state
                    .withDay(live.day().toBuilder().requests(others).build())
                    .withBooking(id, Booking.PLAIN);
            live = RunningDay.of(state, live.goals);
        } else {
            // A promise that was made since still holds.
            boolean isPromisedSince =
                    former.get().promise().isEmpty() && after.request(id).equals(former.get());
            live = isPromisedSince ? live : live.with(former.get());
            live = live.with(
                    id, before.booking(id).withVehicleChanges(live.booking(id).vehicleChanges()));
        }
        live = live.with(live.marks().withPinned(id, before.marks().pinned().contains(id)));
    }

    private void restoreVehicle(FleetVehicle former) {
        String id = former.id();
        if (after.isWithdrawn(id) && !before.isWithdrawn(id) && live.isWithdrawn(id)) {
            live = live.with(live.marks().withWithdrawn(id, false));
            live = live.findVehicle(id).isPresent()
                    ? live
                    : live.with(former.toBuilder().breaks(List.of()).build());
        }
        if (live.findVehicle(id).isEmpty()) {
            return;
        }
        List<Break> changed = after.findVehicle(id).map(FleetVehicle::breaks).orElse(List.of());
        for (Break pause : changed) {
            if (RunningDay.breakOf(former, pause.id()).isEmpty()
                    && RunningDay.breakOf(live.vehicle(id), pause.id()).isPresent()) {
                removeBreak(live.vehicle(id), pause.id());
            }
        }
        for (Break pause : live.isWithdrawn(id) ? List.<Break>of() : former.breaks()) {
            if (!changed.contains(pause)) {
                restoreBreak(live.vehicle(id), pause);
            }
        }
    }

    /** A vehicle that had stopped for it drives on with its riders. */
    private void removeBreak(FleetVehicle vehicle, String id) {
        Itinerary route = live.routeWith(id).orElse(null);
        live = live.with(Fleet.withoutBreaks(vehicle, List.of(id)))
                .with(live.marks().withForced(id, false).withPinned(id, false));
        if (route == null) {
            return;
        }
        int index = Visits.indexOf(route.visits(), StopId.pause(id));
        int first = index;
        while (route.visit(first - 1).kind() == StopKind.DROPOFF
                && isSetDown(route.visit(first - 1).job())) {
            first--;
        }
        if (route.settled() > index + 1 || route.done() > first) {
            throw Refuse.notNow(vehicle.id() + " has reported or broken down since " + id + "; take that back first");
        }
        List<Visit> visits = new ArrayList<>(route.visits());
        visits.remove(index);
        visits.subList(first, index)
                .replaceAll(
                        setDown -> before.routeWith(setDown.job()).orElseThrow().visit(setDown.id()));
        // A vehicle that has stood still has not been where the clock presumed. Its start may have been for the break
        // alone.
        int fixed = Math.min(first == 1 ? route.done() : first, Progress.committed(live, route));
        visits.subList(fixed, visits.size()).removeIf(Visit::isDetour);
        live = Subproblem.decided(live, new RouteDraft(route, visits, fixed, live.now()));
    }

    private void restoreBreak(FleetVehicle vehicle, Break pause) {
        boolean isThere = RunningDay.breakOf(vehicle, pause.id()).isPresent();
        if (before.marks().forced().contains(pause.id()) || (isThere && Breaks.hasBegun(live, pause.id()))) {
            live = isThere ? Breaks.change(live, pause) : Breaks.force(live, vehicle.id(), pause);
        } else {
            Refit.Result refitted = Fleet.refitted(
                    live.with(live.marks().withForced(pause.id(), false)), Fleet.withBreak(vehicle, pause));
            live = refitted.live();
            displaced.addAll(refitted.displaced());
        }
    }

    /** With its former vehicle, or its present one, or any; or else a little late with the former, at no cost to others. */
    private void placeBack(String id) {
        String former = before.routeWith(id).orElseThrow().carrier();
        RunningDay free = live;
        RunningDay unpinned = free.with(free.marks().withPinned(id, false));
        live = Placing.into(free, id, former)
                .or(() -> start.routeWith(id).flatMap(present -> Placing.into(unpinned, id, present.carrier())))
                .orElseGet(() -> Placing.place(unpinned, List.of(id)));
        if (live.booking(id).isWaiting()) {
            Placing.squeezedInto(free, id, former)
                    .filter(late -> Risk.added(free, Turnaround.passedOn(free, late), Tense.IS).stream()
                            .allMatch(reason -> reason.job().equals(Optional.of(id))
                                    && reason.miss()
                                            .filter(miss -> miss.toMillis() <= Progress.LIKELY_EARLY)
                                            .isPresent()))
                    .ifPresent(late -> live = late);
        }
    }
}
