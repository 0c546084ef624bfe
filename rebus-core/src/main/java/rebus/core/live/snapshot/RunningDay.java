package rebus.core.live.snapshot;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import rebus.api.plugin.Parameter;
import rebus.core.binding.Binding;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.Probe;
import rebus.core.live.state.Booking;
import rebus.core.live.state.DayState;
import rebus.core.live.state.IdMap;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Network;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visits;
import rebus.core.settings.Handling;
import rebus.core.settings.LiveSettings;

/** A state with what is needed to work on it. It is immutable, and a changed copy shares all that did not change. */
public final class RunningDay {
    public final DayState state;
    public final Goals goals;
    public final Network network;
    public final EngineCache cache;

    /** The fleet and the tariffs. */
    private final Map<String, Vehicle> carriers;

    private final IdMap<Integer> requestIndexes;

    /** The vehicle or hire of each request that is in a route. */
    private final IdMap<String> homes;

    private RunningDay(
            DayState state,
            Goals goals,
            Network network,
            EngineCache cache,
            Map<String, Vehicle> carriers,
            IdMap<Integer> requestIndexes,
            IdMap<String> homes) {
        this.state = state;
        this.goals = goals;
        this.network = network;
        this.cache = cache;
        this.carriers = carriers;
        this.requestIndexes = requestIndexes;
        this.homes = homes;
    }

    /** Indexes a state anew. */
    public static RunningDay of(DayState state, Goals goals) {
        Map<String, Integer> indexes = new HashMap<>();
        state.day().requests().forEach(request -> indexes.put(request.id(), indexes.size()));
        Map<String, String> homes = new HashMap<>();
        state.routes().ids().forEach(vehicle -> riders(state.routesOf(vehicle)).forEach(id -> homes.put(id, vehicle)));
        Network network = new Network(state.day(), state.traffic());
        EngineCache cache = new EngineCache(state.day(), goals.configuration(), network, null);
        return new RunningDay(
                state, goals, network, cache, carriersOf(state.day()), IdMap.of(indexes), IdMap.of(homes));
    }

    private static Map<String, Vehicle> carriersOf(Day day) {
        return Stream.<Vehicle>concat(day.vehicles().stream(), day.taxis().stream())
                .collect(Collectors.toMap(Vehicle::id, vehicle -> vehicle));
    }

    /** The requests in some routes. */
    public static List<String> riders(List<Itinerary> routes) {
        return routes.stream()
                .flatMap(route -> Visits.boarding(route.visits()).stream())
                .toList();
    }

    public Day day() {
        return state.day();
    }

    public long now() {
        return state.now();
    }

    public Marks marks() {
        return state.marks();
    }

    public <T> T setting(Parameter<T> parameter) {
        return goals.configuration().live().values().get(parameter);
    }

    /** Binds the plugins to the day as it now stands. For one thread. */
    public Binding bind(PlaceIndex places) {
        return new Binding(goals.configuration(), day(), places, Probe.NONE, cache.answers);
    }

    public LinkIndex links() {
        return links(() -> bind(network.places));
    }

    /** The same where the plugins are bound already. */
    public LinkIndex links(Supplier<Binding> binding) {
        LinkIndex index = cache.links.updated(
                day().requests(), Suppliers.memoize(() -> binding.get().rules()));
        cache.links = index;
        return index;
    }

    /** When a request's rider has alighted, or will have; for one who was stranded, from the rescue. Empty if that is in no route. */
    public OptionalLong deliveredAt(String id) {
        String last = lastPartOf(id);
        return routeWith(last).stream()
                .mapToLong(route -> route.visit(StopId.dropoff(last)).depart())
                .findFirst();
    }

    /** The request itself, or else the one whose trip it continues. */
    public String firstPartOf(String id) {
        return findRequest(id)
                .flatMap(Request::continues)
                .filter(first -> !lastPartOf(first).equals(first))
                .map(this::firstPartOf)
                .orElse(id);
    }

    /** The request itself, or else the rescue that ends its trip. */
    public String lastPartOf(String id) {
        return booking(id).status() == Booking.Status.CUT_SHORT
                ? rescueOf(id).map(this::lastPartOf).orElse(id)
                : id;
    }

    public Handling handling() {
        return goals.configuration().handling();
    }

    /** The end of the near future that replanning leaves alone. */
    public long frozenUntil() {
        return now() + setting(LiveSettings.FROZEN).toMillis();
    }

    public Optional<Request> findRequest(String id) {
        return Optional.ofNullable(requestIndexes.get(id)).map(day().requests()::get);
    }

    public Request request(String id) {
        return findRequest(id)
                .orElseThrow(() ->
                        Refuse.unknown("request", id, day().requests().stream().map(Request::id)));
    }

    /** Those of some requests that the day has, in its order. */
    public List<String> inOrder(Stream<String> requests) {
        return requestsAmong(requests).stream().map(Request::id).toList();
    }

    /** Likewise, and each once. */
    public List<Request> requestsAmong(Stream<String> ids) {
        BitSet indexes = new BitSet();
        ids.map(requestIndexes::get).filter(Objects::nonNull).forEach(indexes::set);
        return indexes.stream().mapToObj(day().requests()::get).toList();
    }

    public Booking booking(String request) {
        return state.booking(request);
    }

    /** The requests whose booking is not plain and passes a test, in the day's order. */
    public List<String> requestsWhere(Predicate<Booking> test) {
        return inOrder(state.bookings().ids().filter(id -> test.test(booking(id))));
    }

    public Optional<FleetVehicle> findVehicle(String id) {
        return carriers.get(id) instanceof FleetVehicle own ? Optional.of(own) : Optional.empty();
    }

    public FleetVehicle vehicle(String id) {
        return findVehicle(id)
                .orElseThrow(() ->
                        Refuse.unknown("vehicle", id, day().vehicles().stream().map(Vehicle::id)));
    }

    /** The name itself; it refuses one that is neither. */
    public String vehicleOrHire(String name) {
        return routesOf(name).isEmpty() ? vehicle(name).id() : name;
    }

    /** The request that continues one which was cut short. */
    public Optional<String> rescueOf(String id) {
        return day().requests().stream()
                .filter(request -> request.continues().equals(Optional.of(id)))
                .map(Request::id)
                .findFirst();
    }

    public Optional<FleetVehicle> ownerOf(String pause) {
        return day().vehicles().stream()
                .filter(vehicle -> breakOf(vehicle, pause).isPresent())
                .findFirst();
    }

    public static Optional<Break> breakOf(FleetVehicle vehicle, String id) {
        return vehicle.breaks().stream().filter(pause -> pause.id().equals(id)).findFirst();
    }

    public Job job(String id) {
        return findRequest(id)
                .map(Job.class::cast)
                .or(() -> ownerOf(id).flatMap(owner -> breakOf(owner, id)))
                .orElseGet(() -> request(id));
    }

    /** An id that no job has: the one wanted, or else with a number. */
    public String freeId(String wanted) {
        String id = wanted;
        for (int count = 2; findRequest(id).isPresent() || ownerOf(id).isPresent(); count++) {
            id = wanted + "-" + count;
        }
        return id;
    }

    /** The fleet in the day's order, and then the hires that have a route. */
    public List<String> vehiclesAndHires() {
        return Stream.concat(
                        day().vehicles().stream().map(Vehicle::id),
                        marks().hires().stream()
                                .filter(hire -> !carriers.containsKey(hire)
                                        && state.routes().get(hire) != null))
                .toList();
    }

    public List<Itinerary> routes() {
        return vehiclesAndHires().stream()
                .flatMap(vehicle -> routesOf(vehicle).stream())
                .toList();
    }

    public List<Itinerary> routesOf(String vehicle) {
        return state.routesOf(vehicle);
    }

    public Optional<Itinerary> route(String vehicle, int shift) {
        return routesOf(vehicle).stream()
                .filter(route -> route.shift() == shift)
                .findFirst();
    }

    /** The route without stops of a shift or hire that has none. It has the delay of the last that it had, while that lasts. */
    public Itinerary blankRoute(String vehicle, int shift, @Nullable String tariff) {
        return state.recordsOf(vehicle).stream()
                .filter(route -> route.shift() == shift
                        && route.visits().isEmpty()
                        && route.delay() != null
                        && route.delay().until() > now())
                .findFirst()
                .orElseGet(() -> Itinerary.of(vehicle, shift, tariff, List.of()));
    }

    /** The route that a request or break is in. */
    public Optional<Itinerary> routeWith(String job) {
        boolean isRequest = requestIndexes.get(job) != null;
        StopId first = isRequest ? StopId.pickup(job) : StopId.pause(job);
        return (isRequest ? Optional.ofNullable(homes.get(job)) : ownerOf(job).map(Vehicle::id))
                .flatMap(vehicle -> routesOf(vehicle).stream()
                        .filter(route -> Visits.has(route.visits(), first))
                        .findFirst());
    }

    /** The vehicles and hires whose routes are not the same in another moment of the day. */
    public Set<String> differingFrom(RunningDay other) {
        return state.routes().differences(other.state.routes());
    }

    public boolean isWithdrawn(String vehicle) {
        return marks().withdrawn().contains(vehicle);
    }

    /** The drive of a route's vehicle that leaves at a time. Where there is no way, the engine too allows no time. */
    public long driveLeaving(Itinerary route, String from, String to, long time) {
        return drives().leaving(from, to, speedOf(route.carrier()), time).orElse(0);
    }

    /** The same for one that arrives by a time. */
    public long driveArriving(Itinerary route, String from, String to, long time) {
        return drives().arriving(from, to, speedOf(route.carrier()), time).orElse(0);
    }

    /** The network with the setups that plugins add. */
    public Network drives() {
        return cache.drives();
    }

    public double speedOf(String carrier) {
        Vehicle vehicle = carriers.get(carrier);
        return vehicle == null ? 1 : vehicle.speedFactor();
    }

    private RunningDay with(DayState next, IdMap<Integer> indexes, IdMap<String> nextHomes) {
        return next.equals(state) ? this : new RunningDay(next, goals, network, cache, carriers, indexes, nextHomes);
    }

    public RunningDay at(long time) {
        return with(state.at(ClockTime.nearest(time).millis()), requestIndexes, homes);
    }

    public RunningDay with(Marks marks) {
        return with(state.withMarks(marks), requestIndexes, homes);
    }

    public RunningDay with(String request, Booking booking) {
        return with(state.withBooking(request, booking), requestIndexes, homes);
    }

    /** With other places or vehicles, and the same requests. */
    @SuppressWarnings(
            "ReferenceEquality") // What has not been replaced has not changed, and comparing it would be slow.
    public RunningDay with(Day other) {
        Network grown = other.places() == day().places() ? network : new Network(other, state.traffic());
        return new RunningDay(
                state.withDay(other),
                goals,
                grown,
                new EngineCache(other, goals.configuration(), grown, cache),
                carriersOf(other),
                requestIndexes,
                homes);
    }

    /** With a request added or replaced, and its places if they are new. */
    public RunningDay with(Request request) {
        RunningDay live = withPlaces(List.of(request.from(), request.to()));
        List<Request> requests = new ArrayList<>(day().requests());
        int index = Objects.requireNonNullElse(requestIndexes.get(request.id()), requests.size());
        if (index == requests.size()) {
            requests.add(request);
        } else {
            requests.set(index, request);
        }
        DayState next = state.withDay(live.day().toBuilder().requests(requests).build());
        return new RunningDay(
                next, goals, live.network, live.cache, carriers, requestIndexes.with(request.id(), index), homes);
    }

    /** Likewise. */
    public RunningDay with(FleetVehicle vehicle) {
        List<Place> places = new ArrayList<>(vehicle.depots());
        vehicle.breaks().forEach(pause -> pause.place().ifPresent(places::add));
        List<FleetVehicle> vehicles = new ArrayList<>(day().vehicles());
        findVehicle(vehicle.id())
                .ifPresentOrElse(old -> vehicles.set(vehicles.indexOf(old), vehicle), () -> vehicles.add(vehicle));
        RunningDay live = withPlaces(places);
        return live.with(live.day().toBuilder().vehicles(vehicles).build());
    }

    private RunningDay withPlaces(List<Place> needed) {
        List<Place> added = new ArrayList<>();
        for (Place place : needed) {
            Optional<Place> known = network.places.find(place.id());
            if (known.isEmpty() && day().travel() instanceof TravelMatrix) {
                throw new BadInputException(
                        "place \"" + place.id() + "\"",
                        "the day's travel matrix has no times for it; use one of the day's places, or add it from a source of travel times");
            }
            if (known.isEmpty() && !added.contains(place)) {
                added.add(place);
            } else if (known.isPresent() && !known.get().equals(place)) {
                throw Refuse.clash(place.id(), "place");
            }
        }
        return added.isEmpty()
                ? this
                : with(day().withPlaces(
                                Stream.concat(day().places().stream(), added.stream())
                                        .toList(),
                                day().travel()));
    }

    /** With the route of a shift or hire added or replaced; or without it, if it has no purpose left. */
    public RunningDay with(Itinerary route) {

        List<Itinerary> own = new ArrayList<>(state.recordsOf(route.vehicle()));
        own.removeIf(other -> other.shift() == route.shift());
        if (route.isDriven(marks().forced())) {
            own.add(route);
        } else if (route.tariff() == null && route.delay() != null) {
            own.add(route.decided(List.of()));
        }
        own.sort(Comparator.comparingInt(Itinerary::shift));
        return withRoutes(route.vehicle(), List.copyOf(own));
    }

    public RunningDay withRoutes(String vehicle, List<Itinerary> own) {
        List<String> former = riders(routesOf(vehicle));
        List<String> riders = riders(own);
        IdMap<String> moved = homes;
        // Another route may have got a rider before this one loses them.
        for (String id : former) {
            moved = vehicle.equals(moved.get(id)) && !riders.contains(id) ? moved.with(id, null) : moved;
        }
        for (String id : riders) {
            moved = former.contains(id) ? moved : moved.with(id, vehicle);
        }
        DayState next = state.withRoutes(vehicle, own);
        boolean isHire = !own.isEmpty() && own.get(0).tariff() != null;
        return with(isHire ? next.withMarks(marks().withHire(vehicle)) : next, requestIndexes, moved);
    }
}
