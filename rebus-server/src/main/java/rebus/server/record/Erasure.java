package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.live.state.Booking;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Handout;
import rebus.core.live.state.Handout.Line;
import rebus.core.live.state.Handout.Sheet;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Traffic;
import rebus.core.live.state.Visit;
import rebus.io.json.DayReader;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;

/**
 * A day without one rider's identity. Her trips stay in the routes and the figures, under new ids and with no attributes. The
 * places that were hers alone lose their ids, attributes and exact positions.
 */
public final class Erasure {
    private static final Attributes NAMELESS = Attributes.of(Map.of("name", "Erased rider"));

    /** Hundredths of a degree are about a kilometre. */
    private static final double STEPS_PER_DEGREE = 100;

    private final DayState state;
    private final boolean wasEverThere;
    private final Map<String, String> requestIds = new HashMap<>();
    private final Map<String, String> placeIds = new HashMap<>();

    /**
     * Finds what is hers.
     *
     * @param outcomes all since the origin, which show the places that her trips had before they were changed
     * @param places hers, even if no trip has used them
     */
    public Erasure(
            StoredDay origin, List<byte[]> outcomes, StoredDay latest, Predicate<Request> isHers, Set<String> places) {
        state = latest.state();
        Day day = state.day();
        Set<String> taken = new HashSet<>();
        day.requests().forEach(request -> taken.add(request.id()));
        day.places().forEach(place -> taken.add(place.id()));
        Iterator<String> fresh = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "erased-" + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        day.requests().stream().filter(isHers).forEach(request -> requestIds.put(request.id(), fresh.next()));
        Set<String> own = new HashSet<>(places);
        // A trip that has passed to another rider keeps its id, but its history goes.
        List<Request> hers = everyVersion(origin.day(), outcomes, day)
                .filter(request -> requestIds.containsKey(request.id()) || isHers.test(request))
                .toList();
        hers.forEach(
                request -> own.addAll(List.of(request.from().id(), request.to().id())));
        wasEverThere = !hers.isEmpty();
        own.removeAll(placesOfOthers(day));
        day.places().stream().map(Place::id).filter(own::contains).forEach(id -> placeIds.put(id, fresh.next()));
    }

    /** Each form that any request has had. A day's places only grow, so the latest serve for all. */
    private static Stream<Request> everyVersion(Day origin, List<byte[]> outcomes, Day latest) {
        KnownPlaces known = KnownPlaces.only(latest.places());
        return Stream.concat(
                origin.requests().stream(),
                outcomes.stream()
                        .flatMap(outcome ->
                                Compact.tree(outcome).path("requests").valueStream())
                        .filter(JsonNode::isObject)
                        .map(request -> Json.read(request, "", field -> DayReader.request(field, known))));
    }

    /** A rider who was stranded at her door does not make it a shared place. */
    private Set<String> placesOfOthers(Day day) {
        Set<String> ids = new HashSet<>();
        day.requests().stream()
                .filter(request -> !requestIds.containsKey(request.id())
                        && request.continues().isEmpty())
                .forEach(request ->
                        ids.addAll(List.of(request.from().id(), request.to().id())));
        Stream.concat(day.vehicles().stream(), state.marks().spares().stream())
                .forEach(vehicle ->
                        ids.addAll(List.of(vehicle.start().id(), vehicle.end().id())));
        return ids;
    }

    /** Whether the day has nothing of hers. */
    public boolean isEmpty() {
        return !wasEverThere && placeIds.isEmpty();
    }

    /** The former ids of her requests. */
    public Set<String> requests() {
        return Collections.unmodifiableSet(requestIds.keySet());
    }

    /** A stored event with the new id of its job; empty if it is not about her. */
    public Optional<byte[]> event(byte[] stored) {
        ObjectNode event = (ObjectNode) Compact.tree(stored);
        return Optional.ofNullable(requestIds.get(event.path("job").asText()))
                .map(id -> Compact.bytes(event.put("job", id)));
    }

    /** The day as it stands, without her. */
    public StoredDay day() {
        Day day = state.day().toBuilder()
                .places(each(state.day().places(), this::place))
                .vehicles(each(state.day().vehicles(), this::vehicle))
                .requests(each(state.day().requests(), this::request))
                .build();
        Traffic traffic = new Traffic(
                state.traffic().factor(),
                each(
                        state.traffic().drives(),
                        drive -> new Traffic.Drive(placeId(drive.from()), placeId(drive.to()), drive.time())));
        DayState next = DayState.of(day, state.now(), state.settings())
                .under(state.settings(), traffic)
                .withMarks(marks(state.marks()));
        for (String id : state.bookings().ids().toList()) {
            Booking booking = state.booking(id);
            next = next.withBooking(
                    job(id),
                    booking.with(
                            booking.status(),
                            booking.reasons().stream()
                                    .filter(reason -> !isAboutHer(reason))
                                    .toList()));
        }
        for (String vehicle : state.routes().ids().toList()) {
            next = next.withRoutes(vehicle, each(state.recordsOf(vehicle), this::route));
        }
        return StoredDay.of(next);
    }

    private boolean isAboutHer(Reason reason) {
        return reason.job().filter(requestIds::containsKey).isPresent()
                || Stream.concat(requestIds.keySet().stream(), placeIds.keySet().stream())
                        .anyMatch(reason.message()::contains);
    }

    private Place place(Place place) {
        return !placeIds.containsKey(place.id())
                ? place
                : place.toBuilder()
                        .id(placeId(place.id()))
                        .attributes(Attributes.NONE)
                        .coordinates(place.coordinates()
                                .map(point -> new Coordinates(rounded(point.lat()), rounded(point.lon())))
                                .orElse(null))
                        .build();
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }

    private FleetVehicle vehicle(FleetVehicle vehicle) {
        return vehicle.toBuilder()
                .breaks(each(
                        vehicle.breaks(),
                        pause -> pause.toBuilder()
                                .place(pause.place().map(this::place).orElse(null))
                                .build()))
                .build();
    }

    private Request request(Request request) {
        return request.toBuilder()
                .id(job(request.id()))
                .from(place(request.from()))
                .to(place(request.to()))
                .continues(request.continues().map(this::job).orElse(null))
                .follows(request.follows()
                        .map(link -> Follows.of(job(link.request()), link.stay()))
                        .orElse(null))
                .attributes(requestIds.containsKey(request.id()) ? NAMELESS : request.attributes())
                .build();
    }

    private Marks marks(Marks marks) {
        Handout old = marks.handout();
        Handout handout = Handout.NONE.withPublished(old.isPublished());
        for (String id : old.riders().ids().toList()) {
            handout = handout.with(job(id), old.riders().get(id));
        }
        for (String vehicle : old.sheets().ids().toList()) {
            Sheet sheet = Objects.requireNonNull(old.sheets().get(vehicle));
            handout = handout.withSheet(vehicle, new Sheet(sheet.driver(), each(sheet.lines(), this::line)));
        }
        return marks.withJobs(each(marks.pinned(), this::job), marks.forced())
                .withVehicles(marks.withdrawn(), marks.hires(), each(marks.spares(), this::vehicle))
                .with(handout);
    }

    private Line line(Line line) {
        return requestIds.containsKey(line.stop().job()) ? new Line(stop(line.stop()), line.time(), 0) : line;
    }

    private Itinerary route(Itinerary route) {
        List<Doubt> doubts = each(
                route.estimate().doubts(), doubt -> new Doubt(doubt.kind(), stop(doubt.report()), stop(doubt.stop())));
        return new Itinerary(
                route.vehicle(),
                route.shift(),
                route.tariff(),
                each(route.planned(), this::visit),
                each(
                        route.reports(),
                        told -> new Report(
                                stop(told.stop()), told.time(), told.received(), told.waits(), told.confirmed())),
                route.delay(),
                new Estimate(each(route.visits(), this::visit), route.done(), doubts));
    }

    private Visit visit(Visit visit) {
        return new Visit(
                stop(visit.id()),
                placeId(visit.place()),
                visit.arrive(),
                visit.begin(),
                visit.depart(),
                visit.drive(),
                visit.since(),
                visit.role(),
                visit.share());
    }

    private StopId stop(StopId stop) {
        return new StopId(stop.kind(), job(stop.job()));
    }

    private String job(String id) {
        return requestIds.getOrDefault(id, id);
    }

    private String placeId(String id) {
        return placeIds.getOrDefault(id, id);
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
