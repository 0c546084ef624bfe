package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Removal;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.live.views.Trips;

/** Books, changes and calls off requests. */
final class Bookings {
    private Bookings() {}

    static Moment book(Moment moment, Request asked, Duration offset) {
        Request request = shifted(asked, offset.toMillis());
        Optional<Request> known = moment.findRequest(asked.id());
        if (known.isPresent()) {
            Request bare = asked.promise().isPresent() ? known.get() : Promises.unpromised(known.get());
            if (bare.equals(request)) {
                return moment;
            }
            // A refused caller may take another of the times that were quoted.
            boolean sameButForTime = bare.equals(shifted(
                    asked,
                    Promises.requested(bare).millis()
                            - Promises.requested(asked).millis()));
            if (offset.isZero() || !sameButForTime || !moment.ticket(asked.id()).isWaiting()) {
                throw Refuse.clash(asked.id(), "request");
            }
        }
        if (moment.findBreak(asked.id()).isPresent()) {
            throw Refuse.clash(asked.id(), "break");
        }
        return entered(moment.with(request), asked.id(), Promises.requested(asked));
    }

    /** Gives a request that is in no route its place and its promise, or else its reasons. */
    private static Moment entered(Moment moment, String id, ClockTime requested) {
        Ticket ticket = moment.ticket(id).withRequested(requested);
        Placing placing = new Placing(moment);
        if (placing.insert(id).isEmpty()) {
            return moment.with(
                    ticket.with(ticket.isWaiting() ? ticket.standing() : Ticket.Standing.REFUSED, placing.reasons(id)));
        }
        return Promises.made(placing.routed().with(ticket.with(Ticket.Standing.ACCEPTED, List.of())), id);
    }

    static Moment change(Moment moment, Request changed) {
        String id = changed.id();
        Request old = moment.request(id);
        boolean keepsPromise = changed.promise().isEmpty()
                && old.from().equals(changed.from())
                && old.pickup().equals(changed.pickup())
                && old.dropoff().equals(changed.dropoff())
                && old.desired().equals(changed.desired());
        Request request = keepsPromise
                ? changed.toBuilder().promise(old.promise().orElse(null)).build()
                : changed;
        if (request.equals(old)) {
            return moment;
        }
        Ticket ticket = moment.ticket(id);
        Optional<Itinerary> home = moment.itineraryWith(id);
        // The reasons of one that is waiting were about the request as it was.
        Moment free = Removal.lifted(moment, id).with(request).with(ticket.with(ticket.standing(), List.of()));
        if (!Promises.requested(old).equals(Promises.requested(request))) {
            // The time first asked for is kept, unless it was of the other stop.
            ClockTime first = old.pickup().isPresent() == request.pickup().isPresent()
                    ? Trips.of(moment, id).requested()
                    : Promises.requested(request);
            free = free.with(free.ticket(id).withRequested(first));
        }
        Moment unplaced = free;
        Moment next = home.flatMap(itinerary -> Placing.into(unplaced, id, Stops.carrier(itinerary.route())))
                .orElseGet(
                        () -> Placing.place(unplaced.with(unplaced.state.marks().withPinned(id, false)), List.of(id)));
        if (home.isPresent() && next.ticket(id).isWaiting()) {
            throw Refuse.breaksRule(
                    "no vehicle could take " + id + " after this change",
                    next.ticket(id).reasons());
        }
        return acknowledged(
                old.promise().isPresent() && !next.ticket(id).isWaiting() ? Promises.made(next, id) : next, id);
    }

    static Moment callOff(Moment moment, String id, Ticket.Standing standing) {
        Ticket ticket = moment.ticket(moment.request(id).id());
        if (ticket.standing() == standing) {
            return moment;
        }
        Removal.requireOpen(ticket);
        Moment next = moment.with(ticket.with(standing, List.of()))
                .with(moment.state.marks().withPinned(id, false));
        Optional<Itinerary> home = moment.itineraryWith(id);
        if (home.isEmpty()) {
            return next;
        }
        List<Stop> stops = home.get().stops();
        if (Stops.find(stops, StopKind.DROPOFF, id).orElseThrow().done()) {
            throw Refuse.notNow(id + " has been delivered");
        }
        int pickup = Stops.indexOf(stops, id);
        if (stops.get(pickup).done() && standing == Ticket.Standing.CANCELLED) {
            throw Refuse.notNow(id + " has been picked up; if the rider was not there, record a no-show");
        }
        // A driver whose last report was of this pickup has been waiting there since.
        boolean waitedThere = stops.get(pickup).done() && Reckoning.irrevocable(moment, home.get()) == pickup + 1;
        return Removal.removed(next, waitedThere ? home.get().withCommitted(pickup + 1) : home.get(), id);
    }

    static Moment acknowledged(Moment moment, String id) {
        Ticket ticket = moment.ticket(id);
        return ticket.standing() == Ticket.Standing.FOUND_ROOM
                ? moment.with(ticket.with(Ticket.Standing.ACCEPTED, List.of()))
                : moment;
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
