package rebus.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Attributes;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StraightLines;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.Travel;
import rebus.api.day.Window;

/**
 * Reads a day and its pieces, within {@link Json#read}. A faulty piece gives a stand-in with the same id, so that the
 * model's own checks of the whole still run and keep their indexes.
 */
public final class DayReader {
    static final List<String> DAY_FIELDS = List.of(
            "$schema", "format", "date", "zone", "places", "travel", "traffic", "vehicles", "taxis", "requests");
    static final List<String> PLACE_FIELDS = List.of("id", "lat", "lon", "setup", "attributes");
    static final List<String> VEHICLE_FIELDS = names("id start end shifts maxDuration layouts substitutions speedFactor"
            + " breaks fixedCost costPerHour costPerKm group attributes");
    static final List<String> TAXI_FIELDS =
            names("id layouts substitutions speedFactor count flagFall perKm perMinute attributes");
    static final List<String> REQUEST_FIELDS = names("id from to pickup dropoff desired promised promisedTime boarding"
            + " alighting needs maxRide maxExcessRide priority group continues follows attributes");

    private static final Window ANY_TIME = new Window(ClockTime.FIRST, ClockTime.LAST);
    private static final List<Load> ANY_LAYOUT = List.of(Load.EMPTY);

    private DayReader() {}

    private static List<String> names(String spaced) {
        return List.of(spaced.split(" "));
    }

    /** The fields that a request may have. */
    public static List<String> requestFields() {
        return REQUEST_FIELDS;
    }

    /** The fields that a vehicle may have. */
    public static List<String> vehicleFields() {
        return VEHICLE_FIELDS;
    }

    /** A whole day file. */
    public static Day day(Field root) {
        return day(root, true);
    }

    /** A day file without its requests, which are not even checked. */
    public static Day fleet(Field root) {
        return day(root, false);
    }

    private static Day day(Field root, boolean withRequests) {
        Header.DAY.check(root);
        root.object(DAY_FIELDS);
        if (!root.get("places").isPresent()) {
            root.need("format");
        }
        List<Place> given = root.get("places").list(DayReader::place);
        Optional<Travel> travel = TravelReader.travel(root.get("travel"), given.size());
        // Straight lines stand in for a faulty matrix, and must not be blamed for places without coordinates.
        List<Place> places = travel.isPresent()
                ? given
                : given.stream()
                        .map(place -> place.toBuilder()
                                .coordinates(new Coordinates(0, 0))
                                .build())
                        .toList();
        KnownPlaces known = KnownPlaces.only(places);
        Day.Builder day = Day.builder()
                .date(calendar(root.get("date"), LocalDate::parse, "a date; write it like \"2026-03-31\""))
                .zone(calendar(root.get("zone"), ZoneId::of, "a time zone; write it like \"Europe/Copenhagen\""))
                .places(places)
                .travel(travel.orElse(StraightLines.DEFAULT))
                .traffic(TravelReader.traffic(root.get("traffic"), given.size()))
                .vehicles(root.get("vehicles").list(field -> vehicle(field, known)))
                .taxis(root.get("taxis").list(DayReader::taxi))
                .requests(withRequests ? root.get("requests").list(field -> request(field, known)) : List.of());
        return root.attempt(day::build).orElseGet(Day.builder()::build);
    }

    private static <T> @Nullable T calendar(Field field, Function<String, T> parser, String expected) {
        try {
            return field.text().map(parser).orElse(null);
        } catch (DateTimeException unreadable) {
            field.fault(Field.shown(field.node()) + " is not " + expected);
            return null;
        }
    }

    /** A place. */
    public static Place place(Field field) {
        return place(field.object(PLACE_FIELDS), id(field));
    }

    static Place placeNamedByCoordinates(Field field) {
        JsonNode lat = field.node().path("lat");
        JsonNode lon = field.node().path("lon");
        return field.get("id").isPresent() || !lat.isNumber() || !lon.isNumber()
                ? place(field)
                : place(field.object(PLACE_FIELDS), lat.doubleValue() + "," + lon.doubleValue());
    }

    private static Place place(Field field, String id) {
        Place.Builder place = Place.builder(id).attributes(attributes(field));
        field.get("setup").duration().ifPresent(place::setup);
        if (field.get("lat").isPresent() || field.get("lon").isPresent()) {
            double lat = field.need("lat").number().orElse(0.0);
            double lon = field.need("lon").number().orElse(0.0);
            place.coordinates(field.attempt(() -> new Coordinates(lat, lon)).orElse(null));
        }
        return field.attempt(place::build)
                .orElseGet(() -> place.setup(Duration.ZERO).build());
    }

    /** A vehicle of the fleet, with its breaks. */
    public static FleetVehicle vehicle(Field field, KnownPlaces places) {
        String id = id(field.object(VEHICLE_FIELDS));
        Place start = optionalPlace(field.get("start"), places);
        Place end = optionalPlace(field.get("end"), places);
        List<Window> shifts = field.need("shifts").list(shift -> shift.window().orElse(ANY_TIME));
        FleetVehicle.Builder vehicle = FleetVehicle.builder(id)
                .start(start)
                .end(end)
                .shifts(field.get("shifts").isFaulty() ? List.of(ANY_TIME) : shifts)
                .maxDuration(field.get("maxDuration").duration().orElse(null))
                .layouts(field.need("layouts").list(DayReader::load))
                .substitutions(field.get("substitutions").list(DayReader::substitution))
                .breaks(field.get("breaks").list(pause -> pause(pause, places)))
                .group(field.get("group").id().orElse(null))
                .attributes(attributes(field));
        field.get("speedFactor").number().ifPresent(vehicle::speedFactor);
        field.get("fixedCost").number().ifPresent(vehicle::fixedCost);
        field.get("costPerHour").number().ifPresent(vehicle::costPerHour);
        field.get("costPerKm").number().ifPresent(vehicle::costPerKm);
        return field.attempt(vehicle::build)
                .orElseGet(() -> FleetVehicle.builder(id)
                        .start(start)
                        .end(end)
                        .shifts(List.of(ANY_TIME))
                        .layouts(ANY_LAYOUT)
                        .build());
    }

    /** A break. */
    public static Break pause(Field field, KnownPlaces places) {
        String id = id(field.object("id", "window", "duration", "place", "required"));
        Window window = field.need("window").window().orElse(ANY_TIME);
        Duration duration = field.need("duration").duration().orElse(Duration.ZERO);

        return Break.builder(id, window, duration)
                .place(optionalPlace(field.get("place"), places))
                .required(field.get("required").flag().orElse(false))
                .build();
    }

    /** A taxi tariff. */
    public static Taxi taxi(Field field) {
        String id = id(field.object(TAXI_FIELDS));
        Taxi.Builder taxi = Taxi.builder(id)
                .layouts(field.need("layouts").list(DayReader::load))
                .substitutions(field.get("substitutions").list(DayReader::substitution))
                .count(field.get("count").integer().orElse(null))
                .attributes(attributes(field));
        field.get("speedFactor").number().ifPresent(taxi::speedFactor);
        field.get("flagFall").number().ifPresent(taxi::flagFall);
        field.get("perKm").number().ifPresent(taxi::perKm);
        field.get("perMinute").number().ifPresent(taxi::perMinute);
        return field.attempt(taxi::build)
                .orElseGet(() -> Taxi.builder(id).layouts(ANY_LAYOUT).build());
    }

    /** A request. */
    public static Request request(Field field, KnownPlaces places) {
        String id = id(field.object(REQUEST_FIELDS));
        Place from = places.read(field.need("from"));
        Place to = places.read(field.need("to"));
        Request.Builder request = Request.builder(id, from, to)
                .pickup(optionalWindow(field.get("pickup")))
                .dropoff(optionalWindow(field.get("dropoff")))
                .desired(field.get("desired").time().orElse(null))
                .promise(promise(field).orElse(null))
                .maxRide(field.get("maxRide").duration().orElse(null))
                .maxExcessRide(field.get("maxExcessRide").duration().orElse(null))
                .group(field.get("group").id().orElse(null))
                .continues(field.get("continues").id().orElse(null))
                .follows(follows(field.get("follows")))
                .attributes(attributes(field));
        field.get("boarding").duration().ifPresent(request::boarding);
        field.get("alighting").duration().ifPresent(request::alighting);
        field.get("priority").integer().ifPresent(request::priority);
        if (field.get("needs").isPresent()) {
            request.needs(load(field.get("needs")));
        }
        return field.attempt(request::build)
                .orElseGet(() -> Request.builder(id, from, to).pickup(ANY_TIME).build());
    }

    private static @Nullable Follows follows(Field field) {
        if (!field.isPresent()) {
            return null;
        }
        Duration stay = field.object("request", "stay").get("stay").duration().orElse(Duration.ZERO);
        return field.need("request")
                .id()
                .flatMap(before -> field.attempt(() -> Follows.of(before, stay)))
                .orElse(null);
    }

    private static @Nullable Place optionalPlace(Field field, KnownPlaces places) {
        return field.isPresent() ? places.read(field) : null;
    }

    private static @Nullable Window optionalWindow(Field field) {
        return field.isPresent() ? field.window().orElse(ANY_TIME) : null;
    }

    private static Optional<Promise> promise(Field request) {
        Field stated = request.get("promisedTime");
        Optional<ClockTime> time = stated.time();
        Field promised = stated.isPresent() ? request.need("promised") : request.get("promised");
        return promised.window()
                .flatMap(window -> stated.attempt(() -> Promise.of(
                        window, time.orElse(window.opens().plus(window.width().dividedBy(2))))));
    }

    private static Load load(Field field) {
        Map<String, Integer> units = new LinkedHashMap<>();
        field.entries().forEach((kind, count) -> count.integer().ifPresent(number -> units.put(kind, number)));
        return field.attempt(() -> Load.of(units)).orElse(Load.EMPTY);
    }

    private static Substitution substitution(Field field) {
        String need = field.object("need", "use", "units").need("need").text().orElse("");
        String use = field.need("use").text().orElse("");
        int units = field.get("units").integer().orElse(1);
        return field.attempt(() -> Substitution.of(need, use, units)).orElseGet(() -> Substitution.of(need, use, 1));
    }

    private static String id(Field owner) {
        Field field = owner.need("id");
        Optional<String> id = field.id();
        if (id.filter(String::isEmpty).isPresent()) {
            field.fault("the id is empty; give any text");
        }
        return id.filter(text -> !text.isEmpty()).orElse(field.path());
    }

    private static Attributes attributes(Field owner) {
        Map<String, Object> values = new LinkedHashMap<>();
        owner.get("attributes").entries().forEach((key, value) -> {
            if (value.isPresent()) {
                values.put(key, free(value.node()));
            }
        });
        return Attributes.of(values);
    }

    private static Object free(JsonNode value) {
        if (value.isObject()) {
            Map<String, Object> map = new LinkedHashMap<>();
            value.propertyStream()
                    .filter(entry -> !entry.getValue().isNull())
                    .forEach(entry -> map.put(entry.getKey(), free(entry.getValue())));
            return map;
        }
        if (value.isArray()) {
            return value.valueStream()
                    .filter(item -> !item.isNull())
                    .map(DayReader::free)
                    .toList();
        }
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isBoolean() ? value.booleanValue() : value.asText();
    }
}
