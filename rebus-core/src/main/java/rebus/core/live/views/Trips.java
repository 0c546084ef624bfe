package rebus.core.live.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.api.plan.Stop;
import rebus.core.live.Trip;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Promises;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;

/** Puts together what the day, the routes and the tickets know of a request. */
public final class Trips {
    private record View(Request request, Ticket ticket, Optional<Itinerary> home, boolean pinned) implements Trip {
        @Override
        public Status status() {
            return switch (ticket.standing()) {
                case REFUSED, DROPPED -> Status.UNSERVED;
                case CANCELLED -> Status.CANCELLED;
                case NO_SHOW -> Status.NO_SHOW;
                case CUT_SHORT -> Status.CONTINUED;
                case ACCEPTED, FOUND_ROOM ->
                    dropoff().orElseThrow().done()
                            ? Status.COMPLETED
                            : pickup().orElseThrow().done() ? Status.ABOARD : Status.PLANNED;
            };
        }

        @Override
        public ClockTime requested() {
            return Objects.requireNonNullElseGet(ticket.requested(), () -> Promises.requested(request));
        }

        @Override
        public Optional<String> vehicle() {
            return home.map(itinerary -> itinerary.route().vehicle());
        }

        @Override
        public Optional<String> taxi() {
            return home.flatMap(itinerary -> itinerary.route().taxi());
        }

        @Override
        public Optional<Stop> pickup() {
            return home.flatMap(itinerary -> Stops.find(itinerary.stops(), StopKind.PICKUP, request.id()));
        }

        @Override
        public Optional<Stop> dropoff() {
            return home.flatMap(itinerary -> Stops.find(itinerary.stops(), StopKind.DROPOFF, request.id()));
        }

        @Override
        public boolean underWay() {
            return home.filter(itinerary -> Stops.isUnderWay(itinerary, request.id()))
                    .isPresent();
        }

        @Override
        public int vehicleChanges() {
            return ticket.vehicleChanges();
        }

        @Override
        public List<Reason> reasons() {
            return ticket.reasons();
        }

        @Override
        public String toString() {
            return request.id() + " " + status()
                    + vehicle().map(name -> " with " + name).orElse("");
        }
    }

    private Trips() {}

    public static Trip of(Moment moment, String id) {
        return new View(
                moment.request(id),
                moment.ticket(id),
                moment.itineraryWith(id),
                moment.state.marks().pinned().contains(id));
    }

    /** The trip that a caller would get in a route. */
    public static Trip offered(Request request, ClockTime requested, Itinerary home) {
        Ticket ticket = new Ticket(request.id(), Ticket.Standing.ACCEPTED, List.of(), requested, 0);
        return new View(request, ticket, Optional.of(home), false);
    }

    public static List<Trip> all(Moment moment) {
        Map<String, Itinerary> homes = new HashMap<>();
        moment.state
                .itineraries()
                .forEach(itinerary -> Stops.boarding(itinerary.stops()).forEach(id -> homes.put(id, itinerary)));
        Map<String, Ticket> tickets = new HashMap<>();
        moment.state.tickets().forEach(ticket -> tickets.put(ticket.request(), ticket));
        Set<String> pinned = Set.copyOf(moment.state.marks().pinned());
        return moment.day().requests().stream()
                .<Trip>map(request -> new View(
                        request,
                        tickets.getOrDefault(request.id(), Ticket.plain(request.id())),
                        Optional.ofNullable(homes.get(request.id())),
                        pinned.contains(request.id())))
                .toList();
    }
}
