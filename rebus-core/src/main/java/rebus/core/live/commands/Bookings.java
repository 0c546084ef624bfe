package rebus.core.live.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.core.live.routing.Call;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.views.Changes;
import rebus.core.live.views.LinkedLegs;
import rebus.core.live.views.Trips;

/** Books, changes and calls off requests. */
final class Bookings {
    private Bookings() {}

    static RunningDay book(RunningDay live, Request asked, Duration offset) {
        String id = asked.id();
        Request request = shifted(asked, offset.toMillis());
        Optional<Request> known = live.findRequest(id);
        if (known.isPresent()) {
            if (live.booking(id).isCalledOff()) {
                Removal.requireOpen(live, id);
            }
            Request bare = asked.promise().isPresent() ? known.get() : Promises.unpromised(known.get());
            if (bare.equals(request)) {
                return live;
            }
            // A refused caller may take another of the times that were quoted.
            boolean sameButForTime = bare.equals(shifted(
                    asked,
                    Promises.requested(bare).millis()
                            - Promises.requested(asked).millis()));
            if (offset.isZero() || !sameButForTime || !live.booking(id).isWaiting()) {
                throw Refuse.clash(id, "request");
            }
        } else if (live.ownerOf(id).isPresent()) {
            throw Refuse.clash(id, "break");
        }
        Booking booking = live.booking(id).withRequested(Promises.requested(asked));
        RunningDay entered =
                live.with(request).with(id, booking.with(booking.isWaiting() ? booking.status() : Status.REFUSED));
        List<Reason> reasons = new ArrayList<>();
        return Call.answer(entered, id, reasons::addAll)
                .map(placed -> placed.displaces() ? Changes.counted(live, placed.live()) : placed.live())
                .map(routed -> Promises.made(routed.with(id, booking.with(Status.ACCEPTED)), id))
                .orElseGet(
                        () -> entered.with(id, booking.with(entered.booking(id).status(), List.copyOf(reasons))));
    }

    static RunningDay change(RunningDay live, Request changed) {
        String id = changed.id();
        Request old = live.request(id);
        boolean keepsPromise = changed.promise().isEmpty()
                && old.from().equals(changed.from())
                && old.pickup().equals(changed.pickup())
                && old.dropoff().equals(changed.dropoff())
                && old.desired().equals(changed.desired());
        Request request = keepsPromise
                ? changed.toBuilder().promise(old.promise().orElse(null)).build()
                : changed;
        if (request.equals(old)) {
            return live;
        }
        // The reasons of one that is waiting were about the request as it was.
        Booking booking = live.booking(id).with(live.booking(id).status());
        if (!Promises.requested(old).equals(Promises.requested(request))) {
            // The time first asked for is kept, unless it was of the other stop.
            boolean isSameStop = old.pickup().isPresent() == request.pickup().isPresent();
            booking = booking.withRequested(isSameStop ? Trips.of(live, id).requested() : Promises.requested(request));
        }
        Optional<Itinerary> home = live.routeWith(id);
        RunningDay free = Removal.lifted(live, id).with(request).with(id, booking);
        RunningDay next = home.flatMap(route -> Placing.into(free, id, route.carrier()))
                .orElseGet(() -> Placing.place(free.with(free.marks().withPinned(id, false)), List.of(id)));
        if (home.isPresent() && next.booking(id).isWaiting()) {
            throw Refuse.breaksRule(
                    "no vehicle could take " + id + " after this change",
                    next.booking(id).reasons());
        }
        return acknowledged(
                old.promise().isPresent() && !next.booking(id).isWaiting() ? Promises.made(next, id) : next, id);
    }

    static RunningDay callOff(RunningDay live, String id, boolean isNoShow) {
        Booking booking = live.booking(live.request(id).id());
        if (booking.isCalledOff() && booking.isNoShow() == isNoShow) {
            return live;
        }
        Removal.requireOpen(live, id);
        RunningDay next = live.with(id, booking.with(isNoShow ? Status.NO_SHOW : Status.CANCELLED))
                .with(live.marks().withPinned(id, false));
        Itinerary home = live.routeWith(id).orElse(null);
        if (home == null) {
            return next;
        }
        Visit pickup = home.visit(StopId.pickup(id));
        if (home.isDone(StopId.dropoff(id))) {
            throw Refuse.notNow(id + " has been delivered");
        }
        if (home.isDone(pickup.id()) && !isNoShow) {
            throw Refuse.notNow(id + " has been picked up; if the rider was not there, record a no-show");
        }
        if (isNoShow
                && Math.max(live.now(), home.isDone(pickup.id()) ? pickup.arrive() : 0) < Progress.due(live, pickup)) {
            next = next.with(id, booking.with(Status.EARLY_NO_SHOW));
        }
        // A driver whose last report was of this pickup has been waiting there since.
        boolean waitedThere =
                home.isDone(pickup.id()) && home.visit(home.settled() - 1).equals(pickup);
        return Removal.removed(
                next, waitedThere ? RouteDraft.of(live, home, home.settled()) : RouteDraft.of(live, home), id);
    }

    static RunningDay acknowledged(RunningDay live, String id) {
        Booking booking = live.booking(id);
        return switch (booking.status()) {
            case FOUND_ROOM -> live.with(id, booking.with(Status.ACCEPTED));
            case EARLY_NO_SHOW -> live.with(id, booking.with(Status.NO_SHOW));
            default -> live;
        };
    }

    /** The dispatcher has seen to it that its other legs are missing or late. */
    static RunningDay withLegsNoted(RunningDay live, String id) {
        RunningDay next = live;
        for (String other : LinkedLegs.inTrouble(live, live.links(), id).keySet()) {
            next = next.with(other, next.booking(other).noted());
        }
        return next;
    }

    static Request shifted(Request request, long millis) {
        if (millis == 0) {
            return request;
        }
        Duration shift = Duration.ofMillis(millis);
        UnaryOperator<Window> later =
                window -> new Window(window.opens().plus(shift), window.closes().plus(shift));
        return request.toBuilder()
                .pickup(request.pickup().map(later).orElse(null))
                .dropoff(request.dropoff().map(later).orElse(null))
                .desired(request.desired().map(time -> time.plus(shift)).orElse(null))
                .promise(null)
                .build();
    }
}
