package rebus.core.live.moment;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import rebus.core.settings.LiveSettings;

/** A state with what is needed to work on it, and the ways to find and replace its parts. It is immutable. */
public final class Moment {
    public final DayState state;
    public final Goals goals;

    /** Shared by all moments with the same places and traffic. */
    public final Network network;

    /** The fleet and the tariffs by id. Shared likewise. */
    private final Map<String, Vehicle> carriers;

    private final Supplier<ListMultimap<String, Itinerary>> byVehicle;

    public Moment(DayState state, Goals goals) {
        this(state, goals, new Network(state.day(), state.traffic()), carriersOf(state.day()));
    }

    private Moment(DayState state, Goals goals, Network network, Map<String, Vehicle> carriers) {
        this.state = state;
        this.goals = goals;
        this.network = network;
        this.carriers = carriers;
        byVehicle = Suppliers.memoize(() -> Multimaps.index(
                state.itineraries(), itinerary -> itinerary.route().vehicle()));
    }

    private static Map<String, Vehicle> carriersOf(Day day) {
        return Stream.<Vehicle>concat(day.vehicles().stream(), day.taxis().stream())
                .collect(Collectors.toMap(Vehicle::id, vehicle -> vehicle));
    }

    public Day day() {
        return state.day();
    }

    public long now() {
        return state.now().millis();
    }

    public long millis(Parameter<Duration> setting) {
        return goals.live().millis(setting);
    }

    /** The end of the near future that replanning leaves alone. */
    public long frozenUntil() {
        return now() + millis(LiveSettings.FROZEN);
    }

    /** From the end, where the latest bookings are. */
    public Optional<Request> findRequest(String id) {
        return Lists.reverse(day().requests()).stream()
                .filter(request -> request.id().equals(id))
                .findFirst();
    }

    public Request request(String id) {
        return findRequest(id)
                .orElseThrow(() ->
                        Refuse.unknown("request", id, day().requests().stream().map(Request::id)));
    }

    public Optional<FleetVehicle> findVehicle(String id) {
        return carriers.get(id) instanceof FleetVehicle own ? Optional.of(own) : Optional.empty();
    }

    public FleetVehicle vehicle(String id) {
        return findVehicle(id)
                .orElseThrow(() ->
                        Refuse.unknown("vehicle", id, day().vehicles().stream().map(Vehicle::id)));
    }

    public Stream<Break> breaks() {
        return day().vehicles().stream().flatMap(vehicle -> vehicle.breaks().stream());
    }

    public Optional<Break> findBreak(String id) {
        return breaks().filter(pause -> pause.id().equals(id)).findFirst();
    }

    public Job job(String id) {
        return findBreak(id).map(Job.class::cast).orElseGet(() -> request(id));
    }

    /** An id that no job has: the one wanted, or else with a number. */
    public String freeId(String wanted) {
        String id = wanted;
        for (int count = 2; findRequest(id).isPresent() || findBreak(id).isPresent(); count++) {
            id = wanted + "-" + count;
        }
        return id;
    }

    public Ticket ticket(String request) {
        return state.tickets().stream()
                .filter(ticket -> ticket.request().equals(request))
                .findFirst()
                .orElseGet(() -> Ticket.plain(request));
    }

    /** The requests that still want a vehicle. */
    public List<String> waiting() {
        return state.tickets().stream()
                .filter(Ticket::isWaiting)
                .map(Ticket::request)
                .toList();
    }

    /** The requests with a standing. */
    public Set<String> standing(Ticket.Standing standing) {
        return state.tickets().stream()
                .filter(ticket -> ticket.standing() == standing)
                .map(Ticket::request)
                .collect(Collectors.toSet());
    }

    public Optional<Itinerary> itineraryWith(String job) {
        return state.itineraries().stream()
                .filter(itinerary -> Stops.indexOf(itinerary.stops(), job) >= 0)
                .findFirst();
    }

    public Optional<Itinerary> itinerary(String vehicle, int shift) {
        return itinerariesOf(vehicle)
                .filter(itinerary -> itinerary.route().shift() == shift)
                .findFirst();
    }

    public Stream<Itinerary> itinerariesOf(String vehicle) {
        return byVehicle.get().get(vehicle).stream();
    }

    /** The routes that another moment does not share. A command leaves those that it does not touch the same objects. */
    public List<Itinerary> itinerariesNotIn(Moment other) {
        Set<Itinerary> shared = Sets.newIdentityHashSet();
        shared.addAll(other.state.itineraries());
        return state.itineraries().stream()
                .filter(itinerary -> !shared.contains(itinerary))
                .toList();
    }

    public boolean isWithdrawn(String vehicle) {
        return state.marks().withdrawn().contains(vehicle);
    }

    /** Not of a hire that has got the name of a vehicle which left the day. */
    public boolean isWithdrawn(Route route) {
        return route.taxi().isEmpty() && isWithdrawn(route.vehicle());
    }

    /** Whether a route is part of the plan. That of a vehicle which only takes its ordinary breaks is not. */
    public boolean isDriven(Itinerary itinerary) {
        return !itinerary.detours().isEmpty()
                || itinerary.stops().stream()
                        .anyMatch(stop -> Stops.isRider(stop)
                                || stop.done()
                                || stop.job()
                                        .filter(state.marks().forced()::contains)
                                        .isPresent());
    }

    /** The drive of a route's vehicle between two places. Where there is no way, the engine too allows no time. */
    public long drive(Route route, String from, String to) {
        Vehicle vehicle = carriers.get(Stops.carrier(route));
        return network.millis(from, to, vehicle == null ? 1 : vehicle.speedFactor())
                .orElse(0);
    }

    @SuppressWarnings(
            "ReferenceEquality") // What has not been replaced has not changed, and comparing it would be slow.
    public Moment with(DayState next) {
        if (next == state) {
            return this;
        }
        boolean sameNetwork = next.traffic() == state.traffic()
                && next.day().places() == day().places()
                && next.day().travel() == day().travel();
        boolean sameCarriers =
                next.day().vehicles() == day().vehicles() && next.day().taxis() == day().taxis();
        return new Moment(
                next,
                goals,
                sameNetwork ? network : new Network(next.day(), next.traffic()),
                sameCarriers ? carriers : carriersOf(next.day()));
    }

    public Moment with(Goals others) {
        return new Moment(state, others, network, carriers);
    }

    /** With another clock, and no other consequence. */
    public Moment asOf(long time) {
        return time == now() ? this : with(state.withNow(ClockTime.nearest(time)));
    }

    public Moment with(Day other) {
        return with(state.withDay(other));
    }

    public Moment with(Marks marks) {
        return marks.equals(state.marks()) ? this : with(state.withMarks(marks));
    }

    /** With a request added or replaced, and its places if they are new. */
    public Moment with(Request request) {
        return with(withPlaces(Stream.of(request.from(), request.to()))
                .requests(put(day().requests(), request, old -> old.id().equals(request.id())))
                .build());
    }

    /** Likewise. */
    public Moment with(FleetVehicle vehicle) {
        Stream<Place> places = Stream.concat(
                Stream.of(vehicle.start(), vehicle.end()),
                vehicle.breaks().stream().flatMap(pause -> pause.place().stream()));
        return with(withPlaces(places)
                .vehicles(put(day().vehicles(), vehicle, old -> old.id().equals(vehicle.id())))
                .build());
    }

    public Moment with(Ticket ticket) {
        return ticket.equals(ticket(ticket.request()))
                ? this
                : with(state.withTickets(
                        put(state.tickets(), ticket, old -> old.request().equals(ticket.request()))));
    }

    /** With the route of a shift or hire added or replaced; or without it, if it has not begun and has no purpose left. */
    public Moment with(Itinerary itinerary) {
        return itinerary.committed() == 0 && !isDriven(itinerary)
                ? without(itinerary)
                : with(state.withItineraries(put(state.itineraries(), itinerary, old -> isSameRoute(old, itinerary))));
    }

    public Moment without(Itinerary itinerary) {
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
            Optional<Place> known = network.places.find(place.id());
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
