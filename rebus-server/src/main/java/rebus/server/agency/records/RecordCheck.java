package rebus.server.agency.records;

import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Window;
import rebus.io.cells.Typed;
import rebus.io.json.DayReader;
import rebus.io.json.DayWriter;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/** Checks one record against the others, in every variant, and finds its columns and the records that it names. */
final class RecordCheck {

    private static final List<String> RIDER_FIELDS =
            List.of("id name phone home needs boarding alighting notes attributes holds".split(" "));
    private static final List<String> HOLIDAY_FIELDS = List.of("id name starts repeat ends except also".split(" "));
    private static final List<String> TRIP_EXTRAS = List.of("rider", "notes", "willCall", "offsetSeconds");
    private static final List<String> TIMES = List.of("pickup", "dropoff", "desired", "promised", "promisedTime");
    private static final ObjectNode ANYWHERE = Json.object().put("lat", 0).put("lon", 0);
    private static final JsonNode ANY_TIME = DayWriter.window(new Window(ClockTime.FIRST, ClockTime.LAST));

    final Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    final Set<RecordStore.Key> targets = new LinkedHashSet<>();

    private final RecordReader records;
    private final RecordKind kind;
    private final ObjectNode fields;

    private RecordCheck(RecordReader records, RecordKind kind, ObjectNode fields) {
        this.records = records;
        this.kind = kind;
        this.fields = fields;
    }

    /** Throws {@link BadInputException} with all its faults. */
    static RecordCheck of(RecordReader records, RecordKind kind, ObjectNode fields) {
        RecordCheck check = new RecordCheck(records, kind, fields);
        read(fields, root -> {
            switch (kind) {
                case SETTINGS -> check.settings(root);
                case PLACES -> check.place(root);
                case RIDERS -> check.rider(root);
                case HOLIDAYS -> check.holiday(root);
                case VEHICLES, TRIPS -> check.dated(root);
            }
        });
        // Each step rests on the one before, whose faults it would only repeat.
        if (kind == VEHICLES || kind == TRIPS) {
            read(fields, check::weekdays);
            read(fields, check::earlier);
            read(fields, check::dates);
        }
        if (kind == VEHICLES || kind == TRIPS || kind == HOLIDAYS) {
            Calendars.putColumns(fields, kind == HOLIDAYS, check.columns);
        }
        return check;
    }

    private static boolean read(JsonNode node, Consumer<Field> reader) {
        return Json.read(node, "", root -> {
            reader.accept(root);
            return true;
        });
    }

    private void settings(Field settings) {
        AgencySettings.check(settings);
        for (Field taxi : settings.get("taxis").items()) {
            if (records.find(VEHICLES, taxi.node().path("id").asText()).isPresent()) {
                taxi.get("id").fault("a vehicle has this id; give the taxi another");
            }
        }
    }

    private void place(Field field) {
        Place place = DayReader.place(field);
        if (!field.get("lat").isPresent() && !field.get("lon").isPresent()) {
            field.need("lat");
            field.need("lon");
        }
        JsonNode attributes = fields.path("attributes");
        String name = attributes.path("name").asText(attributes.path("address").asText(place.id()));
        columns.put("sort_name", Typed.words(name));
        columns.put("name", attributes.path("name").textValue());
        columns.put("address", attributes.path("address").textValue());
        columns.put("lat", fields.path("lat").doubleValue());
        columns.put("lon", fields.path("lon").doubleValue());
    }

    private void rider(Field rider) {
        Optional<String> name = rider.object(RIDER_FIELDS).need("name").text();
        if (name.filter(String::isBlank).isPresent()) {
            rider.get("name").fault("the name is empty; give one");
        }
        columns.put("sort_name", Typed.words(name.orElse("")));
        columns.put("name", name.orElse(""));
        columns.put("phone", rider.get("phone").id().orElse(null));
        columns.put(
                "home", named(PLACES, rider.get("home")).map(AgencyRecord::id).orElse(null));
        rider.get("notes").text();
        Calendars.checkHolds(rider);
        ObjectNode asRequest = fields.deepCopy().retain("id", "needs", "boarding", "alighting", "attributes");
        asRequest.setAll(Map.of("from", ANYWHERE, "to", ANYWHERE, "pickup", ANY_TIME));
        rider.attempt(() -> read(asRequest, request -> DayReader.request(request, KnownPlaces.orNew(List.of()))));
    }

    private void holiday(Field holiday) {
        columns.put("name", holiday.object(HOLIDAY_FIELDS).get("name").text().orElse(null));
        Calendars.checkRule(holiday, true);
        Calendars.checkExceptions(holiday);
        if (!holiday.get("starts").isFaulty()
                && !holiday.get("ends").isFaulty()
                && Calendars.hasEnded(fields, Dates.of(fields, "starts").orElseThrow())) {
            holiday.get("ends").fault("this is before it starts; give its last date");
        }
    }

    private void dated(Field record) {
        Calendars.checkExceptions(record);
        if (kind == TRIPS) {
            columns.put(
                    "rider",
                    named(RIDERS, record.need("rider")).map(AgencyRecord::id).orElse(""));
            columns.put("follows", wayOut(record).orElse(null));
            columns.put("from_place", fields.path("from").textValue());
            columns.put("to_place", fields.path("to").textValue());
        } else {
            columns.put(
                    "driver",
                    fields.path("driver").asText(fields.at("/attributes/driver").textValue()));
            if (records.settings().stated().path("taxis").valueStream().anyMatch(this::hasSameId)) {
                record.get("id").fault("a taxi in the settings has this id; give the vehicle another");
            }
        }
        period(record);
    }

    private void earlier(Field record) {
        LocalDate last = LocalDate.MIN;
        for (Field patch : record.get("earlier").items()) {
            LocalDate until = Dates.read(patch.need("until")).orElse(last);
            if (!until.isAfter(last) && !patch.isFaulty()) {
                patch.get("until").fault(until + " is not after " + last + "; put these in order");
            }
            last = until;
            variant(patch, Variants.patched(fields, patch.node()).without("until"), Variants.SHARED, whole -> {
                period(whole);
                weekdays(whole);
            });
        }
    }

    private void dates(Field record) {
        record.get("dates")
                .entries()
                .forEach((date, patch) -> patch.attempt(() -> Dates.parse("", date))
                        .ifPresent(day -> variant(patch, Variants.on(fields, day), fixedInADay(), this::piece)));
    }

    private boolean hasSameId(JsonNode other) {
        return other.path("id").asText().equals(fields.path("id").asText());
    }

    private void period(Field period) {
        Calendars.checkRule(period, kind == VEHICLES || !fields.has("follows"));
        piece(period);
    }

    private void weekdays(Field period) {
        period.get("weekdays")
                .object(Variants.WEEKDAYS)
                .entries()
                .forEach((day, patch) -> variant(
                        patch, Variants.patched((ObjectNode) period.node(), patch.node()), fixedInADay(), this::piece));
    }

    private static List<String> fixedInADay() {
        return Stream.concat(Variants.SHARED.stream(), Variants.OF_PERIOD.stream())
                .toList();
    }

    private void variant(Field patch, ObjectNode whole, List<String> fixed, Consumer<Field> check) {
        patch.entries().forEach((name, value) -> {
            if (fixed.contains(name)) {
                value.fault("this cannot differ here; give it for the whole " + kind.one());
            }
        });
        if (whole.has("follows") && !whole.at("/follows/request").equals(fields.at("/follows/request"))) {
            patch.get("follows").fault("a trip follows the same one on all its dates; make another trip for this");
        }
        patch.attempt(() -> read(whole, check));
    }

    /** Checks it as a piece of a day file, with stand-ins for what comes from elsewhere. */
    private void piece(Field flat) {
        List<String> own = kind == TRIPS ? DayReader.requestFields() : DayReader.vehicleFields();
        flat.object(Stream.of(own, kind == TRIPS ? TRIP_EXTRAS : List.of("driver"), Calendars.FIELDS, Variants.FIELDS)
                .flatMap(List::stream)
                .filter(name -> !name.equals("continues"))
                .toList());
        ObjectNode piece = flat.node().<ObjectNode>deepCopy().retain(own);
        List<Place> places = new ArrayList<>();
        Occurrences.forEachPlace(piece, named -> {
            records.find(PLACES, named.isValueNode() ? named.asText() : "").ifPresent(place -> {
                targets.add(new RecordStore.Key(PLACES, place.id()));
                places.add(Json.read(place.fields(), "", DayReader::place));
            });
            if (named.isObject() && !named.has("lat") && !named.has("lon")) {
                flat.fault("a place that is written out needs lat and lon; or give a saved place's id as text");
            }
            return named;
        });
        if (kind == TRIPS) {
            trip(flat, piece);
            flat.attempt(() -> read(piece, request -> DayReader.request(request, KnownPlaces.orNew(places))));
        } else {
            flat.get("driver").text();
            flat.attempt(() -> read(piece, vehicle -> DayReader.vehicle(vehicle, KnownPlaces.orNew(places))));
        }
    }

    private void trip(Field trip, ObjectNode piece) {
        trip.get("notes").text();
        if (Math.abs(trip.get("offsetSeconds").number().orElse(0.0))
                > Duration.ofDays(1).toSeconds()) {
            trip.get("offsetSeconds").fault("this is more than a day; give that of an offer, like -600");
        }
        if (trip.get("willCall").flag().orElse(false)) {
            TIMES.stream()
                    .filter(piece::has)
                    .forEach(name -> trip.get(name).fault("a will-call has no time; leave this out"));
            piece.set("pickup", ANY_TIME);
        }
        Optional<AgencyRecord> rider = records.find(RIDERS, fields.path("rider").asText());
        List<String> missing =
                Stream.of("from", "to").filter(end -> !piece.has(end)).toList();
        if (missing.size() == 2 && !fields.has("follows")) {
            trip.need("to");
        } else if (missing.size() == 1
                && rider.isPresent()
                && !rider.get().fields().has("home")) {
            trip.get(missing.get(0)).fault(rider.get().text("name") + " has no home to stand in here; give a place");
        }
        missing.forEach(end -> piece.set(end, ANYWHERE));
    }

    private Optional<String> wayOut(Field trip) {
        Field named = trip.get("follows").get("request");
        Optional<AgencyRecord> first = named(TRIPS, named);
        Optional<AgencyRecord> leg = first;
        for (int legs = 2; leg.isPresent(); legs++) {
            if (hasSameId(leg.get().fields()) || legs > RecordEditor.MOST_LEGS) {
                named.fault("this would make a circle, or a chain of more than " + RecordEditor.MOST_LEGS
                        + " trips; follow another");
                break;
            }
            leg = leg.get().follows().flatMap(id -> records.find(TRIPS, id));
        }
        boolean isReturn = !fields.has("from") && !fields.has("to");
        if (isReturn
                && first.isPresent()
                && !first.get().text("rider").equals(fields.path("rider").asText())) {
            trip.get("rider").fault("the trip that this one follows is another rider's; give this one its own places");
        }
        return first.map(AgencyRecord::id);
    }

    private Optional<AgencyRecord> named(RecordKind of, Field field) {
        return field.id().flatMap(id -> {
            Optional<AgencyRecord> target = records.find(of, id);
            target.ifPresentOrElse(
                    found -> targets.add(new RecordStore.Key(of, id)),
                    () -> field.fault("there is no " + of.one() + " " + Typed.quoted(id) + "; add it first"));
            return target;
        });
    }
}
