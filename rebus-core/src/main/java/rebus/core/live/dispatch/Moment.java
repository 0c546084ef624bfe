package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Job;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Vehicle;
import rebus.api.plan.Route;
import rebus.api.plugin.Parameter;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Ticket;

/** A state with what is needed to work on it, and the ways to find and replace its parts. It is immutable. */
final class Moment {
    final DayState state;
    final Goals goals;

    /** Shared by all moments with the same places and traffic. */
    final Network network;

    Moment(DayState state, Goals goals) {
        this(state, goals, new Network(state.day(), state.traffic()));
    }

    private Moment(DayState state, Goals goals, Network network) {
        this.state = state;
        this.goals = goals;
        this.network = network;
    }

    Day day() {
        return state.day();
    }

    long now() {
        return state.now().millis();
    }

    long millis(Parameter<Duration> setting) {
        return goals.live().millis(setting);
    }

    /** The end of the near future that replanning leaves alone. */
    long frozenUntil() {
        return now() + millis(LiveSettings.FROZEN);
    }

    Optional<Request> findRequest(String id) {
        return day().requests().stream()
                .filter(request -> request.id().equals(id))
                .findFirst();
    }

    Request request(String id) {
        return findRequest(id)
                .orElseThrow(() ->
                        Refuse.unknown("request", id, day().requests().stream().map(Request::id)));
    }

    Optional<FleetVehicle> findVehicle(String id) {
        for (FleetVehicle vehicle : day().vehicles()) {
            if (vehicle.id().equals(id)) {
                return Optional.of(vehicle);
            }
        }
        return Optional.empty();
    }

    FleetVehicle vehicle(String id) {
        return findVehicle(id)
                .orElseThrow(() ->
                        Refuse.unknown("vehicle", id, day().vehicles().stream().map(Vehicle::id)));
    }

    Stream<Break> breaks() {
        return day().vehicles().stream().flatMap(vehicle -> vehicle.breaks().stream());
    }

    Optional<Break> findBreak(String id) {
        return breaks().filter(pause -> pause.id().equals(id)).findFirst();
    }

    Job job(String id) {
        return findBreak(id).map(Job.class::cast).orElseGet(() -> request(id));
    }

    Ticket ticket(String request) {
        return state.tickets().stream()
                .filter(ticket -> ticket.request().equals(request))
                .findFirst()
                .orElseGet(() -> Ticket.plain(request));
    }

    /** The requests that still want a vehicle. */
    List<String> waiting() {
        return state.tickets().stream()
                .filter(Ticket::isWaiting)
                .map(Ticket::request)
                .toList();
    }

    /** The requests with a standing. */
    Set<String> standing(Ticket.Standing standing) {
        return state.tickets().stream()
                .filter(ticket -> ticket.standing() == standing)
                .map(Ticket::request)
                .collect(Collectors.toSet());
    }

    Optional<Itinerary> itineraryWith(String job) {
        return state.itineraries().stream()
                .filter(itinerary -> Stops.indexOf(itinerary.stops(), job) >= 0)
                .findFirst();
    }

    Optional<Itinerary> itinerary(String vehicle, int shift) {
        return itinerariesOf(vehicle)
                .filter(itinerary -> itinerary.route().shift() == shift)
                .findFirst();
    }

    Stream<Itinerary> itinerariesOf(String vehicle) {
        return state.itineraries().stream()
                .filter(itinerary -> itinerary.route().vehicle().equals(vehicle));
    }

    boolean isWithdrawn(String vehicle) {
        return state.marks().withdrawn().contains(vehicle);
    }

    /** Whether a route is part of the plan. That of a vehicle which only takes its ordinary breaks is not. */
    boolean isDriven(Itinerary itinerary) {
        return itinerary.stops().stream()
                .anyMatch(stop -> Stops.isRider(stop)
                        || stop.done()
                        || stop.job().filter(state.marks().forced()::contains).isPresent());
    }

    /** The drive of a route's vehicle between two places. Where there is no way, the engine too allows no time. */
    long drive(Route route, String from, String to) {
        String id = route.taxi().orElse(route.vehicle());
        double speed = Stream.<Vehicle>concat(day().vehicles().stream(), day().taxis().stream())
                .filter(vehicle -> vehicle.id().equals(id))
                .findFirst()
                .map(Vehicle::speedFactor)
                .orElse(1.0);
        return network.millis(from, to, speed).orElse(0);
    }

    @SuppressWarnings(
            "ReferenceEquality") // What has not been replaced has not changed, and comparing it would be slow.
    Moment with(DayState next) {
        if (next == state) {
            return this;
        }
        boolean sameNetwork = next.traffic() == state.traffic()
                && next.day().places() == day().places()
                && next.day().travel() == day().travel();
        return sameNetwork ? new Moment(next, goals, network) : new Moment(next, goals);
    }

    Moment with(Goals others) {
        return new Moment(state, others, network);
    }

    /** With another clock, and no other consequence. */
    Moment asOf(long time) {
        return time == now() ? this : with(state.withNow(ClockTime.nearest(time)));
    }

    Moment with(Day other) {
        return with(state.withDay(other));
    }

    Moment with(Marks marks) {
        return marks.equals(state.marks()) ? this : with(state.withMarks(marks));
    }

    /** With a request added or replaced, and its places if they are new. */
    Moment with(Request request) {
        return with(withPlaces(Stream.of(request.from(), request.to()))
                .requests(put(day().requests(), request, old -> old.id().equals(request.id())))
                .build());
    }

    /** Likewise. */
    Moment with(FleetVehicle vehicle) {
        Stream<Place> places = Stream.concat(
                Stream.of(vehicle.start(), vehicle.end()),
                vehicle.breaks().stream().flatMap(pause -> pause.place().stream()));
        return with(withPlaces(places)
                .vehicles(put(day().vehicles(), vehicle, old -> old.id().equals(vehicle.id())))
                .build());
    }

    Moment with(Ticket ticket) {
        return ticket.equals(ticket(ticket.request()))
                ? this
                : with(state.withTickets(
                        put(state.tickets(), ticket, old -> old.request().equals(ticket.request()))));
    }

    /** With the route of a shift or hire added or replaced; or without it, if it has not begun and has no purpose left. */
    Moment with(Itinerary itinerary) {
        return itinerary.committed() == 0 && !isDriven(itinerary)
                ? without(itinerary)
                : with(state.withItineraries(put(state.itineraries(), itinerary, old -> isSameRoute(old, itinerary))));
    }

    Moment without(Itinerary itinerary) {
        return with(state.withItineraries(state.itineraries().stream()
                .filter(old -> !isSameRoute(old, itinerary))
                .toList()));
    }

    private static boolean isSameRoute(Itinerary one, Itinerary other) {
        return one.route().shift() == other.route().shift()
                && one.route().vehicle().equals(other.route().vehicle());
    }

    private Day.Builder withPlaces(Stream<Place> needed) {
        List<Place> added = new ArrayList<>();
        for (Place place : needed.distinct().toList()) {
            Optional<Place> known = network.place(place.id());
            if (known.isEmpty() && day().travel() instanceof TravelMatrix) {
                throw new BadInputException(
                        "place \"" + place.id() + "\"",
                        "the day's travel matrix has no times for it; use one of the day's places, or add it from a source of travel times");
            }
            if (known.isEmpty()) {
                added.add(place);
            } else if (!known.get().equals(place)) {
                throw Refuse.clash(place.id(), "place");
            }
        }
        Day.Builder builder = day().toBuilder();
        return added.isEmpty()
                ? builder
                : builder.places(
                        Stream.concat(day().places().stream(), added.stream()).toList());
    }

    private static <T> List<T> put(List<T> items, T item, Predicate<T> replaces) {
        List<T> changed = new ArrayList<>(items);
        // From the end, where the latest bookings are.
        for (int index = changed.size() - 1; index >= 0; index--) {
            if (replaces.test(changed.get(index))) {
                changed.set(index, item);
                return changed;
            }
        }
        changed.add(item);
        return changed;
    }
}
